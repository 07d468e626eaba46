import { MAX_VALUE_LENGTH } from '../../att/limits.ts';
import { sameBytes } from '../../bytes/bytes.ts';
import type { Codec } from '../../codec/codec.ts';
import { isNamedFlag } from '../../codec/flags.ts';
import { allowedLengths, allowsLength } from '../../codec/lengths.ts';
import { leavesOf, type Part } from '../../codec/parts.ts';
import { valueShape } from '../../codec/shape.ts';
import { isNumeric } from '../../codec/traits.ts';
import { alternativesTo, invent, letters, mapLeaves, nudged, unlessRefused } from './values.ts';

/** A type with more lengths than this is open-ended, as text is, and a profile cannot say where the firmware's ends. */
const MOST_WIDTHS = 16;

/** How many values are made up in search of one of a width. */
const DRAWS = 300;
/** These bound the search for a pattern: the bytes of all its starts together, and the changes tried on each. */
const START_BYTES = 48;
const CHANGES = 2000;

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
    const text = letters(width, count - 1);
    const letter = (index: number): number => text[index] as number;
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
  // No pattern meets a constant, a checksum or a narrow range.
  let state = 1;
  const pick = (count: number): number => (state = (state * 48_271) % 0x7fff_ffff) % count;
  for (let draw = 0; draw < DRAWS; draw++) {
    const bytes = encodeAt(type, width, invent(type, pick));
    if (bytes) yield bytes;
  }
}

/** The value of this width that is least like `held`, or nothing if the type has none to be found. */
export function patternAgainst(
  type: Codec,
  width: number,
  held: Uint8Array,
  known: readonly Uint8Array[],
): Uint8Array | undefined {
  const alike = (bytes: Uint8Array): number => bytes.filter((byte, index) => byte === held[index]).length;
  let best: Uint8Array | undefined;
  let tried = 0;
  // Each start may have another case or other flags, which `unlike` keeps.
  for (const start of samples(
    type,
    width,
    known.filter((bytes) => isMeaningful(type, bytes)),
  )) {
    const pattern = unlike(type, start, [held]);
    if (best === undefined || alike(pattern) < alike(best)) best = pattern;
    if (alike(best) === 0 || (tried += width) >= START_BYTES) break;
  }
  return best;
}

/** A value like `start` that differs from each of `others` in as many bytes as its type allows, the first above all. */
export function unlike(type: Codec, start: Uint8Array, others: readonly Uint8Array[]): Uint8Array {
  const scoreOf = (bytes: Uint8Array): number =>
    [...others, new Uint8Array(0)].reduce(
      (score, other) => score * 2 + bytes.filter((byte, index) => byte !== (other[index] ?? 0)).length,
      0,
    );
  const perfect = start.length * (2 ** (others.length + 1) - 1);
  let best = { bytes: start, value: type.decode(start), score: scoreOf(start) };
  const leaves = leavesOf(type, best.value);
  for (const [position, leaf] of leaves.entries()) {
    if (best.score === perfect) break;
    for (const alternative of alternativesTo(leaf).slice(0, Math.ceil(CHANGES / leaves.length))) {
      let index = 0;
      const change = (part: Part): unknown => (index++ === position ? alternative : part.value);
      const value = mapLeaves({ codec: type, value: best.value }, change);
      const bytes = unlessRefused(() => type.encode(value));
      if (bytes?.length !== start.length) continue;
      const score = scoreOf(bytes);
      if (score > best.score && isMeaningful(type, bytes)) best = { bytes, value, score };
    }
  }
  return best.bytes;
}

/** For firmware with limits that its profile does not state: each number a step up, a step down, and at its plainest. */
export function* near(type: Codec, bytes: Uint8Array): Generator<Uint8Array, undefined> {
  if (!isMeaningful(type, bytes)) return;
  const whole = { codec: type, value: type.decode(bytes) };
  const plainest = (leaf: Part): unknown => (isNumeric(leaf.codec) ? alternativesTo(leaf).at(-1) : leaf.value);
  for (const change of [(leaf: Part) => nudged(leaf, 1n), (leaf: Part) => nudged(leaf, -1n), plainest]) {
    const changed = encodeAt(type, bytes.length, mapLeaves(whole, change));
    if (changed) yield changed;
  }
}

function encodeAt(type: Codec, width: number, value: unknown): Uint8Array | undefined {
  const bytes = unlessRefused(() => type.encode(value));
  return bytes?.length === width && isMeaningful(type, bytes) ? bytes : undefined;
}

function isMeaningful(type: Codec, bytes: Uint8Array): boolean {
  const value = unlessRefused(() => type.decode(bytes));
  const again =
    value === undefined
      ? undefined
      : unlessRefused(() => type.encode(mapLeaves({ codec: type, value }, (leaf) => leaf.value)));
  return again !== undefined && sameBytes(again, bytes) && leavesOf(type, value).every(isNamed);
}

/** A codec lets through enum values and flags that have no name, but firmware need not. */
function isNamed({ codec, value }: Part): boolean {
  const { kind } = valueShape(codec);
  if (kind === 'enum') return typeof value === 'string';
  return kind !== 'flags' || (value as string[]).every(isNamedFlag);
}
