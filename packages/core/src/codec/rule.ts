import { concatBytes } from '../bytes/bytes.ts';
import { hexNumber } from '../bytes/hex.ts';
import { ValueError } from '../errors.ts';
import { checksumName, computeChecksum } from './checksum.ts';
import type { Codec } from './codec.ts';
import type { Rule } from './plan.ts';

/** A rule whose number follows from other fields. A tag is a part of its union's value instead. */
export type NumberRule = Exclude<Rule, { kind: 'tagOf' }>;

/** The number that a rule calls for, given the bytes of each field and the values by name. */
export function compute(
  rule: NumberRule,
  parts: readonly Uint8Array[],
  values: Readonly<Record<string, unknown>>,
): number {
  const covered = parts.slice(rule.first, rule.last + 1);
  switch (rule.kind) {
    case 'lengthOf':
      return covered.reduce((total, part) => total + part.length, rule.plus);
    case 'countOf':
      return (values[rule.of] as unknown[]).length + rule.plus;
    case 'checksumOf':
      return computeChecksum(rule.with, concatBytes(covered), rule.as.size ?? 0);
  }
}

/** `length of body plus 2` */
export function describeRule(rule: Rule): string {
  if (rule.kind === 'checksumOf') return `${checksumName(rule.with)} of ${rule.of}`;
  const plus = 'plus' in rule ? rule.plus : 0;
  const added = plus === 0 ? '' : ` ${plus < 0 ? 'minus' : 'plus'} ${Math.abs(plus)}`;
  return `${rule.kind.replace('Of', '')} of ${rule.of}${added}`;
}

export function formatComputed({ kind, as }: Rule, number: number): string {
  return kind === 'checksumOf' ? hexNumber(number, 2 * (as.size ?? 0)) : String(number);
}

/** The greatest number that a rule's field holds. */
export function greatest({ as }: Rule): number {
  return 256 ** (as.size ?? 0) - 1;
}

/** A computed field as a type, which gives it a name and a size. Only its struct can make its bytes. */
export function standIn(rule: Rule): Codec {
  const name = describeRule(rule);
  return {
    name,
    size: rule.as.size,
    shape: { kind: 'computed' },
    encode() {
      throw new ValueError(`The ${name} is filled in by its struct.`);
    },
    decode: () => undefined,
  };
}
