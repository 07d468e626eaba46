import { concatBytes, readU16 } from '../bytes/bytes.ts';
import { Boundary } from './constants.ts';

const ACL_HEADER_LENGTH = 5;
const L2CAP_HEADER_LENGTH = 4;

/**
 * Joins the ACL packets of one direction of one link into L2CAP frames. A frame may be cut anywhere, even inside its
 * header. One that lacks a fragment, or runs past its length, is dropped.
 */
export function frameJoiner(onFrame: (channel: number, payload: Uint8Array) => void): (packet: Uint8Array) => void {
  let partial: Uint8Array | undefined;
  return (packet) => {
    const start = ((readU16(packet, 1) >> 12) & 3) === Boundary.continuation ? partial : [];
    if (start === undefined) return;
    const frame = concatBytes([start, packet.subarray(ACL_HEADER_LENGTH)]);
    const missing = L2CAP_HEADER_LENGTH + readU16(frame, 0) - frame.length;
    partial = missing > 0 ? frame : undefined;
    if (missing === 0) onFrame(readU16(frame, 2), frame.slice(L2CAP_HEADER_LENGTH));
  };
}
