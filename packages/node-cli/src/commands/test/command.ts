import { UsageError } from '@gattkit/core/errors.ts';
import type { Define } from '../../terminal/context.ts';
import { addLinkOptions, examples, parsedOption } from '../../terminal/options.ts';
import type { TestFlags } from './execute.ts';
import { spoilLastReport } from './stale-report.ts';

export const define: Define = (command, context) => {
  command.parent?.hook('preSubcommand', ({ args }, chosen) => {
    if (chosen === command) spoilLastReport(args);
  });
  command
    .description('run scenario files against a device')
    .argument('[scenario...]', 'files, or folders of them')
    .addOption(
      parsedOption(
        '--device <device>',
        "an address, a platform id or a name; repeat it for several (default: each scenario's own)",
        addDevice,
      ),
    )
    .addOption(
      parsedOption('--var <name=value>', "replace one of a scenario's vars; repeat it for several", addVariable),
    )
    .option('--allow-run', 'let scenarios run programs')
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
    'gattkit test factory.yaml --var serial=B2 --allow-run',
    'gattkit test --widths --profile pump.yaml',
  );
};

function addDevice(device: string, earlier: readonly string[] = []): string[] {
  if (device.trim() === '') throw new UsageError('This is empty. If it comes from a variable, that is not set.');
  return [...earlier, device];
}

function addVariable(text: string, earlier?: ReadonlyMap<string, string>): Map<string, string> {
  const [name = '', value] = text.split(/=(.*)/s);
  if (value === undefined) throw new UsageError(`"${text}" has no value. Write ${text}=VALUE.`);
  if (earlier?.has(name))
    throw new UsageError(`${name} is given twice. For a value for each board, run once for each.`);
  return new Map(earlier).set(name, value);
}
