import { AttributeType } from '../att/opcodes.ts';
import { uuid16 } from '../att/uuid.ts';
import { byteCount } from '../bytes/bytes.ts';
import type { Codec } from '../codec/codec.ts';
import { allowsLength, describeLengths } from '../codec/lengths.ts';
import { ValueError } from '../errors.ts';
import { presentedType } from '../standard/presentation-format.ts';
import { standardType } from '../standard/types.ts';
import type { CharacteristicProfile } from './profile.ts';

/** A characteristic's type from a profile alone: its own, then the standard's, then that of its 0x2904 descriptor. */
export function declaredType({ type, uuid, descriptors = [] }: CharacteristicProfile): Codec | undefined {
  const [format, ...others] = descriptors.filter((each) => each.uuid === uuid16(AttributeType.presentationFormat));
  return type ?? standardType(uuid) ?? (format?.value && others.length === 0 ? presentedType(format.value) : undefined);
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
