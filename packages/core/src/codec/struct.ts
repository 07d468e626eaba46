import { MAX_VALUE_LENGTH } from '../att/limits.ts';
import { type Codec, type FixedCodec, fixedCodec, type InputOf, isFixed, type ValueOf } from './codec.ts';
import type { Conditional } from './condition.ts';
import type { StructPlan } from './plan.ts';
import { type Members, planStruct, totalSize } from './planner.ts';
import { checkRecord, hasKeysInOrder } from './record.ts';
import { StructReader } from './struct-reader.ts';
import { writeStruct } from './struct-writer.ts';
import { takingCodec } from './take.ts';
import { fieldNames, holdsValue } from './traits.ts';
import { type Slot, unrolled } from './unrolled.ts';

/** The codecs that a member may turn out to be, with `undefined` if it may be absent. */
type CodecsOf<Member> =
  Member extends Conditional<infer Then, infer Otherwise>
    ? Conditional extends Member
      ? Codec | undefined
      : CodecsOf<Then> | CodecsOf<Otherwise>
    : Member;
type MemberValue<C> = C extends Codec ? ValueOf<C> : undefined;
type MemberInput<C> = C extends Codec ? InputOf<C> : undefined;

/** Drops the keys that are only ever `undefined`, and makes optional those that may be. */
export type Compact<T> = {
  [K in keyof T as undefined extends T[K] ? never : K]: T[K];
} & {
  [K in keyof T as undefined extends T[K] ? ([T[K]] extends [undefined] ? never : K) : never]?: T[K];
} extends infer Merged
  ? { [K in keyof Merged]: Merged[K] }
  : never;

/** The value of a record's only field if that is a union, which alone has both names and numbers for a `type`. */
type Bare<T, Only = T[keyof T]> = { [K in keyof T]-?: keyof T extends K ? true : false }[keyof T] extends true
  ? [Extract<Only, { type: string }>] extends [never]
    ? T
    : [Extract<Only, { type: number }>] extends [never]
      ? T
      : undefined extends Only
        ? T
        : Only
  : T;

export type StructValue<M> = Bare<Compact<{ -readonly [K in keyof M]: MemberValue<CodecsOf<M[K]>> }>>;
export type StructInput<M> = Bare<Compact<{ readonly [K in keyof M]: MemberInput<CodecsOf<M[K]>> }>>;

/**
 * Fields one after another, with no padding but what is written out. One that varies in size may stand wherever its end
 * can be known. If the only field with a value is a union, the struct has that union's value.
 */
export function struct<M extends Members>(members: M): Codec<StructValue<M>, StructInput<M>> {
  const plan = planStruct(members);
  const names = fieldNames(plan.fields);
  const name = plan.bare?.codec.name ?? `{${names.join(', ')}}`;
  const plain = plan.fields.every(({ codec, condition, rule }) => isFixed(codec) && !codec.take && !condition && !rule);
  return (plain ? plainStruct : generalStruct)(name, names, plan) as Codec<StructValue<M>, StructInput<M>>;
}

/** Every field has one type and a known offset, so the value is written into one array and read in place. */
function plainStruct(name: string, names: readonly string[], plan: StructPlan): Codec {
  const placed: Slot[] = [];
  let size = 0;
  for (const field of plan.fields) {
    const codec = field.codec as FixedCodec;
    if (holdsValue(codec)) placed.push({ key: field.name, at: size, codec });
    size += codec.size;
  }
  const slots = unrolled(placed);
  return fixedCodec<Record<string, unknown>, unknown>({
    name,
    size,
    shape: { kind: 'struct', ...plan },
    put(bytes, offset, values) {
      if (!hasKeysInOrder(values, names)) checkRecord(name, names, values);
      slots.put(bytes, offset, values);
    },
    get: (bytes, offset) => slots.get(bytes, offset, {}),
  });
}

function generalStruct(name: string, names: readonly string[], plan: StructPlan): Codec {
  const { fields, bare } = plan;
  const size = totalSize(fields);
  return takingCodec(
    {
      name,
      // A frame around a full block is too long for a fixed type, but can still go in a stream.
      size: size !== undefined && size <= MAX_VALUE_LENGTH ? size : undefined,
      shape: { kind: 'struct', ...plan },
      encode(value: unknown) {
        if (bare) return writeStruct(plan, { [bare.name]: value });
        checkRecord(name, names, value);
        return writeStruct(plan, value);
      },
      take: (bytes, supply) => new StructReader(plan, bytes, supply).read(),
    },
    bare ? undefined : `the last field of ${name}`,
  );
}
