import type { Codec } from '../codec/codec.ts';
import { enumeration } from '../codec/enum.ts';
import { flags } from '../codec/flags.ts';
import type { IntegerCodec } from '../codec/integer.ts';
import { u16, u8 } from '../codec/integers.ts';
import { medfloat16 } from '../codec/medfloat.ts';
import { quantity } from '../codec/quantity.ts';
import { scaled } from '../codec/scaled.ts';

// What the standard's characteristics are made of.

export const NOT_KNOWN = 'not known';

export function numbered(first: number, names: readonly string[]): Record<string, number> {
  return Object.fromEntries(names.map((name, index) => [name, first + index]));
}

/** An enum of one byte whose names count up from `first`. */
export function counted(first: number, names: readonly string[]): Codec {
  return enumeration(u8, numbered(first, names));
}

/** Flags whose bits count up from `first`. */
export function flagged(base: IntegerCodec, names: readonly string[], first = 0): Codec {
  return flags(base, numbered(first, names));
}

/** One count of `base` is `step` of `unit`. The count `unknown` stands for no measurement. */
export function measure(base: IntegerCodec, step: number, unit?: string, unknown?: number): Codec {
  return scaled(base, { step, unit, special: unknown === undefined ? {} : { [NOT_KNOWN]: unknown } });
}

export const sfloat = (unit: string): Codec => quantity(medfloat16, { unit });

export const ticks = (): Codec => measure(u16, 1 / 1024, 's');
