import type { Codec } from '../codec/codec.ts';
import { formatDecimal } from '../codec/decimal.ts';
import { isNamedFlag } from '../codec/flags.ts';
import type { Field, IntegerShape, SimpleShape } from '../codec/shape.ts';
import type { TextTree } from '../text/syntax.ts';

/** A type as a profile gives it: what `typeSchema` reads back as the same type. */
export function typeTree({ name, size, shape }: Codec): TextTree {
  switch (shape.kind) {
    case 'bitFields':
      return { bitFields: shape.base.name, widths: fieldsOf(shape.fields, widthOf) };
    case 'array': {
      const element = typeTree(shape.element);
      return typeof element === 'string' ? name : present({ array: element, count: shape.count?.toString() });
    }
    case 'struct':
      return { struct: fieldsOf(shape.fields, memberOf) };
    case 'oneOf': {
      const plain = [...shape.choices].every(([label, choice]) => label === typeTree(choice));
      return plain ? [...shape.choices.keys()] : { oneOf: mapOf(shape.choices, typeTree) };
    }
    case 'padding':
      return { padding: String(size) };
    default:
      return simpleTree(name, shape);
  }
}

function simpleTree(name: string, shape: SimpleShape): TextTree {
  switch (shape.kind) {
    case 'enum':
      return present({ enum: shape.base.name, values: mapOf(shape.values, String), default: shape.default });
    case 'flags': {
      const named = shape.names.flatMap((flag, bit) => (isNamedFlag(flag) ? [[flag, bit] as const] : []));
      return { flags: shape.base.name, bits: mapOf(named, String) };
    }
    case 'scaled':
      return present({ scaled: shape.base.name, step: formatDecimal(shape.step), unit: shape.unit });
    default:
      return name;
  }
}

function memberOf({ codec, condition, otherwise }: Field): TextTree {
  if (condition === undefined) return typeTree(codec);
  return present({ when: condition.path, then: typeTree(codec), else: otherwise && typeTree(otherwise) });
}

function widthOf({ codec }: Field): string {
  return String((codec.shape as IntegerShape).bits);
}

function fieldsOf(fields: readonly Field[], convert: (field: Field) => TextTree): TextTree {
  return Object.fromEntries(fields.map((field) => [field.name, convert(field)]));
}

function mapOf<Value>(entries: Iterable<readonly [string, Value]>, convert: (value: Value) => TextTree): TextTree {
  return Object.fromEntries(Array.from(entries, ([key, value]) => [key, convert(value)]));
}

function present(members: Readonly<Record<string, TextTree | undefined>>): TextTree {
  return Object.fromEntries(
    Object.entries(members).flatMap(([key, value]) => (value === undefined ? [] : [[key, value]])),
  );
}
