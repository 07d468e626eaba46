import { concatBytes, u16Bytes } from '@gattkit/core/bytes/bytes.ts';
import { type TypedAddress, typedAddressToBytes } from '@gattkit/core/hci/address.ts';
import { Command } from '@gattkit/core/hci/commands.ts';
import { PacketType } from '@gattkit/core/hci/constants.ts';
import { PhyBit } from '@gattkit/core/hci/link-layer.ts';

// The commands that have a legacy and an extended form. noble's own always ask for the public address, and for the
// coded PHY whether the controller has it or not. Core specification Vol 4 Part E 7.8.

/** What decides which commands are sent, and in which form. */
export interface Abilities {
  /** The address that we scan and connect from. */
  readonly own: TypedAddress;
  readonly extendedScan: boolean;
  readonly extendedConnect: boolean;
  /** Whether it has Bluetooth 5's long-range physical layer. */
  readonly coded: boolean;
  /** Which of long packets and the 2M PHY it can be asked for, as bits of `LeFeature`. */
  readonly speeds: number;
}

const ACTIVE = 1;
const UNFILTERED = 0;

/** 60 ms, in units of 0.625 ms. */
const SCAN_INTERVAL = 0x60;

/**
 * An interval of 7.5 to 22.5 ms, no latency, a supervision timeout of 4 s, and as in Linux no length for a connection
 * event. A timeout as short as noble's 420 ms drops the link whenever firmware stops to erase flash, and a controller
 * that heeds noble's events of 3.75 ms, as NimBLE does, is idle for half of each interval or more.
 */
const LINK_PARAMETERS = [6, 18, 0, 400, 0, 0].flatMap(u16Bytes);

export function command(opcode: number, ...parameters: readonly ArrayLike<number>[]): Uint8Array {
  const joined = concatBytes(parameters);
  return concatBytes([[PacketType.command, ...u16Bytes(opcode), joined.length], joined]);
}

export function setScanParameters({ own, extendedScan, coded }: Abilities): Uint8Array {
  const who = [typeOf(own), UNFILTERED];
  return extendedScan
    ? command(
        Command.setExtendedScanParameters,
        who,
        onEachPhy(coded, (timing) => [ACTIVE, ...timing]),
      )
    : command(Command.setScanParameters, [ACTIVE], scanTiming(1), who);
}

/** With duplicates, and until it is turned off. */
export function setScanEnable({ extendedScan }: Abilities, on: boolean): Uint8Array {
  const enable = [Number(on), 0];
  return extendedScan
    ? command(Command.setExtendedScanEnable, enable, [0, 0, 0, 0])
    : command(Command.setScanEnable, enable);
}

export function createConnection({ own, extendedConnect, coded }: Abilities, peer: TypedAddress): Uint8Array {
  const address = typedAddressToBytes(peer);
  if (!extendedConnect)
    return command(Command.createConnection, scanTiming(2), [UNFILTERED], address, [typeOf(own)], LINK_PARAMETERS);
  const phys = onEachPhy(coded, (timing) => [...timing, ...LINK_PARAMETERS]);
  return command(Command.extendedCreateConnection, [UNFILTERED, typeOf(own)], address, phys);
}

function typeOf({ addressType }: TypedAddress): number {
  return addressType === 'random' ? 1 : 0;
}

/** The interval, and a window that is this share of it. */
function scanTiming(shares: number): number[] {
  return [SCAN_INTERVAL, SCAN_INTERVAL / shares].flatMap(u16Bytes);
}

/** Which physical layers to use, and then the fields of each. They share the radio's time. */
function onEachPhy(coded: boolean, fields: (timing: number[]) => number[]): number[] {
  return coded
    ? [PhyBit.le1M | PhyBit.coded, ...fields(scanTiming(2)), ...fields(scanTiming(2))]
    : [PhyBit.le1M, ...fields(scanTiming(1))];
}
