import { GattkitError } from '@gattkit/core/errors.ts';
import type { Failure } from '@gattkit/core/scenario/failure.ts';
import { hiddenRefusalWarner } from '../../terminal/hidden-refusals.ts';
import { warn } from '../../terminal/output.ts';
import type { Session } from '../../terminal/session.ts';
import type { Reporter, Test, TestResult } from './results.ts';

interface Settings {
  readonly reporters: readonly Reporter[];
  readonly bail: boolean | undefined;
}

/** Runs the tests one by one, each on a connection of its own, so that none inherits a lost link or a subscription. */
export async function runTests(tests: readonly Test[], session: Session, settings: Settings): Promise<TestResult[]> {
  const { reporters, bail } = settings;
  const results: TestResult[] = [];
  const unreachable = new Set<string>();
  const warnings: string[] = [];
  const watchWrites = hiddenRefusalWarner((warning) => warnings.push(warning));
  const tell = (event: (reporter: Reporter) => void): void => reporters.forEach(event);

  function reasonToSkip({ device }: Test): string | undefined {
    const failed = results.some(({ failures }) => failures.length > 0);
    if (failed && session.limits.signal?.aborted) return 'the run was interrupted';
    if (failed && bail) return 'an earlier test failed';
    return unreachable.has(device) ? `${device} could not be reached` : undefined;
  }

  async function carryOut(test: Test, run: Exclude<Test['run'], string>): Promise<Failure[]> {
    let device;
    try {
      device = await session.connect(test.device, test.profile);
    } catch (error) {
      if (!(error instanceof GattkitError)) throw error;
      // Looking for it again would cost every later test the whole timeout.
      if (error.code === 'not-found' || error.code === 'no-adapter') unreachable.add(test.device);
      return [{ error, location: { file: test.file }, exchanges: [] }];
    }
    watchWrites(device);
    try {
      return await run(device, {
        ...session.limits,
        onStart: (turn) => tell((reporter) => reporter.stepStarted?.(turn)),
        onStep: (result) => tell((reporter) => reporter.stepEnded?.(result, test)),
      });
    } finally {
      await device.disconnect();
    }
  }

  for (const test of tests) {
    const start = performance.now();
    const run = reasonToSkip(test) ?? test.run;
    tell((reporter) => reporter.testStarted?.(test));
    const outcome = typeof run === 'string' ? { failures: [], skipped: run } : { failures: await carryOut(test, run) };
    const result = { test, ...outcome, duration: performance.now() - start };
    results.push(result);
    tell((reporter) => reporter.testEnded?.(result));
  }
  tell((reporter) => reporter.runEnded?.(results));
  warnings.forEach(warn);
  return results;
}
