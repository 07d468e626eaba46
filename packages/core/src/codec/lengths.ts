import { MAX_VALUE_LENGTH } from '../att/limits.ts';
import { byteCount } from '../bytes/bytes.ts';
import type { Codec } from './codec.ts';
import { totalLengths } from './flag-lengths.ts';
import { type LengthSet, listOf, only, repeated, series, upTo } from './length-set.ts';
import type { PlannedField } from './plan.ts';
import { greatest } from './rule.ts';
import type { SimpleShape } from './shape.ts';

/** Every length up to `longest` that a value of this type can have, in rising order. A union's are its cases'. */
export function allowedLengths(codec: Codec, longest = MAX_VALUE_LENGTH): readonly number[] {
  return listOf(lengthsOf(codec, longest));
}

export function allowsLength(codec: Codec, length: number, longest = MAX_VALUE_LENGTH): boolean {
  return codec.size === undefined ? (lengthsOf(codec, longest) & only(length)) !== 0n : codec.size === length;
}

/** `4 bytes`, `4 or 8 bytes`, `1 to 512 bytes`, `0, 2, 4 … 512 bytes` */
export function describeLengths(codec: Codec, longest = MAX_VALUE_LENGTH): string {
  const lengths = allowedLengths(codec, longest);
  const [first = 0, last = 0] = [lengths[0], lengths.at(-1)];
  if (lengths.length === 0) return `more than ${longest} bytes`;
  if (lengths.length === 1) return byteCount(first);
  if (lengths.length > 2 && last - first === lengths.length - 1) return `${first} to ${last} bytes`;
  if (lengths.length > 8) return `${lengths.slice(0, 3).join(', ')} … ${last} bytes`;
  return `${lengths.slice(0, -1).join(', ')} or ${last} bytes`;
}

const known = /* @__PURE__ */ new WeakMap<Codec, Map<number, LengthSet>>();

function lengthsOf(codec: Codec, longest: number): LengthSet {
  if (codec.size !== undefined) return only(codec.size);
  const byLimit = known.get(codec) ?? new Map<number, LengthSet>();
  const lengths = byLimit.get(longest) ?? upTo(longest, variableLengths(codec, longest));
  known.set(codec, byLimit.set(longest, lengths));
  return lengths;
}

function variableLengths({ shape }: Codec, longest: number): LengthSet {
  const anyOf = (choices: ReadonlyMap<string, Codec>): LengthSet =>
    [...choices.values()].reduce((all, choice) => all | lengthsOf(choice, longest), 0n);
  switch (shape.kind) {
    case 'array':
      if (shape.count === undefined) return itemLengths(shape.element, Infinity, longest);
      return repeated(lengthsOf(shape.element, longest), shape.count, longest);
    case 'oneOf':
      return anyOf(shape.choices);
    case 'union':
      return anyOf(shape.choices) << BigInt(shape.tag.size ?? 0);
    case 'terminated':
      return lengthsOf(shape.type, longest) << BigInt(shape.ending.length);
    case 'struct': {
      const fields = shape.fields.map(({ codec, condition }, index) => ({
        branch: condition ?? codec,
        lengthsAs: (chosen: Codec) => fieldLengths(chosen, index, shape.fields, longest),
      }));
      return totalLengths(fields, longest);
    }
    case 'bitFields':
    case 'paddedTo':
    case 'padding':
    case 'const':
    case 'computed':
      return 0n; // These always have a size.
    default:
      return simpleLengths(shape, longest);
  }
}

function simpleLengths(shape: SimpleShape, longest: number): LengthSet {
  const { least, step } = shape.kind === 'string' ? shape : { least: 0, step: 1 };
  return series(only(least), step, longest + 1);
}

/** Of 0 to `most` elements. */
function itemLengths(element: Codec, most: number, longest: number): LengthSet {
  const count = Math.min(most, Math.floor(longest / (element.size ?? 1)));
  if (element.size !== undefined) return series(only(0), element.size, count + 1);
  return repeated(only(0) | lengthsOf(element, longest), count, longest);
}

/**
 * A field's lengths, less what its tag, count and length fields rule out. Where one length covers several fields that
 * vary, each is held to it on its own, so their total may allow too much, and never too little.
 */
function fieldLengths(codec: Codec, index: number, fields: readonly PlannedField[], longest: number): LengthSet {
  const { shape, size } = codec;
  if (size !== undefined) return only(size);
  let lengths = lengthsOf(codec, longest);
  let most = longest;
  for (const { rule } of fields) {
    if (rule === undefined || index < rule.first || index > rule.last) continue;
    if (rule.kind === 'tagOf') lengths >>= BigInt(rule.as.size ?? 0);
    if (rule.kind === 'countOf' && shape.kind === 'array')
      lengths &= itemLengths(shape.element, Math.max(0, greatest(rule) - rule.plus), longest);
    if (rule.kind === 'lengthOf') {
      const others = fields
        .slice(rule.first, rule.last + 1)
        .reduce((total, field) => total + (field.size ?? 0), rule.plus);
      most = Math.min(most, greatest(rule) - others);
    }
  }
  return upTo(most, lengths);
}
