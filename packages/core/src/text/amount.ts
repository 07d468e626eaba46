import { formatDecimal } from '../codec/decimal.ts';
import type { Measure, ScaledShape } from '../codec/shape.ts';
import { clean, parseInteger, parseQuantity } from './number.ts';
import { findName } from './syntax.ts';

// Numbers that may have their unit after them.

export function withoutUnit({ unit }: Measure, text: string): string {
  const given = clean(text);
  // The unit A is also the last digit of 0x1A.
  const hasUnit = unit && given.endsWith(unit) && !/^[+-]?(0x|\$)[\da-f_]+$|^[+-]?(nan|inf|infinity)$/i.test(given);
  return hasUnit ? given.slice(0, -unit.length) : text;
}

/** An integer with a unit is read as any quantity is, so that `10h` is not taken for 16 s. */
export function parseCount(measure: Measure, text: string): bigint {
  const { unit } = measure;
  const amount = withoutUnit(measure, text);
  if (unit) parseQuantity(amount, { unit, isCount: true });
  return parseInteger(amount);
}

/** Decimal text, or the name of a special value. */
export function parseScaled(shape: ScaledShape, text: string): string {
  const { unit, step, divisor, offset, special, labels } = shape;
  const label = labels?.get(findName(clean(text), [...labels.keys()]) ?? '');
  if (label) return String(label.value);
  const isCount = formatDecimal(step) === '1' && divisor === 1n && offset.digits === 0n;
  return (
    findName(clean(text), [...special.keys()]) ??
    formatDecimal(parseQuantity(withoutUnit(shape, text), { unit, isCount }))
  );
}
