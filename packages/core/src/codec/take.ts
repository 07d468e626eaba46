import { byteCount } from '../bytes/bytes.ts';
import { DecodeError } from '../errors.ts';
import { type ByteSource, type Codec, fixedCodec, staleTail, type Supply, type Taken, viewOf } from './codec.ts';

export { excerpt } from './codec.ts';

// Reading a value off the front of some bytes, which is how a composite reads its parts and a stream its messages.

/** All that there is, for this value alone: what `decode` is given. */
const WHOLE: Supply = { alone: true, growing: false };

/** Thrown where growing bytes have run out. It is no fault, and never leaves core. */
export const UNFINISHED = /* @__PURE__ */ new Error('More bytes are needed.');

/** The value that `bytes` start with. A type that does not show its end takes them all. */
export function take(codec: Codec, bytes: Uint8Array, supply: Supply): Taken {
  if (codec.take) return codec.take(bytes, supply);
  if (supply.growing && bytes.length < (codec.size ?? Infinity)) throw UNFINISHED;
  const own = bytes.subarray(0, codec.size);
  return { value: codec.decode(own), length: own.length };
}

/** What to throw where the bytes stop short: `reason`, unless more may come. */
export function cutShort({ growing }: Supply, reason: string): Error {
  return growing ? UNFINISHED : new DecodeError(reason);
}

/** Completes a type that reads itself by `take`. Its `decode` refuses any bytes after `end`. */
export function takingCodec<Value, Input>(
  layout: Required<Omit<Codec<Value, Input>, 'decode'>>,
  end = 'a complete message',
): Codec<Value, Input> {
  function decode(source: ByteSource): Value {
    const bytes = viewOf(source);
    const { value, length } = layout.take(bytes, WHOLE);
    if (length === bytes.length) return value as Value;
    const tail = bytes.subarray(length);
    throw new DecodeError(`The value has ${byteCount(tail.length)} after ${end}. ${staleTail(tail)}`);
  }
  const { size } = layout;
  if (size === undefined) return { ...layout, decode };
  const fixed = fixedCodec<Value, Input>({
    ...layout,
    size,
    put: (bytes, offset, value) => bytes.set(layout.encode(value), offset),
    get: (bytes, offset) => decode(bytes.subarray(offset, offset + size)),
  });
  return { ...fixed, ...layout, decode };
}
