import type { FieldPath } from '../errors.ts';
import { bytes } from './bytes.ts';
import type { Codec } from './codec.ts';
import { chosen, type Choice, codecOfField, type Part } from './parts.ts';
import type { StructPlan } from './plan.ts';
import type { SimpleShape, UnionShape } from './shape.ts';
import { holdsValue } from './traits.ts';

/** A run of a value's bytes, and the field that it belongs to. */
export interface Span extends Part {
  /** A choice adds nothing to it. Bytes that no field stands for are called `tag`, `padding` or `ending`. */
  readonly path: FieldPath;
  readonly offset: number;
  readonly size: number;
  /** Whether the type fills it in: a constant, a length, a count, a checksum, a tag, padding or an ending. */
  readonly computed: boolean;
}

type Run = Omit<Span, 'offset'>;

/** Where each field lies in the bytes of a value. The spans follow each other and cover all of them. */
export function spansOf(codec: Codec, value: unknown): Span[] {
  let end = 0;
  return runsOf({ codec, value }, []).map((run) => ({ ...run, offset: (end += run.size) - run.size }));
}

// Only text and bytes are encoded to learn their size: a decoded number may be outside its limits, and would be refused.
function runsOf({ codec, value }: Part, path: FieldPath): Run[] {
  const { shape } = codec;
  const whole = (size: number): Run[] => [{ codec, value, path, size, computed: !holdsValue(codec) }];
  switch (shape.kind) {
    case 'struct':
      return structRuns(shape, value, path);
    case 'oneOf':
      return runsOf(chosen(shape.choices, value), path);
    case 'union':
      return unionRuns(shape, value as Choice, path);
    case 'array': {
      const [{ element }, items] = [shape, value as unknown[]];
      if (element.size !== undefined && !element.take) return whole(items.length * element.size);
      return items.flatMap((item, index) => runsOf({ codec: element, value: item }, [...path, index]));
    }
    case 'paddedTo': {
      const runs = runsOf({ codec: shape.type, value }, path);
      const zeros = runs.reduce((left, { size }) => left - size, codec.size ?? 0);
      return [...runs, ...filler(new Uint8Array(zeros), [...path, 'padding'])];
    }
    case 'terminated':
      return [...runsOf({ codec: shape.type, value }, path), ...filler(shape.ending, [...path, 'ending'])];
    case 'bitFields':
    case 'padding':
    case 'const':
    case 'computed':
      return codec.size ? whole(codec.size) : [];
    default:
      shape satisfies SimpleShape;
      return whole(codec.size ?? codec.encode(value).length);
  }
}

function structRuns({ fields, bare }: StructPlan, value: unknown, path: FieldPath): Run[] {
  const values = (bare ? { [bare.name]: value } : value) as Readonly<Record<string, unknown>>;
  return fields.flatMap((field) => {
    const codec = codecOfField(field, values);
    const runs = codec
      ? runsOf({ codec, value: values[field.name] }, field === bare ? path : [...path, field.name])
      : [];
    return field.tagField === undefined ? runs : runs.slice(1);
  });
}

function unionRuns({ tag, tags, choices }: UnionShape, choice: Choice, path: FieldPath): Run[] {
  const value = typeof choice.type === 'number' ? choice.type : tags.get(choice.type);
  return [
    { codec: tag, value, path: [...path, 'tag'], size: tag.size ?? 0, computed: true },
    ...runsOf(chosen(choices, choice), path),
  ];
}

function filler(value: Uint8Array, path: FieldPath): Run[] {
  return value.length > 0 ? [{ codec: bytes, value, path, size: value.length, computed: true }] : [];
}
