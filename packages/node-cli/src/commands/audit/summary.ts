import type { Usage, Use } from '@gattkit/core/audit/usage.ts';
import { printableJson } from '@gattkit/core/text/printable.ts';
import { paint } from '../../terminal/output.ts';
import { accessRecord, count, describeAttribute, describeDevice } from './subject.ts';

/** Of the lengths and of the values of one use. `--json` has all that were kept. */
const MAX_LENGTHS = 8;
const MAX_VALUES = 5;

/** For each attribute, its operations with their lengths and their commonest values. */
export function summaryLines({ attributes }: Usage): string[] {
  return attributes.flatMap((uses) => {
    const { access } = uses.find((use) => use.access.attribute) ?? uses[0];
    return [
      `${paint.bold(describeAttribute(access))}, with ${describeDevice(access.connection)}`,
      ...uses.flatMap(useLines),
      '',
    ];
  });
}

function useLines(use: Use): string[] {
  const { access, lengths, values, partial, refused } = use;
  const facts = [
    `${use.count} × ${access.kind}${refused > 0 ? ` (${refused} refused)` : ''}`,
    ...(lengths.size > 0 ? [describeLengths(lengths)] : []),
    ...(values.size > 0 ? [`${partial ? 'at least ' : ''}${count(values.size, 'distinct value')}`] : []),
  ];
  const shown = commonestFirst(values).slice(0, MAX_VALUES);
  return [
    `  ${facts.join(', ')}`,
    ...shown.map(([hex, times]) => `${paint.dim(`${times} ×`.padStart(10))} ${hex || '(empty)'}`),
    ...(values.size > shown.length ? [paint.dim('…'.padStart(10))] : []),
  ];
}

/** `4 or 8 bytes`, or `1 to 20 bytes` where there are many. */
function describeLengths(lengths: Use['lengths']): string {
  const sorted = [...lengths.keys()].sort((a, b) => a - b);
  const last = sorted.pop() ?? 0;
  if (sorted.length === 0) return count(last, 'byte');
  return `${sorted.length < MAX_LENGTHS ? `${sorted.join(', ')} or` : `${String(sorted[0])} to`} ${count(last, 'byte')}`;
}

export function summaryRecords({ attributes }: Usage): string[] {
  return attributes.flat().map(({ access, count, refused, lengths, values, partial }) =>
    printableJson({
      summary: access.kind,
      ...accessRecord({ ...access, offset: 0, length: 0, bytes: undefined }),
      count,
      refused,
      lengths: [...lengths].sort(([a], [b]) => a - b).map(([length, count]) => ({ length, count })),
      distinct: values.size,
      partial: partial || undefined,
      values: commonestFirst(values).map(([hex, count]) => ({ hex, count })),
    }),
  );
}

function commonestFirst(values: Use['values']): [string, number][] {
  return [...values].sort(([, a], [, b]) => b - a);
}
