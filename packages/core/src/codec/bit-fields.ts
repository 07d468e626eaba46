import { inField, ValueError } from '../errors.ts';
import { checkCodec, type Codec, type FixedCodec, fixedCodec, type InputOf, type ValueOf, wrongType } from './codec.ts';
import {
  integerBase,
  type IntegerCodec,
  integerShape,
  numberCodec,
  type NumberCodec,
  outOfRange,
  type Sign,
  unsignedBase,
} from './integer.ts';
import { checkName, checkRecord, missingField } from './record.ts';
import type { BitField } from './shape.ts';
import type { Compact } from './struct.ts';
import { isOptional } from './traits.ts';

export type BitFieldsValue<M> = { -readonly [K in keyof M]: M[K] extends Codec ? ValueOf<M[K]> : number };
export type BitFieldsInput<M> = Compact<{ [K in keyof M]: M[K] extends Codec ? InputOf<M[K]> : number }>;

/**
 * Values packed into one integer, from the least significant bit up. Each is the width of an unsigned number, `bool`,
 * or a type made of `bits` or `signedBits`. They must fill the integer, so that no bit is lost or made up.
 */
export function bitFields<M extends Readonly<Record<string, number | Codec>>>(
  base: IntegerCodec,
  members: M,
): Codec<BitFieldsValue<M>, BitFieldsInput<M>> {
  const integer = unsignedBase('A set of bit fields', base);
  const type = `bit fields ${base.name}`;
  const names = Object.keys(members);
  let used = 0;
  const fields = Object.entries(members).map(([name, member]): BitField => {
    checkName(name);
    const codec = inField(name, () => (typeof member === 'number' ? bits(member) : member));
    inField(name, () => checkCodec('A bit field', codec));
    const field = { name, codec, shift: used, ...inField(name, () => widthOf(codec)) };
    used += field.width;
    return field;
  });
  if (used !== integer.size * 8) {
    throw new ValueError(
      `The bit fields take ${used} bits, and ${base.name} has ${integer.size * 8}. Give unused bits a field too.`,
    );
  }
  // A member's own codec works on whole bytes, so its bits pass through a plain integer of that size.
  const slots = fields.map((field) => ({
    ...field,
    holder: integerBase(type, holderOf(field.signed ? 'i' : 'u', field.width)),
  }));

  const codec = fixedCodec<Record<string, unknown>, unknown>({
    name: type,
    size: integer.size,
    shape: { kind: 'bitFields', fields, base },
    put(bytes, offset, record) {
      checkRecord(type, names, record);
      let packed = 0n;
      for (const { name, codec, shift, width, holder } of slots) {
        if (record[name] === undefined && !isOptional(codec)) throw missingField(name);
        const own = inField(name, () => codec.encode(record[name]));
        packed |= BigInt.asUintN(width, holder.get(own, 0)) << BigInt(shift);
      }
      integer.put(bytes, offset, packed);
    },
    get(bytes, offset) {
      const packed = integer.get(bytes, offset);
      const record: Record<string, unknown> = {};
      for (const { name, codec, shift, width, signed, holder } of slots) {
        const [own, shifted] = [new Uint8Array(holder.size), packed >> BigInt(shift)];
        holder.put(own, 0, signed ? BigInt.asIntN(width, shifted) : BigInt.asUintN(width, shifted));
        record[name] = codec.decode(own);
      }
      return record;
    },
  });
  return codec as Codec<BitFieldsValue<M>, BitFieldsInput<M>>;
}

/** An unsigned number in `bitFields`, or the base of an enum or a scaled value there. */
export function bits(width: number): NumberCodec {
  return bitsCodec('u', width);
}

/** As `bits`, in two's complement. */
export function signedBits(width: number): NumberCodec {
  return bitsCodec('i', width);
}

function bitsCodec(sign: Sign, width: number): NumberCodec {
  if (!Number.isInteger(width) || width < 1 || width > 48)
    throw new ValueError(`A width is 1 to 48 bits, not ${width}.`);
  const name = `${width} ${sign === 'i' ? 'signed ' : ''}${width === 1 ? 'bit' : 'bits'}`;
  const shape = integerShape(sign, width);
  const holder = holderOf(sign, width);
  return fixedCodec<number>({
    ...holder,
    name,
    shape,
    put(bytes, offset, value) {
      if (!Number.isInteger(value)) throw wrongType('A bit field', 'a whole number', value);
      if (value < shape.min || value > shape.max) throw outOfRange(name, shape, BigInt(value));
      holder.put(bytes, offset, value);
    },
  });
}

function holderOf(sign: Sign, width: number): FixedCodec<number> {
  return numberCodec(sign, Math.ceil(width / 8) * 8, '') as FixedCodec<number>;
}

function widthOf(codec: Codec): Pick<BitField, 'width' | 'signed'> {
  if (codec.shape.kind === 'bool') return { width: 1, signed: false };
  const { name, shape } = codec.shape.kind === 'enum' || codec.shape.kind === 'scaled' ? codec.shape.base : codec;
  if (shape.kind !== 'integer' || shape.bits > 48 || name.endsWith('be')) {
    throw new ValueError(
      `A bit field is a bool, or a number or an enum of up to 48 bits with no byte order, not ${codec.name}.`,
    );
  }
  return { width: shape.bits, signed: shape.min < 0n };
}
