import { readU16 } from '@gattkit/core/bytes/bytes.ts';
import { Command } from '@gattkit/core/hci/commands.ts';
import { Boundary, Channel, PacketType } from '@gattkit/core/hci/constants.ts';
import { Smp } from '@gattkit/core/smp/pdus.ts';

/** The keys themselves, and the nonces, from which a passkey can be worked out. */
const SECRET: readonly number[] = [
  Smp.random,
  Smp.encryptionInformation,
  Smp.identityInformation,
  Smp.signingInformation,
];

/** The commands that end in a key of 16 bytes. */
const WITH_KEY: readonly number[] = [Command.enableEncryption, Command.replyWithKey];

const ACL_HEADER_LENGTH = 5;

/** A frame's length, its channel and the SMP code. */
const HEAD_LENGTH = 5;

/** For the packets of one direction: gives each as a capture may hold it, with zeros in place of secrets. */
export function secretBlanker(): (packet: Uint8Array) => Uint8Array {
  const heads = new Map<number, number[]>();
  return (packet) => {
    const field = readU16(packet, 1);
    if (packet[0] === PacketType.command && WITH_KEY.includes(field)) return Uint8Array.from(packet).fill(0, -16);
    if (packet[0] !== PacketType.acl) return packet;

    // A frame may be cut anywhere, so each link's head is gathered as it comes.
    const handle = field & 0x0fff;
    const head = (((field >> 12) & 3) === Boundary.continuation && heads.get(handle)) || [];
    const body = ACL_HEADER_LENGTH + HEAD_LENGTH - head.length;
    head.push(...packet.subarray(ACL_HEADER_LENGTH, body));
    heads.set(handle, head);
    const [, , low, high, code = 0] = head;
    const secret = low === Channel.security && high === 0 && SECRET.includes(code);
    return secret ? Uint8Array.from(packet).fill(0, body) : packet;
  };
}
