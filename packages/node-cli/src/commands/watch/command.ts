import type { Codec } from '@gattkit/core/codec/codec.ts';
import type { DecodeError } from '@gattkit/core/errors.ts';
import { parseWholeNumber } from '@gattkit/core/text/number.ts';
import { printable } from '@gattkit/core/text/printable.ts';
import { Option } from 'commander';
import { fromEvent, takeUntil } from 'rxjs';
import type { Define } from '../../terminal/context.ts';
import {
  addLinkOptions,
  charArgument,
  deviceArgument,
  durationOption,
  examples,
  type LinkFlags,
  parsedOption,
  typeOption,
} from '../../terminal/options.ts';
import { isTerminal, note, paintError, warn } from '../../terminal/output.ts';
import { Session } from '../../terminal/session.ts';
import { type Decoded, tryDecode } from '../../terminal/value-record.ts';
import { checkBacklog, csvFormat, jsonFormat, plainFormat } from './formats.ts';
import { findSources, type Notification, notificationsOf } from './stream.ts';

interface Flags extends LinkFlags {
  readonly as?: Codec;
  readonly count?: number;
  readonly duration?: number;
  readonly csv?: boolean;
  readonly reconnect?: boolean;
}

export const define: Define = (command, context) => {
  command
    .summary('print notifications as they arrive')
    .description(
      'Print notifications and indications as they arrive, until Ctrl-C, --count or --duration. One that does not ' +
        'decode is reported and the stream goes on; the exit code is then 1.',
    )
    .addArgument(deviceArgument())
    .addArgument(charArgument('<char...>'))
    .addOption(typeOption('decode as this type (default: its known type, or hex)'))
    .addOption(
      parsedOption('--count <n>', 'stop after this many, of all characteristics together', (text) =>
        parseWholeNumber(text, 'A count', 1, Number.MAX_SAFE_INTEGER),
      ),
    )
    .addOption(durationOption('--duration <time>', 'stop after this long'))
    .addOption(new Option('--csv', 'print CSV that is safe to open in a spreadsheet').conflicts('json'))
    .option('--reconnect', 'when the link is lost, connect and subscribe again');
  const timeout = 'how long each step may take (default: 10s); with --count, also each wait for a notification';
  addLinkOptions(command, timeout).action(async (name: string, selectors: string[], flags: Flags) => {
    await using session = await Session.open(context, flags);
    const device = await session.connect(name);
    const sources = await findSources(device, selectors, { ...session.limits, as: flags.as });
    const format = flags.json ? jsonFormat() : flags.csv ? csvFormat() : plainFormat(sources);

    const onReady = (times: number): void => {
      const labels = printable(sources.map(({ info }) => info.label).join(', '));
      if (times > 1) note(paintError.dim('Reconnected. What was sent meanwhile is missing.'));
      else if (isTerminal(process.stderr)) note(paintError.dim(`Watching ${labels}. Ctrl-C stops.`));
    };
    if (flags.reconnect)
      device.state$.subscribe((state) => state === 'lost' && warn('The link was lost. Reconnecting.'));
    const show = (notification: Notification, decoded: Decoded, detail = ''): void => {
      checkBacklog();
      format(notification, decoded);
      if (decoded.error === undefined) return;
      context.fail();
      if (!flags.json) warn(`${notification.info.label}: ${decoded.error.message}${detail}`);
    };
    const onDamaged = (dropped: Notification, error: DecodeError): void => show(dropped, { text: '', error });
    await notificationsOf(device, sources, { ...flags, onReady, onDamaged })
      .pipe(takeUntil(fromEvent(context.signal, 'abort')))
      .forEach((notification) => {
        const decoded = tryDecode(notification.type, notification.bytes);
        show(notification, decoded, ` The bytes are [${decoded.text}].`);
      });
  });
  examples(
    command,
    'gattkit watch gattkit-demo temperature --adapter sim --count 5',
    'gattkit watch Pump status fff7 --csv --duration 1h --reconnect > run.csv',
  );
};
