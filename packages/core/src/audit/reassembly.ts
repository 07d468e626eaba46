import { readU16 } from '../bytes/bytes.ts';
import { HeaderLength } from '../hci/constants.ts';

/** Twice what any ATT packet may hold. Of a longer frame, only the length is of interest. */
export const MAX_KEPT = 1024;

/** An L2CAP frame, or as much of it as the capture holds. */
export interface Frame {
  /** Not known if the capture has cut the header short. */
  readonly channel: number | undefined;
  readonly length: number;
  readonly bytes: Uint8Array;
  /** Whether the capture has left some of it out. */
  readonly cut: boolean;
}

/** Joins the ACL packets that go one way on one connection. */
export class Reassembly {
  #kept: Uint8Array | undefined;
  /** How much of the frame in progress has come, or `undefined` between frames. */
  #received: number | undefined;

  get inProgress(): boolean {
    return this.#received !== undefined;
  }

  /** Returns the frame that `packet` completes. Its bytes hold until the next call. */
  add(packet: Uint8Array, starts: boolean): Frame | undefined {
    const length = readU16(packet, 2);
    const end = Math.min(packet.length, HeaderLength.acl + length);
    const cut = end < HeaderLength.acl + length;
    const before = starts ? 0 : this.#received;
    this.#received = undefined;
    if (before === undefined) return undefined;
    if (starts && (cut || isComplete(packet, HeaderLength.acl, length)))
      return frameOf(packet, HeaderLength.acl, end, cut);

    const kept = (this.#kept ??= new Uint8Array(MAX_KEPT));
    const fitting = packet.subarray(HeaderLength.acl, Math.min(end, HeaderLength.acl + MAX_KEPT - before));
    if (before < MAX_KEPT) kept.set(fitting, before);
    if (cut || isComplete(kept, 0, before + length))
      return frameOf(kept, 0, Math.min(MAX_KEPT, before + end - HeaderLength.acl), cut);
    this.#received = before + length;
    return undefined;
  }
}

function isComplete(bytes: Uint8Array, start: number, received: number): boolean {
  return received >= HeaderLength.l2cap && received >= HeaderLength.l2cap + readU16(bytes, start);
}

function frameOf(bytes: Uint8Array, start: number, end: number, cut: boolean): Frame {
  const payload = start + HeaderLength.l2cap;
  const length = readU16(bytes, start);
  return {
    channel: end < payload ? undefined : readU16(bytes, start + 2),
    length,
    bytes: bytes.subarray(payload, Math.min(end, payload + length, start + MAX_KEPT)),
    cut,
  };
}
