import * as z from 'zod';
import { array } from '../codec/array.ts';
import { bitFields } from '../codec/bit-fields.ts';
import type { Codec } from '../codec/codec.ts';
import { enumeration } from '../codec/enum.ts';
import { type Conditional, padding, when } from '../codec/field.ts';
import { flags } from '../codec/flags.ts';
import type { IntegerCodec } from '../codec/integer.ts';
import { oneOf } from '../codec/one-of.ts';
import { scaled } from '../codec/scaled.ts';
import type { LayoutShape } from '../codec/shape.ts';
import { struct } from '../codec/struct.ts';
import { holdsValue } from '../codec/traits.ts';
import { inField, ValueError } from '../errors.ts';
import { checked, parsed, scalar, section, wholeNumber } from '../file/schema.ts';
import { clean, parseInteger } from '../text/number.ts';
import { printable } from '../text/printable.ts';
import { isTypeName, namedTypes, parseType } from '../text/types.ts';

const named = parsed(parseType).meta({ examples: namedTypes.map(({ codec }) => codec.name) });
const integer = named as z.ZodType<IntegerCodec, string>;

/** Inside a struct, a type may also be padding or depend on a flag. */
const member: z.ZodType<Codec | Conditional> = z.lazy(() =>
  z.union([named, z.array(typeSchema).transform(checked(fromList)), composite.transform(checked(fromMap))]),
);

/** A type as a file gives it: a name, a list of alternatives, or a composite. */
export const typeSchema: z.ZodType<Codec> = member.transform(
  checked((type) => {
    if ('flag' in type || !holdsValue(type))
      throw new ValueError('"when" and "padding" belong in a field of a struct.');
    return type;
  }),
);

const composite = section({
  enum: integer.describe('Named values of this integer type.'),
  values: z.record(z.string(), parsed(parseInteger)).describe('The number for each name of an enum.'),
  default: scalar().describe('The name that an enum takes when a struct leaves it out.'),
  flags: integer.describe('Named bits of this integer type.'),
  bits: z.record(z.string(), wholeNumber('A bit', 0, 127)).describe('The position of each flag, from 0.'),
  bitFields: integer.describe('Numbers packed into this integer type.'),
  widths: z.record(z.string(), wholeNumber('A width', 1, 48)).describe('Each field in bits, lowest first.'),
  scaled: integer.describe('A decimal quantity held in this integer type.'),
  exponent: wholeNumber('An exponent', -128, 127).describe('One count is ten to this power.'),
  step: scalar().describe('One count is this much.'),
  unit: scalar(),
  struct: z.record(z.string(), member).describe('Fields, in the order of their bytes.'),
  array: typeSchema.describe('Elements of this fixed-size type.'),
  count: wholeNumber('A count', 1, 512).describe('How many elements. Without it, any number.'),
  oneOf: z.record(z.string(), typeSchema).describe('Named types that differ in length.'),
  padding: wholeNumber('Padding', 1, 512).describe('This many bytes that hold no value.'),
  when: scalar().describe('A flag in an earlier field, such as flags.wide.'),
  then: member.describe('The type while the flag is set.'),
  else: member.describe('The type while it is clear. Without it, the field is then absent.'),
}).partial();

type Composite = z.output<typeof composite>;

/** The key that names each composite, and the other keys that it takes. */
const KINDS = {
  enum: ['values', 'default'],
  flags: ['bits'],
  bitFields: ['widths'],
  scaled: ['exponent', 'step', 'unit'],
  struct: [],
  array: ['count'],
  oneOf: [],
  padding: [],
  when: ['then', 'else'],
} as const satisfies Record<LayoutShape['kind'] | 'enum' | 'flags' | 'scaled' | 'when', readonly (keyof Composite)[]>;

function fromMap(map: Composite): Codec | Conditional {
  const kind = (Object.keys(KINDS) as (keyof typeof KINDS)[]).find((key) => key in map);
  if (kind === undefined) throw new ValueError(`A type needs one of the keys ${Object.keys(KINDS).join(', ')}.`);
  const stray = Object.keys(map).find((key) => key !== kind && !(KINDS[kind] as readonly string[]).includes(key));
  if (stray !== undefined) throw new ValueError(`This key does not go with "${kind}".`, [stray]);

  function need<Key extends keyof Composite>(key: Key): NonNullable<Composite[Key]> {
    const value = map[key];
    if (value === undefined) throw new ValueError(`"${String(kind)}" also needs "${key}".`);
    return value;
  }
  const plain = (type: Codec | Conditional): Codec => {
    if ('flag' in type) throw new ValueError('A field can depend on one flag only.');
    return type;
  };

  /** Builds a composite from the map under `key`, so that a fault in one member gets that member's line. */
  function from<Key extends keyof Composite>(key: Key, build: (members: NonNullable<Composite[Key]>) => Codec): Codec {
    const members = need(key);
    return inField(key, () => build(members));
  }

  switch (kind) {
    case 'enum':
      Object.keys(need('values')).forEach(checkLabel);
      return from('values', (values) => enumeration(need('enum'), values, { default: map.default }));
    case 'flags':
      return from('bits', (bits) => flags(need('flags'), bits));
    case 'bitFields':
      return from('widths', (widths) => bitFields(need('bitFields'), widths));
    case 'scaled':
      if (map.unit !== undefined) checkLabel(map.unit);
      return scaled(need('scaled'), { exponent: map.exponent, step: map.step, unit: map.unit });
    case 'struct':
      return from('struct', struct);
    case 'array':
      return array(need('array'), { count: map.count });
    case 'oneOf':
      return from('oneOf', (choices) => oneOf(checkChoices(choices)));
    case 'padding':
      return padding(need('padding'));
    case 'when':
      return when(need('when'), plain(need('then')), map.else && plain(map.else));
  }
}

/** A label is printed as it is, and has to read back. */
export function checkLabel(label: string): string {
  if (label === '' || clean(label) !== label || printable(label) !== label) {
    throw new ValueError(`"${printable(label)}" is empty, or has a control character or a space at its end.`);
  }
  return label;
}

/** A value `single:5` is read as the type of that name, so a choice of another type cannot have it. */
function checkChoices(choices: Record<string, Codec>): Record<string, Codec> {
  for (const [label, { name }] of Object.entries(choices)) {
    if (isTypeName(label) && parseType(label).name !== name) {
      throw new ValueError(`"${label}" is the name of another type. Give this choice a different one.`, [label]);
    }
  }
  return choices;
}

/** `[u32, u64]`: either type, told apart by length. */
function fromList(types: Codec[]): Codec {
  const [only] = types;
  if (only && types.length === 1) return only;
  const choices = Object.fromEntries(types.map((type) => [type.name, type]));
  if (types.some(({ name }) => /[ {]/.test(name))) {
    throw new ValueError('Composite alternatives need names. Write oneOf: { short: …, long: … }.');
  }
  if (Object.keys(choices).length < types.length) throw new ValueError('A type is listed twice.');
  return oneOf(choices);
}
