import { setTimeout as sleep } from 'node:timers/promises';
import { DisconnectedError } from '@gattkit/core/errors.ts';
import type { Bearer } from './bearer.ts';

/** How many writes without response may wait in bluetoothd, which would take any number. */
const WINDOW = 32;

/** A link that has not carried that many in this time is stuck. */
const STALL_TIMEOUT = 10_000;

/** bluetoothd does not tell when a write without response has gone. A later request that is answered shows it. */
export class Outbox {
  #unconfirmed = 0;
  #confirming: Promise<void> | undefined;

  constructor(
    private readonly bearer: Bearer,
    private readonly roundTrip: () => Promise<void>,
  ) {}

  /** Resolves when there is room for the next one. */
  async send(command: () => Promise<void>): Promise<void> {
    if (this.#unconfirmed >= WINDOW) await this.#confirm();
    await command();
    this.#unconfirmed++;
  }

  async flush(): Promise<void> {
    const done = new AbortController();
    const stalled = sleep(STALL_TIMEOUT, 'the device stopped answering', done).catch(() => undefined);
    const lost = this.bearer.ended.then(() => 'the link ended first');
    const cause = this.#unconfirmed > 0 && (await Promise.race([this.#confirmAll(), lost, stalled]));
    done.abort();
    if (!cause) return;
    throw new DisconnectedError(
      `bluetoothd does not tell whether the last write without response was sent, and ${cause}.`,
      'unknown',
    );
  }

  async #confirmAll(): Promise<undefined> {
    while (this.#unconfirmed > 0) await this.#confirm();
  }

  #confirm(): Promise<void> {
    const count = this.#unconfirmed;
    return (this.#confirming ??= this.roundTrip()
      .then(() => void (this.#unconfirmed -= count))
      .finally(() => (this.#confirming = undefined)));
  }
}
