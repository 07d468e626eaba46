import { PacketType } from '@gattkit/core/hci/constants.ts';
import type { PacketListener } from '../radio/radio.ts';
import { BtsnoopFile } from './btsnoop-file.ts';
import { Datalink, Flag } from './btsnoop.ts';

/** Records one host's packets, in the format of Android's snoop log. */
export class CaptureWriter extends BtsnoopFile {
  constructor(file: string) {
    super(file, Datalink.h4);
  }

  readonly record: PacketListener = (packet, direction) => {
    const isControl = packet[0] === PacketType.command || packet[0] === PacketType.event;
    this.append((direction === 'received' ? Flag.received : 0) | (isControl ? Flag.control : 0), packet);
  };
}
