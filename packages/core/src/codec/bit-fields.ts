import { inField, ValueError } from '../errors.ts';
import { type Codec, fixedCodec, wrongType } from './codec.ts';
import { type IntegerCodec, integerShape, numberCodec, outOfRange, unsignedBase } from './integer.ts';
import { checkName, checkRecord, missingField } from './record.ts';

/**
 * Unsigned numbers packed into one integer, given by their widths from the least significant bit up. The widths must
 * fill the integer, so that no bit is lost or made up.
 */
export function bitFields<const Name extends string>(
  base: IntegerCodec,
  widths: Readonly<Record<Name, number>>,
): Codec<Record<Name, number>> {
  const integer = unsignedBase('A set of bit fields', base);
  const type = `bit fields ${base.name}`;
  const names = Object.keys(widths);
  let used = 0;
  const fields = Object.entries<number>(widths).map(([name, width]) => {
    checkName(name);
    const codec = inField(name, () => unsignedBits(width));
    used += width;
    return { name, codec, shift: BigInt(used - width), mask: (1n << BigInt(width)) - 1n };
  });
  if (used !== integer.size * 8) {
    throw new ValueError(
      `The bit fields take ${used} bits, and ${base.name} has ${integer.size * 8}. Give unused bits a field too.`,
    );
  }

  return fixedCodec<Record<string, number>>({
    name: type,
    size: integer.size,
    shape: { kind: 'bitFields', fields, base },
    put(bytes, offset, record) {
      checkRecord(type, names, record);
      let packed = 0n;
      for (const { name, codec, shift } of fields) {
        const value = record[name];
        if (value === undefined) throw missingField(name);
        inField(name, () => codec.encode(value));
        packed |= BigInt(value) << shift;
      }
      integer.put(bytes, offset, packed);
    },
    get(bytes, offset) {
      const packed = integer.get(bytes, offset);
      return Object.fromEntries(fields.map(({ name, shift, mask }) => [name, Number((packed >> shift) & mask)]));
    },
  });
}

/** One field as a type of its own, which gives it a range, a text form and a place in a form. */
function unsignedBits(width: number): Codec<number> {
  if (!Number.isInteger(width) || width < 1 || width > 48)
    throw new ValueError(`A width is 1 to 48 bits, not ${width}.`);
  const name = width === 1 ? '1 bit' : `${width} bits`;
  const shape = integerShape('u', width);
  const holder = numberCodec('u', Math.ceil(width / 8) * 8, '');
  return {
    ...holder,
    name,
    shape,
    encode(value) {
      if (!Number.isInteger(value)) throw wrongType('A bit field', 'a whole number', value);
      if (value < 0 || value > shape.max) throw outOfRange(name, shape, BigInt(value));
      return holder.encode(value);
    },
  };
}
