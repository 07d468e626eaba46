import { AttributeType } from '../att/opcodes.ts';
import { uuid16 } from '../att/uuid.ts';
import { byteCount } from '../bytes/bytes.ts';
import type { Codec } from '../codec/codec.ts';
import { type DirectedTypes, type Direction, type KnownTypes, typeFor } from '../codec/direction.ts';
import { allowsLength, describeLengths } from '../codec/lengths.ts';
import { ValueError } from '../errors.ts';
import { presentedType } from '../standard/presentation-format.ts';
import { suggestedTypes } from '../standard/suggested.ts';
import { standardType } from '../standard/types.ts';
import type { CharacteristicProfile } from './profile.ts';

export const PRESENTATION_FORMAT = /* @__PURE__ */ uuid16(AttributeType.presentationFormat);

/** All that decides a characteristic's types. Without a profile, that is its UUID and perhaps its descriptors. */
export type Described = DirectedTypes & Pick<CharacteristicProfile, 'uuid' | 'descriptors'>;

export interface TypeQuery {
  /** By default, `read`. */
  readonly direction?: Direction | undefined;
  /**
   * Where no type is known, takes the one that the standard suggests. It is for people, and never for output, files or
   * checks that rely on the characteristic being bytes.
   */
  readonly suggested?: boolean | undefined;
}

/**
 * A characteristic's type in each direction, looked for in the one order: the profile, the standard, the 0x2904
 * descriptor, a suggestion. Directions that share a type get the same codec.
 */
export function declaredTypes(described: Described, { suggested }: Pick<TypeQuery, 'suggested'> = {}): KnownTypes {
  const { uuid, descriptors = [] } = described;
  const [format, another] = descriptors.filter((each) => each.uuid === PRESENTATION_FORMAT);
  // Several formats describe the fields of an aggregate, and none of them the whole value.
  const implied = standardType(uuid) ?? (format?.value && !another ? presentedType(format.value) : undefined);
  const suggestions = suggested ? suggestedTypes(uuid) : undefined;
  const typeIn = (direction: Direction): Codec | undefined =>
    typeFor(described, direction) ?? implied ?? typeFor(suggestions, direction);
  return { read: typeIn('read'), write: typeIn('write'), notify: typeIn('notify') };
}

export function declaredType(described: Described, query: TypeQuery = {}): Codec | undefined {
  return declaredTypes(described, query)[query.direction ?? 'read'];
}

/** `4 bytes (u32)` */
export function describeType(type: Codec): string {
  return `${describeLengths(type)} (${type.name})`;
}

/** Refuses a value whose length the profile's type forbids. */
export function checkLength({ length }: Uint8Array, type: Codec | undefined, label: string, advice = ''): void {
  if (type && !allowsLength(type, length)) {
    throw new ValueError(
      `The value is ${byteCount(length)}, but the profile says ${describeType(type)} for ${label}.${advice}`,
    );
  }
}
