import { AbortError, TimeoutError, UsageError, type WriteOutcome } from '../errors.ts';
import { formatDuration, MAX_DURATION } from '../text/duration.ts';
import type { Caller } from './transport.ts';

export const DEFAULT_TIMEOUT = 10_000;

export interface OperationOptions {
  /** In milliseconds from the call, time in the queue included. The default is 10 seconds. */
  readonly timeout?: number | undefined;
  readonly signal?: AbortSignal | undefined;
}

export function checkTimeout(timeout: number): void {
  if (timeout > 0 && timeout <= MAX_DURATION) return;
  throw new UsageError(`A timeout is more than 0 and at most ${MAX_DURATION} milliseconds, not ${timeout}.`);
}

/** One call of the client. It settles once, whatever happens to the work behind it. */
export class Operation implements Caller {
  /** Set once the caller has been given an error. The work behind it may still be under way. */
  abandoned = false;
  outcome: WriteOutcome | undefined;
  /** A sentence on what has held it up, for a timeout to end with. */
  setback: string | undefined;
  /** Called once if it is cut short, before the caller hears of it. */
  onInterrupt: ((error: Error) => void) | undefined;

  readonly #timeout: number;
  readonly #signal: AbortSignal | undefined;
  readonly #holds = new Set<string>();
  #timer: ReturnType<typeof setTimeout> | undefined;
  #fail: ((error: Error) => void) | undefined;
  #wake: (() => void) | undefined;

  constructor(
    /** Completes "Timed out while …". The work updates it as it goes. */
    public activity: string,
    { timeout = DEFAULT_TIMEOUT, signal }: OperationOptions,
  ) {
    this.#timeout = timeout;
    this.#signal = signal;
  }

  /** Settles with the result of `work`, or with whatever interrupts it first. `onSettled` runs either way. */
  run<Result>(work: () => Promise<Result>, onSettled?: () => void): Promise<Result> {
    return new Promise((resolve, reject) => {
      const signal = this.#signal;
      const abort = (): void => this.interrupt(new AbortError(`Aborted while ${this.activity}.`, this.outcome));
      const finish = (): void => {
        this.#fail = undefined;
        clearTimeout(this.#timer);
        signal?.removeEventListener('abort', abort);
        onSettled?.();
      };
      const fail = (error: Error): void => {
        finish();
        reject(error);
      };
      this.#fail = fail;
      try {
        checkTimeout(this.#timeout);
        if (signal?.aborted) abort();
        if (this.abandoned) return;
        signal?.addEventListener('abort', abort);
        this.#restartClock();
        work().then((result) => {
          finish();
          resolve(result);
        }, fail);
      } catch (error) {
        fail(error as Error);
      }
    });
  }

  /** Does nothing if it has already settled. */
  interrupt(error: Error): void {
    const fail = this.#fail;
    if (fail === undefined) return;
    this.#fail = undefined;
    this.abandoned = true;
    this.onInterrupt?.(error);
    fail(error);
    this.#wake?.();
  }

  /** Stops work that nobody waits for, before it sends anything more. */
  proceed(): void {
    if (this.abandoned) throw new AbortError('The operation was given up.');
  }

  /** Waits for an event that may never come, but no longer than the caller does. */
  async until<Result>(event: Promise<Result>): Promise<Result> {
    this.proceed();
    await Promise.race([event, new Promise<void>((resolve) => (this.#wake = resolve))]);
    this.proceed();
    return event;
  }

  /** The clock stands while anything holds it, and then starts afresh. */
  holdClock(reason: 'turn' | 'pairing', held: boolean): void {
    if (held === this.#holds.has(reason)) return;
    if (held) this.#holds.add(reason);
    else this.#holds.delete(reason);
    this.#restartClock();
  }

  #restartClock(): void {
    clearTimeout(this.#timer);
    if (this.#fail === undefined || this.#holds.size > 0) return;
    this.#timer = setTimeout(() => {
      const what = `Timed out after ${formatDuration(this.#timeout)} while ${this.activity}.`;
      this.interrupt(new TimeoutError(this.setback ? `${what} ${this.setback}` : what, this.outcome));
    }, this.#timeout);
  }
}
