import { ValueError } from '../errors.ts';
import { checkCodec, type Codec, type FixedCodec, fixedCodec } from './codec.ts';
import { compareDecimals, type Decimal, decimalToNumber, formatDecimal, tryParseDecimal } from './decimal.ts';
import { optionsOf } from './options.ts';
import type { Measure, NumberShape } from './shape.ts';

export interface Bounds {
  readonly unit?: string | undefined;
  /** The least that may be encoded. */
  readonly min?: number | bigint | string | undefined;
  readonly max?: number | bigint | string | undefined;
}

export const BOUNDS = { unit: 'any', min: 'any', max: 'any' } as const;

/**
 * A number with a unit, or with limits. A value outside them is refused when encoding, and decodes as any other, as it
 * is what the device sent. NaN and a special value are within any limits.
 */
export function quantity<Value, Input>(type: Codec<Value, Input>, bounds: Bounds): Codec<Value, Input> {
  checkCodec('A quantity', type);
  const { unit, min, max } = optionsOf(bounds, BOUNDS);
  if (!['integer', 'float', 'medfloat', 'scaled'].includes(type.shape.kind)) {
    throw new ValueError(`Only a number can have a unit, a min or a max, and ${type.name} is none.`);
  }
  const base = type as FixedCodec<Value, Input>;
  const own = type.shape as NumberShape;
  const [low, high] = [limitOf('min', min) ?? own.limits?.min, limitOf('max', max) ?? own.limits?.max];
  if (low && high && compareDecimals(low, high) > 0) {
    throw new ValueError(`No value is at least ${formatDecimal(low)} and at most ${formatDecimal(high)}.`);
  }
  const shape = { ...own, unit: unit ?? own.unit, limits: (low ?? high) && { min: low, max: high } };
  if (shape.limits === undefined) return fixedCodec({ ...base, shape });
  return fixedCodec({
    ...base,
    shape,
    put(bytes, offset, value) {
      if ((low && side(own, value, low) < 0) || (high && side(own, value, high) > 0)) {
        const allowed = [describeLimits(shape), shape.unit].filter(Boolean).join(' ');
        throw new ValueError(`${String(value)} is outside the limits of this value (${allowed}).`);
      }
      base.put(bytes, offset, value);
    },
  });
}

/** `0 to 100`, `at least 0`, or nothing. */
export function describeLimits({ limits }: Measure): string {
  const [min, max] = [limits?.min, limits?.max].map((limit) => limit && formatDecimal(limit));
  if (min && max) return `${min} to ${max}`;
  return min ? `at least ${min}` : max ? `at most ${max}` : '';
}

function limitOf(key: string, given: Bounds['min']): Decimal | undefined {
  if (given === undefined) return undefined;
  const limit = tryParseDecimal(String(given));
  if (limit === undefined) throw new ValueError(`A ${key} is a finite decimal number, not ${given}.`);
  return limit;
}

/** Less than 0 below the limit, and more above it. */
function side(shape: NumberShape, value: unknown, limit: Decimal): number {
  if (value === Infinity || value === -Infinity) return value;
  // The single that is nearest to a limit stands for it.
  if (shape.kind === 'float' && shape.bits === 32 && value === Math.fround(decimalToNumber(limit))) return 0;
  const decimal = tryParseDecimal(String(value));
  return decimal ? compareDecimals(decimal, limit) : 0;
}
