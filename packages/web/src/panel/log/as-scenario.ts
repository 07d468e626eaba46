import { hexNumber } from '@gattkit/core/bytes/hex.ts';
import { RefusedError, UsageError } from '@gattkit/core/errors.ts';
import { printable, printableJson } from '@gattkit/core/text/printable.ts';
import type { Write } from '../device/write.ts';
import type { Entry } from './entry.ts';

/**
 * The writes to the device that was last written to, as a scenario that needs no profile. A refusal with a code
 * becomes an expected one. Any other write that failed stays as a comment, since there is nothing to expect of it.
 */
export function toScenario(entries: readonly Entry[]): string {
  const { name, simulated } = entries.findLast(({ write }) => write)?.origin ?? {};
  const steps = entries.flatMap(({ write, exchange, origin }) => {
    if (write === undefined || origin.name !== name || origin.simulated !== simulated) return [];
    const { error, characteristic } = exchange;
    const attCode = error instanceof RefusedError ? error.attCode : undefined;
    const failed = error !== undefined && attCode === undefined;
    const remark = [characteristic.name, failed && error.code].filter(Boolean).join(', ');
    return [{ failed, line: `- ${stepOf(write, attCode)}${remark && ` # ${printable(remark)}`}` }];
  });
  if (steps.every(({ failed }) => failed))
    throw new UsageError('The log has no write that went through. Send one first.');
  return [
    'version: 1',
    'name: writes from the panel',
    ...(name?.trim() ? [`device: ${printableJson(name)}`] : []),
    'steps:',
    ...steps.map(({ failed, line }) => `  ${failed ? '# ' : ''}${line}`),
    '',
  ].join('\n');
}

function stepOf({ characteristic, values, response, force, wait }: Write, attCode: number | undefined): string {
  const keys = [
    `write: ${printableJson(characteristic)}`,
    `value: ${printableJson(values.length === 1 ? values[0] : values)}`,
    !response && 'response: false',
    force && 'force: true',
    attCode === undefined ? wait && `wait: ${printableJson(wait)}` : `expectError: ${hexNumber(attCode, 2)}`,
  ];
  return `{ ${keys.filter(Boolean).join(', ')} }`;
}
