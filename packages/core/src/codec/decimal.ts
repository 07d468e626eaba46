/** An exact decimal number: `digits` × 10^`exponent`. It keeps integers and scaled values away from doubles. */
export interface Decimal {
  readonly digits: bigint;
  readonly exponent: number;
}

/** Far past any type's range and precision, and small enough that arithmetic on it is instant. */
const MAX_MAGNITUDE = 5000;

/** Reads `-12.5e3`: the form that `String(number)` gives. */
export function tryParseDecimal(text: string): Decimal | undefined {
  const match = text.length > MAX_MAGNITUDE ? null : /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(text);
  if (match === null) return undefined;
  const [, sign = '', whole = '', fraction = '', power = '0'] = match;
  const exponent = Math.max(-2 * MAX_MAGNITUDE, Math.min(Number(power) - fraction.length, MAX_MAGNITUDE));
  return { digits: BigInt(`${sign}${whole}${fraction}`), exponent };
}

/** The shortest decimal that reads back as this finite number, which is what its author typed. */
export function decimalOf(value: number): Decimal {
  const [mantissa = '', power] = value.toExponential().split('e');
  const fractionDigits = mantissa.split('.')[1]?.length ?? 0;
  return { digits: BigInt(mantissa.replace('.', '')), exponent: Number(power) - fractionDigits };
}

/** The digits of two decimals, counted in the same unit. */
export function align(a: Decimal, b: Decimal): [bigint, bigint] {
  const exponent = Math.min(a.exponent, b.exponent);
  return [a.digits * 10n ** BigInt(a.exponent - exponent), b.digits * 10n ** BigInt(b.exponent - exponent)];
}

export function compareDecimals(a: Decimal, b: Decimal): -1 | 0 | 1 {
  const [left, right] = align(a, b);
  return left < right ? -1 : left > right ? 1 : 0;
}

/** How many whole steps lie at or below `value`, and whether they reach it exactly. */
export function countSteps(value: Decimal, step: Decimal): { readonly steps: bigint; readonly exact: boolean } {
  const [total, each] = align(value, step);
  const rest = total % each;
  return { steps: total / each - (rest < 0n ? 1n : 0n), exact: rest === 0n };
}

export function add(a: Decimal, b: Decimal): Decimal {
  const [left, right] = align(a, b);
  return { digits: left + right, exponent: Math.min(a.exponent, b.exponent) };
}

export function times(step: Decimal, count: bigint): Decimal {
  return { digits: step.digits * count, exponent: step.exponent };
}

/** In full, with no exponent and no trailing zero after the point. */
export function formatDecimal({ digits, exponent }: Decimal): string {
  if (exponent >= 0) return String(digits * 10n ** BigInt(exponent));
  const padded = String(digits < 0n ? -digits : digits).padStart(1 - exponent, '0');
  const fraction = padded.slice(exponent).replace(/0+$/, '');
  return `${digits < 0n ? '-' : ''}${padded.slice(0, exponent)}${fraction === '' ? '' : `.${fraction}`}`;
}

export function decimalToNumber({ digits, exponent }: Decimal): number {
  return Number(`${digits}e${exponent}`);
}
