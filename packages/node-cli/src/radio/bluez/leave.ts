import { setTimeout as sleep } from 'node:timers/promises';
import type { Daemon } from './bearer.ts';
import { isForgettable } from './device.ts';
import { parentOf } from './objects.ts';

/**
 * bluetoothd waits two to three seconds before it ends a link. Blocking the device would end it at once, but if the
 * device has just hung up by itself, bluetoothd then stores it for good.
 */
const DISCONNECT_TIMEOUT = 6000;

/** Has bluetoothd drop all that it knows of a device. */
export function forget({ bus }: Daemon, path: string): Promise<unknown> {
  return bus.call(parentOf(path), 'org.bluez.Adapter1.RemoveDevice', ['o', path]);
}

/**
 * Ends the link or the attempt, if it is ours. The call goes out before anything is awaited. Always resolves.
 * A stranger is forgotten too, unless `keepCopy` leaves that to bluetoothd, which does it 30 seconds on.
 */
export async function leave(daemon: Daemon, path: string, { keepCopy = false } = {}): Promise<void> {
  if (!daemon.ours.delete(path)) return;
  const device = daemon.objects.get(path, 'Device1');
  const stranger = device !== undefined && isForgettable({ ...device, Connected: false });
  const leaving = disconnect(daemon, path, stranger && !keepCopy);
  daemon.leaving.add(leaving);
  await leaving.finally(() => daemon.leaving.delete(leaving));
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
