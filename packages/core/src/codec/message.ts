import { DecodeError } from '../errors.ts';
import type { Codec } from './codec.ts';
import { take, UNFINISHED } from './take.ts';
import { findEnding } from './terminated.ts';

/** What some bytes of a stream start with. */
type MessageStart =
  | { readonly state: 'complete'; readonly length: number; readonly value: unknown }
  | { readonly state: 'incomplete' }
  /** No further bytes could mend it. The next message starts `skip` bytes on, or later. */
  | { readonly state: 'damaged'; readonly error: DecodeError; readonly skip: number };

/**
 * Judges bytes that start at a message and may stop short of its end, or go on past it. A fault is told as soon as the
 * bytes show it. The type must be one that `showsEnd`.
 */
export function firstMessage(codec: Codec, bytes: Uint8Array): MessageStart {
  try {
    return { state: 'complete', ...take(codec, bytes, { alone: false, growing: true }) };
  } catch (error) {
    if (error === UNFINISHED) return { state: 'incomplete' };
    if (!(error instanceof DecodeError)) throw error;
    return { state: 'damaged', error, skip: skipOf(codec, bytes) };
  }
}

/** What is left of a damaged line might pass for a line, so all of it goes. Any other message may start anywhere. */
function skipOf({ shape }: Codec, bytes: Uint8Array): number {
  return shape.kind === 'terminated' ? (findEnding(shape, bytes) ?? 0) + shape.ending.length : 1;
}
