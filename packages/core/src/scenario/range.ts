import type { Codec } from '../codec/codec.ts';
import { align, compareDecimals, type Decimal, formatDecimal, tryParseDecimal } from '../codec/decimal.ts';
import { valueShape } from '../codec/shape.ts';
import { unitOf } from '../codec/traits.ts';
import { inField, ValueError } from '../errors.ts';
import { withoutUnit } from '../text/amount.ts';
import { formatAmount } from '../text/format.ts';
import { parseDecimal } from '../text/number.ts';
import { parseValue } from '../text/parse.ts';
import type { TextTree } from '../text/syntax.ts';

const FORMS = ['min', 'max', 'max min', 'near tolerance'];

/** `{ min, max }` or `{ near, tolerance }`, with both ends included. It is exact in decimal, and never holds NaN. */
export function rangeOf(
  codec: Codec,
  given: Readonly<Record<string, TextTree>>,
): { readonly text: string; holds(value: unknown): boolean } {
  const keys = Object.keys(given);
  if (!FORMS.includes(keys.toSorted().join(' '))) {
    throw new ValueError(`A range has min, max or both, or else near and tolerance, not {${keys.join(', ')}}.`);
  }
  const [min, max, near, tolerance] = ['min', 'max', 'near', 'tolerance'].map((key) => {
    const bound = given[key];
    return bound === undefined ? undefined : inField(key, () => parseBound(codec, bound));
  });
  const [low, high] = near && tolerance ? [offset(near, tolerance, -1n), offset(near, tolerance, 1n)] : [min, max];
  if (low && high && compareDecimals(low, high) > 0) {
    throw new ValueError(`No value is at least ${formatDecimal(low)} and at most ${formatDecimal(high)}.`);
  }

  const ends = [low, high].flatMap((end) => (end ? formatDecimal(end) : [])).join(' to ');
  const unit = unitOf(codec);
  return {
    text: `${low ? (high ? '' : 'at least ') : 'at most '}${ends}${unit ? ` ${unit}` : ''}`,
    holds(value) {
      const actual = tryParseDecimal(formatAmount(codec, value));
      if (actual === undefined) return false;
      return compareDecimals(low ?? actual, actual) <= 0 && compareDecimals(actual, high ?? actual) <= 0;
    },
  };
}

/** A bound may have the type's unit, and need not be a value of the type. */
function parseBound(codec: Codec, bound: TextTree): Decimal {
  if (typeof bound !== 'string') throw new ValueError('This must be a number.');
  if (valueShape(codec).kind === 'scaled') return parseDecimal(String(parseValue(codec, bound)));
  return parseDecimal(withoutUnit({ unit: unitOf(codec) }, bound));
}

function offset(middle: Decimal, distance: Decimal, sign: bigint): Decimal {
  const [from, by] = align(middle, distance);
  return { digits: from + sign * by, exponent: Math.min(middle.exponent, distance.exponent) };
}
