import { formatHex } from '@gattkit/core/bytes/hex.ts';
import type { Codec } from '@gattkit/core/codec/codec.ts';
import { isRaw } from '@gattkit/core/codec/traits.ts';
import { DecodeError } from '@gattkit/core/errors.ts';
import { formatValue } from '@gattkit/core/text/format.ts';
import { printable } from '@gattkit/core/text/printable.ts';

/** Bytes, seen as a type. Where there is none, or they do not decode, `type` is left out and `text` is their hex. */
export interface Reading {
  readonly text: string;
  readonly type?: Codec;
  readonly value?: unknown;
  readonly problem?: DecodeError;
}

export function readAs(type: Codec | undefined, bytes: Uint8Array): Reading {
  if (type === undefined || isRaw(type)) return { text: formatHex(bytes), value: bytes };
  try {
    const value = type.decode(bytes);
    return { type, value, text: printable(formatValue(type, value)) };
  } catch (error) {
    if (error instanceof DecodeError) return { text: formatHex(bytes), problem: error };
    throw error;
  }
}
