import { byteCount } from '../bytes/bytes.ts';
import { formatHex } from '../bytes/hex.ts';
import { DecodeError } from '../errors.ts';
import { type ByteSource, type Codec, type Supply, type Taken, viewOf } from './codec.ts';

// Reading a value off the front of some bytes, which is how a composite reads its parts and a stream its messages.

/** All that there is, for this value alone: what `decode` is given. */
export const WHOLE: Supply = { alone: true, growing: false };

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

/** `decode` for a type that has a `take`. `end` names what its last byte belongs to. */
export function decodeWith(
  read: (bytes: Uint8Array, supply: Supply) => Taken,
  end: string,
  source: ByteSource,
): unknown {
  const bytes = viewOf(source);
  const { value, length } = read(bytes, WHOLE);
  if (length < bytes.length) throw staleTail(bytes.subarray(length), end);
  return value;
}

export function staleTail(tail: Uint8Array, end: string): DecodeError {
  return new DecodeError(
    `The value has ${byteCount(tail.length)} after ${end}. [${excerpt(tail)}] may be the stale tail of a longer message.`,
  );
}

/** Enough of some bytes to know them by. */
export function excerpt(bytes: Uint8Array): string {
  return formatHex(bytes.subarray(0, 16)) + (bytes.length > 16 ? ' …' : '');
}
