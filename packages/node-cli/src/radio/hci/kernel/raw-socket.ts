import { readU16 } from '@gattkit/core/bytes/bytes.ts';
import { addressFromBytes, addressToBytes } from '@gattkit/core/hci/address.ts';
import { Command } from '@gattkit/core/hci/commands.ts';
import { Channel, HciEvent, PacketType } from '@gattkit/core/hci/constants.ts';
import type { HciController } from '@gattkit/core/hci/controller.ts';
import { addressOf, channelOf, explain } from './adapters.ts';
import { monitor } from './monitor.ts';
import { type Connected, connectionIn } from './own-traffic.ts';
import { codeOf, KernelSocket } from './socket.ts';

/** Where each command to connect holds the peer's address. */
const PEER_AT: Readonly<Record<number, number>> = {
  [Command.createConnection]: 10,
  [Command.extendedCreateConnection]: 7,
};

/** Long enough for the kernel to have learnt of a link, and well short of the 2 seconds after which it ends one. */
const HOLD_DELAY = 100;

const AddressType = { public: 1, random: 2 } as const;

/**
 * A Linux adapter beside the kernel, for a Node that has CAP_NET_RAW alone and so cannot take it. Only for where no
 * bluetoothd runs, since the kernel then leaves scanning and connecting to us.
 */
export function rawSocket(index: number): HciController {
  return {
    open(host) {
      const raw = new KernelSocket('hci');
      const holds = new Map<number, KernelSocket>();
      let calling: string | undefined;
      let open = true;
      const close = (): void => {
        open = false;
        for (const each of [raw, listening, ...holds.values()]) each[Symbol.dispose]();
      };
      const orLose = (work: () => void): void => {
        try {
          if (open) work();
        } catch (error) {
          close();
          queueMicrotask(() => host.lost(explain(error)));
        }
      };

      const receive = (packet: Uint8Array): void => {
        const link = connectionIn(packet);
        if (link?.status === 0 && link.address === calling) {
          const socket = new KernelSocket('l2cap');
          holds.set(link.handle, socket);
          setTimeout(
            () => holds.get(link.handle) === socket && orLose(() => hold(socket, index, link)),
            HOLD_DELAY,
          ).unref();
          calling = undefined;
        } else if (packet[0] === PacketType.event && packet[1] === HciEvent.disconnectionComplete) {
          holds.get(readU16(packet, 4))?.[Symbol.dispose]();
          holds.delete(readU16(packet, 4));
        }
        host.receive(packet);
      };
      const listening = monitor(
        index,
        (packet, direction) => open && direction === 'received' && receive(packet),
        () => {
          if (!open) return;
          close();
          host.lost('it has been switched off or unplugged.');
        },
      );
      orLose(() => raw.call('bind', ...channelOf(index, 'raw')));

      const send = (packet: Uint8Array): void => {
        const peerAt = packet[0] === PacketType.command ? PEER_AT[readU16(packet, 1)] : undefined;
        if (peerAt) calling = addressFromBytes(packet.subarray(peerAt, peerAt + 6));
        orLose(() => raw.write(packet));
      };
      return { send, close };
    },
  };
}

/** The kernel ends a link that none of its sockets uses. This one carries nothing, and ends the link if we crash. */
function hold(socket: KernelSocket, index: number, { address, random }: Connected): void {
  const attOn = (bytes: Iterable<number>, type: number): [Buffer, number] =>
    KernelSocket.address(0, 0, ...bytes, Channel.att, 0, type, 0);
  socket.call('bind', ...attOn(addressOf(index), AddressType.public));
  try {
    socket.call('connect', ...attOn(addressToBytes(address), random ? AddressType.random : AddressType.public));
  } catch (error) {
    if (codeOf(error) !== 'EINPROGRESS') throw error;
  }
}
