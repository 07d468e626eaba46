import { readU16, u16Bytes } from '../bytes/bytes.ts';
import { AttributeType } from './opcodes.ts';
import { uuid16 } from './uuid.ts';

// How a device tells that its services have changed (Core specification Vol 3 Part G 7.1 and 7.3).

export const GENERIC_ATTRIBUTE = uuid16(0x1801);
export const SERVICE_CHANGED = uuid16(0x2a05);
export const DATABASE_HASH = uuid16(AttributeType.databaseHash);

/** Both ends are included. */
export interface HandleRange {
  readonly start: number;
  readonly end: number;
}

export const ALL_HANDLES: HandleRange = { start: 1, end: 0xffff };

export function encodeChangedRange({ start, end }: HandleRange): Uint8Array {
  return Uint8Array.of(...u16Bytes(start), ...u16Bytes(end));
}

/** A value that makes no sense still says that something has changed, and so stands for everything. */
export function decodeChangedRange(bytes: Uint8Array): HandleRange {
  const [start, end] = [readU16(bytes, 0), readU16(bytes, 2)];
  return bytes.length === 4 && start > 0 && start <= end ? { start, end } : ALL_HANDLES;
}
