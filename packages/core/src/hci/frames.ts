import { concatBytes, readU16 } from '../bytes/bytes.ts';
import { Boundary, HeaderLength } from './constants.ts';

/**
 * Joins the ACL packets of one direction of one link into L2CAP frames. A frame may be cut anywhere, even inside its
 * header. One that lacks a fragment, or runs past its length, is dropped.
 */
export function frameJoiner(onFrame: (channel: number, payload: Uint8Array) => void): (packet: Uint8Array) => void {
  let partial: Uint8Array | undefined;
  return (packet) => {
    const start = ((readU16(packet, 1) >> 12) & 3) === Boundary.continuation ? partial : [];
    if (start === undefined) return;
    const frame = concatBytes([start, packet.subarray(1 + HeaderLength.acl)]);
    const missing = HeaderLength.l2cap + readU16(frame, 0) - frame.length;
    partial = missing > 0 ? frame : undefined;
    if (missing === 0) onFrame(readU16(frame, 2), frame.slice(HeaderLength.l2cap));
  };
}
