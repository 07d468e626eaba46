import { byteCount } from '../bytes/bytes.ts';
import { formatHex } from '../bytes/hex.ts';
import { DecodeError, ValueError } from '../errors.ts';
import { type ByteSource, type Codec, viewOf } from './codec.ts';
import { cutShort, takingCodec } from './take.ts';

/** Bytes in a definition: `[0x0d, 0x0a]`, or what a type has encoded. */
export type Literal = ByteSource | readonly number[];

export function bytesOf(what: string, literal: Literal): Uint8Array<ArrayBuffer> {
  const given: ArrayLike<number> = Array.isArray(literal) ? literal : viewOf(literal as ByteSource);
  const bytes = Uint8Array.from(given);
  if (bytes.length === 0) throw new ValueError(`${what} needs at least one byte.`);
  const wrong = bytes.findIndex((byte, index) => byte !== given[index]);
  if (wrong >= 0) throw new ValueError(`A byte is 0 to 255, not ${String(given[wrong])}.`);
  return bytes;
}

/** Bytes in a struct that are always the same. They hold no value, and are checked when read. */
export function constant(literal: Literal): Codec<undefined> {
  const expected = bytesOf('A constant', literal);
  const text = formatHex(expected);
  return takingCodec<undefined, undefined>({
    name: `const ${text}`,
    size: expected.length,
    shape: { kind: 'const', bytes: expected },
    encode: () => expected.slice(),
    take(bytes, supply) {
      const actual = bytes.subarray(0, expected.length);
      if (actual.some((byte, index) => byte !== expected[index])) {
        throw new DecodeError(`Expected ${text}, but got ${formatHex(actual)}.`);
      }
      if (actual.length < expected.length)
        throw cutShort(supply, `Expected ${text}, but got ${byteCount(actual.length)}.`);
      return { value: undefined, length: expected.length };
    },
  });
}
