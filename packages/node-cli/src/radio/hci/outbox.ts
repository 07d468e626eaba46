import { DisconnectedError } from '@gattkit/core/errors.ts';

/** A link whose packets have not moved for this long is stuck. It is longer than the supervision timeout. */
const STALL_TIMEOUT = 5000;

export interface Backlog {
  /** Packets that wait in the host for a free buffer. */
  readonly queued: number;
  /** Packets that the controller has, and the device has not acknowledged. */
  readonly buffered: number;
}

/** Follows writes without response out of the host, since nothing else tells that they have gone. */
export class Outbox {
  readonly #watchers = new Set<() => void>();
  /** Whether a write without response may still be on this side of the link. */
  #unsent = false;
  /** Whether noble has yet to queue the latest one. */
  #fresh = false;
  #ended: string | undefined;

  constructor(private readonly backlog: () => Backlog | undefined) {}

  /** Call right after giving noble a command. Resolves when the controller has taken it, which is the back-pressure. */
  async track(): Promise<void> {
    this.#unsent = this.#fresh = true;
    // noble queues a packet two ticks after it is given.
    await Promise.resolve().then();
    this.#fresh = false;
    await new Promise<void>((resolve) => this.#watch(() => this.backlog()?.queued === 0, resolve));
  }

  flush(): Promise<void> {
    return new Promise((resolve, reject) => {
      const fail = (cause: string): void => {
        reject(new DisconnectedError(`Not every write without response was sent (${cause}).`, 'unknown'));
      };
      const timer = setTimeout(() => fail('the controller stopped sending'), STALL_TIMEOUT);
      this.#watch(
        () => !this.#unsent || this.#ended !== undefined,
        () => {
          clearTimeout(timer);
          if (this.#unsent) fail(`the link was lost: ${String(this.#ended)}`);
          else resolve();
        },
      );
    });
  }

  update(): void {
    if (this.#unsent && !this.#fresh && this.#ended === undefined) {
      const backlog = this.backlog();
      if (backlog) this.#unsent = backlog.queued + backlog.buffered > 0;
    }
    for (const watcher of this.#watchers) watcher();
  }

  end(reason: string): void {
    this.#ended = reason;
    this.update();
  }

  #watch(condition: () => boolean, then: () => void): void {
    const watcher = (): void => {
      if (!condition()) return;
      this.#watchers.delete(watcher);
      then();
    };
    this.#watchers.add(watcher);
    this.update();
  }
}
