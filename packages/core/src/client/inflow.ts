import type { Codec } from '../codec/codec.ts';
import { type Piece, Reassembler } from '../codec/reassembler.ts';
import type { Operation } from './operation.ts';

/** After this long with no packet, the rest of a message is no longer counted on. */
const STALL_TIME = 2000;

/** One characteristic's notifications, cut into the messages of one type, or with none, packet by packet. */
export class Inflow {
  readonly #reassembler: Reassembler | undefined;
  /** Runs while a message is unfinished, until it has stalled. */
  #timer: ReturnType<typeof setTimeout> | undefined;
  #wake: (() => void) | undefined;

  constructor(
    type: Codec | undefined,
    private readonly deliver: (piece: Piece) => void,
  ) {
    this.#reassembler = type && new Reassembler(type);
  }

  /** The start of a message that has yet to end. */
  get unfinished(): Uint8Array {
    return this.#reassembler?.unfinished ?? new Uint8Array(0);
  }

  /** The `start` of a piece that begins with the next packet. */
  get received(): number {
    return this.#reassembler?.received ?? 0;
  }

  take(packet: Uint8Array): void {
    const reassembler = this.#reassembler;
    if (reassembler === undefined) {
      this.deliver({ bytes: packet, start: 0 });
      return;
    }
    const pieces = reassembler.push(packet);
    this.#stopTimer();
    if (reassembler.unfinished.length > 0) this.#timer = setTimeout(() => this.#end(reassembler.recover()), STALL_TIME);
    if (pieces.length > 0) this.#pass(pieces);
  }

  /** `cause` completes "A message was unfinished when …". */
  drop(cause: string): void {
    this.#end(this.#reassembler?.drop(cause) ?? []);
  }

  /** Lets the unfinished message end, or drops it once it has stalled, so that what comes next is not joined to it. */
  async settle(operation: Operation, label: string): Promise<void> {
    if (this.#timer !== undefined) {
      const { activity } = operation;
      operation.activity = `waiting for the end of an earlier message on ${label}`;
      await operation.until(new Promise<void>((resolve) => (this.#wake = resolve)));
      operation.activity = activity;
    }
    if (this.#timer === undefined) this.drop('the device fell silent');
  }

  #end(pieces: readonly Piece[]): void {
    this.#stopTimer();
    this.#pass(pieces);
  }

  #pass(pieces: readonly Piece[]): void {
    this.#wake?.();
    for (const piece of pieces) this.deliver(piece);
  }

  #stopTimer(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }
}
