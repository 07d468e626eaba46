import type { Device } from '@gattkit/core/client/device.ts';
import { AdapterError, GattkitError, NotFoundError } from '@gattkit/core/errors.ts';
import { mostTelling, type StepResult, type Turn } from '@gattkit/core/scenario/journal.ts';
import type { Connect } from '@gattkit/core/scenario/stage.ts';
import { hiddenRefusalWarner } from '../../terminal/hidden-refusals.ts';
import { warn } from '../../terminal/output.ts';
import type { Session } from '../../terminal/session.ts';
import type { Reporter, Test, TestResult } from './results.ts';

type Outcome = Omit<TestResult, 'test' | 'duration'>;

interface Settings {
  readonly reporters: readonly Reporter[];
  readonly bail: boolean | undefined;
}

/** Runs the tests one by one, each on a connection of its own, so that none inherits a lost link or a subscription. */
export async function runTests(tests: readonly Test[], session: Session, settings: Settings): Promise<TestResult[]> {
  const { reporters, bail } = settings;
  const results: TestResult[] = [];
  const unreachable = new Set<string>();
  const warnings = new Set<string>();
  const onWarning = (warning: string): void => void warnings.add(warning);
  const watchWrites = hiddenRefusalWarner(onWarning);
  const tell = (event: (reporter: Reporter) => void): void => reporters.forEach(event);

  function reasonToSkip({ device, preparesDevice }: Test): string | undefined {
    const failed = results.some(({ failures }) => failures.length > 0);
    if (failed && session.limits.signal?.aborted) return 'the run was interrupted';
    if (failed && bail) return 'an earlier test failed';
    return unreachable.has(device) && !preparesDevice ? `${device} could not be reached` : undefined;
  }

  async function carryOut(test: Test, run: Exclude<Test['run'], string>): Promise<Outcome> {
    const noted = new Map<unknown, StepResult>();
    let device: Device | undefined;
    const connect: Connect = async (limits) => {
      try {
        device = await session.connect(test.device, test.profile, limits);
      } catch (error) {
        // Looking for it again would cost every later test the whole timeout.
        if (error instanceof NotFoundError || error instanceof AdapterError) unreachable.add(test.device);
        throw error;
      }
      unreachable.delete(test.device);
      watchWrites(device);
      return device;
    };
    const onStep = (result: StepResult): void => {
      const { location, remark, skipped } = result;
      if (remark ?? skipped) noted.set(location, mostTelling(noted.get(location), result));
      tell((reporter) => reporter.stepEnded?.(result, test));
    };
    try {
      const onStart = (turn: Turn): void => tell((reporter) => reporter.stepStarted?.(turn));
      return {
        failures: await run(connect, { ...session.limits, onStart, onStep, onWarning }),
        noted: [...noted.values()],
      };
    } catch (error) {
      if (!(error instanceof GattkitError)) throw error;
      return { failures: [{ error, location: { file: test.file }, exchanges: [] }] };
    } finally {
      await device?.disconnect();
    }
  }

  for (const test of tests) {
    const start = performance.now();
    const run = reasonToSkip(test) ?? test.run;
    tell((reporter) => reporter.testStarted?.(test));
    const outcome = typeof run === 'string' ? { failures: [], skipped: run } : await carryOut(test, run);
    const result = { test, ...outcome, duration: performance.now() - start };
    results.push(result);
    tell((reporter) => reporter.testEnded?.(result));
  }
  tell((reporter) => reporter.runEnded?.(results));
  for (const warning of warnings) warn(warning);
  return results;
}
