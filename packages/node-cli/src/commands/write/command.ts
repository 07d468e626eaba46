import { UsageError } from '@gattkit/core/errors.ts';
import type { Define } from '../../terminal/context.ts';
import {
  addLinkOptions,
  charArgument,
  deviceArgument,
  examples,
  offsetOption,
  typeOption,
} from '../../terminal/options.ts';
import { Session } from '../../terminal/session.ts';
import { setFields, setOption } from './set.ts';
import { writeLines } from './stdin.ts';
import { type WriteFlags, Writer } from './writer.ts';

export const define: Define = (command, context) => {
  command
    .description('write exactly the bytes of a value')
    .addArgument(deviceArgument())
    .addArgument(charArgument())
    .argument('[value...]', 'TYPE:TEXT, or bare text where the type is known; several are joined into one write')
    .option('--stdin', 'take one write from each line of standard input, on one connection')
    .addOption(setOption())
    .option('--no-response', 'write without response')
    .option('--wait <char>', 'wait for the notification that answers, and print it')
    .addOption(typeOption('decode that answer as this type'))
    .addOption(offsetOption('--offset <n>', 'put this many zero bytes before the value'))
    .addOption(
      offsetOption('--patch <n>', 'read the characteristic, replace the field here, and write it back').conflicts(
        'offset',
      ),
    )
    .option('--verify', 'read the value back, and fail if it differs')
    .option('--dry-run', 'print the bytes and write nothing')
    .option('--force', 'send a length that the profile forbids, or a write that the properties forbid');
  addLinkOptions(command).action(async (device: string, selector: string, values: string[], flags: WriteFlags) => {
    if (values.length > 0 === Boolean(flags.stdin ?? flags.set))
      throw new UsageError('Give either a value, such as u32:7, or --stdin, or --set.');
    if (flags.as && flags.wait === undefined) {
      throw new UsageError(
        `--as is the type of the answer to --wait. For the value's own type, write ${flags.as.name}:VALUE.`,
      );
    }
    await using session = await Session.open(context, flags);
    const writer = new Writer(session, { device, selector }, flags);
    if (flags.set) await setFields(writer, flags.set);
    else await (flags.stdin ? writeLines(writer, context.signal) : writer.write(values).then(() => writer.finish()));
  });
  examples(
    command,
    'gattkit write gattkit-demo command u32:0x11223344 --adapter sim --wait status --as u8',
    'gattkit write gattkit-demo mode boost --adapter sim --verify',
    'gattkit write gattkit-demo settings --set mode=boost --adapter sim',
    'gattkit write Pump fff1 --stdin < commands.txt',
  );
};
