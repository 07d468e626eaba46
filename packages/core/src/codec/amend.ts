import { concatBytes } from '../bytes/bytes.ts';
import { inField } from '../errors.ts';
import { bitFields } from './bit-fields.ts';
import type { Codec } from './codec.ts';
import type { IntegerCodec } from './integer.ts';
import { paddedTo } from './padding.ts';
import { type Choice, chosen, codecOfField, type Part } from './parts.ts';
import type { StructPlan } from './plan.ts';
import type { BitField, SimpleShape } from './shape.ts';
import { spansOf } from './spans.ts';
import { writeStruct } from './struct-writer.ts';
import { terminated } from './terminated.ts';

/** A part of the old value, with the bytes that it came in. */
interface Old extends Part {
  readonly bytes: Uint8Array;
}

type Values = Readonly<Record<string, unknown>>;

/**
 * Encodes `value`, but keeps the bytes of `before` for each part that is the same in both. Decoding and encoding again
 * would not: it zeroes padding, picks its own form of a NaN or a medfloat, and refuses a number outside its limits.
 * Computed fields are filled in afresh.
 */
export function amend(codec: Codec, before: Uint8Array, value: unknown): Uint8Array {
  return Uint8Array.from(over({ codec, value: codec.decode(before), bytes: before }, value));
}

function over(old: Old, value: unknown): Uint8Array {
  if (isSame(old.value, value)) return old.bytes;
  const { codec, bytes } = old;
  const { shape } = codec;
  switch (shape.kind) {
    case 'struct':
      return overStruct(shape, old, value);
    case 'bitFields':
      return overBits(shape.fields, shape.base as IntegerCodec, old, value as Values);
    case 'array': {
      const [was, items] = [old.value as unknown[], value as unknown[]];
      if (was.length !== items.length) return codec.encode(value);
      const next = cutter(bytes);
      const parts = was.map((item) => next({ codec: shape.element, value: item }));
      return concatBytes(parts.map((part, index) => inField(index, () => over(part, items[index]))));
    }
    case 'oneOf':
    case 'union': {
      const [was, now] = [chosen(shape.choices, old.value), chosen(shape.choices, value)];
      if (was.name !== now.name) return codec.encode(value);
      const tag = bytes.subarray(0, shape.kind === 'union' ? shape.tag.size : 0);
      const payload = { ...was, bytes: bytes.subarray(tag.length) };
      return concatBytes([tag, inField((value as Choice).type, () => over(payload, now.value))]);
    }
    case 'paddedTo':
      return paddedTo(bytes.length, keeping(cutter(bytes)({ codec: shape.type, value: old.value }))).encode(value);
    case 'terminated':
      return terminated(keeping(cutter(bytes)({ codec: shape.type, value: old.value })), shape.ending).encode(value);
    default:
      shape satisfies SimpleShape | { kind: 'padding' | 'const' | 'computed' };
      return codec.encode(value);
  }
}

/** The part's type, made to encode over its old bytes. */
function keeping(old: Old): Codec {
  return { ...old.codec, encode: (value) => Uint8Array.from(over(old, value)) };
}

function overStruct(plan: StructPlan, old: Old, value: unknown): Uint8Array {
  const named = (whole: unknown): Values => (plan.bare ? { [plan.bare.name]: whole } : (whole as Values));
  const was = named(old.value);
  const next = cutter(old.bytes);
  const parts: (Old | undefined)[] = [];
  for (const field of plan.fields) {
    const codec = codecOfField(field, was);
    parts.push(codec && next({ codec, value: was[field.name] }, parts[field.tagField ?? -1]?.bytes));
  }
  const fields = plan.fields.map((field, index) => {
    const part = parts[index];
    const stays = part && !field.rule && part.codec === codecOfField(field, named(value));
    return stays ? { ...field, codec: keeping(part), condition: undefined } : field;
  });
  const bare = fields.find(({ name }) => name === plan.bare?.name);
  return writeStruct({ ...plan, fields, bare }, named(value));
}

/** A member that stays passes through as a plain number of its width. */
function overBits(fields: readonly BitField[], base: IntegerCodec, old: Old, values: Values): Uint8Array {
  const packed = BigInt(base.decode(old.bytes));
  const members: Record<string, number | Codec> = {};
  const record: Record<string, unknown> = {};
  for (const { name, codec, shift, width } of fields) {
    const stays = isSame((old.value as Values)[name], values[name]);
    members[name] = stays ? width : codec;
    record[name] = stays ? Number(BigInt.asUintN(width, packed >> BigInt(shift))) : values[name];
  }
  return (bitFields(base, members) as Codec).encode(record);
}

/** Gives each part in turn its bytes. A union whose `tag` stands apart gets it back in front. */
function cutter(bytes: Uint8Array): (part: Part, tag?: Uint8Array) => Old {
  let end = 0;
  return (part, tag = new Uint8Array(0)) => {
    const size = spansOf(part.codec, part.value).reduce((total, span) => total + span.size, -tag.length);
    return { ...part, bytes: concatBytes([tag, bytes.subarray(end, (end += size))]) };
  };
}

function isSame(one: unknown, other: unknown): boolean {
  if (typeof one !== 'object' || typeof other !== 'object') return Object.is(one, other);
  const [left, right] = [one as Values, other as Values];
  const keys = Object.keys(left);
  return keys.length === Object.keys(right).length && keys.every((key) => isSame(left[key], right[key]));
}
