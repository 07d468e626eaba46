import { hexNumber } from './bytes/hex.ts';

/** The ATT errors that gattkit's own code sends or acts on. */
export const AttError = {
  invalidHandle: 0x01,
  readNotPermitted: 0x02,
  writeNotPermitted: 0x03,
  invalidPdu: 0x04,
  insufficientAuthentication: 0x05,
  requestNotSupported: 0x06,
  invalidOffset: 0x07,
  insufficientAuthorization: 0x08,
  prepareQueueFull: 0x09,
  attributeNotFound: 0x0a,
  attributeNotLong: 0x0b,
  encryptionKeyTooShort: 0x0c,
  invalidLength: 0x0d,
  unlikely: 0x0e,
  insufficientEncryption: 0x0f,
  unsupportedGroupType: 0x10,
  databaseOutOfSync: 0x12,
  valueNotAllowed: 0x13,
} as const;

/** Core specification Vol 3 Part F 3.4.1.1; from 0xFC on, the Core Specification Supplement, Part B. */
export const attErrorNames: ReadonlyMap<number, string> = new Map([
  [0x01, 'Invalid Handle'],
  [0x02, 'Read Not Permitted'],
  [0x03, 'Write Not Permitted'],
  [0x04, 'Invalid PDU'],
  [0x05, 'Insufficient Authentication'],
  [0x06, 'Request Not Supported'],
  [0x07, 'Invalid Offset'],
  [0x08, 'Insufficient Authorization'],
  [0x09, 'Prepare Queue Full'],
  [0x0a, 'Attribute Not Found'],
  [0x0b, 'Attribute Not Long'],
  [0x0c, 'Encryption Key Size Too Short'],
  [0x0d, 'Invalid Attribute Value Length'],
  [0x0e, 'Unlikely Error'],
  [0x0f, 'Insufficient Encryption'],
  [0x10, 'Unsupported Group Type'],
  [0x11, 'Insufficient Resources'],
  [0x12, 'Database Out Of Sync'],
  [0x13, 'Value Not Allowed'],
  [0xfc, 'Write Request Rejected'],
  [0xfd, 'Client Characteristic Configuration Descriptor Improperly Configured'],
  [0xfe, 'Procedure Already in Progress'],
  [0xff, 'Out of Range'],
]);

/** Every code has a name, also one that the specification leaves to the firmware or has yet to assign. */
export function attErrorName(code: number): string {
  return attErrorNames.get(code) ?? (code >= 0x80 && code <= 0x9f ? 'Application Error' : 'Reserved Error');
}

/** `Invalid Attribute Value Length (0x0D)` */
export function describeAttError(code: number): string {
  return `${attErrorName(code)} (${hexNumber(code, 2)})`;
}
