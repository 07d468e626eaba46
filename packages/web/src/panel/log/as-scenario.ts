import { formatHex, hexNumber } from '@gattkit/core/bytes/hex.ts';
import { RefusedError, UsageError } from '@gattkit/core/errors.ts';
import { printable, printableJson } from '@gattkit/core/text/printable.ts';
import { typedText, type Write } from '../device/write.ts';
import type { Entry } from './entry.ts';
import { repliesOf } from './replies.ts';

/**
 * The writes to the device that was last written to, as a scenario that expects their replies. A refusal with a code
 * becomes an expected one. Any other write that failed stays as a comment, since there is nothing to expect of it.
 */
export function toScenario(entries: readonly Entry[]): string {
  const { name, simulated, profile } = entries.findLast(({ write }) => write)?.origin ?? {};
  const own = entries.filter(({ origin }) => origin.name === name && origin.simulated === simulated);
  const replies = repliesOf(own);
  const steps = own.flatMap((entry) => (entry.write ? [stepOf(entry.write, entry, replies.get(entry))] : []));
  if (steps.every(({ failed }) => failed))
    throw new UsageError('The log has no write that went through. Send one first.');
  return [
    'version: 1',
    'name: writes from the panel',
    ...(name?.trim() ? [`device: ${printableJson(name)}`] : []),
    // Only the profile tells where a stream's messages end.
    ...(profile && steps.some(({ framed }) => framed) ? [`profile: ${printableJson(profile.file)}`] : []),
    'steps:',
    ...steps.map(({ failed, line }) => `  ${failed ? '# ' : ''}${line}`),
    '',
  ].join('\n');
}

function stepOf(
  write: Write,
  entry: Entry,
  reply: Entry | undefined,
): { line: string; failed: boolean; framed: boolean } {
  const { values, response, force, wait } = write;
  const { error, characteristic } = entry.exchange;
  const attCode = error instanceof RefusedError ? error.attCode : undefined;
  const failed = error !== undefined && attCode === undefined;
  const keys = [
    `write: ${printableJson(write.characteristic)}`,
    `value: ${printableJson(values.length === 1 ? values[0] : values)}`,
    !response && 'response: false',
    force && 'force: true',
    attCode === undefined ? reply && expectationOf(reply) : `expectError: ${hexNumber(attCode, 2)}`,
  ];
  const remark = joined([characteristic.name, failed && error.code, wait && !reply && !error && 'no reply came']);
  return {
    line: `- { ${joined(keys)} }${remark && ` # ${printable(remark)}`}`,
    failed,
    framed: Boolean(characteristic.framing ?? reply?.exchange.characteristic.framing),
  };
}

function expectationOf({ id, type, exchange: { bytes = new Uint8Array(0) } }: Entry): string {
  const typed = typedText(bytes, type);
  const [key, text] = typed.startsWith('hex:') && bytes.length ? ['expectBytes', formatHex(bytes)] : ['expect', typed];
  return `wait: ${printableJson(id)}, ${key}: ${printableJson(text)}`;
}

function joined(parts: readonly (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(', ');
}
