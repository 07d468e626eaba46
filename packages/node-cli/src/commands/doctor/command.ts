import { AdapterError } from '@gattkit/core/errors.ts';
import { printable } from '@gattkit/core/text/printable.ts';
import type { Define } from '../../terminal/context.ts';
import { adapterOption, examples, jsonOption, type LinkFlags, timeoutOption } from '../../terminal/options.ts';
import { paint, print, printJson } from '../../terminal/output.ts';
import { withSpinner } from '../../terminal/spinner.ts';
import { diagnose } from './diagnose.ts';
import type { Finding } from './finding.ts';
import { thisSystem } from './system.ts';

export const define: Define = (command, context) => {
  command
    .summary('check that the radio can be used, and say how to fix it')
    .description(
      'Check what a command would need on its way to the adapter, scan with it, and print the fix for each check ' +
        'that fails. It changes nothing, and exits 3 if the adapter cannot be used.',
    )
    .addOption(adapterOption())
    .addOption(timeoutOption('how long the adapter may take to answer (at most: 5s)'))
    .addOption(jsonOption())
    .action(async ({ adapter = process.env.GATTKIT_ADAPTER || 'system', timeout, json }: LinkFlags) => {
      const findings = await withSpinner(() => 'Checking', diagnose(thisSystem(context, timeout), adapter));
      findings.forEach(json ? printJson : show);
      const failures = findings.filter(({ status }) => status === 'failed').map(({ check }) => check);
      if (failures.length > 0) {
        throw new AdapterError(
          `The adapter cannot be used (${failures.join(', ')}). The simulator needs no radio: --adapter sim.`,
        );
      }
    });
  examples(command, 'gattkit doctor', 'gattkit doctor --adapter hci1');
};

function show({ check, status, message, fix = [] }: Finding): void {
  const mark = { ok: paint.green('✓'), failed: paint.red('✗'), skipped: paint.dim('-') }[status];
  print(
    `${mark} ${check.padEnd(12)}${status === 'skipped' ? paint.dim(`Not checked. ${message}`) : printable(message)}`,
  );
  for (const line of fix) print(`    ${(line.startsWith('#') ? paint.dim : paint.cyan)(printable(line))}`);
}
