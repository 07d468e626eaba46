import { ValueError } from '../errors.ts';
import { type Codec, fixedCodec, wrongType } from './codec.ts';
import { unknownName } from './enum.ts';
import { type IntegerCodec, unsignedBase } from './integer.ts';
import { checkName } from './record.ts';

/**
 * Named bits of an unsigned integer, given by position from 0. The value lists those that are set, lowest first; a
 * bit with no name is kept as `bit7`.
 */
export function flags<const Name extends string>(
  base: IntegerCodec,
  bits: Readonly<Record<Name, number>>,
): Codec<(Name | `bit${number}`)[], readonly (Name | `bit${number}`)[]> {
  const integer = unsignedBase('A set of flags', base);
  const name = `flags ${base.name}`;
  const names = Array.from({ length: integer.size * 8 }, (_, bit) => `bit${bit}`);

  for (const [key, bit] of Object.entries<number>(bits)) {
    checkName(key);
    if (key.toLowerCase() === 'none' || (!isNamedFlag(key) && key !== `bit${bit}`)) {
      throw new ValueError(`A flag cannot be called ${key}, which already has a meaning.`);
    }
    const taken = names[bit];
    if (taken === undefined) {
      throw new ValueError(
        `${key} is bit ${bit}, but ${base.name} has bits 0 to ${names.length - 1}. Give the position, not the mask.`,
      );
    }
    if (taken !== `bit${bit}`) throw new ValueError(`${taken} and ${key} are both bit ${bit}. Give each bit one name.`);
    names[bit] = key;
  }

  function maskOf(flag: string): bigint {
    const bit = names.indexOf(flag);
    if (bit < 0) throw unknownName(flag, Object.keys(bits));
    return 1n << BigInt(bit);
  }

  return fixedCodec({
    name,
    size: integer.size,
    shape: { kind: 'flags', names, base },
    put(bytes, offset, set) {
      if (!Array.isArray(set)) throw wrongType(name, 'an array of names', set);
      let mask = 0n;
      for (const flag of set) mask |= maskOf(String(flag));
      integer.put(bytes, offset, mask);
    },
    get: (bytes, offset) => flagsIn(names, integer.get(bytes, offset)) as Name[],
  });
}

export function flagsIn(names: readonly string[], mask: bigint): string[] {
  return names.filter((_, bit) => (mask >> BigInt(bit)) & 1n);
}

/** Whether the definition has given a bit a name of its own. */
export function isNamedFlag(name: string): boolean {
  return !/^bit\d+$/.test(name);
}
