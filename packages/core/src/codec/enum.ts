import { inField, ValueError } from '../errors.ts';
import { didYouMean } from '../suggest.ts';
import { type Codec, fixedCodec, type ValueOf, wrongType } from './codec.ts';
import { integerBase, type IntegerCodec, outOfRange } from './integer.ts';
import { optionsOf } from './options.ts';

/**
 * Named values of an integer type. A value with no name decodes to its number, and encodes from it. With a `default`,
 * a struct may leave the field out.
 */
export function enumeration<
  Base extends IntegerCodec,
  const Name extends string,
  const Default extends NoInfer<Name> = never,
>(
  base: Base,
  values: Readonly<Record<Name, number | bigint>>,
  options: { readonly default?: Default | undefined } = {},
): Codec<Name | ValueOf<Base>, Name | ValueOf<Base> | ([Default] extends [never] ? never : undefined)> {
  options = optionsOf(options, { default: 'any' });
  const integer = integerBase('An enum', base);
  const name = `enum ${base.name}`;
  const numbers = new Map<string, bigint>();
  const names = new Map<bigint, string>();
  const checked = (value: unknown): bigint => {
    if (typeof value !== 'bigint') return integer.get((base as Codec).encode(value), 0);
    if (value < integer.shape.min || value > integer.shape.max) throw outOfRange(base.name, integer.shape, value);
    return value;
  };

  for (const [key, value] of Object.entries(values)) {
    const number = inField(key, () => checked(value));
    const twin = names.get(number);
    if (twin !== undefined) throw new ValueError(`${twin} and ${key} are both ${number}. Give each value one name.`);
    numbers.set(key, number);
    names.set(number, key);
  }
  if (numbers.size === 0) throw new ValueError('An enum needs at least one value.');

  function numberOf(value: unknown): bigint {
    if (typeof value === 'number' || typeof value === 'bigint') return checked(value);
    if (typeof value !== 'string') throw wrongType(name, `one of ${[...numbers.keys()].join(', ')}`, value);
    const number = numbers.get(value);
    if (number === undefined) throw unknownName(value, [...numbers.keys()]);
    return number;
  }
  if (options.default !== undefined) numberOf(options.default);

  return fixedCodec({
    name,
    size: integer.size,
    shape: { kind: 'enum', values: numbers, default: options.default, base },
    put: (bytes, offset, value) => integer.put(bytes, offset, numberOf(value ?? options.default)),
    get(bytes, offset) {
      const number = integer.get(bytes, offset);
      return (names.get(number) ?? integer.native(number)) as Name | ValueOf<Base>;
    },
  });
}

export function unknownName(given: string, names: readonly string[]): ValueError {
  return new ValueError(`"${given}" is not one of ${names.join(', ')}.${didYouMean(given, names)}`);
}
