import type { FieldPath } from '../errors.ts';
import { bytes } from './bytes.ts';
import type { Codec } from './codec.ts';
import { decide } from './condition.ts';
import { specialName } from './label.ts';
import { type Field, valueShape } from './shape.ts';
import { holdsValue, isNumeric, unitOf } from './traits.ts';
import { formatTag } from './union.ts';

// The walk over a decoded value. `spans.ts` has the one over its bytes.

/** A value, with the type that it has where it stands. */
export interface Part {
  readonly codec: Codec;
  readonly value: unknown;
}

interface NamedPart extends Part {
  readonly name: string;
}

/** The value of a type that is one of several. */
export interface Choice {
  /** A name, or a union's tag that has none. */
  readonly type: string | number;
  readonly value?: unknown;
}

/** The type that a field has beside these siblings, or `undefined` if it is absent. */
export function codecOfField(field: Field, siblings: Readonly<Record<string, unknown>>): Codec | undefined {
  return field.condition ? decide(field, siblings).codec : field.codec;
}

/** The fields that a record's flags call for, those that hold no value included. */
function presentFields(fields: readonly Field[], record: unknown): NamedPart[] {
  const values = record as Readonly<Record<string, unknown>>;
  return fields.flatMap((field) => {
    const codec = codecOfField(field, values);
    return codec ? [{ name: field.name, codec, value: values[field.name] }] : [];
  });
}

/** The members of a record. */
export function membersOf(fields: readonly Field[], record: unknown): NamedPart[] {
  return presentFields(fields, record).filter(({ value }) => value !== undefined);
}

/** What a choice holds. After a tag that has no name, that is bytes. */
export function chosen(choices: ReadonlyMap<string, Codec>, choice: unknown): NamedPart {
  const { type, value } = choice as Choice;
  const name = typeof type === 'number' ? formatTag(type) : type;
  return { name, codec: choices.get(name) ?? bytes, value };
}

/** A part that has no parts. */
export interface Leaf extends Part {
  /** A union adds its case to it, and a one-of nothing. */
  readonly path: FieldPath;
  /** Whether it shares its bytes with its neighbours. */
  readonly packed: boolean;
}

/** Every simple value in a value, in order. */
export function leavesOf(codec: Codec, value: unknown, path: FieldPath = [], packed = false): Leaf[] {
  const shape = valueShape(codec);
  switch (shape.kind) {
    case 'record':
      return membersOf(shape.fields, value).flatMap((member) =>
        leavesOf(member.codec, member.value, [...path, member.name], shape.packed),
      );
    case 'list':
      return (value as unknown[]).flatMap((item, index) => leavesOf(shape.element, item, [...path, index]));
    case 'choice': {
      const part = chosen(shape.choices, value);
      return leavesOf(part.codec, part.value, shape.union ? [...path, part.name] : path);
    }
    default:
      return holdsValue(codec) ? [{ codec, value, path, packed }] : [];
  }
}

export interface Quantity extends Leaf {
  /** For drawing, so it need not be exact. A bool is 0 or 1. */
  readonly amount: number;
  readonly unit: string | undefined;
}

/** The finite numbers in a value, in order. */
export function quantitiesOf(codec: Codec, value: unknown): Quantity[] {
  return leavesOf(codec, value)
    .filter((leaf) => isNumeric(leaf.codec) || typeof leaf.value === 'boolean')
    .filter((leaf) => specialName(leaf.codec, leaf.value) === undefined)
    .map((leaf) => ({ ...leaf, amount: Number(leaf.value), unit: unitOf(leaf.codec) }))
    .filter(({ amount }) => Number.isFinite(amount));
}
