import { MAX_VALUE_LENGTH } from '../att/limits.ts';
import { byteCount, concatBytes } from '../bytes/bytes.ts';
import { DecodeError, ValueError } from '../errors.ts';
import { type ByteSource, type Codec, viewOf } from './codec.ts';

export interface AtOffset {
  /** In bytes from the start. */
  readonly offset: number;
}

/** `value` after `offset` zero bytes. The result is exactly `offset` bytes longer than the value. */
export function place(value: ByteSource, { offset }: AtOffset): Uint8Array<ArrayBuffer> {
  checkOffset(offset);
  return concatBytes([new Uint8Array(offset), viewOf(value)]);
}

/** A copy of `original` with `field` in it at `offset`. The length never changes. */
export function patch(original: ByteSource, field: ByteSource, { offset }: AtOffset): Uint8Array<ArrayBuffer> {
  checkOffset(offset);
  const patched = new Uint8Array(viewOf(original));
  const part = viewOf(field);
  if (offset + part.length > patched.length) throw new ValueError(pastTheEnd(part.length, offset, patched.length));
  patched.set(part, offset);
  return patched;
}

/** Decodes one field out of a longer value. A type of variable size takes all that follows `offset`. */
export function decodeAt<Value>(codec: Codec<Value, never>, source: ByteSource, { offset }: AtOffset): Value {
  checkOffset(offset);
  const bytes = viewOf(source);
  const size = codec.size ?? Math.max(0, bytes.length - offset);
  if (offset + size > bytes.length) throw new DecodeError(pastTheEnd(size, offset, bytes.length));
  return codec.decode(bytes.subarray(offset, offset + size));
}

function checkOffset(offset: number): void {
  if (!Number.isInteger(offset) || offset < 0 || offset > MAX_VALUE_LENGTH) {
    throw new ValueError(`An offset is a whole number from 0 to ${MAX_VALUE_LENGTH}, not ${offset}.`);
  }
}

function pastTheEnd(size: number, offset: number, length: number): string {
  return `A field of ${byteCount(size)} at offset ${offset} goes past the end of a value of ${byteCount(length)}.`;
}
