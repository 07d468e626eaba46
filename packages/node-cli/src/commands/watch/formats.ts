import { formatHex } from '@gattkit/core/bytes/hex.ts';
import { TimeoutError } from '@gattkit/core/errors.ts';
import { clockTime } from '@gattkit/core/text/clock.ts';
import { csvRow } from '@gattkit/core/text/csv.ts';
import { formatAmount } from '@gattkit/core/text/format.ts';
import { printable } from '@gattkit/core/text/printable.ts';
import { bytesRecord, valueRecord } from '@gattkit/core/text/record.ts';
import { errorRecord, isTerminal, paint, print, printJson } from '../../terminal/output.ts';
import { untypedText } from '../../terminal/suggestion.ts';
import type { Decoded } from '../../terminal/value-record.ts';
import type { Notification, Source } from './stream.ts';

/** Prints one notification. Making a format prints its heading, if it has one. */
type Format = (notification: Notification, decoded: Decoded) => void;

const BACKLOG_LIMIT_MIB = 8;

/** A device cannot be asked to wait, and nothing may be dropped, so a reader that has stalled ends the stream. */
export function checkBacklog(): void {
  if (process.stdout.writableLength <= BACKLOG_LIMIT_MIB * 2 ** 20) return;
  throw new TimeoutError(
    `Stopped, because ${BACKLOG_LIMIT_MIB} MiB of output have not been read. Send it to a file instead.`,
  );
}

/** Only values, so that a script can read them as they are. Several characteristics add names, and a terminal times. */
export function plainFormat(sources: readonly Source[]): Format {
  const width = Math.max(...sources.map(({ info }) => info.selector.length));
  const terminal = isTerminal(process.stdout);
  return ({ info, time, bytes }, decoded) => {
    if (decoded.error) return;
    const text = decoded.type ? decoded.text : untypedText(info, 'notify', bytes);
    const name = sources.length === 1 ? '' : terminal ? `${info.selector.padEnd(width)}  ` : `${info.selector}\t`;
    print(`${terminal ? paint.dim(`${clockTime(time)}  `) : ''}${paint.cyan(name)}${text}`);
  };
}

export function jsonFormat(): Format {
  return ({ info, time, bytes }, { type, value, error }) =>
    printJson({
      time: new Date(time).toISOString(),
      characteristic: info.selector,
      uuid: info.uuid,
      ...bytesRecord(bytes),
      ...valueRecord(type, value),
      error: error && errorRecord(error),
    });
}

/** A quantity's unit has a column of its own, so that its value can be charted. */
export function csvFormat(): Format {
  print(csvRow(['time', 'characteristic', 'value', 'unit', 'length', 'hex', 'error']));
  return ({ info, time, bytes }, { type, value, text, error }) => {
    const { unit = '' } = valueRecord(type, value);
    const amount = error ? '' : type ? formatAmount(type, value) : text;
    const cells = [new Date(time).toISOString(), info.selector, amount, unit, String(bytes.length), formatHex(bytes)];
    print(csvRow([...cells, error?.message ?? ''].map(printable)));
  };
}
