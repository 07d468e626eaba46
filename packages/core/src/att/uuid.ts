import { ValueError } from '../errors.ts';

/** A UUID in full and in lower case, with its dashes: the one spelling that compares with `===`. */
export type Uuid = string;

const BASE_SUFFIX = '-0000-1000-8000-00805f9b34fb';

/** Takes 16, 32 and 128 bits in any letter case, with or without `0x`, dashes, braces and `urn:uuid:`. */
export function tryParseUuid(text: string): Uuid | undefined {
  const bare = text
    .trim()
    .toLowerCase()
    .replace(/^\{(.*)\}$/, '$1')
    .replace(/^(urn:uuid:|0x)/, '');
  if (/^([\da-f]{4}){1,2}$/.test(bare)) return bare.padStart(8, '0') + BASE_SUFFIX;
  return /^([\da-f]{8})-?([\da-f]{4})-?([\da-f]{4})-?([\da-f]{4})-?([\da-f]{12})$/.exec(bare)?.slice(1).join('-');
}

export function parseUuid(text: string): Uuid {
  const uuid = tryParseUuid(text);
  if (uuid === undefined) {
    throw new ValueError(`"${text}" is not a UUID. Give 4, 8 or 32 hex digits, such as fff1 or 0x2A19.`);
  }
  return uuid;
}

/** The full UUID of a 16-bit assigned number. */
export function uuid16(assigned: number): Uuid {
  return assigned.toString(16).padStart(8, '0') + BASE_SUFFIX;
}

/** `2a19` for a 16-bit UUID; any other in full. */
export function shortUuid(uuid: Uuid): string {
  return uuid.startsWith('0000') && uuid.endsWith(BASE_SUFFIX) ? uuid.slice(4, 8) : uuid;
}

/** From 2, 4 or 16 bytes as they travel, least significant first. */
export function uuidFromBytes(bytes: Uint8Array): Uuid {
  return parseUuid(bytes.reduce((text, byte) => byte.toString(16).padStart(2, '0') + text, ''));
}

/** As it travels in ATT: 2 bytes where that is possible, otherwise 16. */
export function uuidToBytes(uuid: Uuid): Uint8Array {
  return Uint8Array.from(shortUuid(uuid).match(/[\da-f]{2}/g) ?? [], (pair) => parseInt(pair, 16)).reverse();
}
