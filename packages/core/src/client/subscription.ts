import type { Codec } from '../codec/codec.ts';
import type { Piece } from '../codec/reassembler.ts';
import { Inflow } from './inflow.ts';
import { Operation } from './operation.ts';
import type { Place } from './place.ts';

export interface Listener {
  /** The type that cuts the notifications into messages for it, if they are a stream. */
  readonly framing: Codec | undefined;
  next(piece: Piece): void;
  /** The device has changed its services, and the subscription could not follow. */
  error(error: Error): void;
}

/** What a subscription needs of its endpoint. */
interface Source {
  readonly place: Place;
  /** The profile's framing, which holds whoever listens. */
  framing(): Codec | undefined;
  /** `sink` is asked anew for each place where it is tried. */
  subscribe(operation: Operation, sink: () => (bytes: Uint8Array) => void): Promise<void>;
  unsubscribe(operation: Operation): Promise<void>;
  /** Sees each piece before the listeners do. */
  notified(piece: Piece, framing: Codec | undefined): void;
}

/** One characteristic's notifications, for all who listen. Its asynchronous methods are for queued tasks. */
export class Subscription {
  readonly #listeners = new Set<Listener>();
  /** By framing. Those who frame alike share one, so that a newcomer does not start in the midst of a message. */
  readonly #inflows = new Map<Codec | undefined, Inflow>();
  #state: 'off' | 'on' | 'lapsed' = 'off';
  #ended = false;
  /** What has come since a change, and may be another characteristic's. */
  #held: Uint8Array[] = [];

  constructor(private readonly source: Source) {}

  /** Whether a change calls for discovering at once. */
  get endangered(): boolean {
    return this.source.place.doubted && (this.#state !== 'off' || this.#listeners.size > 0);
  }

  /** Turns notifications on for the first. The caller removes the listener, also if this fails. */
  async add(operation: Operation, listener: Listener): Promise<void> {
    this.#listeners.add(listener);
    this.inflow(listener.framing);
    if (this.#state !== 'on') await this.#turnOn(operation);
  }

  remove(listener: Listener): void {
    this.#listeners.delete(listener);
  }

  inflow(framing: Codec | undefined): Inflow {
    let inflow = this.#inflows.get(framing);
    if (inflow) return inflow;
    inflow = new Inflow(framing, (piece) => {
      this.source.notified(piece, framing);
      for (const listener of this.#listeners) if (listener.framing === framing) listener.next(piece);
    });
    this.#inflows.set(framing, inflow);
    return inflow;
  }

  /** With its link. What still arrives while that closes reaches nobody. */
  end(): void {
    this.#ended = true;
    this.#interrupt('the link ended');
  }

  /** Turns notifications off, unless someone has begun to listen since the last listener left. */
  async quieten(operation: Operation): Promise<void> {
    const wanted = new Set([this.source.framing(), ...Array.from(this.#listeners, ({ framing }) => framing)]);
    for (const [framing, inflow] of this.#inflows) {
      if (!wanted.has(framing) && this.#inflows.delete(framing)) inflow.drop('nobody listened any more');
    }
    if (this.#state === 'off' || this.#listeners.size > 0) return;
    this.#state = 'off';
    await this.source.unsubscribe(operation).finally(() => this.#interrupt('notifications were turned off'));
  }

  /** After a change. If the characteristic has `stayed` in its place, what was held back is its own. */
  lapse({ stayed }: { readonly stayed: boolean }): void {
    if (this.#state === 'on') this.#state = 'lapsed';
    for (const bytes of this.#held.splice(0)) if (stayed) this.#deliver(bytes);
    this.#interrupt('the device changed its services');
  }

  /** It belongs to no caller, so that one who gives up does not end the streams of others. */
  async restore(): Promise<void> {
    if (this.#state !== 'lapsed' || this.#listeners.size === 0) return;
    this.#state = 'off';
    await this.#turnOn(new Operation('subscribing again', {})).catch((error: unknown) => this.fail(error as Error));
  }

  fail(error: Error): void {
    const listeners = [...this.#listeners];
    this.#listeners.clear();
    this.#held = [];
    for (const listener of listeners) listener.error(error);
  }

  async #turnOn(operation: Operation): Promise<void> {
    const { place } = this.source;
    const { changes } = place;
    await this.source.subscribe(operation, () => {
      const { moves } = place;
      return (bytes) => {
        if (place.moves !== moves) return;
        if (!place.doubted) this.#deliver(bytes);
        else if (this.#listeners.size > 0) this.#held.push(bytes);
      };
    });
    this.#state = 'on';
    // A change that came in the midst of that may have undone it.
    if (place.changes !== changes && !place.doubted) await this.#turnOn(operation);
  }

  /** Packets may be missed from here on, so no unfinished message can be completed. */
  #interrupt(cause: string): void {
    for (const inflow of this.#inflows.values()) inflow.drop(cause);
  }

  #deliver(bytes: Uint8Array): void {
    if (this.#ended) return;
    this.inflow(this.source.framing());
    for (const inflow of this.#inflows.values()) inflow.take(bytes);
  }
}
