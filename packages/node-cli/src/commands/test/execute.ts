import { setFlagsFromString } from 'node:v8';
import { isVerdict } from '@gattkit/core/scenario/failure.ts';
import type { Context } from '../../terminal/context.ts';
import { Exit, EXIT_CODE_OF } from '../../terminal/exit-codes.ts';
import type { LinkFlags } from '../../terminal/options.ts';
import { warn } from '../../terminal/output.ts';
import { Session } from '../../terminal/session.ts';
import { collectTests, type Selection } from './collect.ts';
import { jsonReporter } from './json-reporter.ts';
import { junitReporter } from './junit-reporter.ts';
import type { Reporter } from './results.ts';
import { runTests } from './run.ts';
import { StatusLine } from './status-line.ts';
import { TextReporter } from './text-reporter.ts';

export interface TestFlags extends LinkFlags, Selection {
  readonly junit?: string;
  readonly bail?: boolean;
}

/** The whole of `gattkit test`. A test that could not be carried out decides the exit code before one that failed. */
export async function execute(paths: readonly string[], flags: TestFlags, context: Context): Promise<void> {
  if (process.env.GATTKIT_DEVICE?.trim() === '' && flags.device === undefined) {
    warn('GATTKIT_DEVICE is set but empty. Each test runs on the device that its file names; --device names another.');
  }
  // A `matches` that backtracks without end would block even Ctrl-C. This has V8 match it in linear time instead.
  setFlagsFromString('--enable-experimental-regexp-engine-on-excessive-backtracks');
  await using session = await Session.open(context, flags);
  const tests = await collectTests(paths, flags, session.profile);

  let stepsRun = 0;
  const live = StatusLine.isPossible() && !flags.verbose;
  const reporters: Reporter[] = [
    ...(flags.junit === undefined ? [] : [junitReporter(flags.junit, tests)]),
    flags.json ? jsonReporter : new TextReporter(live ? new StatusLine() : undefined),
    { stepStarted: () => stepsRun++ },
  ];
  const failures = (await runTests(tests, session, { reporters, bail: flags.bail })).flatMap((each) => each.failures);
  if (failures.length > 0) context.fail();

  // The code for bad usage promises that nothing was written.
  const errors = failures
    .flatMap((failure) => (isVerdict(failure) ? [] : failure.error))
    .filter(({ code }) => stepsRun === 0 || EXIT_CODE_OF[code] !== Exit.usage);
  const cause = errors.find(({ code }) => code === 'aborted') ?? errors[0];
  if (cause) throw cause;
}
