import { ValueError } from '../errors.ts';
import { add, compareDecimals, countSteps, type Decimal, formatDecimal, times, tryParseDecimal } from './decimal.ts';
import type { Scale } from './scaled.ts';
import type { Line } from './shape.ts';

// Between a scaled value's count and its quantity, in exact arithmetic.

export function lineOf({ exponent, step, offset = 0 }: Scale): Line {
  const start = tryParseSetting(offset);
  if (start === undefined) throw new ValueError(`An offset is a decimal such as -40, not ${offset}.`);
  if (step === undefined) {
    const power = exponent ?? 0;
    if (!Number.isInteger(power) || power < -128 || power > 127) {
      throw new ValueError(`An exponent is a whole number from -128 to 127, not ${power}.`);
    }
    return { step: { digits: 1n, exponent: power }, divisor: 1n, offset: start };
  }
  if (exponent !== undefined) throw new ValueError('A scaled value has an exponent or a step, not both.');
  const [, above = String(step), below = '1'] = /^(\S+?) *\/ *([1-9]\d{0,19})$/.exec(String(step)) ?? [];
  const numerator = tryParseSetting(above);
  if (numerator === undefined || numerator.digits <= 0n) {
    throw new ValueError(`A step is a positive decimal such as 0.5, or a fraction such as 1/1024, not ${step}.`);
  }
  return { ...divided(numerator, BigInt(below)), offset: start };
}

/** A number in a definition, of a size that keeps arithmetic on it instant. */
function tryParseSetting(given: number | string): Decimal | undefined {
  const decimal = tryParseDecimal(String(given));
  return decimal && Math.abs(decimal.exponent) <= 128 ? decimal : undefined;
}

/** As a decimal if one is exact, which takes at most as many more places as the divisor has bits. */
function divided(step: Decimal, divisor: bigint): Omit<Line, 'offset'> {
  for (let places = 0; places <= divisor.toString(2).length; places++) {
    const digits = step.digits * 10n ** BigInt(places);
    if (digits % divisor === 0n)
      return { step: { digits: digits / divisor, exponent: step.exponent - places }, divisor: 1n };
  }
  return { step, divisor };
}

export function formatStep({ step, divisor }: Line): string {
  return formatDecimal(step) + (divisor === 1n ? '' : `/${divisor}`);
}

/** Exact, or for a step such as 100/255, to as many places as show three digits of the step. */
export function quantityAt(line: Line, count: bigint): Decimal {
  const { step, divisor, offset } = line;
  const travelled = times(step, count);
  if (divisor !== 1n) return rounded(line, add(travelled, times(offset, divisor)), divisor);
  return offset.digits === 0n ? travelled : add(travelled, offset);
}

/** The count at or below a quantity, and whether it is that quantity, to all the places that `quantityAt` gives. */
export function countAt(line: Line, value: Decimal): { readonly steps: bigint; readonly exact: boolean } {
  const { step, divisor, offset } = line;
  const below = countSteps(times(add(value, times(offset, -1n)), divisor), step);
  if (divisor === 1n) return below;
  const shown = rounded(line, value, 1n);
  const steps = [below.steps, below.steps + 1n].find((count) => compareDecimals(quantityAt(line, count), shown) === 0);
  return steps === undefined ? below : { steps, exact: true };
}

/** `value` ÷ `by`, to the places that the line's quantities have. */
function rounded({ step, divisor, offset }: Line, value: Decimal, by: bigint): Decimal {
  let exponent = Math.min(0, offset.exponent);
  while (compareDecimals(step, { digits: 100n * divisor, exponent }) < 0) exponent--;
  const half = { digits: 5n * by, exponent: exponent - 1 };
  return { digits: countSteps(add(value, half), { digits: by, exponent }).steps, exponent };
}
