import { UsageError } from '@gattkit/core/errors.ts';
import type { Define } from '../../terminal/context.ts';
import {
  adapterOption,
  captureOption,
  deviceArgument,
  examples,
  type LinkFlags,
  passkeyOption,
  profileOption,
  timeoutOption,
} from '../../terminal/options.ts';
import { isTerminal } from '../../terminal/output.ts';
import { Session } from '../../terminal/session.ts';

export const define: Define = (command, context) => {
  command
    .summary('browse devices, and read, write and watch, in the terminal')
    .description(
      'Browse the devices in range, and read, write and subscribe to their characteristics. It shows the exact bytes ' +
        'of a write before they are sent, and reconnects by itself. The keys are listed at the foot of each screen.',
    )
    .addArgument(deviceArgument('[device]'))
    .addOption(passkeyOption())
    .addOption(adapterOption())
    .addOption(profileOption())
    .addOption(timeoutOption())
    .addOption(captureOption())
    .action(async (device: string | undefined, flags: LinkFlags) => {
      if (!process.stdin.isTTY || !isTerminal(process.stdout)) {
        throw new UsageError(
          'explore needs a terminal. In a script or a pipe, use scan, inspect, read, write or watch.',
        );
      }
      await using session = await Session.open(context, flags);
      // ink and React take longer to load than most commands take to run.
      const { explore } = await import('./run.tsx');
      await explore(session, device, context.signal);
    });
  examples(command, 'gattkit explore --adapter sim', 'gattkit explore Pump --profile pump.yaml');
};
