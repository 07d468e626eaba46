import { DecodeError } from '../errors.ts';
import type { Codec } from './codec.ts';
import { firstMessage } from './message.ts';
import { codecsOf, showsEnd } from './traits.ts';

/** Why some bytes are no message. */
interface Flaw {
  readonly error: DecodeError;
  /** `short` stops before its end, and `long` goes on after a whole message, which has `length` bytes. */
  readonly kind: 'short' | 'long' | 'damaged';
  readonly length?: number;
}

/** Whether it has a part that firmware is bound to check: a constant, a computed field, a tag or a terminator. */
export function isMessage({ shape }: Codec): boolean {
  switch (shape.kind) {
    case 'struct':
      return shape.fields.flatMap(codecsOf).some(isMessage);
    case 'array':
      return isMessage(shape.element);
    case 'oneOf':
      return [...shape.choices.values()].some(isMessage);
    case 'paddedTo':
      return isMessage(shape.type);
    default:
      return ['const', 'computed', 'union', 'terminated'].includes(shape.kind);
  }
}

/** Nothing, if the bytes are exactly one value. */
export function flawIn(type: Codec, bytes: Uint8Array): Flaw | undefined {
  try {
    type.decode(bytes);
    return undefined;
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error;
    const start = showsEnd(type) ? firstMessage(type, bytes) : undefined;
    if (start?.state === 'complete') return { error, kind: 'long', length: start.length };
    return { error, kind: start?.state === 'incomplete' ? 'short' : 'damaged' };
  }
}
