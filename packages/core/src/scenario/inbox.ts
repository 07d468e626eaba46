import { Subscription } from 'rxjs';
import type { Characteristic } from '../client/characteristic.ts';
import { Operation, type OperationOptions } from '../client/operation.ts';
import { DisconnectedError, Mismatch } from '../errors.ts';

/** Keeps memory constant beside a stream that no step takes from. */
const CAPACITY = 10_000;

/** The notifications of one characteristic that no step has taken yet, oldest first. */
export class Inbox {
  #waiting: Uint8Array[] = [];
  #overflowed = false;
  #ending: Error | undefined;
  #wake = (): void => undefined;
  #subscription = Subscription.EMPTY;

  constructor(
    private readonly characteristic: Characteristic,
    private readonly label: string,
  ) {}

  /** Starts afresh, and resolves when the device has turned notifications on. */
  open(limits: OperationOptions): Promise<void> {
    this.close();
    this.#clear();
    this.#ending = undefined;
    // The signal is for this wait alone: Node warns once more than ten listeners stay on one.
    return new Operation(`subscribing to ${this.label}`, limits).run(() => this.#listen(limits.timeout));
  }

  /** What came before the link ended can still be taken after it. */
  take(limits: OperationOptions): Promise<Uint8Array> {
    const operation = new Operation(`waiting for a notification on ${this.label}`, limits);
    return operation.run(async () => {
      for (;;) {
        const bytes = this.#waiting.shift();
        if (bytes) return bytes;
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
      this.#subscription = this.characteristic.notifications({ timeout, onReady }).subscribe({
        next: (bytes) => {
          this.#overflowed ||= this.#waiting.length === CAPACITY;
          if (!this.#overflowed) this.#waiting.push(bytes);
          this.#wake();
        },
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
