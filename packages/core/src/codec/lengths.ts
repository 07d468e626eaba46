import { MAX_VALUE_LENGTH } from '../att/limits.ts';
import { byteCount } from '../bytes/bytes.ts';
import type { Codec } from './codec.ts';
import type { Field, SimpleShape } from './shape.ts';

const known = /* @__PURE__ */ new WeakMap<Codec, readonly number[]>();

/** Every length that a value of this type can have in an attribute, in rising order. */
export function allowedLengths(codec: Codec): readonly number[] {
  let lengths = known.get(codec);
  if (lengths === undefined) {
    lengths = [...new Set(lengthsOf(codec))].sort((a, b) => a - b);
    known.set(codec, lengths);
  }
  return lengths;
}

export function allowsLength(codec: Codec, length: number): boolean {
  return codec.size === undefined ? allowedLengths(codec).includes(length) : codec.size === length;
}

/** `4 bytes`, `4 or 8 bytes`, `1 to 512 bytes`, `0, 2, 4 … 512 bytes` */
export function describeLengths(codec: Codec): string {
  const lengths = allowedLengths(codec);
  const [first = 0, last = 0] = [lengths[0], lengths.at(-1)];
  if (lengths.length === 1) return byteCount(first);
  if (lengths.length > 2 && last - first === lengths.length - 1) return `${first} to ${last} bytes`;
  if (lengths.length > 8) return `${lengths.slice(0, 3).join(', ')} … ${last} bytes`;
  return `${lengths.slice(0, -1).join(', ')} or ${last} bytes`;
}

function lengthsOf({ size, shape }: Codec): readonly number[] {
  if (size !== undefined) return [size];
  switch (shape.kind) {
    case 'array':
      return series(0, shape.element.size ?? 1);
    case 'oneOf':
      return [...shape.choices.values()].flatMap(allowedLengths);
    case 'struct':
      return structLengths(shape.fields);
    case 'bitFields':
    case 'padding':
      return []; // These always have a size.
    default:
      return simpleLengths(shape);
  }
}

function simpleLengths(shape: SimpleShape): readonly number[] {
  return shape.kind === 'string' ? series(shape.least, shape.step) : series(0, 1);
}

/** Fields that depend on the same flag come and go together. */
function structLengths(fields: readonly Field[]): readonly number[] {
  const total = (codecs: readonly (Codec | undefined)[]): readonly number[] =>
    codecs.map((codec) => (codec ? allowedLengths(codec) : [0])).reduce(sums);
  const flags = new Set(fields.map(({ condition }) => condition?.path));
  return Array.from(flags, (flag): readonly number[] => {
    const group = fields.filter(({ condition }) => condition?.path === flag);
    const whenSet = total(group.map(({ codec }) => codec));
    return flag === undefined ? whenSet : [...whenSet, ...total(group.map(({ otherwise }) => otherwise))];
  }).reduce(sums);
}

function sums(left: readonly number[], right: readonly number[]): number[] {
  const all = new Set<number>();
  for (const a of left) for (const b of right) if (a + b <= MAX_VALUE_LENGTH) all.add(a + b);
  return [...all];
}

function series(least: number, step: number): number[] {
  return Array.from({ length: Math.floor((MAX_VALUE_LENGTH - least) / step) + 1 }, (_, index) => least + index * step);
}
