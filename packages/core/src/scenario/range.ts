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

const FORM = /^((above|min)|(below|max)|above (below|max)|(below|max) min|near tolerance)$/;

/** Only `above` and `below` leave their end out. It is exact in decimal, and never holds NaN. */
export function rangeOf(
  codec: Codec,
  given: Readonly<Record<string, TextTree>>,
): { readonly text: string; holds(value: unknown): boolean } {
  const keys = Object.keys(given);
  if (!FORM.test(keys.toSorted().join(' '))) {
    throw new ValueError(
      `A range has min, max or both (above and below leave the end out), or else near and tolerance, not {${keys.join(', ')}}.`,
    );
  }
  const [min, max, above, below, near, tolerance] = ['min', 'max', 'above', 'below', 'near', 'tolerance'].map((key) => {
    const bound = given[key];
    return bound === undefined ? undefined : inField(key, () => parseBound(codec, bound));
  });
  const [low, high] =
    near && tolerance ? [offset(near, tolerance, -1n), offset(near, tolerance, 1n)] : [min ?? above, max ?? below];
  const inOrder = (first: Decimal | undefined, second: Decimal | undefined, strictly: unknown): boolean =>
    !first || !second || compareDecimals(first, second) < (strictly ? 0 : 1);
  const limits = [
    low ? `${above ? 'above' : 'at least'} ${formatDecimal(low)}` : [],
    high ? `${below ? 'below' : 'at most'} ${formatDecimal(high)}` : [],
  ]
    .flat()
    .join(' and ');
  if (!inOrder(low, high, above ?? below)) throw new ValueError(`No value is ${limits}.`);

  const ends = low && high && !above && !below ? `${formatDecimal(low)} to ${formatDecimal(high)}` : limits;
  const unit = unitOf(codec);
  return {
    text: `${ends}${unit ? ` ${unit}` : ''}`,
    holds(value) {
      // A scaled value that only prints as a name is still its number.
      const actual = tryParseDecimal(valueShape(codec).kind === 'scaled' ? String(value) : formatAmount(codec, value));
      return actual !== undefined && inOrder(low, actual, above) && inOrder(actual, high, below);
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
