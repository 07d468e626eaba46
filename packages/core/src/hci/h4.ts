import { concatBytes, readU16 } from '../bytes/bytes.ts';
import { hexNumber } from '../bytes/hex.ts';
import { ProtocolError } from '../errors.ts';
import { PacketType } from './constants.ts';

/** For each packet type, the length of its header with the type byte, and of the length field that ends it. */
const HEADERS: Readonly<Record<number, readonly [header: number, field: number]>> = {
  [PacketType.command]: [4, 1],
  [PacketType.acl]: [5, 2],
  [PacketType.sco]: [4, 1],
  [PacketType.event]: [3, 1],
  [PacketType.iso]: [5, 2],
};

/** How long the packet at the start of `bytes` says it is, or `undefined` if its header is not all there. */
function declaredLength(bytes: Uint8Array): number | undefined {
  const [header, field] = HEADERS[bytes[0] ?? 0] ?? [];
  if (header === undefined || bytes.length < header) return undefined;
  return header + (field === 1 ? (bytes[header - 1] ?? 0) : readU16(bytes, header - 2));
}

/** Whether `packet` is of a known type, and as long as its header says. */
export function isWholePacket(packet: Uint8Array): boolean {
  return declaredLength(packet) === packet.length;
}

/** Cuts a byte stream into H4 packets. H4 cannot find its place again, so an unknown type is a `ProtocolError`. */
export function h4Splitter(onPacket: (packet: Uint8Array) => void): (chunk: Uint8Array) => void {
  let rest: Uint8Array = new Uint8Array(0);
  return (chunk) => {
    rest = rest.length === 0 ? chunk : concatBytes([rest, chunk]);
    for (let type = rest[0]; type !== undefined; type = rest[0]) {
      if (!(type in HEADERS)) throw new ProtocolError(`${hexNumber(type, 2)} is not an H4 packet type`);
      const length = declaredLength(rest);
      if (length === undefined || length > rest.length) return;
      const packet = rest.subarray(0, length);
      rest = rest.subarray(length);
      onPacket(packet);
    }
  };
}
