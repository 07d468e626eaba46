import { hexNumber } from '../bytes/hex.ts';

// Core specification Vol 4: Part A for the packet types, and Part E for the rest.

export const PacketType = { command: 1, acl: 2, sco: 3, event: 4, iso: 5 } as const;

export const HciEvent = {
  disconnectionComplete: 0x05,
  encryptionChange: 0x08,
  remoteVersionComplete: 0x0c,
  commandComplete: 0x0e,
  commandStatus: 0x0f,
  completedPackets: 0x13,
  dataBufferOverflow: 0x1a,
  keyRefreshComplete: 0x30,
  le: 0x3e,
} as const;

export const LeEvent = {
  connectionComplete: 0x01,
  advertisingReport: 0x02,
  connectionUpdateComplete: 0x03,
  remoteFeaturesComplete: 0x04,
  keyRequest: 0x05,
  dataLengthChange: 0x07,
  enhancedConnectionComplete: 0x0a,
  phyUpdateComplete: 0x0c,
  extendedAdvertisingReport: 0x0d,
  enhancedConnectionCompleteV2: 0x29,
} as const;

/** LE Connection Complete, and the two versions of the enhanced one. They begin alike. */
export const CONNECTION_EVENTS: readonly unknown[] = [
  LeEvent.connectionComplete,
  LeEvent.enhancedConnectionComplete,
  LeEvent.enhancedConnectionCompleteV2,
];

export const HciStatus = {
  success: 0x00,
  unknownCommand: 0x01,
  unknownConnection: 0x02,
  authenticationFailure: 0x05,
  keyMissing: 0x06,
  memoryFull: 0x07,
  connectionTimeout: 0x08,
  connectionExists: 0x0b,
  commandDisallowed: 0x0c,
  unsupportedValue: 0x11,
  invalidParameters: 0x12,
  remoteUserTerminated: 0x13,
  localHostTerminated: 0x16,
  unsupportedRemoteFeature: 0x1a,
  responseTimeout: 0x22,
  procedureCollision: 0x23,
  transactionCollision: 0x2a,
  controllerBusy: 0x3a,
  micFailure: 0x3d,
  failedToEstablish: 0x3e,
} as const;

const STATUS_NAMES: Readonly<Record<number, string>> = {
  0x01: 'Unknown HCI Command',
  0x02: 'Unknown Connection Identifier',
  0x05: 'Authentication Failure',
  0x06: 'PIN or Key Missing',
  0x07: 'Memory Capacity Exceeded',
  0x08: 'Connection Timeout',
  0x09: 'Connection Limit Exceeded',
  0x0b: 'Connection Already Exists',
  0x0c: 'Command Disallowed',
  0x11: 'Unsupported Feature or Parameter Value',
  0x12: 'Invalid HCI Command Parameters',
  0x13: 'Remote User Terminated Connection',
  0x14: 'Remote Device Low on Resources',
  0x15: 'Remote Device Powered Off',
  0x16: 'Connection Terminated by Local Host',
  0x22: 'Link Layer Response Timeout',
  0x23: 'Link Layer Procedure Collision',
  0x28: 'Instant Passed',
  0x2a: 'Different Transaction Collision',
  0x3b: 'Unacceptable Connection Parameters',
  0x3d: 'MIC Failure',
  0x3e: 'Connection Failed to be Established',
};

/** `Connection Timeout, 0x08` */
export function describeHciStatus(status: number): string {
  return `${STATUS_NAMES[status] ?? 'HCI error'}, ${hexNumber(status, 2)}`;
}

/** In bytes. An ACL packet's does not count the H4 type byte before it. */
export const HeaderLength = { acl: 4, l2cap: 4 } as const;

/** The fixed L2CAP channels of an LE link. */
export const Channel = { att: 4, signaling: 5, security: 6 } as const;

/** Commands on the signaling channel. Vol 3 Part A 4. */
export const Signal = {
  reject: 0x01,
  disconnection: 0x06,
  parameterUpdate: 0x12,
  leCreditConnection: 0x14,
  creditConnection: 0x17,
  creditReconfigure: 0x19,
} as const;

/** The types of fields in advertising data. Supplement to the Core specification, Part A 1. */
export const AdType = {
  flags: 0x01,
  someUuids16: 0x02,
  someUuids128: 0x06,
  shortenedName: 0x08,
  name: 0x09,
  txPower: 0x0a,
  manufacturer: 0xff,
} as const;

/** The packet boundary flag, bits 12 and 13 of an ACL packet's handle field. */
export const Boundary = { continuation: 1, start: 2 } as const;
