import { ValueError } from '../errors.ts';
import { checkCodec, type Codec, type FixedCodec, fixedCodec, wrongType } from './codec.ts';
import type { IntegerShape } from './shape.ts';

/** The widths that have a type, in bits. Up to 48, a `number` holds every value exactly. */
export const INTEGER_WIDTHS = [8, 16, 24, 32, 40, 48, 56, 64, 128] as const;

export type Sign = 'u' | 'i';
export type ByteOrder = '' | 'be';

/** An integer type of up to 48 bits. */
export type NumberCodec = Codec<number>;

/** An integer type above 48 bits. It also takes a `number`, if that is a safe integer. */
export type BigIntCodec = Codec<bigint, bigint | number>;

export type IntegerCodec = NumberCodec | BigIntCodec;

export function integerShape(sign: Sign, bits: number): IntegerShape {
  const min = sign === 'i' ? -(1n << BigInt(bits - 1)) : 0n;
  return { kind: 'integer', bits, min, max: min + (1n << BigInt(bits)) - 1n };
}

export function numberCodec(sign: Sign, bits: number, order: ByteOrder): NumberCodec {
  const name = `${sign}${bits}${order}`;
  const shape = integerShape(sign, bits);
  const [size, min, max, span] = [bits / 8, Number(shape.min), Number(shape.max), 2 ** bits];
  const [first, step] = placesOf(size, order);

  return fixedCodec<number>({
    name,
    size,
    shape,
    put(bytes, offset, value) {
      if (!Number.isInteger(value) || value < min || value > max) throw refusal(name, shape, value, 'a number');
      for (let index = 0, rest = value; index < size; index++, rest = Math.floor(rest / 256)) {
        bytes[offset + first + index * step] = rest;
      }
    },
    get(bytes, offset) {
      let value = 0;
      for (let index = size - 1; index >= 0; index--) {
        value = value * 256 + (bytes[offset + first + index * step] as number);
      }
      return value > max ? value - span : value;
    },
  });
}

/** The Nth least significant byte lies at `first + N * step`. */
function placesOf(size: number, order: ByteOrder): [first: number, step: number] {
  return order === 'be' ? [size - 1, -1] : [0, 1];
}

// Touching the buffer of a fresh array costs more than all the rest, so wide values pass through this one.
const scratch = /* @__PURE__ */ new Uint8Array(16);
const scratchView = /* @__PURE__ */ new DataView(scratch.buffer);

export function bigIntCodec(sign: Sign, bits: number, order: ByteOrder): BigIntCodec {
  const name = `${sign}${bits}${order}`;
  const shape = integerShape(sign, bits);
  const { min, max } = shape;
  const size = bits / 8;
  const [first, step] = placesOf(size, order);

  return fixedCodec<bigint, bigint | number>({
    name,
    size,
    shape,
    put(bytes, offset, given) {
      const value = Number.isSafeInteger(given) ? BigInt(given) : given;
      if (typeof value !== 'bigint' || value < min || value > max) throw refusal(name, shape, value, 'a bigint');
      scratchView.setBigUint64(0, value, true);
      if (size > 8) scratchView.setBigUint64(8, value >> 64n, true);
      for (let index = 0; index < size; index++) bytes[offset + first + index * step] = scratch[index] as number;
    },
    get(bytes, offset) {
      scratch[7] = 0;
      for (let index = 0; index < size; index++) scratch[index] = bytes[offset + first + index * step] as number;
      const low = scratchView.getBigUint64(0, true);
      const value = size > 8 ? low | (scratchView.getBigUint64(8, true) << 64n) : low;
      return sign === 'i' ? BigInt.asIntN(bits, value) : value;
    },
  });
}

function refusal(name: string, shape: IntegerShape, value: unknown, expected: string): ValueError {
  if (typeof value !== 'number' && typeof value !== 'bigint') return wrongType(name, expected, value);
  if (typeof value === 'number' && !Number.isInteger(value)) {
    return new ValueError(`${value} is not a whole number, which ${name} needs.`);
  }
  if (value < shape.min || value > shape.max) return outOfRange(name, shape, BigInt(value));
  if (typeof value === 'bigint') return wrongType(name, expected, value);
  return new ValueError(
    `${value} is too large for a number to hold exactly. Give ${name} a bigint, such as 2n ** 60n.`,
  );
}

/** Names the range, and what would work. */
export function outOfRange(name: string, { min, max }: IntegerShape, value: bigint): ValueError {
  return new ValueError(`${value} does not fit ${name} (${min} to ${max}).${advice(name, min, max, value)}`);
}

function advice(name: string, min: bigint, max: bigint, value: bigint): string {
  const [, width, order = ''] = /^[ui](\d+)(be)?$/.exec(name) ?? [];
  if (width === undefined) return '';
  if (min < 0n && value > max && value <= max - min) {
    return ` Use ${value + 2n * min} for the same bits, or u${width}${order}.`;
  }
  const sign = min < 0n || value < 0n ? 'i' : 'u';
  const fits = INTEGER_WIDTHS.filter(
    (bits) =>
      bits >= Number(width) && (sign === 'i' ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value)) === value,
  );
  const usual = fits.find((bits) => (bits & (bits - 1)) === 0);
  const names = [...new Set([fits[0], usual])].map((bits) => `${sign}${String(bits)}${order}`).join(' or ');
  const need = value < 0n && min === 0n ? 'a signed value' : 'more bytes';
  return usual === undefined ? '' : ` Use ${names} if the device expects ${need}.`;
}

/** An integer codec as the base of an enum, flags, bit fields or a scaled value, which all count in `bigint`. */
export interface IntegerBase {
  readonly size: number;
  readonly shape: IntegerShape;
  /** The value as the codec itself gives it: a `number`, or a `bigint` above 48 bits. */
  native(value: bigint): number | bigint;
  put(bytes: Uint8Array, offset: number, value: bigint): void;
  get(bytes: Uint8Array, offset: number): bigint;
}

export function integerBase(role: string, base: Codec): IntegerBase {
  checkCodec(role, base);
  const { shape } = base;
  if (shape.kind !== 'integer') throw new ValueError(`${role} needs an integer type such as u8, not ${base.name}.`);
  if (shape.limits ?? shape.unit) throw new ValueError(`${role} needs a plain integer type, with no unit, min or max.`);
  const codec = base as FixedCodec<number | bigint>;
  const native = (value: bigint): number | bigint => (codec.size > 6 ? value : Number(value));
  return {
    size: codec.size,
    shape,
    native,
    put: (bytes, offset, value) => codec.put(bytes, offset, native(value)),
    get: (bytes, offset) => BigInt(codec.get(bytes, offset)),
  };
}

/** The base of flags and bit fields, where a sign would mean nothing. */
export function unsignedBase(role: string, base: Codec): IntegerBase {
  const integer = integerBase(role, base);
  if (integer.shape.min < 0n) throw new ValueError(`${role} needs an unsigned type such as u8, not ${base.name}.`);
  return integer;
}

/** The type of a tag, a length, a count or a checksum, which are all held in a `number`. */
export function countingBase(role: string, base: Codec): IntegerBase {
  const integer = unsignedBase(role, base);
  const { bits } = integer.shape;
  if (bits > 48 || bits % 8 !== 0) throw new ValueError(`${role} needs a type from u8 to u48, not ${base.name}.`);
  return integer;
}
