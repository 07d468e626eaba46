import { compareDecimals, type Decimal, formatDecimal } from '../../codec/decimal.ts';
import { isNamedFlag } from '../../codec/flags.ts';
import { formatStep, quantityAt } from '../../codec/line.ts';
import { describeLimits } from '../../codec/quantity.ts';
import type { EnumShape, FlagsShape, IntegerShape, Measure, ScaledShape } from '../../codec/shape.ts';

// What the integer that holds a value may be, and what it means.

export type Counted = IntegerShape | EnumShape | FlagsShape | ScaledShape;

export function rangeOf(shape: Counted): IntegerShape {
  return shape.kind === 'integer' ? shape : (shape.base.shape as IntegerShape);
}

export function namedValues(shape: Counted): [string, bigint][] {
  if (shape.kind === 'flags')
    return shape.names.flatMap((name, bit): [string, bigint][] =>
      isNamedFlag(name) ? [[name, 1n << BigInt(bit)]] : [],
    );
  if (shape.kind !== 'scaled') return shape.kind === 'enum' ? [...shape.values] : [];
  return [...shape.special, ...Array.from(shape.labels ?? [], ([name, { count }]): [string, bigint] => [name, count])];
}

/** The least and the greatest count within its limits. */
export function encodable(shape: Counted): [bigint, bigint] {
  const { min, max } = rangeOf(shape);
  const limits = 'limits' in shape ? shape.limits : undefined;
  const valueAt = (count: bigint): Decimal =>
    shape.kind === 'scaled' ? quantityAt(shape, count) : { digits: count, exponent: 0 };
  function firstCount(limit: Decimal, side: number): bigint {
    let [from, to] = [min, max + 1n];
    while (from < to) {
      const middle = (from + to) >> 1n;
      if (compareDecimals(valueAt(middle), limit) >= side) to = middle;
      else from = middle + 1n;
    }
    return from;
  }
  return [limits?.min ? firstCount(limits.min, 0) : min, limits?.max ? firstCount(limits.max, 1) - 1n : max];
}

export function noteOnInteger(shape: Counted, constants: readonly { name: string }[]): string {
  const names = listed(constants);
  if (shape.kind === 'integer') return measureNote(shape);
  if (shape.kind !== 'scaled') return names && `${shape.kind === 'enum' ? 'one' : 'any'} of ${names}`;
  const unit = shape.unit ? ` ${shape.unit}` : '';
  const limits = describeLimits(shape);
  return [
    formatStep(shape) === '1' ? unit && `in${unit}` : `in steps of ${formatStep(shape)}${unit}`,
    shape.offset.digits !== 0n && `where 0 is ${formatDecimal(shape.offset)}${unit}`,
    limits && `${limits}${unit}`,
    names && `or ${names}`,
  ]
    .filter(Boolean)
    .join(', ');
}

export function listed(constants: readonly { name: string }[]): string {
  const names = constants.map(({ name }) => name);
  return names.length > 2 ? `${names[0]} to ${names.at(-1)}` : names.join(', ');
}

export function measureNote(measure: Measure): string {
  return [describeLimits(measure) || (measure.unit && 'in'), measure.unit].filter(Boolean).join(' ');
}
