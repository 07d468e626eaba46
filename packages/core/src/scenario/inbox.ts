import { Subscription } from 'rxjs';
import type { Characteristic } from '../client/characteristic.ts';
import { Operation, type OperationOptions } from '../client/operation.ts';
import { DisconnectedError, Mismatch } from '../errors.ts';
import { unlessTimedOut } from './deadline.ts';

/** Keeps memory constant beside a stream that no step takes from. */
const CAPACITY = 10_000;

export interface Arrival {
  readonly bytes: Uint8Array;
  /** By `performance.now`. */
  readonly time: number;
  /** Set for bytes that were dropped from a stream. They keep their place, and fail the step that comes to them. */
  readonly damage?: Error | undefined;
}

/** The notifications of one characteristic that no step has taken yet, oldest first. */
export class Inbox {
  #waiting: Arrival[] = [];
  #overflowed = false;
  #ending: Error | undefined;
  #wake = (): void => undefined;
  #subscription = Subscription.EMPTY;

  constructor(
    private readonly characteristic: Characteristic,
    readonly label: string,
  ) {}

  /** Starts afresh, and resolves when the device has turned notifications on. */
  open(limits: OperationOptions): Promise<void> {
    this.close();
    this.#clear();
    this.#ending = undefined;
    // The signal is for this wait alone: Node warns once more than ten listeners stay on one.
    return new Operation(`subscribing to ${this.label}`, limits).run(() => this.#listen(limits.timeout));
  }

  /** What came before the link ended can still be taken after it. What is not wanted on the way is dropped. */
  take(limits: OperationOptions, isWanted?: (arrival: Arrival) => boolean): Promise<Arrival> {
    const operation = new Operation(`waiting for a notification on ${this.label}`, limits);
    return operation.run(async () => {
      for (;;) {
        for (let next; (next = this.#waiting.shift());) {
          if (next.damage) throw new Mismatch(`A message on ${this.label} is damaged. ${next.damage.message}`);
          if (isWanted?.(next) ?? true) return next;
        }
        if (this.#overflowed) {
          throw new Mismatch(
            `More than ${CAPACITY} notifications on ${this.label} were waiting, so some were not kept.`,
          );
        }
        if (this.#ending) throw this.#ending;
        await operation.until(new Promise<void>((resolve) => (this.#wake = resolve)));
      }
    });
  }

  /** The next one, or nothing once all that came before `end` have been taken. */
  async takeBefore(end: number, limits: OperationOptions): Promise<Arrival | undefined> {
    for (;;) {
      const [next] = this.#waiting;
      if (next) return next.time < end ? this.take(limits) : undefined;
      const timeout = end - performance.now();
      if (timeout <= 0) return undefined;
      const arrival = await unlessTimedOut(this.take({ ...limits, timeout }));
      if (arrival) this.#waiting.unshift(arrival);
    }
  }

  /** Forgets all that the device has sent so far, what is still on its way included. */
  async discard(limits: OperationOptions): Promise<void> {
    await this.characteristic.catchUp(limits);
    this.#clear();
  }

  close(): void {
    this.#subscription.unsubscribe();
  }

  #listen(timeout: number | undefined): Promise<void> {
    return new Promise((onReady, reject) => {
      const end = (error: Error): void => {
        reject((this.#ending = error));
        this.#wake();
      };
      const keep = (bytes: Uint8Array, damage?: Error): void => {
        this.#overflowed ||= this.#waiting.length === CAPACITY;
        if (!this.#overflowed) this.#waiting.push({ bytes, time: performance.now(), damage });
        this.#wake();
      };
      const onDamaged = (damage: Error, bytes: Uint8Array): void => keep(bytes, damage);
      this.#subscription = this.characteristic.notifications({ timeout, onReady, onDamaged }).subscribe({
        next: (bytes) => keep(bytes),
        error: end,
        complete: () => end(new DisconnectedError(`Disconnected while listening to ${this.label}.`)),
      });
    });
  }

  #clear(): void {
    this.#waiting = [];
    this.#overflowed = false;
  }
}
