import { Subscription } from 'rxjs';
import type { Device } from '../client/device.ts';
import type { Exchange } from '../client/info.ts';
import type { OperationOptions } from '../client/operation.ts';
import { FileError, type FileLocation, GattkitError } from '../errors.ts';
import type { Failure } from './failure.ts';
import type { Step } from './scenario.ts';

const EXCHANGES_KEPT = 6;

/** One run of a step. */
export interface Turn extends Pick<Step, 'title' | 'location' | 'times'> {
  /** From 1 to `times`. */
  readonly round: number;
  readonly phase?: Step['phase'];
}

/** What a step that passed has measured, or could not show. */
export interface Remark {
  readonly text?: string | undefined;
  /** Times are in milliseconds. */
  readonly figures?: Readonly<Record<string, number>> | undefined;
}

export interface StepResult extends Turn {
  /** In milliseconds. */
  readonly duration: number;
  readonly failure: Failure | undefined;
  /** Why it could not be tried. */
  readonly skipped?: string;
  readonly remark?: Remark['text'];
  readonly figures?: Remark['figures'];
}

export interface RunOptions extends OperationOptions {
  readonly onStart?: ((turn: Turn) => void) | undefined;
  readonly onStep?: ((result: StepResult) => void) | undefined;
  /** Hears once of each step whose value may not be what was meant, before that is written. */
  readonly onWarning?: ((warning: string) => void) | undefined;
}

/** `teardown: write mode off` */
export function labelOf({ phase, title }: Pick<Turn, 'phase' | 'title'>): string {
  return phase ? `${phase}: ${title}` : title;
}

/** Of the rounds of one step, the one whose remark a report keeps: the oldest notification, or else the latest. */
export function mostTelling(earlier: StepResult | undefined, later: StepResult): StepResult {
  if (earlier?.remark === undefined) return later;
  return later.remark === undefined || (earlier.figures?.age ?? 0) > (later.figures?.age ?? 0) ? earlier : later;
}

/** Times and reports the steps of a run, and keeps the last exchanges for a failure to show. */
export class Journal {
  readonly #recent: Exchange[] = [];
  readonly #warned = new Set<FileLocation>();
  #subscription = Subscription.EMPTY;

  constructor(private readonly options: RunOptions) {}

  follow(device: Device): Device {
    this.#subscription = device.exchanges$.subscribe((exchange) => {
      // No step is about a descriptor, so these are the runner's own traffic.
      if (exchange.descriptor !== undefined && exchange.error === undefined) return;
      if (this.#recent.push(exchange) > EXCHANGES_KEPT) this.#recent.shift();
    });
    return device;
  }

  async step(turn: Turn, work: () => Promise<Remark | undefined>): Promise<Failure | undefined> {
    this.options.onStart?.(turn);
    const start = performance.now();
    let remark: Remark | undefined;
    const failure = await this.attempt(turn.location, async () => (remark = await work()));
    const duration = performance.now() - start;
    this.options.onStep?.({ ...turn, duration, failure, remark: remark?.text, figures: remark?.figures });
    return failure;
  }

  /** Reports a failure between two steps in its turn. */
  fail(title: string, failure: Failure): void {
    this.options.onStep?.({ title, location: failure.location, times: 1, round: 1, duration: 0, failure });
  }

  warn(reason: string, location: FileLocation): void {
    if (!this.#warned.has(location)) this.options.onWarning?.(new FileError(reason, location).message);
    this.#warned.add(location);
  }

  skip(turn: Turn, reason: string): void {
    this.options.onStep?.({ ...turn, duration: 0, failure: undefined, skipped: reason });
  }

  /** For work that is no step of its own. */
  async attempt(location: FileLocation, work: () => unknown): Promise<Failure | undefined> {
    try {
      await work();
      return undefined;
    } catch (error) {
      if (!(error instanceof GattkitError)) throw error;
      const exchanges = this.#recent.toSorted((a, b) => a.time - b.time);
      return { error, location: error instanceof FileError ? error.location : location, exchanges };
    }
  }

  close(): void {
    this.#subscription.unsubscribe();
  }
}
