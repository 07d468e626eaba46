import type { Profile } from '@gattkit/core/profile/profile.ts';
import { type Failure, isVerdict } from '@gattkit/core/scenario/failure.ts';
import type { RunOptions, StepResult, Turn } from '@gattkit/core/scenario/journal.ts';
import type { Connect } from '@gattkit/core/scenario/stage.ts';

/** One scenario, or the widths of one characteristic, on one device. */
export interface Test {
  readonly name: string;
  readonly file: string;
  readonly device: string;
  readonly profile: Profile | undefined;
  /** Text is the reason why it is skipped. */
  readonly run: ((connect: Connect, options: RunOptions) => Promise<Failure[]>) | string;
  /** Whether it starts with programs, after which a device that was missing may be there. */
  readonly preparesDevice?: boolean;
}

export interface TestResult {
  readonly test: Test;
  /** In milliseconds. */
  readonly duration: number;
  readonly failures: readonly Failure[];
  readonly skipped?: string;
  /** The steps that have a remark or were skipped, each once. */
  readonly noted?: readonly StepResult[];
}

export type Status = 'passed' | 'failed' | 'error' | 'skipped';

/** `failed` is a wrong answer from the device, and `error` a test that could not be carried out. */
export function statusOf({ failures, skipped }: Pick<TestResult, 'failures' | 'skipped'>): Status {
  if (skipped !== undefined) return 'skipped';
  return failures.length === 0 ? 'passed' : failures.every(isVerdict) ? 'failed' : 'error';
}

export function tally(results: readonly TestResult[]): Record<Status, number> {
  const counts = { passed: 0, failed: 0, error: 0, skipped: 0 };
  for (const result of results) counts[statusOf(result)]++;
  return counts;
}

export interface Reporter {
  testStarted?(test: Test): void;
  stepStarted?(turn: Turn): void;
  stepEnded?(result: StepResult, test: Test): void;
  testEnded?(result: TestResult): void;
  runEnded?(results: readonly TestResult[]): void;
}
