import { formatHex } from '@gattkit/core/bytes/hex.ts';
import type { Codec } from '@gattkit/core/codec/codec.ts';
import { DecodeError } from '@gattkit/core/errors.ts';
import { formatValue } from '@gattkit/core/text/format.ts';

/** Bytes as far as they could be understood. */
export interface Decoded {
  /** The type that they were decoded as. There is none if none is known, or if they are no value of it. */
  readonly type?: Codec;
  readonly value?: unknown;
  /** The value on one line, or else the bytes in hex. */
  readonly text: string;
  readonly error?: DecodeError;
}

/** For streams and listings, which one bad value must not end. */
export function tryDecode(type: Codec | undefined, bytes: Uint8Array): Decoded {
  try {
    if (type === undefined) return { text: formatHex(bytes) };
    const value = type.decode(bytes);
    return { type, value, text: formatValue(type, value) };
  } catch (error) {
    if (error instanceof DecodeError) return { text: formatHex(bytes), error };
    throw error;
  }
}

/** Runs `decode`. If that fails, the error shows the bytes, since they cannot be had again. */
export function decodeShowingBytes(bytes: Uint8Array, decode: () => unknown): unknown {
  try {
    return decode();
  } catch (error) {
    throw error instanceof DecodeError
      ? new DecodeError(`${error.reason} The bytes are [${formatHex(bytes)}].`, error.path)
      : error;
  }
}
