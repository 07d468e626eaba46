import { sameBytes } from '@gattkit/core/bytes/bytes.ts';
import { formatHex } from '@gattkit/core/bytes/hex.ts';
import type { Codec } from '@gattkit/core/codec/codec.ts';
import { MAX_MESSAGE_LENGTH } from '@gattkit/core/codec/reassembler.ts';
import { alternativesOf, isRaw } from '@gattkit/core/codec/traits.ts';
import { FieldError } from '@gattkit/core/errors.ts';
import { type EncodedText, encodeText } from '@gattkit/core/text/encode.ts';
import { formatValue } from '@gattkit/core/text/format.ts';

/** One write, in terms that need no profile: the same on a button, in a scenario and on a command line. */
export interface Write {
  /** By UUID. */
  readonly characteristic: string;
  /** Each is `TYPE:TEXT`. */
  readonly values: readonly string[];
  readonly response: boolean;
  readonly force: boolean;
  /** The characteristic that notifies the reply, by UUID. */
  readonly wait?: string | undefined;
}

/** As long as a message may be. The client holds a write to the limit of its own characteristic. */
export function encodeValues(values: readonly string[]): EncodedText {
  return encodeText(values, undefined, { longest: MAX_MESSAGE_LENGTH });
}

/** `TYPE:TEXT` that encodes to exactly `bytes`: in `type` where that has a name and can say it, or else in hex. */
export function typedText(bytes: Uint8Array, type: Codec | undefined): string {
  const hex = `hex:${formatHex(bytes).replaceAll(' ', '')}`;
  if (type === undefined || isRaw(type)) return hex;
  try {
    const shown = formatValue(type, type.decode(bytes));
    const text = alternativesOf(type).length > 1 ? shown : `${type.name}:${shown}`;
    return sameBytes(encodeValues([text]).bytes, bytes) ? text : hex;
  } catch (error) {
    if (error instanceof FieldError) return hex;
    throw error;
  }
}
