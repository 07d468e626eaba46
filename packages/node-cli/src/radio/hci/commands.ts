import { randomBytes } from 'node:crypto';
import { readU16, u16Bytes } from '@gattkit/core/bytes/bytes.ts';
import { HciEvent, PacketType } from '@gattkit/core/hci/constants.ts';

/** The HCI commands that noble gets wrong with some controllers. Core specification Vol 4 Part E 7. */
export const Command = {
  reset: 0x0c03,
  readVersion: 0x1001,
  readBufferSize: 0x1005,
  readAddress: 0x1009,
  readLeBufferSize: 0x2002,
  setRandomAddress: 0x2005,
  setScanParameters: 0x200b,
  setScanEnable: 0x200c,
  createConnection: 0x200d,
} as const;

/** Where a command's packet holds the type of our own address. */
const OWN_ADDRESS_TYPE_AT: Readonly<Record<number, number>> = {
  [Command.setScanParameters]: 9,
  [Command.createConnection]: 16,
};

/** A controller may refuse a command with either of two events. */
export function refusalIn(packet: Uint8Array): { readonly opcode: number; readonly status: number } | undefined {
  const complete = packet[1] === HciEvent.commandComplete;
  if (packet[0] !== PacketType.event || !(complete || packet[1] === HciEvent.commandStatus)) return undefined;
  const status = packet[complete ? 6 : 3];
  return status ? { opcode: readU16(packet, complete ? 4 : 5), status } : undefined;
}

/** A new static random address, and the command that gives it to a controller. */
export function newRandomAddress(): { readonly bytes: Uint8Array; readonly command: Buffer } {
  const bytes = Uint8Array.from(randomBytes(6), (byte, index) => (index === 5 ? byte | 0xc0 : byte));
  return { bytes, command: Buffer.of(PacketType.command, ...u16Bytes(Command.setRandomAddress), 6, ...bytes) };
}

/** noble always asks for the public address. This changes its packet to ask for the random one. */
export function useRandomAddress(packet: Buffer): void {
  const at = packet[0] === PacketType.command ? OWN_ADDRESS_TYPE_AT[readU16(packet, 1)] : undefined;
  if (at !== undefined) packet[at] = 1;
}
