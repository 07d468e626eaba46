import { Command } from '@gattkit/core/hci/commands.ts';

/** Bluetooth 4.2, or Bluetooth 5. */
export type Generation = 4 | 5;

/** A command's status, or what it returns after a status of success. */
export type Answer = number | readonly number[];

export interface CommandRules {
  /** Its octet and bit in the list of supported commands. Core specification Vol 4 Part E 6.27. */
  readonly listedAt?: readonly [octet: number, bit: number];
  /** Of its parameters, unless that varies. */
  readonly length?: number;
  /** A host that has used one family may not use the other until Reset. Vol 4 Part E 3.1.1. */
  readonly family?: 'legacy' | 'extended';
  /** Whether it is answered by Command Status, and its outcome comes in a later event. */
  readonly lasting?: true;
}

const BLUETOOTH_4: readonly (readonly [number, CommandRules])[] = [
  [Command.disconnect, { listedAt: [0, 5], length: 3, lasting: true }],
  [Command.readRemoteVersion, { listedAt: [2, 7], length: 2, lasting: true }],
  [Command.setEventMask, { listedAt: [5, 6], length: 8 }],
  [Command.reset, { listedAt: [5, 7], length: 0 }],
  [Command.readVersion, { listedAt: [14, 3], length: 0 }],
  [Command.readCommands, { length: 0 }],
  [Command.readFeatures, { listedAt: [14, 5], length: 0 }],
  [Command.readBufferSize, { listedAt: [14, 7], length: 0 }],
  [Command.readAddress, { listedAt: [15, 1], length: 0 }],
  [Command.readRssi, { listedAt: [15, 5], length: 2 }],
  [Command.readLeHostSupport, { listedAt: [24, 5], length: 0 }],
  [Command.writeLeHostSupport, { listedAt: [24, 6], length: 2 }],
  [Command.setLeEventMask, { listedAt: [25, 0], length: 8 }],
  [Command.readLeBufferSize, { listedAt: [25, 1], length: 0 }],
  [Command.readLeFeatures, { listedAt: [25, 2], length: 0 }],
  [Command.setRandomAddress, { listedAt: [25, 4], length: 6 }],
  [Command.setAdvertisingParameters, { listedAt: [25, 5], length: 15, family: 'legacy' }],
  [Command.readAdvertisingPower, { listedAt: [25, 6], length: 0, family: 'legacy' }],
  [Command.setAdvertisingData, { listedAt: [25, 7], length: 32, family: 'legacy' }],
  [Command.setScanResponseData, { listedAt: [26, 0], length: 32, family: 'legacy' }],
  [Command.setAdvertisingEnable, { listedAt: [26, 1], length: 1, family: 'legacy' }],
  [Command.setScanParameters, { listedAt: [26, 2], length: 7, family: 'legacy' }],
  [Command.setScanEnable, { listedAt: [26, 3], length: 2, family: 'legacy' }],
  [Command.createConnection, { listedAt: [26, 4], length: 25, family: 'legacy', lasting: true }],
  [Command.cancelConnection, { listedAt: [26, 5], length: 0 }],
  [Command.readAcceptListSize, { listedAt: [26, 6], length: 0 }],
  [Command.clearAcceptList, { listedAt: [26, 7], length: 0 }],
  [Command.addToAcceptList, { listedAt: [27, 0], length: 7 }],
  [Command.removeFromAcceptList, { listedAt: [27, 1], length: 7 }],
  [Command.updateConnection, { listedAt: [27, 2], length: 14, lasting: true }],
  [Command.readRemoteFeatures, { listedAt: [27, 5], length: 2, lasting: true }],
  [Command.enableEncryption, { listedAt: [28, 0], length: 28, lasting: true }],
  [Command.readStates, { listedAt: [28, 3], length: 0 }],
];

const BLUETOOTH_5: typeof BLUETOOTH_4 = [
  [Command.setDataLength, { listedAt: [33, 6], length: 6 }],
  [Command.readDefaultDataLength, { listedAt: [33, 7], length: 0 }],
  [Command.writeDefaultDataLength, { listedAt: [34, 0], length: 4 }],
  [Command.readMostDataLength, { listedAt: [35, 3], length: 0 }],
  [Command.readPhy, { listedAt: [35, 4], length: 2 }],
  [Command.setDefaultPhy, { listedAt: [35, 5], length: 3 }],
  [Command.setPhy, { listedAt: [35, 6], length: 7, lasting: true }],
  [Command.setAdvertisingSetAddress, { listedAt: [36, 1], length: 7 }],
  [Command.setExtendedAdvertisingParameters, { listedAt: [36, 2], length: 25, family: 'extended' }],
  [Command.setExtendedAdvertisingData, { listedAt: [36, 3], family: 'extended' }],
  [Command.setExtendedScanResponseData, { listedAt: [36, 4], family: 'extended' }],
  [Command.setExtendedAdvertisingEnable, { listedAt: [36, 5], family: 'extended' }],
  [Command.readMostAdvertisingData, { listedAt: [36, 6], length: 0, family: 'extended' }],
  [Command.readAdvertisingSetCount, { listedAt: [36, 7], length: 0, family: 'extended' }],
  [Command.removeAdvertisingSet, { listedAt: [37, 0], length: 1, family: 'extended' }],
  [Command.clearAdvertisingSets, { listedAt: [37, 1], length: 0, family: 'extended' }],
  [Command.setExtendedScanParameters, { listedAt: [37, 5], family: 'extended' }],
  [Command.setExtendedScanEnable, { listedAt: [37, 6], length: 6, family: 'extended' }],
  [Command.extendedCreateConnection, { listedAt: [37, 7], family: 'extended', lasting: true }],
];

/** Every command that each generation takes. */
export const COMMANDS: Readonly<Record<Generation, ReadonlyMap<number, CommandRules>>> = {
  4: new Map(BLUETOOTH_4),
  5: new Map([...BLUETOOTH_4, ...BLUETOOTH_5]),
};

export function supportedCommands(generation: Generation): number[] {
  const places = [...COMMANDS[generation].values()].flatMap(({ listedAt }) => (listedAt ? [listedAt] : []));
  return Array.from({ length: 64 }, (_, index) =>
    places.reduce((bits, [octet, bit]) => (octet === index ? bits | (1 << bit) : bits), 0),
  );
}
