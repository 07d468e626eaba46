import { concatBytes } from '../bytes/bytes.ts';
import { inField, ValueError } from '../errors.ts';
import {
  type Codec,
  type FixedCodec,
  fixedCodec,
  type InputOf,
  isFixed,
  type Supply,
  type Taken,
  type ValueOf,
} from './codec.ts';
import { type Conditional, defineFields, isOptional } from './field.ts';
import { codecOfField } from './parts.ts';
import { checkRecord, hasKeysInOrder, missingField } from './record.ts';
import type { Field } from './shape.ts';
import { decodeWith, take } from './take.ts';
import { fieldNames, holdsValue } from './traits.ts';
import { type Slot, unrolled } from './unrolled.ts';

type Members = Readonly<Record<string, Codec | Conditional>>;
type Values = Record<string, unknown>;

/** The codecs that a member may turn out to be, with `undefined` if it may be absent. */
type CodecsOf<Member> = Member extends Conditional<infer Then, infer Otherwise> ? Then | Otherwise : Member;
type MemberValue<C> = C extends Codec ? ValueOf<C> : undefined;
type MemberInput<C> = C extends Codec ? InputOf<C> : undefined;

/** Drops the keys that are only ever `undefined`, and makes optional those that may be. */
type Compact<T> = {
  [K in keyof T as undefined extends T[K] ? never : K]: T[K];
} & {
  [K in keyof T as undefined extends T[K] ? ([T[K]] extends [undefined] ? never : K) : never]?: T[K];
} extends infer Merged
  ? { [K in keyof Merged]: Merged[K] }
  : never;

export type StructValue<M> = Compact<{ -readonly [K in keyof M]: MemberValue<CodecsOf<M[K]>> }>;
export type StructInput<M> = Compact<{ readonly [K in keyof M]: MemberInput<CodecsOf<M[K]>> }>;

/** Fields one after another, with no padding but what is written out. Only the last may be of variable size. */
export function struct<M extends Members>(members: M): Codec<StructValue<M>, StructInput<M>> {
  const fields = defineFields(members);
  const names = fieldNames(fields);
  const name = `{${names.join(', ')}}`;
  const plain = fields.every(({ codec, condition }) => isFixed(codec) && condition === undefined);
  const codec = plain ? plainStruct(name, names, fields) : withSize(generalStruct(name, names, fields), fields);
  return codec as Codec<StructValue<M>, StructInput<M>>;
}

/** Every field has one type and a known offset, so the value is written into one array and read in place. */
function plainStruct(name: string, names: readonly string[], fields: readonly Field[]): Codec {
  const placed: Slot[] = [];
  let size = 0;
  for (const field of fields) {
    const codec = field.codec as FixedCodec;
    if (holdsValue(codec)) placed.push({ key: field.name, at: size, codec });
    size += codec.size;
  }
  const slots = unrolled(placed);
  return fixedCodec<Values, unknown>({
    name,
    size,
    shape: { kind: 'struct', fields },
    put(bytes, offset, values) {
      if (!hasKeysInOrder(values, names)) checkRecord(name, names, values);
      slots.put(bytes, offset, values);
    },
    get: (bytes, offset) => slots.get(bytes, offset, {}),
  });
}

/** A struct still has a fixed size if its flags only choose between types of the same size. */
function withSize(codec: Codec, fields: readonly Field[]): Codec {
  let size = 0;
  for (const field of fields) {
    if (!isFixed(field.codec) || (field.condition && field.otherwise?.size !== field.codec.size)) return codec;
    size += field.codec.size;
  }
  return fixedCodec({
    name: codec.name,
    size,
    shape: codec.shape,
    put: (bytes, offset, values) => bytes.set(codec.encode(values), offset),
    get: (bytes, offset) => codec.decode(bytes.subarray(offset, offset + size)),
  });
}

function generalStruct(name: string, names: readonly string[], fields: readonly Field[]): Codec {
  return {
    name,
    size: undefined,
    shape: { kind: 'struct', fields },
    encode(values) {
      checkRecord(name, names, values);
      return concatBytes(fields.map((field) => encodeField(field, values)));
    },
    take: read,
    decode: (source) => decodeWith(read, `the last field of ${name}`, source),
  };

  function read(bytes: Uint8Array, supply: Supply): Taken {
    const values: Values = {};
    let length = 0;
    for (const field of fields) {
      const codec = codecOfField(field, values);
      if (codec === undefined) continue;
      const part = inField(field.name, () => take(codec, bytes.subarray(length), supply));
      if (holdsValue(codec)) values[field.name] = part.value;
      length += part.length;
    }
    return { value: values, length };
  }
}

function encodeField(field: Field, values: Readonly<Values>): Uint8Array {
  const { name, condition } = field;
  const codec = codecOfField(field, values);
  const value = values[name];
  if (codec === undefined) {
    if (value === undefined) return new Uint8Array(0);
    throw new ValueError(`This field would not be sent, because ${String(condition?.path)} is not set.`, [name]);
  }
  if (value === undefined && !isOptional(codec)) {
    throw missingField(name, condition && !field.otherwise ? `, though ${condition.path} is set` : '');
  }
  return inField(name, () => codec.encode(value));
}
