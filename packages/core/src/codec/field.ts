import { MAX_VALUE_LENGTH } from '../att/limits.ts';
import { ValueError } from '../errors.ts';
import { type Codec, fixedCodec } from './codec.ts';
import { checkName } from './record.ts';
import { type Condition, type Field, valueShape } from './shape.ts';
import { holdsValue } from './traits.ts';

/** A struct's field whose presence or type depends on an earlier field. Made by `when`. */
export interface Conditional<Then extends Codec = Codec, Otherwise extends Codec | undefined = Codec | undefined> {
  readonly flag: string;
  readonly whenSet: Then;
  readonly whenClear: Otherwise;
}

/**
 * A field that is a `whenSet` while a flag is set, and otherwise a `whenClear` or absent. The flag is in an earlier
 * field: `flags.wide` for one of its flags or bit fields, or just the name of a bool.
 */
export function when<Then extends Codec, Otherwise extends Codec | undefined = undefined>(
  flag: string,
  whenSet: Then,
  whenClear?: Otherwise,
): Conditional<Then, NoInfer<Otherwise>> {
  return { flag, whenSet, whenClear: whenClear as Otherwise };
}

/** Bytes in a struct that hold no value. They are sent as zeros and passed over when read. */
export function padding(size: number): Codec<undefined> {
  return fixedCodec<undefined>({
    name: `padding[${size}]`,
    size,
    shape: { kind: 'padding' },
    put: () => undefined,
    get: () => undefined,
  });
}

/** Whether a struct's value may leave out a field of this type. */
export function isOptional(codec: Codec): boolean {
  const shape = valueShape(codec);
  return shape.kind === 'none' || (shape.kind === 'enum' && shape.default !== undefined);
}

/** Checks a struct's definition, and gives each conditional field its test. */
export function defineFields(members: Readonly<Record<string, Codec | Conditional>>): Field[] {
  const entries = Object.entries(members);
  if (entries.length === 0 || entries.length > MAX_VALUE_LENGTH) {
    throw new ValueError(`A struct has 1 to ${MAX_VALUE_LENGTH} fields, not ${entries.length}.`);
  }
  const fields: Field[] = [];
  for (const [name, member] of entries) {
    checkName(name);
    const field: Field =
      'flag' in member
        ? {
            name,
            codec: member.whenSet,
            otherwise: member.whenClear,
            condition: conditionOf(name, member.flag, fields),
          }
        : { name, codec: member };
    const variable = [field.codec, field.otherwise].find((codec) => codec && codec.size === undefined);
    if (variable && fields.length < entries.length - 1) {
      throw new ValueError(`${variable.name} has no fixed size, so it can only be the last field.`, [name]);
    }
    if (field.otherwise && holdsValue(field.otherwise) !== holdsValue(field.codec)) {
      throw new ValueError('A field cannot be padding in one case and a value in the other.', [name]);
    }
    fields.push(field);
  }
  return fields;
}

function conditionOf(name: string, path: string, earlier: readonly Field[]): Condition {
  const holder = earlier.find((field) => field.name === path.split('.', 1)[0]);
  const condition = holder && conditionsOn(holder).find((candidate) => candidate.path === path);
  if (condition) return condition;
  const paths = earlier.flatMap(conditionsOn).map((candidate) => candidate.path);
  const named = paths.filter((choice) => !/\.bit\d+$/.test(choice));
  throw new ValueError(`No earlier field has the flag "${path}". There is ${named.join(', ') || 'none'}.`, [name]);
}

function conditionsOn({ name, codec }: Field): Condition[] {
  const shape = valueShape(codec);
  switch (shape.kind) {
    case 'bool':
      return [{ path: name, holds: (siblings) => siblings[name] === true }];
    case 'flags':
      return shape.names.map((flag) => ({
        path: `${name}.${flag}`,
        holds: (siblings) => (siblings[name] as readonly string[] | undefined)?.includes(flag) ?? false,
      }));
    case 'record':
      return (shape.packed ? shape.fields : []).map((part) => ({
        path: `${name}.${part.name}`,
        holds: (siblings) => Boolean((siblings[name] as Record<string, number> | undefined)?.[part.name]),
      }));
    default:
      return [];
  }
}
