import { AbortError, DisconnectedError, RefusedError } from '@gattkit/core/errors.ts';
import { printable } from '@gattkit/core/text/printable.ts';
import { firstValueFrom, fromEvent, merge, skip } from 'rxjs';
import type { Define } from '../terminal/context.ts';
import { addLinkOptions, deviceArgument, examples, type LinkFlags } from '../terminal/options.ts';
import { print, printJson } from '../terminal/output.ts';
import { Session } from '../terminal/session.ts';
import { withSpinner } from '../terminal/spinner.ts';

export const define: Define = (command, context) => {
  command
    .summary('pair with a device, and keep the keys')
    .description(
      'Pair with a device and keep the keys, so that later commands need no passkey. Other commands pair by ' +
        'themselves when a device demands it.',
    )
    .addArgument(deviceArgument());
  addLinkOptions(command).action(async (name: string, flags: LinkFlags) => {
    await using session = await Session.open(context, flags);
    const bonds = await session.bonds();
    const device = await session.connect(name);
    const label = device.name ?? device.id;

    // Pairing has its own limit of 30 seconds for each step, since a person may be typing.
    const cutShort = firstValueFrom(merge(fromEvent(context.signal, 'abort'), device.state$.pipe(skip(1)))).then(() => {
      throw context.signal.aborted
        ? new AbortError(`Aborted while pairing with ${label}.`)
        : new DisconnectedError(`The link to ${label} was lost while pairing.`);
    });
    const pairing = bonds.make(device.id).catch((error: unknown) => {
      throw error instanceof RefusedError ? error.about(`Could not pair with ${label}`) : error;
    });
    const { id, existed } = await withSpinner(() => `Pairing with ${label}`, Promise.race([pairing, cutShort]));

    if (flags.json) printJson({ id, name: device.name, paired: true });
    else print(`${existed ? 'Already paired' : 'Paired'} with ${printable(device.name ?? 'the device')} (${id}).`);
  });
  examples(command, 'gattkit pair Pump', 'gattkit pair Pump --passkey 123456');
};
