import { type Uuid, uuidToBytes } from '@gattkit/core/att/uuid.ts';
import { concatBytes } from '@gattkit/core/bytes/bytes.ts';
import { addressFromBytes } from '@gattkit/core/hci/address.ts';
import { AdType } from '@gattkit/core/hci/constants.ts';
import { seededRandom } from './faults.ts';

/** Legacy advertising holds 31 bytes. Each field takes two of them for its length and type. */
const ROOM = 31;

const GENERAL_DISCOVERABLE_LE_ONLY = 0x06;

function field(type: number, data: ArrayLike<number>): Uint8Array {
  return concatBytes([[data.length + 1, type], data]);
}

/** The flags, the first 128-bit service, and as many 16-bit ones as then fit. */
export function advertisingData(services: readonly Uuid[]): Uint8Array {
  const uuids = [...new Set(services)].map(uuidToBytes);
  const long = uuids.find(({ length }) => length === 16);
  const head = concatBytes([
    field(AdType.flags, [GENERAL_DISCOVERABLE_LE_ONLY]),
    long ? field(AdType.someUuids128, long) : [],
  ]);
  const short = uuids.filter(({ length }) => length === 2).slice(0, (ROOM - head.length - 2) / 2);
  return concatBytes([head, short.length > 0 ? field(AdType.someUuids16, concatBytes(short)) : []]);
}

/** The name, shortened at a character's end if it does not fit. */
export function scanResponseData(name: string): Uint8Array {
  const room = new Uint8Array(ROOM - 2);
  const { read, written } = new TextEncoder().encodeInto(name, room);
  return field(read === name.length ? AdType.name : AdType.shortenedName, room.subarray(0, written));
}

/** A static random address that is the same for the same name. */
export function addressFor(name: string): string {
  const random = seededRandom(new TextEncoder().encode(name).reduce((hash, byte) => Math.imul(hash, 31) + byte, 0));
  return addressFromBytes(Uint8Array.from({ length: 6 }, (_, index) => (random() * 256) | (index === 5 ? 0xc0 : 0)));
}
