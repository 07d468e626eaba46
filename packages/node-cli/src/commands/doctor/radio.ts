import { AdapterError } from '@gattkit/core/errors.ts';
import { formatDuration } from '@gattkit/core/text/duration.ts';
import { failed, type Finding, ok, skipped } from './finding.ts';
import { SCAN_TIME, type System } from './system.ts';

/** Really scans, unless that is known to fail. `fix` is for an adapter that cannot be used. */
export async function checkRadio(
  system: System,
  adapter: string,
  earlier: readonly Finding[],
  fix: readonly string[],
): Promise<Finding> {
  if (earlier.some(({ status }) => status === 'failed')) return skipped('radio', 'It needs the fixes above.');
  try {
    const { name, heard } = await system.tryAdapter(adapter);
    const result = heard ? 'and has heard a device' : `but has heard no device in ${formatDuration(SCAN_TIME)}`;
    return ok('radio', `${name.replace(/^the /, 'The ')} scans, ${result}.`);
  } catch (error) {
    if (!(error instanceof AdapterError)) throw error;
    return failed('radio', error.message, ...fix);
  }
}

export function checkAddon(system: System, id: string): Finding {
  try {
    system.loadAddon(id);
    return ok('addon', `${id} loads.`);
  } catch (error) {
    if (!(error instanceof AdapterError)) throw error;
    // The rest of the message is advice, which the fix gives in full.
    const problem = error.message.replace(/(?<=\)\.) Install .*/, '');
    return failed('addon', problem, '# Run the command that installed gattkit again, without --omit=optional.');
  }
}
