import type { Lane } from './lane.ts';
import type { Pacing, Traffic } from './pacing.ts';

// Times are in microseconds from the link's start. Core specification Vol 6 Part B 4.1.1 and 4.5.6.

const INTER_FRAME_SPACE = 150;

/** The central's packet and the peripheral's, each followed by the inter-frame space. */
interface Exchange {
  readonly event: number;
  readonly start: number;
  readonly end: number;
}

/**
 * A connection event carries as many exchanges as fit in it, and goes on only while a packet says that more waits behind
 * it. So a host that lets the controller's buffers run dry loses the rest of the event.
 */
export class PacingByAirTime implements Pacing {
  readonly #origin = performance.now();
  readonly #interval: number;
  #last: Exchange = { event: -1, start: -1, end: 0 };
  /** The procedures that are under way or wait their turn. */
  readonly #procedures: { first: number; steps: readonly number[]; end: number; onDone: () => void }[] = [];
  #timer: ReturnType<typeof setTimeout> | undefined;
  #running = false;
  #stopped = false;

  constructor(
    private readonly traffic: Traffic,
    /** In milliseconds. */
    interval: number,
  ) {
    this.#interval = Math.round(interval * 1000);
  }

  wake(): void {
    if (this.#running || this.#stopped) return;
    const due = Math.min(this.#next()?.end ?? Infinity, this.#procedures[0]?.end ?? Infinity);
    clearTimeout(this.#timer);
    if (due < Infinity) this.#timer = setTimeout(this.#run, Math.max(1, Math.ceil((due - this.#now) / 1000)));
  }

  negotiate(steps: readonly number[], onDone: () => void): void {
    const first = Math.floor(Math.max(this.#now, this.#procedures.at(-1)?.end ?? 0) / this.#interval) + 1;
    const end = (first + steps.length - 1) * this.#interval + this.#controlTime(steps.at(-1));
    this.#procedures.push({ first, steps, end, onDone });
    this.wake();
  }

  stop(): void {
    this.#stopped = true;
    clearTimeout(this.#timer);
  }

  get #now(): number {
    return this.#clock(performance.now());
  }

  /** Timers run late, and a radio does not wait for them. So this does all that has come due, in order. */
  readonly #run = (): void => {
    const { traffic } = this;
    const now = this.#now;
    this.#running = true;
    while (!this.#stopped) {
      const [exchange, procedure] = [this.#next(), this.#procedures[0]];
      const reached = Math.min(now, exchange?.start ?? Infinity);
      if (procedure && procedure.end <= reached) {
        this.#conclude(procedure.end);
      } else if (exchange && exchange.end <= now) {
        this.#last = exchange;
        traffic.cross(Number(this.#has(traffic.outbound, exchange)), Number(this.#has(traffic.inbound, exchange)));
      } else {
        break;
      }
    }
    this.#running = false;
    this.wake();
  };

  #conclude(end: number): void {
    // What waited for this event goes on after the procedure's last packet.
    const event = Math.floor(end / this.#interval);
    if (this.#last.end <= end) this.#last = { event, start: event * this.#interval, end };
    this.#procedures.shift()?.onDone();
  }

  #next(): Exchange | undefined {
    const { outbound, inbound, longestEvent } = this.traffic;
    const since = this.#clock(Math.min(outbound.since, inbound.since));
    if (since === Infinity) return undefined;
    const last = this.#last;
    if (since <= last.start) {
      const further = this.#exchange(last.event, last.end);
      if (further.end <= last.event * this.#interval + Math.min(this.#interval, longestEvent)) return further;
    }
    const event = Math.max(last.event + 1, Math.ceil(Math.max(since, last.end) / this.#interval));
    const procedure = this.#procedures.findLast(({ first }) => first <= event);
    return this.#exchange(event, event * this.#interval + this.#controlTime(procedure?.steps[event - procedure.first]));
  }

  #exchange(event: number, start: number): Exchange {
    const payload = (lane: Lane): number => (this.#has(lane, { start }) ? lane.nextLength : 0);
    return { event, start, end: start + this.#duration(payload(this.traffic.outbound), payload(this.traffic.inbound)) };
  }

  #has(lane: Lane, { start }: Pick<Exchange, 'start'>): boolean {
    return this.#clock(lane.since) <= start;
  }

  /** A control packet goes first in its event. */
  #controlTime(length = 0): number {
    return length > 0 ? this.#duration(length, 0) : 0;
  }

  #duration(sent: number, received: number): number {
    const { outbound, inbound, encrypted } = this.traffic;
    return outbound.airTime(sent, encrypted) + inbound.airTime(received, encrypted) + 2 * INTER_FRAME_SPACE;
  }

  #clock(time: number): number {
    return (time - this.#origin) * 1000;
  }
}
