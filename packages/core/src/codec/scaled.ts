import { ValueError } from '../errors.ts';
import { type Codec, fixedCodec, wrongType } from './codec.ts';
import { countSteps, type Decimal, formatDecimal, times, tryParseDecimal } from './decimal.ts';
import { integerBase, type IntegerCodec, type NumberCodec } from './integer.ts';

/** What one count of the integer is worth: 10^`exponent`, or `step`. With neither, it is 1. */
export interface Scale {
  readonly exponent?: number | undefined;
  /** A decimal such as `0.5` or `'0.0009765625'`. */
  readonly step?: number | string | undefined;
  readonly unit?: string | undefined;
}

/** A `number` wherever one is sure to be exact. Otherwise, a value of more than 15 digits comes as decimal text. */
export type ScaledValue<Base, S> = [Base, 'step' extends keyof S ? 'step' : 'exponent'] extends [
  NumberCodec,
  'exponent',
]
  ? number
  : number | string;

/** The decimal digits that survive a round trip through a double. */
const EXACT_DIGITS = 15;

/** A decimal quantity held as a count of steps: 1.15 at exponent −2 is exactly 115. Nothing is rounded. */
export function scaled<Base extends IntegerCodec, S extends Scale>(
  base: Base,
  scale: S,
): Codec<ScaledValue<Base, S>, number | string> {
  const integer = integerBase('A scaled value', base);
  const step = stepOf(scale);
  const { unit } = scale;
  const quantity = (count: bigint): string => formatDecimal(times(step, count));
  const name = [base.name, quantity(1n) === '1' ? unit && 'in' : `× ${quantity(1n)}`, unit].filter(Boolean).join(' ');
  const { min, max } = integer.shape;

  return fixedCodec({
    name,
    size: integer.size,
    shape: { kind: 'scaled', step, unit, min: times(step, min), max: times(step, max), base },
    put(bytes, offset, value) {
      const decimal = ['number', 'string'].includes(typeof value) ? tryParseDecimal(String(value)) : undefined;
      if (decimal === undefined) throw wrongType(name, 'a finite number or decimal text', value);
      const { steps, exact } = countSteps(decimal, step);
      if (steps < min || steps + (exact ? 0n : 1n) > max) {
        throw new ValueError(`${value} does not fit ${name} (${quantity(min)} to ${quantity(max)}).`);
      }
      if (!exact) {
        throw new ValueError(
          `${value} is between two steps of ${name}. Use ${quantity(steps)} or ${quantity(steps + 1n)}.`,
        );
      }
      integer.put(bytes, offset, steps);
    },
    get(bytes, offset) {
      const value = times(step, integer.get(bytes, offset));
      const text = formatDecimal(value);
      const fitsNumber = String(value.digits).replace('-', '').length <= EXACT_DIGITS;
      return (fitsNumber ? Number(text) : text) as ScaledValue<Base, S>;
    },
  });
}

function stepOf({ exponent, step }: Scale): Decimal {
  if (step === undefined) {
    const power = exponent ?? 0;
    if (Number.isInteger(power) && power >= -128 && power <= 127) return { digits: 1n, exponent: power };
    throw new ValueError(`An exponent is a whole number from -128 to 127, not ${power}.`);
  }
  if (exponent !== undefined) throw new ValueError('A scaled value has an exponent or a step, not both.');
  const decimal = tryParseDecimal(String(step));
  if (decimal !== undefined && decimal.digits > 0n && Math.abs(decimal.exponent) <= 128) return decimal;
  throw new ValueError(`A step is a positive decimal such as 0.5, not ${step}.`);
}
