import type { Uuid } from '@gattkit/core/att/uuid.ts';
import { AdapterError } from '@gattkit/core/errors.ts';
import { parseWholeNumber } from '@gattkit/core/text/number.ts';
import { connect, delay, filter, fromEvent, merge, NEVER, takeUntil, tap, timer } from 'rxjs';
import { advertisementRecord } from '../../terminal/advertisement.ts';
import type { Define } from '../../terminal/context.ts';
import { addAdapterOptions, durationOption, examples, type LinkFlags, parsedOption } from '../../terminal/options.ts';
import { isTerminal, note, print, printJson } from '../../terminal/output.ts';
import { Session } from '../../terminal/session.ts';
import { withSpinner } from '../../terminal/spinner.ts';
import { parseService, passes } from './filter.ts';
import { onceEach, scanLine } from './lines.ts';
import { showLive } from './table.ts';

const DEFAULT_DURATION = 5000;

interface Flags extends LinkFlags {
  readonly name?: string;
  readonly service?: readonly Uuid[];
  readonly rssi?: number;
  readonly duration?: number;
}

export const define: Define = (command, context) => {
  command
    .summary('list the devices in range')
    .description(
      'List the devices in range: as a live table on a terminal, and in a pipe as one line each, with tabs between ' +
        'the id, the signal in dBm, the name and what else it advertises.',
    )
    .option('--name <text>', 'only names that contain this, in any letter case')
    .addOption(
      parsedOption(
        '--service <service>',
        'only devices that advertise this UUID or standard name; repeat it for any of several',
        (text, earlier: Uuid[] = []) => [...earlier, parseService(text)],
      ),
    )
    .addOption(
      parsedOption('--rssi <dBm>', 'only signals at least this strong, such as -70', (text) =>
        parseWholeNumber(text, 'A signal in dBm', -127, 20),
      ),
    )
    .addOption(durationOption('--duration <time>', 'how long to scan (default: 5s)'));
  addAdapterOptions(command, 'scan no longer than this').action(async (flags: Flags) => {
    await using session = await Session.open(context, flags);
    const radio = await session.radio();
    const { duration = flags.timeout ?? DEFAULT_DURATION, timeout = Infinity } = flags;
    const horizon = flags.duration === undefined ? session.horizon : undefined;
    const [seen, listed] = [new Set<string>(), new Set<string>()];
    const advertisements = radio.advertisements$.pipe(
      connect((all) => all.pipe(takeUntil(horizon === undefined ? NEVER : all.pipe(delay(horizon))))),
      takeUntil(merge(timer(Math.min(duration, timeout)), fromEvent(context.signal, 'abort'))),
      tap(({ id }) => seen.add(id)),
      filter((advertisement) => passes(advertisement, { ...flags, services: flags.service })),
      tap(({ id }) => listed.add(id)),
    );

    if (isTerminal(process.stdout) && !flags.json) await showLive(advertisements);
    else {
      const printing = onceEach(advertisements).forEach((device) =>
        flags.json ? printJson(advertisementRecord(device)) : print(scanLine(device)),
      );
      await withSpinner(() => `Scanning: ${listed.size} found`, printing);
    }

    if (seen.size === 0 && radio.scanTrouble)
      throw new AdapterError(`The adapter refused to scan (${radio.scanTrouble}).`);
    if (seen.size === 0) note('No device was seen. One that is connected elsewhere does not advertise.');
    else if (listed.size === 0) note(`No device passed the filters, of ${seen.size} in range.`);
  });
  examples(
    command,
    'gattkit scan --adapter sim',
    'gattkit scan --name pump --rssi -70 --duration 30s',
    'gattkit scan --service heart-rate --json',
  );
};
