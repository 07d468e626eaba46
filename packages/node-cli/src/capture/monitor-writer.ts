import { PacketType } from '@gattkit/core/hci/constants.ts';
import type { HciChannel, HciController, HciHost } from '@gattkit/core/hci/controller.ts';
import { secretBlanker } from '../radio/hci/security/secrets.ts';
import { BtsnoopFile } from './btsnoop-file.ts';
import { Datalink } from './btsnoop.ts';
import { Monitor } from './link-types.ts';

/** Records any number of hosts in btmon's format, where each has an adapter, and so connection handles, of its own. */
export class MonitorWriter extends BtsnoopFile {
  readonly #indexes = new Set<number>();

  constructor(file: string) {
    super(file, Datalink.monitor);
  }

  /** Opens `controller` for `host`, and records what passes between them, but for keys. */
  open(controller: HciController, host: HciHost): HciChannel {
    let index = 0;
    while (this.#indexes.has(index)) index++;
    this.#indexes.add(index);
    const record = (opcode: number, data: Uint8Array): void => this.append(index * 0x10000 + opcode, data);

    // A primary controller on a virtual bus with no address, all zeros, and then its name.
    const description = Buffer.alloc(16);
    description.write(`hci${index}`, 8);
    record(Monitor.newIndex, description);
    const blank = { sent: secretBlanker(), received: secretBlanker() };
    const channel = controller.open({
      receive(packet) {
        record(
          packet[0] === PacketType.event ? Monitor.event : Monitor.aclReceived,
          blank.received(packet).subarray(1),
        );
        host.receive(packet);
      },
      lost: (reason) => host.lost(reason),
    });
    return {
      send(packet) {
        if (packet[0] === PacketType.command) record(Monitor.command, blank.sent(packet).subarray(1));
        if (packet[0] === PacketType.acl) record(Monitor.aclSent, blank.sent(packet).subarray(1));
        channel.send(packet);
      },
      close: () => {
        channel.close();
        if (this.#indexes.delete(index)) record(Monitor.deleteIndex, new Uint8Array(0));
      },
    };
  }
}
