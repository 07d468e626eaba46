import { PacketType } from '@gattkit/core/hci/constants.ts';
import { Monitor } from '../../../capture/link-types.ts';
import type { PacketListener } from '../../radio.ts';
import { channelOf } from './adapters.ts';
import { KernelSocket } from './socket.ts';

const ALL_ADAPTERS = 0xffff;
const HEADER_LENGTH = 6;

/** A program has opened a socket. The record ends with its name. */
const CONTROL_OPEN = 14;

const PACKETS: Readonly<Record<number, readonly [type: number, direction: 'sent' | 'received']>> = {
  [Monitor.command]: [PacketType.command, 'sent'],
  [Monitor.event]: [PacketType.event, 'received'],
  [Monitor.aclSent]: [PacketType.acl, 'sent'],
  [Monitor.aclReceived]: [PacketType.acl, 'received'],
};

/** The channel that btmon reads. It takes CAP_NET_RAW, and nothing can be sent on it. */
function openMonitor(): KernelSocket {
  const socket = new KernelSocket('hci');
  try {
    socket.call('bind', ...channelOf(ALL_ADAPTERS, 'monitor'));
    return socket;
  } catch (error) {
    socket[Symbol.dispose]();
    throw error;
  }
}

/** Gives every packet of one adapter, whoever's it is. Disposing of it gives the last ones first. */
export function monitor(index: number, onPacket: PacketListener, onGone: () => void): Disposable {
  const socket = openMonitor();
  const take = (record: Buffer): void => {
    const opcode = record.readUInt16LE(0);
    if (record.readUInt16LE(2) !== index) return;
    const [type, direction] = PACKETS[opcode] ?? [];
    if (type && direction) onPacket(Buffer.concat([Buffer.of(type), record.subarray(HEADER_LENGTH)]), direction);
    else if (opcode === Monitor.deleteIndex || opcode === Monitor.closeIndex) onGone();
  };
  socket.listen(take, onGone);
  return {
    [Symbol.dispose]() {
      const last = [...socket.drain()];
      socket[Symbol.dispose]();
      last.forEach(take);
    },
  };
}

/** The kernel tells a new monitor who has its sockets open, which shows bluetoothd even from inside a container. */
export function kernelHasBluetoothd(): boolean {
  using socket = openMonitor();
  return [...socket.drain()].some(
    (record) => record.readUInt16LE(0) === CONTROL_OPEN && record.includes('bluetoothd\0'),
  );
}
