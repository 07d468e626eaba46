import { byteCount, sameBytes } from '../bytes/bytes.ts';
import { bytes as rawBytes } from '../codec/bytes.ts';
import type { Codec } from '../codec/codec.ts';
import { isRaw } from '../codec/traits.ts';
import { DecodeError, inField, Mismatch, type Side, ValueError } from '../errors.ts';
import { type Framed, longestValue } from '../profile/framing.ts';
import { encodeText, hasType } from '../text/encode.ts';
import { formatValue } from '../text/format.ts';
import { parseValue } from '../text/parse.ts';
import type { TextTree } from '../text/syntax.ts';
import { matcherOf } from './matcher.ts';
import type { StepKeys } from './schema.ts';
import type { Received } from './variables/variable.ts';

/** Throws `Mismatch` unless the bytes from `source` are as expected. */
export type Expectation = (bytes: Uint8Array, source: string) => void;

/** Returns what was expected, if the bytes are not that. */
type Test = (bytes: Uint8Array) => Side | undefined;

/** Whether a value says what its type is: `u32:7`, or a list of such to join. */
export function isTyped(given: TextTree): boolean {
  return Array.isArray(given) ? given.length > 0 && given.every(hasType) : hasType(given);
}

export function encodeValue(given: TextTree, known: Codec | undefined, framed?: Framed): ReturnType<typeof encodeText> {
  return encodeText(isTyped(given) ? [given].flat() : [given], known, { longest: longestValue(framed) });
}

/** What would be said of `given` if it were written. A range or a part of a struct cannot be, and has no notes. */
export function notesOn(given: TextTree, known: Codec | undefined): string[] {
  try {
    return encodeValue(given, known, { framing: 'stream' }).parts.flatMap(({ note }) => note ?? []);
  } catch (error) {
    if (error instanceof ValueError) return [];
    throw error;
  }
}

/** All that a step asks of the value that it reads or waits for. With nothing asked, that has only to decode. */
export function expectationOf(keys: StepKeys, known: Codec | undefined, key = 'expect'): Expectation {
  const { expect, expectBytes, expectLength } = keys;
  let type = keys.as ?? known;
  const tests: Test[] = [];

  if (expect !== undefined && isTyped(expect)) {
    const { bytes, parts } = inField(key, () => encodeValue(expect, undefined, { framing: 'stream' }));
    type = keys.as ?? (parts.length === 1 ? parts[0]?.codec : known);
    tests.push(exactly(bytes, type));
  } else if (expect !== undefined) {
    tests.push(inField(key, () => matching(expect, type)));
  } else if (keys.as ?? (expectBytes ?? expectLength) === undefined) {
    tests.push((bytes) => (type && decode(type, bytes) instanceof DecodeError ? { text: type.name } : undefined));
  }
  if (expectBytes !== undefined) {
    const bytes = inField('expectBytes', () => parseValue(rawBytes, expectBytes) as Uint8Array);
    tests.push(exactly(bytes, type));
  }
  if (expectLength !== undefined) {
    tests.push(({ length }) => (length === expectLength ? undefined : { text: byteCount(expectLength) }));
  }

  return (bytes, source) => {
    for (const test of tests) {
      const expected = test(bytes);
      if (expected === undefined) continue;
      const value = type && decode(type, bytes);
      const problem = value instanceof DecodeError ? `does not decode. ${value.message}` : 'is not as expected.';
      throw new Mismatch(`The value of ${source} ${problem}`, { expected, actual: sideOf(bytes, type) });
    }
  };
}

/** What `save` keeps: a value of the type, or else the bare bytes. */
export function receivedOf(bytes: Uint8Array, type: Codec | undefined): Received {
  const value = type && decode(type, bytes);
  return type && !(value instanceof DecodeError)
    ? { codec: type, value, bytes }
    : { codec: rawBytes, value: bytes, bytes };
}

/** Bytes as a value of the type, if they are one. */
export function sideOf(bytes: Uint8Array, type: Codec | undefined): Side {
  const value = type && !isRaw(type) ? decode(type, bytes) : undefined;
  const decodes = type && value !== undefined && !(value instanceof DecodeError);
  return { text: decodes ? formatValue(type, value) : byteCount(bytes.length), bytes };
}

function exactly(expected: Uint8Array, type: Codec | undefined): Test {
  return (bytes) => (sameBytes(bytes, expected) ? undefined : sideOf(expected, type));
}

function matching(given: TextTree, type: Codec | undefined): Test {
  if (type === undefined) {
    throw new ValueError('No type is known, and one is never guessed. Add one, such as "as: u8", or give a profile.');
  }
  const matcher = matcherOf(type, given);
  return (bytes) => {
    const value = decode(type, bytes);
    const decodes = !(value instanceof DecodeError);
    if (decodes && matcher.holds(value)) return undefined;
    try {
      return { text: matcher.text, bytes: type.encode(matcher.corrected(decodes ? value : undefined)) };
    } catch (error) {
      if (!(error instanceof ValueError)) throw error;
      return { text: matcher.text };
    }
  };
}

/** The value, or the `DecodeError`. */
function decode(type: Codec, bytes: Uint8Array): unknown {
  try {
    return type.decode(bytes);
  } catch (error) {
    if (error instanceof DecodeError) return error;
    throw error;
  }
}
