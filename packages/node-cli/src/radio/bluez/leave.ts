import { setTimeout as sleep } from 'node:timers/promises';
import type { Daemon } from './bearer.ts';
import { variant } from './bus.ts';
import { isForgettable } from './device.ts';
import { parentOf } from './objects.ts';

/** Left to itself, bluetoothd waits two to three seconds before it ends a link. */
const DISCONNECT_TIMEOUT = 6000;

/** Has bluetoothd drop all that it knows of a device. */
export function forget({ bus }: Daemon, path: string): Promise<unknown> {
  return bus.call(parentOf(path), 'org.bluez.Adapter1.RemoveDevice', ['o', path]);
}

interface Parting {
  /** Nothing is still on its way out. */
  readonly drained?: boolean;
  /** Its copy of the attributes can serve the next run. bluetoothd then forgets a stranger by itself, 30 seconds on. */
  readonly keepCopy?: boolean;
}

/** Ends the link or the attempt, if it is ours. The calls go out before anything is awaited. Always resolves. */
export async function leave(daemon: Daemon, path: string, { drained, keepCopy }: Parting = {}): Promise<void> {
  if (!daemon.ours.delete(path)) return;
  const device = daemon.objects.get(path, 'Device1');
  const nobodys = device !== undefined && isForgettable({ ...device, Connected: false });
  if (drained && nobodys && device.Connected) hangUp(daemon, path);
  const leaving = disconnect(daemon, path, nobodys && !keepCopy);
  daemon.leaving.add(leaving);
  await leaving.finally(() => daemon.leaving.delete(leaving));
}

/**
 * Blocking a device is the one call that ends its link at once. The block is lifted in the same write to the bus, so
 * nothing that befalls us can leave it in place. It also reloads the device's drivers, so a paired one is spared it.
 */
function hangUp({ bus }: Daemon, path: string): void {
  bus.inOneWrite(() => {
    for (const blocked of [true, false]) {
      const property = [['s', 'org.bluez.Device1'], ['s', 'Blocked'], variant(['b', blocked])] as const;
      void bus.attempt(path, 'org.freedesktop.DBus.Properties.Set', ...property);
    }
  });
}

/** Also cancels an attempt. It waits for the link's end, or the next command would take it for another program's. */
async function disconnect(daemon: Daemon, path: string, andForget: boolean): Promise<void> {
  const done = new AbortController();
  const plainly = (): Promise<void> => daemon.bus.attempt(path, 'org.bluez.Device1.Disconnect');
  // Removing a device ends its link too, and goes on if we have exited by then.
  const ended = andForget ? forget(daemon, path).catch(plainly) : plainly();
  await Promise.race([ended, sleep(DISCONNECT_TIMEOUT, undefined, done).catch(() => undefined)]);
  done.abort();
}
