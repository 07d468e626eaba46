import { type Uuid, uuid16 } from './uuid.ts';

/** ATT PDUs, Core specification Vol 3 Part F 3.4.8. A response's opcode is its request's plus one. */
export const Att = {
  error: 0x01,
  mtuRequest: 0x02,
  mtuResponse: 0x03,
  findInformationRequest: 0x04,
  findInformationResponse: 0x05,
  findByTypeValueRequest: 0x06,
  findByTypeValueResponse: 0x07,
  readByTypeRequest: 0x08,
  readByTypeResponse: 0x09,
  readRequest: 0x0a,
  readResponse: 0x0b,
  readBlobRequest: 0x0c,
  readBlobResponse: 0x0d,
  readMultipleRequest: 0x0e,
  readByGroupTypeRequest: 0x10,
  readByGroupTypeResponse: 0x11,
  writeRequest: 0x12,
  writeResponse: 0x13,
  prepareWriteRequest: 0x16,
  prepareWriteResponse: 0x17,
  executeWriteRequest: 0x18,
  executeWriteResponse: 0x19,
  notification: 0x1b,
  indication: 0x1d,
  confirmation: 0x1e,
  readMultipleVariableRequest: 0x20,
  writeCommand: 0x52,
  signedWriteCommand: 0xd2,
} as const;

/** Set in the opcode of a PDU that is never answered. */
export const COMMAND_FLAG = 0x40;

/** The attribute types that give a GATT database its structure, Vol 3 Part G 3.4. */
export const AttributeType = {
  primaryService: 0x2800,
  secondaryService: 0x2801,
  include: 0x2802,
  characteristic: 0x2803,
  userDescription: 0x2901,
  clientConfiguration: 0x2902,
  presentationFormat: 0x2904,
  databaseHash: 0x2b2a,
} as const;

export const CLIENT_CONFIGURATION = /* @__PURE__ */ uuid16(AttributeType.clientConfiguration);

/** Whether an attribute of this type begins a service or a characteristic, or includes a service. */
export function isDeclaration({ uuid }: { readonly uuid: Uuid }): boolean {
  const { primaryService, secondaryService, include, characteristic } = AttributeType;
  return [primaryService, secondaryService, include, characteristic].some((type) => uuid16(type) === uuid);
}
