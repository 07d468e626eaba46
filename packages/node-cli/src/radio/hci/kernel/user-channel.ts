import { setTimeout as sleep } from 'node:timers/promises';
import { Command } from '@gattkit/core/hci/commands.ts';
import type { HciController } from '@gattkit/core/hci/controller.ts';
import { command } from '../commands.ts';
import { channelOf, explain, findAdapter, Ioctl } from './adapters.ts';
import { kernelHasBluetoothd } from './monitor.ts';
import { codeOf, KernelSocket } from './socket.ts';

export const DIRECT_CAPABILITIES = 'cap_net_raw,cap_net_admin';

/** The kernel sends none as it shuts an adapter down, which would go on scanning or keep a link. */
const RESET = command(Command.reset);

/** bluetoothd switches on every adapter that appears, within this many milliseconds. */
const AUTO_ENABLE_TIME = 2000;
const POLL_INTERVAL = 50;

/** A Linux adapter for us alone: the kernel lets go of it until it is closed, and it is then as it was. */
export function userChannel(index: number): HciController {
  return {
    open(host) {
      let socket: KernelSocket | undefined;
      let waiting: Uint8Array[] | undefined = [];
      let wasUp = false;
      let open = true;
      let closed: Promise<void> | undefined;
      const lose = (error: unknown): void => {
        if (open) host.lost(explain(error, DIRECT_CAPABILITIES));
        close();
      };
      const send = (packet: Uint8Array): void => {
        try {
          if (waiting) waiting.push(packet);
          else socket?.write(packet);
        } catch (error) {
          queueMicrotask(() => lose(error));
        }
      };
      // Nothing can wait for anything once the process is ending.
      const giveBackAtExit = (): void => {
        send(RESET);
        socket?.[Symbol.dispose]();
        if (wasUp) switchOnAtOnce(index);
      };
      const close = (): void => {
        if (!open) return;
        open = false;
        const giveBack = async (): Promise<void> => {
          const taken = waiting === undefined;
          send(RESET);
          await socket?.closeSlowly();
          await (wasUp ? power(index, true) : taken && keepOff(index));
        };
        const done = taking.then(giveBack).catch(() => undefined);
        closed = done.then(() => void process.off('exit', giveBackAtExit));
      };

      const take = async (): Promise<void> => {
        const up = findAdapter(index)?.up === true;
        if (up) await power(index, false);
        wasUp = up;
        process.on('exit', giveBackAtExit);
        socket = new KernelSocket('hci');
        await socket.callSlowly('bind', ...channelOf(index, 'user'));
        socket.listen((packet) => open && host.receive(packet), lose);
        const early = waiting;
        waiting = undefined;
        if (open) early?.forEach(send);
      };
      const taking = take().catch(lose);
      return {
        send: (packet) => open && send(packet),
        close,
        get closed() {
          return closed;
        },
      };
    },
  };
}

async function power(index: number, on: boolean): Promise<void> {
  using socket = new KernelSocket('hci');
  await socket.callSlowly('control', on ? Ioctl.up : Ioctl.down, index).catch((error: unknown) => {
    if (codeOf(error) !== 'EALREADY') throw error;
  });
}

function switchOnAtOnce(index: number): void {
  try {
    using socket = new KernelSocket('hci');
    socket.call('control', Ioctl.up, index);
  } catch {
    // It is on already, or has gone.
  }
}

async function keepOff(index: number): Promise<void> {
  if (!kernelHasBluetoothd()) return;
  for (let waited = 0; waited < AUTO_ENABLE_TIME && !findAdapter(index)?.up; waited += POLL_INTERVAL)
    await sleep(POLL_INTERVAL);
  await power(index, false);
}
