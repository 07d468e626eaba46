import { setTimeout as sleep } from 'node:timers/promises';

/** Nothing tells when a write without response has left, so it is given this many milliseconds. */
const LINGER = 250;

/** Paces the writes without response on one link. */
export class Outbox {
  #queued = 0;
  #last = -Infinity;

  constructor(
    private readonly room: number,
    /** Resolves with whether a request has been to the device and back, behind all that was queued. */
    private readonly roundTrip: () => Promise<boolean> | undefined,
  ) {}

  async send(write: () => Promise<void>): Promise<void> {
    if (this.#queued >= this.room) {
      if (!(await this.roundTrip())) await this.flush();
      this.#queued = 0;
    }
    await write();
    this.#queued++;
    this.#last = performance.now();
  }

  async flush(): Promise<void> {
    const left = this.#last + LINGER - performance.now();
    if (left > 0) await sleep(left);
  }
}
