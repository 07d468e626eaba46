import { randomBytes } from 'node:crypto';
import { readU16 } from '@gattkit/core/bytes/bytes.ts';
import { AdapterError } from '@gattkit/core/errors.ts';
import { addressFromBytes, type TypedAddress } from '@gattkit/core/hci/address.ts';
import { Command } from '@gattkit/core/hci/commands.ts';
import { describeHciStatus, HciEvent, HciStatus, LeEvent } from '@gattkit/core/hci/constants.ts';
import { LeFeature } from '@gattkit/core/hci/link-layer.ts';
import type { CommandQueue } from './command-queue.ts';
import { type Abilities, command, setScanParameters } from './commands.ts';

const FIRST_VERSION_WITH_LE = 6;
const LEAST_ACL_LENGTH = 27;

/** Octet 37 of the supported commands. Core specification Vol 4 Part E 6.27. */
const Extended = { octet: 37, scan: 0x60, connect: 0x80 } as const;

/** The ways to a faster link: each one's feature, its commands among the supported ones, and the event that it ends with. */
const SPEEDS = [
  { feature: LeFeature.dataLength, octet: 33, bits: 0x40, event: LeEvent.dataLengthChange },
  { feature: LeFeature.phy2M, octet: 35, bits: 0x50, event: LeEvent.phyUpdateComplete },
];

/** A controller tells of a link in the newest form that is unmasked, so only forms that are read may be. */
const LEGACY_LE_EVENTS = [
  LeEvent.connectionComplete,
  LeEvent.advertisingReport,
  LeEvent.connectionUpdateComplete,
  LeEvent.remoteFeaturesComplete,
  LeEvent.keyRequest,
];

export interface Readiness {
  readonly abilities: Abilities;
  /** For the ACL packets that we send. */
  readonly buffers: { readonly length: number; readonly count: number };
}

/**
 * Learns what a controller can do, and readies it. One that is `shared` with a kernel is only read: its masks and its
 * address are the kernel's. Rejects with an `AdapterError` that completes "Cannot use it: ".
 */
export async function setUp(commands: CommandQueue, shared: boolean, legacyOnly = false): Promise<Readiness> {
  if (!shared) await demand(commands, Command.reset, 'Reset');
  const [version = 0] = await demand(commands, Command.readVersion, 'Read Local Version Information');
  if (version < FIRST_VERSION_WITH_LE) throw new AdapterError('it does not support Bluetooth LE.');

  const listed = await read(commands, Command.readCommands);
  const lists = (octet: number, bits: number): boolean => ((listed[octet] ?? 0) & bits) === bits;
  const has = (bits: number): boolean => !legacyOnly && lists(Extended.octet, bits);
  // The two families cannot be mixed. Beside Linux each command takes the form that Linux gives it.
  const extendedScan = has(shared ? Extended.scan : Extended.scan | Extended.connect);
  const extendedConnect = shared ? has(Extended.connect) : extendedScan;
  const features = readU16(await read(commands, Command.readLeFeatures), 0);
  const coded = extendedScan && (features & LeFeature.codedPhy) !== 0;
  const ways = SPEEDS.filter(({ feature, octet, bits }) => features & feature && lists(octet, bits));
  const speeds = ways.reduce((all, { feature }) => all | feature, 0);

  if (!shared) {
    const more = extendedScan ? [LeEvent.enhancedConnectionComplete, LeEvent.extendedAdvertisingReport] : [];
    const events = [...LEGACY_LE_EVENTS, ...more, ...ways.map(({ event }) => event)];
    await commands.ask(command(Command.setEventMask, maskOf(Object.values(HciEvent))));
    await commands.ask(command(Command.setLeEventMask, maskOf(events)));
  }
  const abilities = { own: await ownAddress(commands, shared), extendedScan, extendedConnect, coded, speeds };
  // Some controllers list the extended commands and refuse them.
  const refused = !shared && extendedScan && (await commands.ask(setScanParameters(abilities))).status !== 0;
  return refused ? setUp(commands, shared, true) : { abilities, buffers: await readBuffers(commands) };
}

/** Nordic's chips have no public address. They get a static random one, from the kernel if there is one. */
async function ownAddress(commands: CommandQueue, shared: boolean): Promise<TypedAddress> {
  const given = await read(commands, Command.readAddress);
  if (given.length === 6 && given.some(Boolean)) return { address: addressFromBytes(given), addressType: 'public' };
  const bytes = Uint8Array.from(randomBytes(6), (byte, index) => (index === 5 ? byte | 0xc0 : byte));
  if (shared) bytes.fill(0);
  else await commands.ask(command(Command.setRandomAddress, bytes));
  return { address: addressFromBytes(bytes), addressType: 'random' };
}

/** A controller with no buffers for LE uses those of BR/EDR. */
async function readBuffers(commands: CommandQueue): Promise<Readiness['buffers']> {
  const forLe = await read(commands, Command.readLeBufferSize);
  let [length, count] = [readU16(forLe, 0), forLe[2] ?? 0];
  if (length === 0 || count === 0) {
    const common = await demand(commands, Command.readBufferSize, 'Read Buffer Size');
    [length, count] = [readU16(common, 0), readU16(common, 3)];
  }
  if (length >= LEAST_ACL_LENGTH && count > 0) return { length, count };
  throw new AdapterError(`it has ${count} buffers of ${length} bytes, and LE needs one of ${LEAST_ACL_LENGTH}.`);
}

/** Empty if the command is refused. */
async function read(commands: CommandQueue, opcode: number): Promise<Uint8Array> {
  const { status, result } = await commands.ask(command(opcode));
  return status === HciStatus.success ? result : new Uint8Array(0);
}

async function demand(commands: CommandQueue, opcode: number, name: string): Promise<Uint8Array> {
  const { status, result } = await commands.ask(command(opcode));
  if (status === HciStatus.success) return result;
  throw new AdapterError(`it refused ${name} (${describeHciStatus(status)}).`);
}

/** An event's bit is one below its code. */
function maskOf(codes: readonly number[]): Buffer {
  const mask = Buffer.alloc(8);
  mask.writeBigUInt64LE(codes.reduce((bits, code) => bits | (1n << BigInt(code - 1)), 0n));
  return mask;
}
