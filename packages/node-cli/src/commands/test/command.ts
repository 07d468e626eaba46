import { UsageError } from '@gattkit/core/errors.ts';
import type { Define } from '../../terminal/context.ts';
import { addLinkOptions, examples } from '../../terminal/options.ts';
import type { TestFlags } from './execute.ts';

export const define: Define = (command, context) => {
  command
    .description('run scenario files against a device')
    .argument('[scenario...]', 'files, or folders of them')
    .option(
      '--device <device>',
      "an address, a platform id or a name; repeat it for several (default: each scenario's own)",
      (device: string, devices?: string[]) => [...(devices ?? []), device],
    )
    .option('--widths', 'check the widths of each characteristic that the profile marks "probe: true"')
    .option('--filter <text>', 'run only the tests with this in their name')
    .option('--bail', 'stop at the first test that fails')
    .option('--junit <file>', 'write a JUnit XML report');
  addLinkOptions(command).action(async (paths: string[], flags: TestFlags) => {
    if (paths.length === 0 && !flags.widths) throw new UsageError('Give a scenario, a folder of them, or --widths.');
    // It brings the file parsers, which the list of commands should not have to wait for.
    const { execute } = await import('./execute.ts');
    await execute(paths, flags, context);
  });
  examples(
    command,
    'gattkit test scenarios --adapter sim',
    'gattkit test scenarios --device C0:11:22:33:44:55 --junit report.xml',
    'gattkit test --widths --profile pump.yaml',
  );
};
