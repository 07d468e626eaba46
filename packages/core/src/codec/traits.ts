import type { Codec } from './codec.ts';
import { outcomesOf } from './condition.ts';
import { type Field, valueShape } from './shape.ts';

// What can be asked of a type with no value at hand.

/** Whether someone has to give it, and gets it back. Padding, constants and computed fields do not. */
export function holdsValue(codec: Codec): boolean {
  return valueShape(codec).kind !== 'none';
}

/** Whether its value is bytes, so that decoding tells nothing that the hex does not. */
export function isRaw({ shape }: Codec): boolean {
  return shape.kind === 'bytes';
}

export function isText(codec: Codec): boolean {
  return valueShape(codec).kind === 'string';
}

export function isNumeric(codec: Codec): boolean {
  return ['integer', 'float', 'medfloat', 'scaled'].includes(valueShape(codec).kind);
}

/** Whether its value is a record, of which one field can change while the others stay. */
export function hasFields(codec: Codec): boolean {
  return valueShape(codec).kind === 'record';
}

/** The fields of a record that someone gives. Any other type has none. */
export function fieldsOf(codec: Codec): Field[] {
  const shape = valueShape(codec);
  return shape.kind === 'record' ? shape.fields.filter((field) => holdsValue(field.codec)) : [];
}

/** The payload of each of a union's cases. Any other type has none. */
export function casesOf(codec: Codec | undefined): ReadonlyMap<string, Codec> {
  const shape = codec && valueShape(codec);
  return shape?.kind === 'choice' && shape.union ? shape.choices : new Map();
}

export function unitOf(codec: Codec): string | undefined {
  const shape = valueShape(codec);
  return 'unit' in shape ? shape.unit : undefined;
}

/** The keys that a record may have. */
export function fieldNames(fields: readonly Field[]): string[] {
  return fields.filter(({ codec }) => holdsValue(codec)).map(({ name }) => name);
}

/** The types that can be written in its place, as the bytes of each are a whole value: a one-of's, or else itself. */
export function alternativesOf(codec: Codec): Codec[] {
  return codec.shape.kind === 'oneOf' ? [...codec.shape.choices.values()] : [codec];
}

/** Whether its own bytes tell where a value ends, so that something else can follow it. */
export function showsEnd({ size, shape }: Codec): boolean {
  if (size !== undefined) return true;
  switch (shape.kind) {
    case 'struct':
      return shape.fields.every(({ end }) => end.by !== 'rest');
    case 'union':
      return [...shape.choices.values()].every(showsEnd);
    case 'array':
      return shape.count !== undefined;
    case 'string':
      return shape.least > 0; // Its NUL.
    default:
      return shape.kind === 'terminated';
  }
}

/** Whether its value names a case of a union. */
export function isUnion(codec: Codec): boolean {
  const shape = valueShape(codec);
  return shape.kind === 'choice' && shape.union !== undefined;
}

/** Whether a struct's value may leave out a field of this type. */
export function isOptional(codec: Codec): boolean {
  const shape = valueShape(codec);
  return shape.kind === 'none' || (shape.kind === 'enum' && shape.default !== undefined);
}

/** Every type that a field can have. */
export function codecsOf({ codec, condition }: Field): Codec[] {
  return outcomesOf(condition ?? codec).filter((outcome) => outcome !== undefined);
}
