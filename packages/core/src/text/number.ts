import { compareDecimals, countSteps, type Decimal, decimalToNumber, tryParseDecimal } from '../codec/decimal.ts';
import { overflow } from '../codec/float.ts';
import { ValueError } from '../errors.ts';

/** Hex, binary and octal as C, Pascal, Basic, assemblers and data sheets write them. */
const RADIX_FORMS = [
  [/^(?:0x|\$|&h)([\da-f]+)$/, '0x'],
  [/^([\da-f]+)h$/, '0x'],
  [/^(?:0b|%)([01]+)$/, '0b'],
  [/^0o([0-7]+)$/, '0o'],
] as const;

/** Trims, and drops the direction marks and zero-width characters that come along with a paste. */
export function clean(text: string): string {
  return text.replace(/\p{Format}/gu, '').trim();
}

/** One spelling of sign and digits: a plain minus, lower case, no separators, no closing semicolon. */
function normalise(text: string): string {
  return clean(text)
    .toLowerCase()
    .replace(/;$/, '')
    .replace(/[\u2010-\u2013\u2212]/g, '-')
    .replace(/(?<=[\da-f])[_'’](?=[\da-f])/g, '')
    .replace(/(?<=\d)[\u00a0\u2009\u202f](?=\d{3})/g, '');
}

function tryRadix(text: string): Decimal | undefined {
  const digitsOnly = text.replace(/^[+-]/, '');
  for (const [form, prefix] of RADIX_FORMS) {
    const digits = form.exec(digitsOnly)?.[1];
    if (digits !== undefined && digits.length <= 256) {
      return { digits: BigInt(prefix + digits) * (text.startsWith('-') ? -1n : 1n), exponent: 0 };
    }
  }
  return undefined;
}

/** Any exact number as people paste it. A leading zero is decimal, never octal. */
export function parseDecimal(text: string, { whole = false } = {}): Decimal {
  const plain = normalise(text).replace(/(?<=[\da-f])(?:ul{0,2}|l{1,2}u?|n)$/, '');
  const decimal = tryParseDecimal(plain) ?? tryRadix(plain);
  if (decimal === undefined) throw notANumber(text, { whole, hex: true });
  return decimal;
}

/**
 * The amount of a scaled value. It takes no suffix of C or an assembler, since `5u`, `5L` and `10h` read as units.
 * Hex is taken only if the amount `isCount`, the very integer that is sent.
 */
export function parseQuantity(
  text: string,
  { unit, isCount }: { readonly unit: string | undefined; readonly isCount: boolean },
): Decimal {
  const plain = normalise(text);
  const decimal = tryParseDecimal(plain);
  if (decimal) return decimal;
  const inUnit = unit ? ` in ${unit}` : '';
  const count = plain.endsWith('h') ? undefined : tryRadix(plain);
  if (count && isCount) return count;
  if (count) {
    throw new ValueError(
      `${clean(text)} could be the quantity or its count of steps. Give it in decimal${inUnit}, or the count as an integer type.`,
    );
  }
  if (/^[+-]?[\d.]+ *\p{L}+$/u.test(plain))
    throw new ValueError(`Give a decimal number${inUnit}, with no other unit or prefix.`);
  throw notANumber(text, { whole: isCount, hex: isCount });
}

export function parseInteger(text: string): bigint {
  // A profile has thousands of numbers, and nearly all are this plain.
  if (/^(\d{1,20}|0x[\da-f]{1,16})$/.test(text)) return BigInt(text);
  const { steps, exact } = countSteps(parseDecimal(text, { whole: true }), { digits: 1n, exponent: 0 });
  const given = clean(text);
  if (/^\D?[1-9]\d{0,2}\.000$/.test(given)) {
    throw new ValueError(`${given} is ambiguous: the point may group thousands. Write ${steps} or ${steps * 1000n}.`);
  }
  if (!exact) throw new ValueError(`${given} is not an integer. Use f32 or a scaled type for fractions.`);
  if (steps.toString(16).length > 64) throw new ValueError(`${given} is too large for any integer type.`);
  return steps;
}

/** A whole number for a flag or a setting, which `what` names in the error. */
export function parseWholeNumber(text: string, what: string, min: number, max: number): number {
  const value = parseInteger(text);
  if (value < min || value > max) throw new ValueError(`${what} is ${min} to ${max}, not ${clean(text)}.`);
  return Number(value);
}

/** A floating-point literal: its exact decimal, or the value itself if it is not finite or is zero (which has a sign). */
export function parseReal(text: string): Decimal | number {
  const plain = normalise(text);
  if (/^[+-]?nan$/.test(plain)) return NaN;
  if (/^[+-]?(inf|infinity|∞)$/.test(plain)) return plain.startsWith('-') ? -Infinity : Infinity;
  if (tryRadix(plain)) {
    throw new ValueError(
      `${clean(text)} could be a float's value or its bits. Give it in decimal, or the bits as an integer type.`,
    );
  }
  const decimal = tryParseDecimal(plain.replace(/(?<=[\d.])f$/, ''));
  if (decimal === undefined) throw notANumber(text, { whole: false, hex: false });
  return decimal.digits === 0n ? (plain.startsWith('-') ? -0 : 0) : decimal;
}

export function parseFloatingPoint(text: string, name: string, bits: 32 | 64): number {
  const real = parseReal(text);
  if (typeof real === 'number') return real;
  const value = bits === 32 ? nearestSingle(real) : decimalToNumber(real);
  if (!Number.isFinite(value)) throw overflow(clean(text), name, bits);
  return value;
}

/** Rounding to a double first can land exactly halfway between two singles. Then the decimal itself decides. */
function nearestSingle(exact: Decimal): number {
  const double = decimalToNumber(exact);
  const single = Math.fround(double);
  const other = 2 * double - single;
  if (single === double || !Number.isFinite(single) || Math.fround(other) !== other) return single;
  // Every midpoint is a multiple of 2^-150, and 2^-150 is 5^150 × 10^-150.
  const side = compareDecimals(exact, { digits: BigInt(double * 2 ** 150) * 5n ** 150n, exponent: -150 });
  return side === 0 ? single : side > 0 ? Math.max(single, other) : Math.min(single, other);
}

/** The shortest text that reads back as the same value of that width. */
export function formatFloatingPoint(value: number, bits: 32 | 64): string {
  if (Object.is(value, -0)) return '-0';
  if (bits === 64 || !Number.isFinite(value)) return String(value);
  for (let digits = 1; ; digits++) {
    const text = String(Number(value.toPrecision(digits)));
    const decimal = tryParseDecimal(text);
    if (digits === 9 || (decimal && nearestSingle(decimal) === Math.fround(value))) return text;
  }
}

/** Its advice keeps to what the type takes: whether only a `whole` number, and whether `hex`. */
function notANumber(text: string, { whole, hex }: { readonly whole: boolean; readonly hex: boolean }): ValueError {
  const given = clean(text);
  if (given === '') return new ValueError('The value is empty, and empty is not zero. Give a number.');
  if (/^\D?[\d.]+(,[\d.]+)+$/.test(given)) {
    const isDecimal = (whole ? /^\D?\d+,0+$/ : /^\D?\d+,\d+$/).test(given);
    const readings = isDecimal ? [given.replace(',', '.').replace(/\.0+$/, '')] : [];
    if (/^\D?\d{1,3}(,\d{3})+(\.\d+)?$/.test(given)) readings.unshift(given.replaceAll(',', ''));
    const plain = whole ? 'Give a whole number with no grouping' : 'Give it with a decimal point and no grouping';
    return new ValueError(
      `The comma in ${given} is ambiguous: it may be a decimal comma, group thousands or part a list. ` +
        `${readings.length > 0 ? `Write ${readings.join(' or ')}` : plain}, or use an array type.`,
    );
  }
  const hint = hex && /^[\da-f]+$/i.test(given) ? ` For hex, write 0x${given}.` : '';
  return new ValueError(`"${given}" is not a number.${hint}`);
}
