import { u16Bytes } from '@gattkit/core/bytes/bytes.ts';
import { AdapterError } from '@gattkit/core/errors.ts';
import { addressToBytes } from '@gattkit/core/hci/address.ts';
import { Command } from '@gattkit/core/hci/commands.ts';
import { describeHciStatus, HciStatus } from '@gattkit/core/hci/constants.ts';
import type { Peripheral } from '@gattkit/firmware-sim/controller/peripheral.ts';
import type { CommandQueue } from '../command-queue.ts';
import { command } from '../commands.ts';
import { type Readiness, setUp } from '../setup.ts';

// Connectable advertising from a random address, in the packets that every phone hears, whichever family of commands
// asks for them. Core specification Vol 4 Part E 7.8.4 to 7.8.9, and 7.8.52 to 7.8.56.

/** 100 ms, in units of 0.625 ms. */
const INTERVAL = u16Bytes(160);
const DATA_LENGTH = 31;
const ALL_CHANNELS = 7;
const RANDOM = 1;
const NO_PEER = [0, 0, 0, 0, 0, 0, 0];
const UNFILTERED = 0;
const ADV_IND = { legacy: 0, extended: u16Bytes(0x13) } as const;

const SET = 0;
const ANY_POWER = 0x7f;
const PHY_1M = 1;
/** The operation "complete data", and "do not fragment". */
const WHOLE = [3, 1];

interface Advertiser extends Readiness {
  /** The command that starts it. The controller stops by itself when a central connects. */
  readonly enable: Uint8Array;
}

/** Readies a controller to advertise. Rejects with an `AdapterError` that completes "Cannot use it: ". */
export async function setUpAdvertiser(
  commands: CommandQueue,
  device: Peripheral,
  legacyOnly = false,
): Promise<Advertiser> {
  const readiness = await setUp(commands, false, legacyOnly);
  // Setting up has used one of the two families, and the controller now refuses the other.
  const { extendedScan } = readiness.abilities;
  for (const packet of extendedScan ? extendedSettings(device) : legacySettings(device)) {
    const { status } = await commands.ask(packet);
    if (status === HciStatus.success) continue;
    if (extendedScan) return setUpAdvertiser(commands, device, true);
    throw refusalToAdvertise(status);
  }
  const enable = extendedScan
    ? command(Command.setExtendedAdvertisingEnable, [1, 1, SET], [0, 0, 0])
    : command(Command.setAdvertisingEnable, [1]);
  return { ...readiness, enable };
}

export function refusalToAdvertise(status: number): AdapterError {
  return new AdapterError(`it refused to advertise (${describeHciStatus(status)}).`);
}

function legacySettings({ address, advertisingData, scanResponseData }: Peripheral): Uint8Array[] {
  const padded = (opcode: number, data: Uint8Array): Uint8Array =>
    command(opcode, [data.length], data, new Uint8Array(DATA_LENGTH - data.length));
  return [
    command(Command.setRandomAddress, addressToBytes(address)),
    command(Command.setAdvertisingParameters, INTERVAL, INTERVAL, [ADV_IND.legacy, RANDOM], NO_PEER, [
      ALL_CHANNELS,
      UNFILTERED,
    ]),
    padded(Command.setAdvertisingData, advertisingData),
    padded(Command.setScanResponseData, scanResponseData),
  ];
}

function extendedSettings({ address, advertisingData, scanResponseData }: Peripheral): Uint8Array[] {
  const whole = (opcode: number, data: Uint8Array): Uint8Array => command(opcode, [SET, ...WHOLE, data.length], data);
  const timing = [...INTERVAL, 0, ...INTERVAL, 0];
  const who = [RANDOM, ...NO_PEER, UNFILTERED];
  const radio = [ANY_POWER, PHY_1M, 0, PHY_1M, 0, 0];
  return [
    command(Command.setExtendedAdvertisingParameters, [SET], ADV_IND.extended, timing, [ALL_CHANNELS], who, radio),
    command(Command.setAdvertisingSetAddress, [SET], addressToBytes(address)),
    whole(Command.setExtendedAdvertisingData, advertisingData),
    whole(Command.setExtendedScanResponseData, scanResponseData),
  ];
}
