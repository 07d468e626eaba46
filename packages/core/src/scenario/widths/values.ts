import type { Codec } from '../../codec/codec.ts';
import { formatDecimal } from '../../codec/decimal.ts';
import { isNamedFlag } from '../../codec/flags.ts';
import { type Choice, chosen, codecOfField, membersOf, type Part } from '../../codec/parts.ts';
import { type IntegerShape, valueShape } from '../../codec/shape.ts';
import { holdsValue } from '../../codec/traits.ts';
import { FieldError, ValueError } from '../../errors.ts';
import { parseValue } from '../../text/parse.ts';

// Values to try, made from value shapes alone. The codec has the last word on each, so none need be valid.

/** `undefined` where the codec refuses. */
export function unlessRefused<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof FieldError) return undefined;
    throw error;
  }
}

/** The same value, with each simple part as `change` has it. They come in the order of `leavesOf`. It refuses a tag that has no name. */
export function mapLeaves({ codec, value }: Part, change: (leaf: Part) => unknown): unknown {
  const shape = valueShape(codec);
  switch (shape.kind) {
    case 'record':
      return Object.fromEntries(membersOf(shape.fields, value).map((part) => [part.name, mapLeaves(part, change)]));
    case 'list':
      return (value as unknown[]).map((item) => mapLeaves({ codec: shape.element, value: item }, change));
    case 'choice':
      if (typeof (value as Choice).type === 'number') throw new ValueError('No case has this tag.');
      return { ...(value as Choice), value: mapLeaves(chosen(shape.choices, value), change) };
    default:
      return holdsValue(codec) ? change({ codec, value }) : value;
  }
}

/** Some value of the type. `pick` gives a whole number below its argument. */
export function invent(codec: Codec, pick: (count: number) => number): unknown {
  const shape = valueShape(codec);
  const among = <Item>(items: readonly Item[]): Item | undefined => items[pick(items.length)];
  switch (shape.kind) {
    case 'record': {
      const record: Record<string, unknown> = {};
      for (const field of shape.fields) {
        const own = codecOfField(field, record);
        if (own && holdsValue(own)) record[field.name] = invent(own, pick);
      }
      return record;
    }
    case 'list':
      return Array.from({ length: shape.count ?? pick(4) }, () => invent(shape.element, pick));
    case 'choice': {
      const [type, own] = among([...shape.choices]) as [string, Codec];
      return { type, value: invent(own, pick) };
    }
    default:
      return among(alternativesTo({ codec, value: undefined }));
  }
}

const NUMERALS = ['0.123', '12.3', '-12.3', '123.456', '-4321.1', '1', '0'];
const DATES = ['2031-07-19 13:41:53', '1999-12-28 21:14:35'];

/** Other values of a simple type, with a name where it has names. The most varied in their bytes come first. */
export function alternativesTo({ codec, value }: Part): unknown[] {
  const shape = valueShape(codec);
  const valid = (make: () => unknown): unknown[] => {
    const made = unlessRefused(() => codec.decode(codec.encode(make())));
    return made === undefined ? [] : [made];
  };
  const parsed = (texts: readonly string[]): unknown[] => texts.flatMap((text) => valid(() => parseValue(codec, text)));
  const decoded = (sizes: readonly number[]): unknown[] =>
    sizes.flatMap((size) => [0, 9, 17].flatMap((from) => valid(() => codec.decode(letters(size, from)))));
  const sizes = codec.size === undefined ? [0, 1, 2, 3, 4] : [codec.size];
  const { min, max } = ('limits' in shape ? shape.limits : undefined) ?? {};
  const ends = parsed([max, min].flatMap((end) => (end ? formatDecimal(end) : [])));

  switch (shape.kind) {
    case 'bool':
      return [true, false];
    case 'enum':
      return [...shape.values.keys()];
    case 'flags': {
      const [named, set] = [shape.names.filter(isNamedFlag), (value ?? []) as string[]];
      const toggled = (flags: readonly string[]): string[] =>
        named.filter((flag) => set.includes(flag) !== flags.includes(flag));
      return [toggled(named), ...named.map((flag) => toggled([flag])), []];
    }
    case 'integer':
      return [...decoded(sizes), ...ends, ...parsed(sweep(shape).map(String))];
    case 'scaled': {
      const counts = alternativesTo({ codec: shape.base, value: undefined });
      const amounts = counts.flatMap((count) => valid(() => codec.decode(shape.base.encode(count))));
      return [...ends, ...amounts].filter((amount) => !shape.special.has(String(amount)));
    }
    case 'string': {
      const length = typeof value === 'string' ? [value.length] : [0, 1, 2, 3];
      const texts = [...length, ...sizes].flatMap((size) =>
        [0, 9, 17].map((from) => String.fromCharCode(...letters(size, from))),
      );
      return parsed(texts);
    }
    case 'datetime':
      return parsed(DATES);
    default:
      return [...decoded(value instanceof Uint8Array ? [value.length] : sizes), ...ends, ...parsed(NUMERALS)];
  }
}

/** `abc…`, which is text, a finite float and a positive number, with no two neighbours alike. */
export function letters(length: number, from: number): Uint8Array {
  return Uint8Array.from({ length }, (_, index) => 0x61 + ((from + index) % 26));
}

/** Down from each end in strides of a fifth, so that a narrow range inside the type is met too. */
function sweep({ min, max }: IntegerShape): bigint[] {
  const numbers = [max, min];
  for (let span = max - min; span > 0n; span = (span * 4n) / 5n) numbers.push(min + span, span, -span);
  return [...numbers, 0n];
}

/** A number one step away, which firmware that takes the number itself is most likely to take too. */
export function nudged({ codec, value }: Part, by: 1n | -1n): unknown {
  const shape = valueShape(codec);
  const next = unlessRefused(() => {
    if (shape.kind === 'integer') return parseValue(codec, String(BigInt(value as number) + by));
    if (shape.kind === 'float' || shape.kind === 'medfloat') return Number(value) + Number(by);
    if (shape.kind !== 'scaled') return value;
    const count = nudged({ codec: shape.base, value: shape.base.decode(codec.encode(value)) }, by);
    return codec.decode(shape.base.encode(count));
  });
  return next !== undefined && unlessRefused(() => codec.encode(next)) ? next : value;
}
