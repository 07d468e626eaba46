import { MAX_VALUE_LENGTH } from '../att/limits.ts';
import { byteCount } from '../bytes/bytes.ts';
import type { Codec } from './codec.ts';
import type { Field, SimpleShape } from './shape.ts';

const known = /* @__PURE__ */ new WeakMap<Codec, readonly number[]>();

/** Every length up to `longest` that a value of this type can have, in rising order. */
export function allowedLengths(codec: Codec, longest = MAX_VALUE_LENGTH): readonly number[] {
  if (longest !== MAX_VALUE_LENGTH) return [...new Set(lengthsOf(codec, longest))].sort((a, b) => a - b);
  let lengths = known.get(codec);
  if (lengths === undefined) {
    lengths = [...new Set(lengthsOf(codec, longest))].sort((a, b) => a - b);
    known.set(codec, lengths);
  }
  return lengths;
}

export function allowsLength(codec: Codec, length: number, longest = MAX_VALUE_LENGTH): boolean {
  return codec.size === undefined ? allowedLengths(codec, longest).includes(length) : codec.size === length;
}

/** `4 bytes`, `4 or 8 bytes`, `1 to 512 bytes`, `0, 2, 4 … 512 bytes` */
export function describeLengths(codec: Codec, longest = MAX_VALUE_LENGTH): string {
  const lengths = allowedLengths(codec, longest);
  const [first = 0, last = 0] = [lengths[0], lengths.at(-1)];
  if (lengths.length === 1) return byteCount(first);
  if (lengths.length > 2 && last - first === lengths.length - 1) return `${first} to ${last} bytes`;
  if (lengths.length > 8) return `${lengths.slice(0, 3).join(', ')} … ${last} bytes`;
  return `${lengths.slice(0, -1).join(', ')} or ${last} bytes`;
}

function lengthsOf({ size, shape }: Codec, longest: number): readonly number[] {
  if (size !== undefined) return [size];
  switch (shape.kind) {
    case 'array':
      return series(0, shape.element.size ?? 1, longest);
    case 'oneOf':
      return [...shape.choices.values()].flatMap((choice) => allowedLengths(choice, longest));
    case 'struct':
      return structLengths(shape.fields, longest);
    case 'bitFields':
    case 'padding':
      return []; // These always have a size.
    default:
      return simpleLengths(shape, longest);
  }
}

function simpleLengths(shape: SimpleShape, longest: number): readonly number[] {
  return shape.kind === 'string' ? series(shape.least, shape.step, longest) : series(0, 1, longest);
}

/** Fields that depend on the same flag come and go together. */
function structLengths(fields: readonly Field[], longest: number): readonly number[] {
  const total = (codecs: readonly (Codec | undefined)[]): readonly number[] =>
    codecs.map((codec) => (codec ? allowedLengths(codec, longest) : [0])).reduce((a, b) => sums(a, b, longest));
  const flags = new Set(fields.map(({ condition }) => condition?.path));
  return Array.from(flags, (flag): readonly number[] => {
    const group = fields.filter(({ condition }) => condition?.path === flag);
    const whenSet = total(group.map(({ codec }) => codec));
    return flag === undefined ? whenSet : [...whenSet, ...total(group.map(({ otherwise }) => otherwise))];
  }).reduce((a, b) => sums(a, b, longest));
}

function sums(left: readonly number[], right: readonly number[], longest: number): number[] {
  const all = new Set<number>();
  for (const a of left) for (const b of right) if (a + b <= longest) all.add(a + b);
  return [...all];
}

function series(least: number, step: number, longest: number): number[] {
  return Array.from({ length: Math.floor((longest - least) / step) + 1 }, (_, index) => least + index * step);
}
