import { ValueError } from '../errors.ts';
import { type Codec, type FixedCodec, fixedCodec, wrongType } from './codec.ts';
import { align, type Decimal, decimalOf, decimalToNumber } from './decimal.ts';
import { type ByteOrder, numberCodec } from './integer.ts';

/** `NRes` is "not at this resolution"; `reserved` is the one pattern that IEEE 11073 leaves without a meaning. */
export type Medfloat = number | 'NRes' | 'reserved';

/** The five mantissas around the sign change, at exponent 0, in the order of their bit patterns. */
const SPECIALS: readonly Medfloat[] = [Infinity, NaN, 'NRes', 'reserved', -Infinity];

/** IEEE 11073: a signed mantissa in the low bits, times ten to a signed exponent in the high bits. */
function medfloatCodec(bits: 16 | 32, order: ByteOrder): Codec<Medfloat> {
  const name = `medfloat${bits}${order}`;
  const base = numberCodec('u', bits, order) as FixedCodec<number>;
  const mantissaBits = bits * 0.75;
  const mantissas = 2 ** mantissaBits;
  const firstSpecial = mantissas / 2 - 2;
  const exponentLimit = 2 ** (bits - mantissaBits - 1);

  function patternOf(value: Medfloat): number {
    const special = SPECIALS.findIndex((candidate) => Object.is(candidate, value));
    if (special >= 0) return firstSpecial + special;
    if (typeof value !== 'number') throw wrongType(name, "a number or 'NRes'", value);
    const largest = Number(`${mantissas / 2 - 1}e${exponentLimit - 1}`);
    const least = Number(`${-mantissas / 2}e${exponentLimit - 1}`);
    if (value > largest || value < least) throw new ValueError(`${value} overflows ${name} (${least} to ${largest}).`);
    const { digits, exponent } = nearest(value, BigInt(mantissas / 2), exponentLimit);
    return ((exponent << mantissaBits) | (Number(digits) & (mantissas - 1))) >>> 0;
  }

  return fixedCodec<Medfloat>({
    name,
    size: base.size,
    shape: { kind: 'medfloat', bits },
    put: (bytes, offset, value) => base.put(bytes, offset, patternOf(value) % 2 ** bits),
    get(bytes, offset) {
      const pattern = base.get(bytes, offset);
      const exponent = (pattern << (32 - bits)) >> (32 - bits + mantissaBits);
      const mantissa = (pattern << (32 - mantissaBits)) >> (32 - mantissaBits);
      return SPECIALS[pattern - firstSpecial] ?? decimalToNumber({ digits: BigInt(mantissa), exponent });
    },
  });
}

/** The nearest mantissa and exponent. Of several that are as near, the one whose exponent is closest to 0. */
function nearest(value: number, mantissaLimit: bigint, exponentLimit: number): Decimal {
  const wanted = decimalOf(value);
  const candidates: Decimal[] = [{ digits: 0n, exponent: 0 }];
  const magnitude = value === 0 ? 0 : Math.floor(Math.log10(Math.abs(value)));
  const lowest = Math.max(-exponentLimit, magnitude - String(mantissaLimit).length);
  for (let exponent = lowest; exponent < exponentLimit && exponent <= magnitude + 1; exponent++) {
    const [total, step] = align(wanted, { digits: 1n, exponent });
    const rounded = (2n * total + (total < 0n ? -step : step)) / (2n * step);
    const [least, most] =
      exponent === 0 ? [3n - mantissaLimit, mantissaLimit - 3n] : [-mantissaLimit, mantissaLimit - 1n];
    candidates.push({ digits: rounded < least ? least : rounded > most ? most : rounded, exponent });
  }
  const finest = { digits: 0n, exponent: Math.min(wanted.exponent, -exponentLimit) };
  const distance = (candidate: Decimal): bigint => {
    const difference = align(candidate, finest)[0] - align(wanted, finest)[0];
    return difference < 0n ? -difference : difference;
  };
  return candidates.reduce((best, candidate) => {
    const gain = distance(best) - distance(candidate);
    return gain > 0n || (gain === 0n && Math.abs(candidate.exponent) < Math.abs(best.exponent)) ? candidate : best;
  });
}

export const medfloat16: Codec<Medfloat> = /* @__PURE__ */ medfloatCodec(16, '');
export const medfloat32: Codec<Medfloat> = /* @__PURE__ */ medfloatCodec(32, '');
export const medfloat16be: Codec<Medfloat> = /* @__PURE__ */ medfloatCodec(16, 'be');
export const medfloat32be: Codec<Medfloat> = /* @__PURE__ */ medfloatCodec(32, 'be');
