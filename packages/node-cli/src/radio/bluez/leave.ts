import { setTimeout as sleep } from 'node:timers/promises';
import type { Daemon } from './bearer.ts';
import { isForgettable } from './device.ts';

/** bluetoothd waits two to three seconds before it ends a link. */
const DISCONNECT_TIMEOUT = 6000;

/** Has bluetoothd drop all that it knows of a device. */
export function forget({ bus }: Daemon, path: string): Promise<unknown> {
  return bus.call(path.replace(/\/[^/]+$/, ''), 'org.bluez.Adapter1.RemoveDevice', ['o', path]);
}

/** Ends the link or the attempt, if it is ours. The call goes out before anything is awaited. Always resolves. */
export async function leave(daemon: Daemon, path: string): Promise<void> {
  if (!daemon.ours.delete(path)) return;
  const leaving = disconnect(daemon, path);
  daemon.leaving.add(leaving);
  await leaving.finally(() => daemon.leaving.delete(leaving));
}

/** Also cancels an attempt. It waits for the link's end, or the next command would take it for another program's. */
async function disconnect(daemon: Daemon, path: string): Promise<void> {
  const { bus, objects } = daemon;
  const done = new AbortController();
  const tidy = async (): Promise<void> => {
    const device = objects.get(path, 'Device1');
    // Removing a device ends its link too, and goes on if we have exited by then.
    if (device && isForgettable({ ...device, Connected: false }))
      await forget(daemon, path).catch(() => bus.attempt(path, 'org.bluez.Device1.Disconnect'));
    else await bus.attempt(path, 'org.bluez.Device1.Disconnect');
  };
  await Promise.race([tidy(), sleep(DISCONNECT_TIMEOUT, undefined, done).catch(() => undefined)]);
  done.abort();
}
