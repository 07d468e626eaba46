import { MAX_VALUE_LENGTH } from '../../att/limits.ts';
import { sameBytes } from '../../bytes/bytes.ts';
import type { Codec } from '../../codec/codec.ts';
import { isNamedFlag } from '../../codec/flags.ts';
import { allowedLengths, allowsLength } from '../../codec/lengths.ts';
import { leavesOf, type Part } from '../../codec/parts.ts';
import { valueShape } from '../../codec/shape.ts';
import { FieldError } from '../../errors.ts';

/** A type with more lengths than this is open-ended, as text is, and a profile cannot say where the firmware's ends. */
const MOST_WIDTHS = 16;

/** The lengths that the firmware must take, in rising order. */
export function rightWidths(type: Codec): readonly number[] {
  const lengths = allowedLengths(type);
  return lengths.length > MOST_WIDTHS ? lengths.filter((length) => length > 0).slice(0, 3) : lengths;
}

/** Each length that it must refuse, with the right one that it is a byte away from. */
export function wrongWidths(type: Codec): ReadonlyMap<number, number> {
  const pairs = rightWidths(type).flatMap((width) => [[width - 1, width] as const, [width + 1, width] as const]);
  return new Map(pairs.filter(([length]) => length >= 0 && length <= MAX_VALUE_LENGTH && !allowsLength(type, length)));
}

/**
 * Values of one width that firmware has no cause to refuse, best first: those that it is known to take, and then
 * patterns that the type has a meaning for.
 */
export function* samples(
  type: Codec,
  width: number,
  known: readonly (Uint8Array | undefined)[],
): Generator<Uint8Array, undefined> {
  for (const bytes of known) if (bytes?.length === width) yield bytes;
  // A struct's first byte is most often an opcode, or the flags that decide its length.
  for (let count = 1; count <= 256; count++) {
    const letter = (index: number): number => 0x61 + ((count + index - 1) % 26);
    const patterns = [
      letter,
      (index: number) => (index === width - 1 ? 0 : letter(index)),
      (index: number) => (index === 0 ? count : 1),
      (index: number) => (index === 0 ? count : 0),
    ];
    for (const pattern of patterns) {
      const bytes = Uint8Array.from({ length: width }, (_, index) => pattern(index));
      if (isMeaningful(type, bytes)) yield bytes;
    }
  }
}

function isMeaningful(type: Codec, bytes: Uint8Array): boolean {
  try {
    const value = type.decode(bytes);
    return sameBytes(type.encode(value), bytes) && leavesOf(type, value).every(isNamed);
  } catch (error) {
    if (error instanceof FieldError) return false;
    throw error;
  }
}

/** A codec lets through enum values and flags that have no name, but firmware need not. */
function isNamed({ codec, value }: Part): boolean {
  const { kind } = valueShape(codec);
  if (kind === 'enum') return typeof value === 'string';
  return kind !== 'flags' || (value as string[]).every(isNamedFlag);
}
