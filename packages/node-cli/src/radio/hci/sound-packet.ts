import { readU16 } from '@gattkit/core/bytes/bytes.ts';
import { HciEvent, LeEvent, PacketType } from '@gattkit/core/hci/constants.ts';
import { isWholePacket } from '@gattkit/core/hci/h4.ts';
import { Command, refusalIn } from './commands.ts';

const LEAST_ACL_LENGTH = 27;

/** Whether noble can be given this packet from a controller without being misled by it. */
export function isSound(packet: Uint8Array): boolean {
  if (!isWholePacket(packet)) return false;
  if (packet[0] !== PacketType.event) return packet[0] === PacketType.acl;
  switch (packet[1]) {
    case HciEvent.disconnectionComplete:
      // noble ends the link even if the event says that disconnecting failed.
      return packet[3] === 0;
    case HciEvent.commandComplete: {
      // With too small a size, noble would garble or endlessly split what it sends. 0 means "ask the other command".
      const size = readU16(packet, 7);
      const opcode = readU16(packet, 4);
      if (refusalIn(packet) || size >= LEAST_ACL_LENGTH) return true;
      return opcode === Command.readLeBufferSize ? size === 0 : opcode !== Command.readBufferSize;
    }
    case HciEvent.le:
      // noble asks for legacy reports only, and prints a warning for one that it cannot parse.
      return packet[3] === LeEvent.advertisingReport
        ? reportsFit(packet)
        : packet[3] !== LeEvent.extendedAdvertisingReport;
    default:
      return true;
  }
}

/** Each report is 9 bytes that end with the length of its data, then the data, then the signal strength. */
function reportsFit(packet: Uint8Array): boolean {
  let end = 5;
  for (let left = packet[4] ?? 0; left > 0; left--) end += 10 + (packet[end + 8] ?? 0);
  return end <= packet.length;
}
