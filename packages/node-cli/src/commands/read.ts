import { bytes as rawBytes } from '@gattkit/core/codec/bytes.ts';
import type { Codec } from '@gattkit/core/codec/codec.ts';
import { decodeAt } from '@gattkit/core/codec/offset.ts';
import { formatValue } from '@gattkit/core/text/format.ts';
import { bytesRecord, valueRecord } from '@gattkit/core/text/record.ts';
import type { Define } from '../terminal/context.ts';
import {
  addLinkOptions,
  charArgument,
  deviceArgument,
  examples,
  type LinkFlags,
  offsetOption,
  typeOption,
} from '../terminal/options.ts';
import { print, printJson } from '../terminal/output.ts';
import { Session } from '../terminal/session.ts';
import { untypedText } from '../terminal/suggestion.ts';
import { decodeShowingBytes } from '../terminal/value-record.ts';

interface Flags extends LinkFlags {
  readonly as?: Codec;
  readonly offset?: number;
  readonly force?: boolean;
}

export const define: Define = (command, context) => {
  command
    .description('read a characteristic')
    .addArgument(deviceArgument())
    .addArgument(charArgument())
    .addOption(typeOption('decode as this type (default: its known type, or hex)'))
    .addOption(offsetOption('--offset <n>', 'decode only the field that starts here'))
    .option('--force', 'ask even if its properties forbid reading');
  addLinkOptions(command).action(async (name: string, selector: string, flags: Flags) => {
    await using session = await Session.open(context, flags);
    const { limits } = session;
    const { offset, force } = flags;
    const characteristic = (await session.connect(name)).characteristic(selector);
    const info = await (flags.json ? characteristic.info(limits) : characteristic.glance(limits));
    // A known type is that of the whole value, and says nothing of one field.
    const type = flags.as ?? (offset === undefined ? await characteristic.knownType(limits) : undefined);
    const codec = type ?? rawBytes;
    const bytes = await characteristic.read({ ...limits, force });
    const value = decodeShowingBytes(bytes, () =>
      offset === undefined ? codec.decode(bytes) : decodeAt(codec, bytes, { offset }),
    );

    if (flags.json)
      printJson({ characteristic: info.selector, uuid: info.uuid, ...bytesRecord(bytes), ...valueRecord(type, value) });
    else print(type || offset !== undefined ? formatValue(codec, value) : untypedText(info, 'read', bytes));
  });
  examples(
    command,
    'gattkit read gattkit-demo battery-level --adapter sim',
    'gattkit read Pump fff3 --as u16 --offset 2',
  );
};
