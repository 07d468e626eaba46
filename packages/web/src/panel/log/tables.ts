import { formatHex } from '@gattkit/core/bytes/hex.ts';
import { csvRow } from '@gattkit/core/text/csv.ts';
import { printable, printableJson } from '@gattkit/core/text/printable.ts';
import { bytesRecord, valueRecord } from '@gattkit/core/text/record.ts';
import { directionOf, type Entry, faultOf, outcomeOf, readingOf, targetOf, valueOf } from './entry.ts';

const COLUMNS = 'time device direction operation characteristic length hex value outcome error'.split(' ');

/** Starts with a byte-order mark, without which Excel misreads `°C`. */
export function toCsv(entries: readonly Entry[]): string {
  const rows = entries.map((entry) => {
    const { exchange, origin } = entry;
    const { time, kind, bytes } = exchange;
    return [
      new Date(time).toISOString(),
      origin.name ?? '',
      directionOf(exchange),
      kind,
      targetOf(exchange),
      bytes ? String(bytes.length) : '',
      bytes ? formatHex(bytes) : '',
      valueOf(entry),
      outcomeOf(entry),
      faultOf(entry)?.message ?? '',
    ].map(printable);
  });
  return `\ufeff${[COLUMNS, ...rows].map((row) => `${csvRow(row)}\r\n`).join('')}`;
}

/** Bytes and values have the fields that they have in the command's `--json`. */
export function toJsonLines(entries: readonly Entry[]): string {
  const records = entries.map((entry) => {
    const { exchange, origin } = entry;
    const { time, kind, bytes } = exchange;
    const reading = readingOf(entry);
    return {
      time: new Date(time).toISOString(),
      device: origin.name,
      direction: directionOf(exchange),
      operation: kind,
      characteristic: targetOf(exchange),
      ...(bytes && bytesRecord(bytes)),
      ...valueRecord(reading?.type, reading?.value),
      outcome: outcomeOf(entry),
      error: faultOf(entry)?.message,
    };
  });
  return records.map((record) => `${printableJson(record)}\n`).join('');
}
