import { resolve } from 'node:path';
import { UsageError } from '@gattkit/core/errors.ts';
import { inspectDevice } from '@gattkit/core/inspect/inspect.ts';
import { profileText } from '@gattkit/core/inspect/profile-text.ts';
import { printable } from '@gattkit/core/text/printable.ts';
import { backUp } from '../../files/backup.ts';
import { replaceFile } from '../../files/replace.ts';
import type { Define } from '../../terminal/context.ts';
import { addLinkOptions, deviceArgument, examples, type LinkFlags } from '../../terminal/options.ts';
import { note, print, printJson } from '../../terminal/output.ts';
import { Session } from '../../terminal/session.ts';
import { withSpinner } from '../../terminal/spinner.ts';
import { inspectionRecord } from './record.ts';
import { treeLines } from './tree.ts';

interface Flags extends LinkFlags {
  readonly save?: string;
  /** False with `--no-values`. */
  readonly values: boolean;
}

export const define: Define = (command, context) => {
  command
    .summary("print a device's services and values")
    .description(
      "Print a device's services, characteristics, descriptors and values. A read that fails is shown in its place, " +
        'and does not stop the rest.',
    )
    .addArgument(deviceArgument())
    .option('--save <file>', 'also write a profile, which "gattkit sim --profile" plays')
    .option('--no-values', 'read no characteristic, for a device where reads have effects');
  addLinkOptions(command).action(async (name: string, flags: Flags) => {
    const { save, profile, values } = flags;
    if (save !== undefined && profile !== undefined && resolve(save) === resolve(profile)) {
      throw new UsageError(
        `Saving over ${profile} would lose its comments and its "sim" settings. Choose another file.`,
      );
    }
    await using session = await Session.open(context, flags);
    let activity = 'Listing services';
    const device = await session.connect(name);
    const inspecting = inspectDevice(device, {
      ...session.limits,
      values,
      onProgress: ({ label }) => (activity = `Reading ${label}`),
    });
    const inspection = await withSpinner(() => activity, inspecting);
    if (flags.json) printJson(inspectionRecord(inspection));
    else treeLines(inspection).forEach(print);
    if (device.omissions) note(device.omissions);

    if (save === undefined) return;
    const text = profileText(inspection);
    const backup = await backUp(save, text);
    await replaceFile(save, text);
    const unknown = inspection.services.flatMap(({ characteristics }) => characteristics).filter(({ type }) => !type);
    const advice = unknown.length > 0 ? ` Fill in the types that are marked unknown (${unknown.length}).` : '';
    const kept = backup === undefined ? '' : ` The old file is kept as ${printable(backup)}.`;
    note(`Saved ${printable(save)}.${kept}${advice}`);
  });
  examples(command, 'gattkit inspect gattkit-demo --adapter sim', 'gattkit inspect Pump --save pump.yaml');
};
