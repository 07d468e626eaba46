// The Security Manager Protocol on the wire (Core specification Vol 3 Part H 3). Section numbers in this folder are that
// Part's, and every value is held as it travels: least significant byte first.

export const Smp = {
  pairingRequest: 0x01,
  pairingResponse: 0x02,
  confirm: 0x03,
  random: 0x04,
  failed: 0x05,
  encryptionInformation: 0x06,
  centralIdentification: 0x07,
  identityInformation: 0x08,
  identityAddress: 0x09,
  signingInformation: 0x0a,
  securityRequest: 0x0b,
  publicKey: 0x0c,
  dhKeyCheck: 0x0d,
  keypress: 0x0e,
} as const;

export type SmpCode = (typeof Smp)[keyof typeof Smp];

/** `length` is that of what follows the code. */
export const PDUS: Readonly<Record<SmpCode, { readonly name: string; readonly length: number }>> = {
  [Smp.pairingRequest]: { name: 'Pairing Request', length: 6 },
  [Smp.pairingResponse]: { name: 'Pairing Response', length: 6 },
  [Smp.confirm]: { name: 'Pairing Confirm', length: 16 },
  [Smp.random]: { name: 'Pairing Random', length: 16 },
  [Smp.failed]: { name: 'Pairing Failed', length: 1 },
  [Smp.encryptionInformation]: { name: 'Encryption Information', length: 16 },
  [Smp.centralIdentification]: { name: 'Central Identification', length: 10 },
  [Smp.identityInformation]: { name: 'Identity Information', length: 16 },
  [Smp.identityAddress]: { name: 'Identity Address Information', length: 7 },
  [Smp.signingInformation]: { name: 'Signing Information', length: 16 },
  [Smp.securityRequest]: { name: 'Security Request', length: 1 },
  [Smp.publicKey]: { name: 'Pairing Public Key', length: 64 },
  [Smp.dhKeyCheck]: { name: 'Pairing DHKey Check', length: 16 },
  [Smp.keypress]: { name: 'Keypress Notification', length: 1 },
};

/** `undefined` for a code that is reserved, whose PDU is to be ignored (3.3). */
export function codeOf([code = 0]: Uint8Array): SmpCode | undefined {
  return code in PDUS ? (code as SmpCode) : undefined;
}

/** The bits of the AuthReq field. */
export const Auth = { bonding: 0x01, mitm: 0x04, secureConnections: 0x08, keypress: 0x10 } as const;

/** The bits of the two key distribution fields. */
export const Distribute = { encryption: 0x01, identity: 0x02 } as const;

export const Keypress = { started: 0, completed: 4 } as const;
