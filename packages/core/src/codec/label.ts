import type { Codec } from './codec.ts';
import { valueShape } from './shape.ts';

/**
 * Gives counts of a scaled type names in text alone. Unlike a special value, such a count still decodes to its number
 * and encodes from it, so programs and files that know it as a number go on working.
 */
export function labelled(type: Codec, counts: Readonly<Record<string, number>>): Codec {
  const { shape } = type;
  if (shape.kind !== 'scaled') throw new TypeError(`${type.name} is not scaled.`);
  const labels = Object.entries(counts).map(
    ([name, count]) => [name, { count: BigInt(count), value: Number(type.decode(shape.base.encode(count))) }] as const,
  );
  return { ...type, shape: { ...shape, labels: new Map(labels) } };
}

/** What a number stands for if it is no quantity, whether that is a label or a special value. */
export function specialName(type: Codec, value: unknown): string | undefined {
  const shape = valueShape(type);
  if (shape.kind !== 'scaled') return undefined;
  if (typeof value === 'string' && shape.special.has(value)) return value;
  return shape.labels && [...shape.labels].find(([, label]) => label.value === value)?.[0];
}
