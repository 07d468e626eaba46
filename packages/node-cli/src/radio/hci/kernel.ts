import type { EventEmitter } from 'node:events';
import { AdapterError, messageOf } from '@gattkit/core/errors.ts';
import { HciEvent, PacketType } from '@gattkit/core/hci/constants.ts';
import type { HciController } from '@gattkit/core/hci/controller.ts';
import { loadNative } from '../optional.ts';

const POLL_INTERVAL = 1000;

interface NativeSocket extends EventEmitter {
  bindRaw(device: number | undefined): number;
  isDevUp(): boolean;
  setFilter(filter: Buffer): void;
  start(): void;
  stop(): void;
  write(packet: Buffer): void;
}

/** A Linux adapter through noble's native raw socket: `hciN`, or the first that is up. */
export function nativeController(index: number | undefined): HciController {
  const name = `hci${index ?? 0}`;
  return {
    open(host) {
      const Socket = loadNative('@abandonware/bluetooth-hci-socket') as new () => NativeSocket;
      let socket: NativeSocket;
      try {
        socket = new Socket();
        socket.bindRaw(index);
      } catch (error) {
        throw new AdapterError(`Cannot use the system's Bluetooth: ${explain(error, name)}`);
      }
      const down = `${name} is switched off. Run "rfkill unblock bluetooth" and "bluetoothctl power on".`;
      if (!socket.isDevUp()) throw new AdapterError(`Cannot use the system's Bluetooth: ${down}`);

      let open = true;
      const close = (): void => {
        open = false;
        clearInterval(poll);
        socket.stop();
      };
      const lose = (reason: string): void => {
        if (!open) return;
        close();
        queueMicrotask(() => host.lost(reason));
      };
      const poll = setInterval(() => socket.isDevUp() || lose(down), POLL_INTERVAL);
      socket.on('data', (packet: Buffer) => host.receive(packet)).on('error', (error) => lose(explain(error, name)));
      socket.start();
      socket.setFilter(filter());
      return { send: (packet) => open && socket.write(Buffer.from(packet)), close };
    },
  };
}

/** The kernel's `struct hci_filter`: a mask of packet types, and a 64-bit mask of events. */
function filter(): Buffer {
  const { disconnectionComplete, encryptionChange, commandComplete, commandStatus, completedPackets, le } = HciEvent;
  const events = [disconnectionComplete, encryptionChange, commandComplete, commandStatus, completedPackets, le];
  const bytes = Buffer.alloc(16);
  bytes.writeUInt32LE((1 << PacketType.event) | (1 << PacketType.acl), 0);
  bytes.writeBigUInt64LE(
    events.reduce((mask, event) => mask | (1n << BigInt(event)), 0n),
    4,
  );
  return bytes;
}

function explain(error: unknown, name: string): string {
  switch ((error as NodeJS.ErrnoException).code) {
    case 'EAFNOSUPPORT':
    case 'EPROTONOSUPPORT':
      return 'this kernel, or this container, has no Bluetooth support.';
    case 'ENODEV':
      return `there is no adapter ${name}.`;
    case 'EPERM':
    case 'EACCES':
      return `Node lacks the permission. Run "sudo setcap cap_net_raw+eip ${process.execPath}".`;
    default:
      return `${messageOf(error)}.`;
  }
}
