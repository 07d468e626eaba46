import { AttributeType } from '@gattkit/core/att/opcodes.ts';
import { uuid16, uuidToBytes } from '@gattkit/core/att/uuid.ts';
import { concatBytes, u16Bytes } from '@gattkit/core/bytes/bytes.ts';
import type { Attribute } from './database.ts';

const EXTENDED_PROPERTIES = uuid16(0x2900);
/** The descriptors that count without their values, from User Description to Aggregate Format. */
const PLACES = [0, 1, 2, 3, 4].map((index) => uuid16(AttributeType.userDescription + index));

/** The value of Database Hash, least significant byte first (Core specification Vol 3 Part G 7.3.1). */
export async function databaseHash(attributes: readonly Attribute[]): Promise<Uint8Array> {
  const message = concatBytes(attributes.map(recordOf));
  const { aesCmac } = await import('@gattkit/core/smp/toolbox.ts');
  return aesCmac(new Uint8Array(16), message.reverse());
}

function recordOf(attribute: Attribute): ArrayLike<number> {
  const place = [...u16Bytes(attribute.handle), ...uuidToBytes(attribute.type)];
  if ('declares' in attribute) return [...place, ...attribute.declares];
  if (attribute.descriptor?.uuid === EXTENDED_PROPERTIES) return [...place, ...attribute.descriptor.value];
  return attribute.descriptor && PLACES.includes(attribute.type) ? place : [];
}
