import { formatHex } from '../bytes/hex.ts';
import type { Codec } from '../codec/codec.ts';
import { specialName } from '../codec/label.ts';
import { unitOf } from '../codec/traits.ts';
import { type Json, valueToJson } from './format.ts';

/** The fields that stand for some bytes in any JSON output. */
export function bytesRecord(bytes: Uint8Array): { length: number; hex: string } {
  return { length: bytes.length, hex: formatHex(bytes) };
}

/** The fields that stand for a decoded value. There are none where no type is known. */
export function valueRecord(
  type: Codec | undefined,
  value: unknown,
): { type?: string; value?: Json; unit?: string | undefined; special?: string | undefined } {
  if (type === undefined) return {};
  return { type: type.name, value: valueToJson(type, value), unit: unitOf(type), special: specialName(type, value) };
}
