import { DEFAULT_TIMEOUT, type OperationOptions } from '../client/operation.ts';
import { Mismatch, TimeoutError } from '../errors.ts';
import { formatDuration } from '../text/duration.ts';

type Work<Result> = (limits: OperationOptions) => Promise<Result>;

const OUTCOME_UNKNOWN = ' The outcome of the write is unknown, and it was not repeated.';

/** A step's `within`, which all its parts share. Without one, each part has the run's timeout. */
export class Deadline {
  readonly start = performance.now();

  constructor(
    readonly within: number | undefined,
    private readonly limits: OperationOptions,
  ) {}

  /** For a request. The protocol demands an answer, so lateness is a mismatch only if the step has set a time. */
  bound<Result>(work: Work<Result>): Promise<Result> {
    return this.within === undefined ? work(this.limits) : this.expect('The device did not answer', work);
  }

  /** For an event that only the step demands. `missed` is a sentence that the time completes. */
  async expect<Result>(missed: string, work: Work<Result>): Promise<Result> {
    const { within, limits } = this;
    const { timeout = DEFAULT_TIMEOUT } = limits;
    const left = within === undefined ? timeout : Math.max(1, within - (performance.now() - this.start));
    try {
      return await work({ ...limits, timeout: left });
    } catch (error) {
      if (!(error instanceof TimeoutError)) throw error;
      const caution = error.outcome === 'unknown' || error.outcome === 'partial' ? OUTCOME_UNKNOWN : '';
      throw new Mismatch(`${missed} within ${formatDuration(within ?? timeout)}.${caution}`);
    }
  }
}

export async function unlessTimedOut<Result>(work: Promise<Result>): Promise<Result | undefined> {
  try {
    return await work;
  } catch (error) {
    if (error instanceof TimeoutError) return undefined;
    throw error;
  }
}
