import { AmbiguousError, NotFoundError } from '@gattkit/core/errors.ts';
import { tryParseAddress } from '@gattkit/core/hci/address.ts';
import { printable } from '@gattkit/core/text/printable.ts';
import type { Bond } from '../radio/radio.ts';
import type { Define } from '../terminal/context.ts';
import {
  adapterOption,
  deviceArgument,
  examples,
  jsonOption,
  type LinkFlags,
  timeoutOption,
} from '../terminal/options.ts';
import { print, printJson } from '../terminal/output.ts';
import { Session } from '../terminal/session.ts';

export const define: Define = (command, context) => {
  command
    .summary("forget a device's keys")
    .description(
      "Forget a device's keys. It need not be in range, and it keeps its own copy until it is told to drop it.",
    )
    .addArgument(deviceArgument())
    .addOption(adapterOption())
    .addOption(timeoutOption('how long the adapter may take to answer (at most: 5s)'))
    .addOption(jsonOption())
    .action(async (wanted: string, flags: LinkFlags) => {
      await using session = await Session.open(context, flags);
      const bonds = await session.bonds();
      const bond = pick(await bonds.list(), wanted);
      await bonds.forget(bond);
      if (flags.json) printJson({ id: bond.id, name: bond.name, paired: false });
      else print(`Forgot ${printable(describe(bond))}.`);
    });
  examples(command, 'gattkit unpair Pump');
};

function describe({ id, name }: Bond): string {
  return name === undefined ? id : `${name} (${id})`;
}

function pick(all: readonly Bond[], wanted: string): Bond {
  const exact = all.filter(({ id, name }) => id === tryParseAddress(wanted) || name === wanted);
  const found = exact.length > 0 ? exact : all.filter(({ name }) => name?.toLowerCase() === wanted.toLowerCase());
  const [first, second] = found;
  if (second)
    throw new AmbiguousError(
      `${found.length} paired devices are called "${wanted}".`,
      found.map(({ id }) => id),
    );
  if (first) return first;
  const others = all.length > 0 ? ` Paired are: ${all.map(describe).join(', ')}.` : '';
  throw new NotFoundError(`No device "${wanted}" is paired on this adapter.${others}`);
}
