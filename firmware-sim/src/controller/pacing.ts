import { soon } from '../scheduler.ts';
import type { Lane } from './lane.ts';

/** How many packets a device with no `radio` takes and sends in one connection event. */
const PACKETS_PER_EVENT = 6;

/** A link, as far as it matters to when its packets cross. */
export interface Traffic {
  /** From the central. */
  readonly outbound: Lane;
  readonly inbound: Lane;
  readonly encrypted: boolean;
  /** The most microseconds that the host wants a connection event to take. */
  readonly longestEvent: number;
  /** Lets up to this many packets cross each way. */
  cross(outbound: number, inbound: number): void;
}

/** Decides when a link's packets cross. */
export interface Pacing {
  /** A lane has been given something. */
  wake(): void;
  /**
   * Carries out a procedure of the link layer, after any that is under way. It takes one connection event for each of
   * `steps`, which is the length of that event's control packet, or 0 if it has none.
   */
  negotiate(steps: readonly number[], onDone: () => void): void;
  stop(): void;
}

/** A number of packets in each connection event, or all at once where there is no interval. Procedures take no time. */
export class PacingByCount implements Pacing {
  readonly #anchor = performance.now();
  #lastEvent = 0;
  #scheduled = false;
  #stopped = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly traffic: Traffic,
    private readonly interval: number | undefined,
  ) {}

  wake(): void {
    if (this.#scheduled || this.#stopped) return;
    this.#scheduled = true;
    const { interval } = this;
    if (interval === undefined) return soon(() => this.#event(Infinity));
    // Events fall on a fixed grid, so the rate holds even though timers run late.
    const elapsed = performance.now() - this.#anchor;
    this.#lastEvent = Math.max(this.#lastEvent + 1, Math.ceil(elapsed / interval));
    this.#timer = setTimeout(() => this.#event(PACKETS_PER_EVENT), this.#lastEvent * interval - elapsed);
  }

  negotiate(_: readonly number[], onDone: () => void): void {
    soon(() => this.#stopped || onDone());
  }

  stop(): void {
    this.#stopped = true;
    clearTimeout(this.#timer);
  }

  /** An answer to what crosses in one event goes in the next. */
  #event(limit: number): void {
    this.#scheduled = false;
    if (this.#stopped) return;
    const { traffic } = this;
    traffic.cross(limit, limit);
    if (traffic.outbound.waiting + traffic.inbound.waiting > 0) this.wake();
  }
}
