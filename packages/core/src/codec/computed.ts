import { ValueError } from '../errors.ts';
import { type Checksum, checksumName, SUMS } from './checksum.ts';
import { type CrcName, namedCrc } from './crc-catalogue.ts';
import { checkCrc, type Crc } from './crc.ts';
import { countingBase, type NumberCodec } from './integer.ts';
import type { Computation } from './plan.ts';

/**
 * A struct's field that is filled in when encoding, checked when decoding, and absent from the value. It is about `of`:
 * one field of the same struct, or `first..last` with both ends included.
 */
export type Computed = (Exclude<Computation, { kind: 'tagOf' }> | { readonly kind: 'tagOf' }) & { readonly of: string };

/** The length of some fields in bytes, and `plus` more. They may include this one. */
export function lengthOf(
  fields: string,
  as: NumberCodec,
  { plus = 0 }: { readonly plus?: number | undefined } = {},
): Computed {
  countingBase('A length', as);
  return { kind: 'lengthOf', of: fields, as, plus: checkPlus('length', plus) };
}

/** How many elements an array has, and `plus` more. The index of the last is a count with a `plus` of -1. */
export function countOf(
  field: string,
  as: NumberCodec,
  { plus = 0 }: { readonly plus?: number | undefined } = {},
): Computed {
  countingBase('A count', as);
  return { kind: 'countOf', of: field, as, plus: checkPlus('count', plus) };
}

function checkPlus(what: string, plus: number): number {
  if (!Number.isSafeInteger(plus)) throw new ValueError(`What is added to a ${what} is a whole number, not ${plus}.`);
  return plus;
}

/** The tag of a later union, which then holds its payload alone. */
export function tagOf(field: string): Computed {
  return { kind: 'tagOf', of: field };
}

/** A CRC's parameters. Left out, `init` and `xorout` are 0, `refin` is false, and `refout` is as `refin`. */
export type CrcParameters = Pick<Crc, 'width' | 'poly'> & { readonly [Key in keyof Crc]?: Crc[Key] | undefined };

export type ChecksumName = (typeof SUMS)[number] | CrcName;

/** A checksum over the bytes of some fields. */
export function checksumOf(fields: string, algorithm: ChecksumName | CrcParameters, as: NumberCodec): Computed {
  const { shape } = countingBase('A checksum', as);
  const checksum = checksumFrom(algorithm);
  if (typeof checksum !== 'string' && checksum.width > shape.bits) {
    throw new ValueError(`This ${checksumName(checksum)} has ${checksum.width} bits, which do not fit ${as.name}.`);
  }
  return { kind: 'checksumOf', of: fields, as, with: checksum };
}

function checksumFrom(given: string | CrcParameters): Checksum {
  if (typeof given === 'string') return SUMS.find((sum) => sum === given.toLowerCase()) ?? namedCrc(given, SUMS);
  const { width, poly, init = 0, refin = false, refout = refin, xorout = 0 } = given;
  const crc = { width, poly, init, refin, refout, xorout };
  checkCrc(crc);
  return crc;
}
