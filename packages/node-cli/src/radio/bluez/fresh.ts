import type { Attempt } from '../radio.ts';
import type { Daemon } from './bearer.ts';
import { connect, type Connected } from './connect.ts';
import { Copy } from './copy.ts';
import { isForgettable, isRemembered } from './device.ts';
import { forget } from './leave.ts';
import type { Objects } from './objects.ts';
import { dropRecord, loadRecord, NO_RECORD } from './records.ts';

/**
 * Connects with the best copy of the device's attributes that can be had. Where bluetoothd may be made to forget the
 * device, it is, unless the Database Hash proves its copy right. `locate` gives the device's path.
 */
export async function connectAfresh(
  daemon: Daemon,
  locate: () => Promise<string>,
  attempt: Attempt,
): Promise<Connected> {
  const { objects } = daemon;
  let path = await locate();
  const record = await loadRecord(objects, path);
  const isDisposable = (): boolean => hasCopy(objects, path) && isForgettable(objects.get(path, 'Device1') ?? {});

  if (record.proven && isDisposable()) {
    const copy = new Copy('disposable', record);
    const connected = await connect(daemon, path, copy, attempt);
    if (!copy.inDoubt) return connected;
    await connected.link.close();
    path = await locate();
  }
  if (isDisposable()) {
    await forget(daemon, path).catch(() => undefined);
    path = await locate();
  }
  if (hasCopy(objects, path)) return connect(daemon, path, new Copy('fixed', record), attempt);
  await dropRecord(objects, path);
  return connect(daemon, path, new Copy('fresh', NO_RECORD), attempt);
}

/** One that bluetoothd has loaded from its files at its start has no objects until it is connected. */
function hasCopy(objects: Objects, path: string): boolean {
  if (objects.under(path, 'GattService1').length > 0) return true;
  return objects.isOld(path) && isRemembered(objects.get(path, 'Device1') ?? {});
}
