import { hexNumber } from '../bytes/hex.ts';

/** The reasons for Pairing Failed that gattkit's own code sends or acts on. */
export const Reason = {
  passkeyEntryFailed: 0x01,
  authenticationRequirements: 0x03,
  confirmValueFailed: 0x04,
  pairingNotSupported: 0x05,
  encryptionKeySize: 0x06,
  unspecified: 0x08,
  repeatedAttempts: 0x09,
  invalidParameters: 0x0a,
  dhKeyCheckFailed: 0x0b,
  numericComparisonFailed: 0x0c,
} as const;

/** From 0x01 on (3.5.5). */
const NAMES = [
  'Passkey Entry Failed',
  'OOB Not Available',
  'Authentication Requirements',
  'Confirm Value Failed',
  'Pairing Not Supported',
  'Encryption Key Size',
  'Command Not Supported',
  'Unspecified Reason',
  'Repeated Attempts',
  'Invalid Parameters',
  'DHKey Check Failed',
  'Numeric Comparison Failed',
  'BR/EDR Pairing In Progress',
  'Cross-transport Key Derivation Not Allowed',
  'Key Rejected',
  'Busy',
];

/** Why a pairing ended early. The message is a clause, in which "it" is the other side, and never holds a secret. */
export class PairingFailure extends Error {
  constructor(
    what: string,
    /** That of the Pairing Failed which one side sends, if either does. */
    readonly reason?: number,
  ) {
    super(reason === undefined ? what : `${what} (${NAMES[reason - 1] ?? 'Reserved'}, SMP ${hexNumber(reason, 2)})`);
  }
}
