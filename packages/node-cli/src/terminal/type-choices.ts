import type { Codec } from '@gattkit/core/codec/codec.ts';
import { namedTypes } from '@gattkit/core/text/types.ts';

export interface TypeChoice {
  readonly codec: Codec;
  readonly summary: string;
}

/** The named types, to pick from: the little-endian ones first, and then those that have a big-endian form. */
export function typeChoices(): TypeChoice[] {
  const bigEndian = namedTypes.flatMap(({ codec, bigEndian, summary }) =>
    bigEndian && bigEndian.name !== codec.name ? { codec: bigEndian, summary: `${summary}, big-endian` } : [],
  );
  return [...namedTypes, ...bigEndian];
}
