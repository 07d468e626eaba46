import { inField, ValueError } from '../errors.ts';
import { type Codec, fixedCodec, wrongType } from './codec.ts';
import { formatDecimal, tryParseDecimal } from './decimal.ts';
import { type IntegerBase, integerBase, type IntegerCodec, type NumberCodec, outOfRange } from './integer.ts';
import { countAt, formatStep, lineOf, quantityAt } from './line.ts';
import { optionsOf } from './options.ts';
import { BOUNDS, type Bounds, quantity } from './quantity.ts';
import type { Line } from './shape.ts';

/** What one count of the integer is worth: 10^`exponent`, or `step`. With neither, it is 1. */
export interface Scale extends Bounds {
  readonly exponent?: number | undefined;
  /** A decimal such as `0.5`, or a fraction such as `'1/1024'`. */
  readonly step?: number | string | undefined;
  /** What a count of 0 stands for. */
  readonly offset?: number | string | undefined;
  /** Counts that go by a name, and are no quantity. For a signed type, 0x8000 and -32768 are the same. */
  readonly special?: Readonly<Record<string, number | bigint>> | undefined;
}

/** A `number` wherever one is sure to be exact. Otherwise, a value of more than 15 digits comes as decimal text. */
export type ScaledValue<Base, S> =
  | ([Base, Extract<keyof S, 'step' | 'offset'>] extends [NumberCodec, never] ? number : number | string)
  | (S extends { readonly special: infer Special } ? keyof Special & string : never);

/** The decimal digits that survive a round trip through a double. */
const EXACT_DIGITS = 15;

/** A decimal quantity held as a count of steps: 1.15 at exponent −2 is exactly 115. Nothing is rounded to a step. */
export function scaled<Base extends IntegerCodec, S extends Scale>(
  base: Base,
  options: S,
): Codec<ScaledValue<Base, S>, number | string> {
  const integer = integerBase('A scaled value', base);
  const scale = optionsOf<Scale>(options, { ...BOUNDS, exponent: 'any', step: 'any', offset: 'any', special: 'any' });
  const line = lineOf(scale);
  const name = nameOf(base, line, scale.unit);
  const names = inField('special', () => specialNames(base.name, integer, scale.special ?? {}));
  const special = new Map(Array.from(names, ([count, key]) => [key, count]));
  const text = (count: bigint): string => formatDecimal(quantityAt(line, count));
  let { min, max } = integer.shape;
  while (names.has(min)) min++;
  while (names.has(max)) max--;

  function countOf(value: unknown): bigint {
    const decimal = ['number', 'string'].includes(typeof value) ? tryParseDecimal(String(value)) : undefined;
    if (decimal === undefined)
      throw wrongType(name, ['a finite number', 'decimal text', ...special.keys()].join(' or '), value);
    const given = String(value);
    const { steps, exact } = countAt(line, decimal);
    if (steps < min || steps + (exact ? 0n : 1n) > max) {
      throw new ValueError(`${given} does not fit ${name} (${text(min)} to ${text(max)}).`);
    }
    if (!exact)
      throw new ValueError(`${given} is between two steps of ${name}. Use ${text(steps)} or ${text(steps + 1n)}.`);
    const meaning = names.get(steps);
    if (meaning !== undefined)
      throw new ValueError(`${given} would be read as "${meaning}", which has the same bytes.`);
    return steps;
  }

  const codec = fixedCodec<ScaledValue<Base, S>, number | string>({
    name,
    size: integer.size,
    shape: { kind: 'scaled', ...line, special, min: quantityAt(line, min), max: quantityAt(line, max), base },
    put: (bytes, offset, value) => integer.put(bytes, offset, special.get(value as string) ?? countOf(value)),
    get(bytes, offset) {
      const count = integer.get(bytes, offset);
      const value = quantityAt(line, count);
      const exact = formatDecimal(value);
      const fitsNumber = String(value.digits).replace('-', '').length <= EXACT_DIGITS;
      return (names.get(count) ?? (fitsNumber ? Number(exact) : exact)) as ScaledValue<Base, S>;
    },
  });
  return quantity(codec, { unit: scale.unit, min: scale.min, max: scale.max });
}

/** `u32 in s`, `u8 × 0.5 - 40 °C` */
function nameOf(base: Codec, line: Line, unit: string | undefined): string {
  const [step, offset] = [formatStep(line), formatDecimal(line.offset)];
  const terms = [step !== '1' && `× ${step}`, offset !== '0' && offset.replace(/^-?/, (sign) => `${sign || '+'} `)];
  return [base.name, terms.filter(Boolean).join(' ') || (unit && 'in'), unit].filter(Boolean).join(' ');
}

function specialNames(
  type: string,
  { shape }: IntegerBase,
  special: Readonly<Record<string, number | bigint>>,
): Map<bigint, string> {
  const names = new Map<bigint, string>();
  for (const [name, given] of Object.entries(special)) {
    inField(name, () => {
      if (!/^\p{L}/u.test(name)) throw new ValueError('The name of a special value starts with a letter.');
      if (typeof given !== 'bigint' && !Number.isSafeInteger(given)) throw wrongType(type, 'a whole number', given);
      if (given < shape.min || given > shape.max - shape.min) throw outOfRange(type, shape, BigInt(given));
      const count = given > shape.max ? BigInt.asIntN(shape.bits, BigInt(given)) : BigInt(given);
      const twin = names.get(count);
      if (twin !== undefined) throw new ValueError(`${twin} already stands for ${given}. Give each value one name.`);
      names.set(count, name);
    });
  }
  return names;
}
