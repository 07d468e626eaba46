import type { Codec } from './codec.ts';
import { type Field, valueShape } from './shape.ts';

// What can be asked of a type with no value at hand.

/** Whether someone has to give it, and gets it back. Padding does not. */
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

export function unitOf(codec: Codec): string | undefined {
  const shape = valueShape(codec);
  return shape.kind === 'scaled' ? shape.unit : undefined;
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
export function showsEnd(codec: Codec): boolean {
  const { size, shape } = codec;
  if (size !== undefined) return true;
  if (shape.kind !== 'struct') return codec.take !== undefined;
  return shape.fields.every((field) => showsEnd(field.codec) && showsEnd(field.otherwise ?? field.codec));
}
