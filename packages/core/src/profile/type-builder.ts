import { array } from '../codec/array.ts';
import { bitFields } from '../codec/bit-fields.ts';
import type { Codec } from '../codec/codec.ts';
import { type ChecksumName, checksumOf, countOf, lengthOf, tagOf } from '../codec/computed.ts';
import { type Branch, unless, when } from '../codec/condition.ts';
import { constant } from '../codec/constant.ts';
import { enumeration } from '../codec/enum.ts';
import { flags } from '../codec/flags.ts';
import { oneOf } from '../codec/one-of.ts';
import { paddedTo, padding } from '../codec/padding.ts';
import type { Member } from '../codec/planner.ts';
import { type Bounds, quantity } from '../codec/quantity.ts';
import { scaled } from '../codec/scaled.ts';
import { struct } from '../codec/struct.ts';
import { terminated } from '../codec/terminated.ts';
import { type Case, union } from '../codec/union.ts';
import { inField, ValueError } from '../errors.ts';
import { clean } from '../text/number.ts';
import { printable } from '../text/printable.ts';
import { isTypeName, parseType } from '../text/types.ts';
import type { Composite } from './type-schema.ts';

/** The key that names each composite, and the other keys that it takes. The first that a map has decides. */
const KINDS = {
  enum: ['values', 'default'],
  flags: ['bits'],
  bitFields: ['widths'],
  scaled: ['exponent', 'step', 'offset', 'special', 'unit', 'min', 'max'],
  struct: [],
  array: ['count'],
  oneOf: [],
  union: ['cases'],
  paddedTo: ['type'],
  terminated: ['by'],
  padding: [],
  const: [],
  lengthOf: ['as', 'plus'],
  countOf: ['as', 'plus'],
  checksumOf: ['with', 'as'],
  tagOf: [],
  when: ['unless', 'then', 'else'],
  unless: ['then', 'else'],
  type: ['unit', 'min', 'max'],
} as const satisfies Partial<Record<keyof Composite, readonly (keyof Composite)[]>>;

const KIND_KEYS = Object.keys(KINDS) as (keyof typeof KINDS)[];

function kindOf(map: Composite): keyof typeof KINDS {
  const kind = KIND_KEYS.find((key) => key in map);
  if (kind === undefined) throw new ValueError(`A type needs one of the keys ${KIND_KEYS.join(', ')}.`);
  const stray = Object.keys(map).find((key) => key !== kind && !(KINDS[kind] as readonly string[]).includes(key));
  if (stray !== undefined) throw new ValueError(`This key does not go with "${kind}".`, [stray]);
  return kind;
}

/** What a map in a profile states, once the schema has read each of its keys. */
export function fromMap(map: Composite): Member {
  const kind = kindOf(map);

  function need<Key extends keyof Composite>(key: Key): NonNullable<Composite[Key]> {
    const value = map[key];
    if (value === undefined) throw new ValueError(`"${kind}" also needs "${key}".`);
    return value;
  }

  /** Builds a composite from what is under `key`, so that a fault in one member gets that member's line. */
  function from<Key extends keyof Composite>(
    key: Key,
    build: (members: NonNullable<Composite[Key]>) => Member,
  ): Member {
    const members = need(key);
    return inField(key, () => build(members));
  }

  if (map.unit !== undefined) checkLabel(map.unit);
  Object.keys(map.values ?? map.special ?? {}).forEach(checkLabel);
  switch (kind) {
    case 'enum':
      return from('values', (values) => enumeration(need('enum'), values, { default: map.default }));
    case 'flags':
      return from('bits', (bits) => flags(need('flags'), bits));
    case 'bitFields':
      return from('widths', (widths) => bitFields(need('bitFields'), widths));
    case 'scaled':
      return scaled(need('scaled'), {
        ...boundsIn(map),
        exponent: map.exponent,
        step: map.step,
        offset: map.offset,
        special: map.special,
      });
    case 'type':
      return quantity(need('type'), boundsIn(map));
    case 'struct':
      return from('struct', struct);
    case 'array':
      return array(need('array'), { count: map.count });
    case 'oneOf':
      return from('oneOf', (choices) => oneOf(checkChoices(choices)));
    case 'union':
      return from('cases', (cases) => union(need('union'), checkCases(cases)));
    case 'paddedTo':
      return paddedTo(need('paddedTo'), need('type'));
    case 'terminated':
      return terminated(need('terminated'), need('by'));
    case 'padding':
      return padding(need('padding'));
    case 'const':
      return constant(need('const'));
    case 'lengthOf':
      return lengthOf(need('lengthOf'), need('as'), { plus: map.plus });
    case 'countOf':
      return countOf(need('countOf'), need('as'), { plus: map.plus });
    case 'checksumOf':
      return checksumOf(need('checksumOf'), need('with') as ChecksumName, need('as'));
    case 'tagOf':
      return tagOf(need('tagOf'));
    case 'when':
    case 'unless': {
      const then: Branch = map.unless !== undefined ? unless(map.unless, need('then'), map.else) : need('then');
      return map.when === undefined ? then : when(map.when, then, map.else);
    }
  }
}

/** A value `datetime:…` is read as the type of that name, which would leave out the tag. */
function checkCases(cases: Record<string, Case>): Record<string, Case> {
  const label = Object.keys(cases).find(isTypeName);
  if (label !== undefined)
    throw new ValueError(`"${label}" is the name of a type. Give this case a different one.`, [label]);
  return cases;
}

/** A label is printed as it is, and has to read back. */
export function checkLabel(label: string): string {
  if (/^\w+$/.test(label)) return label;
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
export function fromList(types: Codec[]): Codec {
  const [only] = types;
  if (only && types.length === 1) return only;
  const choices = Object.fromEntries(types.map((type) => [type.name, type]));
  if (types.some(({ name }) => /[ {]/.test(name))) {
    throw new ValueError('Composite alternatives need names. Write oneOf: { short: …, long: … }.');
  }
  if (Object.keys(choices).length < types.length) throw new ValueError('A type is listed twice.');
  return oneOf(choices);
}

function boundsIn({ unit, min, max }: Bounds): Bounds {
  return { unit, min, max };
}
