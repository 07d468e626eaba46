import { DecodeError } from '../errors.ts';
import type { Codec } from './codec.ts';
import { take, UNFINISHED } from './take.ts';

/** What some bytes of a stream start with. */
export type MessageStart =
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
    return { state: 'damaged', error, skip: 1 };
  }
}
