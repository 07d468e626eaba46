import { byteCount, concatBytes } from '../bytes/bytes.ts';
import { DecodeError } from '../errors.ts';
import type { Codec } from './codec.ts';
import { firstMessage } from './message.ts';
import { excerpt } from './take.ts';

/** The longest message of a stream, and so the most that is ever held back. */
export const MAX_MESSAGE_LENGTH = 16_384;

/** Of a message that is too long, this much is kept, as its ending may have begun in it. */
const OVERLAP = 64;

/** A whole message, or with `error`, bytes that were dropped. Every byte of a stream is in exactly one piece. */
export interface Piece {
  readonly bytes: Uint8Array;
  /** How many bytes of the stream came before it. */
  readonly start: number;
  readonly error?: DecodeError | undefined;
}

/** Cuts a stream into messages, the same wherever its packets end. The type must be one that `showsEnd`. */
export class Reassembler {
  #held: Uint8Array = new Uint8Array(0);
  #start = 0;
  /** Whether what is held is the rest of a message that was too long. */
  #overlong = false;

  constructor(private readonly type: Codec) {}

  /** The start of a message that has yet to end. */
  get unfinished(): Uint8Array {
    return this.#held;
  }

  /** How many bytes it has been given. */
  get received(): number {
    return this.#start + this.#held.length;
  }

  /** Returns what `packet` completes. Damaged bytes that adjoin make one piece, with the fault of the first. */
  push(packet: Uint8Array): Piece[] {
    this.#held = concatBytes([this.#held, packet]);
    const pieces: Piece[] = [];
    let fault: DecodeError | undefined;
    let damaged = 0;
    for (let next; (next = this.#judge(this.#held.subarray(damaged)));) {
      if (next.error) {
        fault ??= next.error;
        damaged += next.length;
        continue;
      }
      if (fault) pieces.push(this.#cut(damaged, fault));
      [fault, damaged] = [undefined, 0];
      pieces.push(this.#cut(next.length));
    }
    return fault ? [...pieces, this.#cut(damaged, fault)] : pieces;
  }

  /** Gives up on the unfinished message, if there is one. `cause` completes "A message was unfinished when …". */
  drop(cause: string): Piece[] {
    this.#overlong = false;
    const { length } = this.#held;
    return length === 0 ? [] : [this.#cut(length, new DecodeError(`A message was unfinished when ${cause}.`))];
  }

  /**
   * For a stream that has fallen silent. A message that has lost bytes, or whose length is damaged, holds up those
   * behind it. It is dropped if the rest is whole messages to the last byte.
   */
  recover(): Piece[] {
    const from = this.#marksStart(this.#held) ? this.#wholeFrom(this.#held) : undefined;
    if (from === undefined) return [];
    const dropped = this.#cut(from, new DecodeError('A message was unfinished when the next began.'));
    return [dropped, ...this.push(new Uint8Array(0))];
  }

  /** What to take off the front of `bytes`, or nothing while that cannot be told. */
  #judge(bytes: Uint8Array): { readonly length: number; readonly error?: DecodeError } | undefined {
    if (bytes.length === 0) return undefined;
    const found = firstMessage(this.type, bytes.subarray(0, MAX_MESSAGE_LENGTH));
    if (found.state === 'incomplete') {
      if (bytes.length < MAX_MESSAGE_LENGTH) return undefined;
      // Where nothing marks a start, as in lines of text, the rest of this message would pass for another.
      this.#overlong = !this.#marksStart(bytes);
      return { length: this.#overlong ? MAX_MESSAGE_LENGTH - OVERLAP : 1, error: tooLong() };
    }
    const length = found.state === 'complete' ? found.length : found.skip;
    if (!this.#overlong) return found.state === 'complete' ? { length } : { length, error: found.error };
    this.#overlong = false;
    return { length, error: tooLong() };
  }

  /** Whether the type would have refused another first byte. */
  #marksStart([first = 0]: Uint8Array): boolean {
    return firstMessage(this.type, Uint8Array.of(~first)).state === 'damaged';
  }

  /** The first place past the start from which all is whole messages. Going backwards, each place is read once. */
  #wholeFrom(bytes: Uint8Array): number | undefined {
    const starts = new Set([bytes.length]);
    let first: number | undefined;
    for (let at = bytes.length - 1; at > 0; at--) {
      const found = firstMessage(this.type, bytes.subarray(at));
      if (found.state === 'complete' && starts.has(at + found.length)) starts.add((first = at));
    }
    return first;
  }

  #cut(length: number, fault?: DecodeError): Piece {
    const [bytes, start] = [this.#held.slice(0, length), this.#start];
    this.#held = this.#held.subarray(length);
    this.#start += length;
    if (fault === undefined) return { bytes, start };
    const reason = `${fault.reason} Dropped ${byteCount(length)}: [${excerpt(bytes)}].`;
    return { bytes, start, error: new DecodeError(reason, fault.path) };
  }
}

function tooLong(): DecodeError {
  return new DecodeError(`A message has not ended within ${MAX_MESSAGE_LENGTH} bytes, which is the limit.`);
}
