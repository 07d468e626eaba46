import type { Noble } from '@stoprocent/noble';
import type { System } from './system.ts';

/** How long stopping waits for calls that are still with the system, in milliseconds. */
const DRAIN_TIMEOUT = 2000;

/** noble's callbacks take the error first. */
export type Start<Result> = (done: (error?: Error | null, result?: Result) => void) => void;

/** The life of noble's addon. From its start until `stop`, it keeps the process alive. */
export class Addon {
  stopped = false;
  readonly #calls = new Set<Promise<unknown>>();

  constructor(
    readonly noble: Noble,
    readonly system: System,
  ) {
    // noble prints a line for each late event of a device that it has forgotten.
    noble.removeAllListeners('warning');
  }

  /** Makes one call. It rejects with the system's text, and never settles if the system does not answer. */
  call<Result = void>(start: Start<Result>): Promise<Result> {
    const call = new Promise<Result>((resolve, reject) => {
      if (!this.stopped) start((error, result) => (error ? reject(error) : resolve(result as Result)));
    });
    if (this.system.callsOutlive) {
      const forget = (): boolean => this.#calls.delete(ended);
      const ended: Promise<unknown> = call.then(forget, forget);
      this.#calls.add(ended);
    }
    return call;
  }

  async stop(): Promise<void> {
    let timer: NodeJS.Timeout | undefined;
    const overdue = new Promise((resolve) => (timer = setTimeout(resolve, DRAIN_TIMEOUT)));
    await Promise.race([this.#drained(), overdue]);
    clearTimeout(timer);
    if (this.stopped) return;
    this.stopped = true;
    this.noble.stop();
  }

  async #drained(): Promise<void> {
    while (this.#calls.size > 0) await Promise.all(this.#calls);
  }
}
