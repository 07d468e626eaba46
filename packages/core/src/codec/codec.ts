import { MAX_VALUE_LENGTH } from '../att/limits.ts';
import { byteCount } from '../bytes/bytes.ts';
import { formatHex } from '../bytes/hex.ts';
import { DecodeError, ValueError } from '../errors.ts';
import type { Shape } from './shape.ts';

/** Bytes in any form. A view stands for exactly the bytes that it covers, never for its whole buffer. */
export type ByteSource = ArrayBufferView | ArrayBufferLike;

/**
 * A value type: the way between a value and its bytes. It decodes to `Value` and encodes from `Input`, which may be
 * wider (a `u64` decodes to a `bigint` and also takes a safe `number`).
 */
export interface Codec<Value = unknown, Input = Value> {
  /** As a user would type it: `u32`, `utf8[8]`. */
  readonly name: string;
  /** In bytes, or `undefined` where the length depends on the value. */
  readonly size: number | undefined;
  /** What gattkit's own text forms, length checks and forms are derived from. Its layout may change. */
  readonly shape: Shape;
  /** Returns a fresh array whose buffer is exactly as long as the value. Throws `ValueError`. */
  encode(value: Input): Uint8Array<ArrayBuffer>;
  /** Takes all of the bytes, no fewer and no more, and keeps no reference to them. Throws `DecodeError`. */
  decode(bytes: ByteSource): Value;
  /** Reads from the front of `bytes`, for a type that can tell its end or a fault before it has them all. @internal */
  take?(bytes: Uint8Array, supply: Supply): Taken;
}

/** What is known of the bytes that a value is taken from. */
export interface Supply {
  /** Nothing else is meant to be in them, so a part that does not show its end may have all that is left. */
  readonly alone: boolean;
  /** More of them may arrive, so running out is no fault. */
  readonly growing: boolean;
  /** Zeros may follow the value, so bytes that are left over are no sign of a fault. */
  readonly padded?: boolean;
}

export interface Taken {
  readonly value: unknown;
  readonly length: number;
}

/** What a codec decodes to. */
export type ValueOf<C extends Codec> = ReturnType<C['decode']>;

/** What a codec encodes from. */
export type InputOf<C extends Codec> = Parameters<C['encode']>[0];

/** What a value is written from where no codec says more: itself, or for bytes any `ByteSource`. */
export type DefaultInput<Value> = [Value] extends [Uint8Array] ? ByteSource : Value;

/** A codec of one size, which a composite can lay into its own bytes without a copy. */
export interface FixedCodec<Value = unknown, Input = Value> extends Codec<Value, Input> {
  readonly size: number;
  /** Checks the value, and stores it in bytes that are still zero. */
  put(bytes: Uint8Array, offset: number, value: Input): void;
  get(bytes: Uint8Array, offset: number): Value;
}

export function isFixed(codec: Codec): codec is FixedCodec {
  return codec.size !== undefined;
}

/** Completes a fixed layout with the two promises: a fresh array of its size, and no other length decoded. */
export function fixedCodec<Value, Input = Value>(
  layout: Omit<FixedCodec<Value, Input>, 'encode' | 'decode'>,
): FixedCodec<Value, Input> {
  const { name, size, shape, put, get } = layout;
  checkSize(name, size);
  return {
    name,
    size,
    shape,
    put,
    get,
    encode(value) {
      const bytes = new Uint8Array(size);
      put(bytes, 0, value);
      return bytes;
    },
    decode(source) {
      const bytes = viewOf(source);
      if (bytes.length !== size) throw wrongLength(layout, bytes);
      return get(bytes, 0);
    },
  };
}

function wrongLength(
  { name, size, shape }: Pick<FixedCodec, 'name' | 'size' | 'shape'>,
  bytes: Uint8Array,
): DecodeError {
  // A number that is too long is more likely of another width.
  const tail = shape.kind === 'struct' && bytes.length > size ? ` ${staleTail(bytes.subarray(size))}` : '';
  return new DecodeError(`${name} is ${byteCount(size)}, but the value has ${byteCount(bytes.length)}.${tail}`);
}

/** What to say of bytes that follow a complete message. */
export function staleTail(bytes: Uint8Array): string {
  return `[${excerpt(bytes)}] may be the stale tail of a longer message.`;
}

/** Enough of some bytes to know them by. */
export function excerpt(bytes: Uint8Array): string {
  return formatHex(bytes.subarray(0, 16)) + (bytes.length > 16 ? ' …' : '');
}

/** A fixed size is a whole number of bytes that an attribute can hold. */
function checkSize(name: string, size: number): void {
  if (!Number.isInteger(size) || size < 1 || size > MAX_VALUE_LENGTH) {
    throw new ValueError(`${name} would be ${size} bytes long. A type takes 1 to ${MAX_VALUE_LENGTH} bytes.`);
  }
}

/** The bytes that `source` covers, not copied. */
export function viewOf(source: ByteSource): Uint8Array {
  if (source instanceof Uint8Array) return source;
  if (ArrayBuffer.isView(source)) return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  // The tag, unlike `instanceof`, also knows a buffer from another realm, such as a test runner's sandbox.
  if (Object.prototype.toString.call(source).endsWith('ArrayBuffer]')) return new Uint8Array(source);
  throw wrongType('bytes', 'a Uint8Array, another view or an ArrayBuffer', source);
}

export function wrongType(name: string, expected: string, given: unknown): ValueError {
  return new ValueError(`${name} takes ${expected}, not ${describeGiven(given)}.`);
}

/** A name is not looked up here, as that would bring every type into every bundle. */
export function checkCodec(role: string, given: unknown): void {
  if ('encode' in Object(given) || 'decode' in Object(given)) return;
  const advice = typeof given === 'string' ? ` Import it, or write parseType('${given}').` : '';
  throw new ValueError(`${role} takes a type such as u32, not ${describeGiven(given)}.${advice}`);
}

export function describeGiven(given: unknown): string {
  if (typeof given === 'function') return 'a function';
  if (typeof given === 'string') return JSON.stringify(given);
  if (typeof given === 'bigint') return `${given}n`;
  if (Array.isArray(given)) return 'an array';
  return typeof given === 'object' && given !== null ? 'an object' : String(given);
}
