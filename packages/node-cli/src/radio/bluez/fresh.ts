import type { Attempt } from '../radio.ts';
import type { Daemon } from './bearer.ts';
import { connect, type Connected } from './connect.ts';
import { Copy } from './copy.ts';
import { type DeviceProperties, isForgettable, isRemembered } from './device.ts';
import { forget } from './leave.ts';
import { dropRecord, loadRecord, NO_RECORD } from './records.ts';

/**
 * Connects with the best copy of the device's attributes that can be had. Where bluetoothd may be made to forget the
 * device, it is, unless the Database Hash proves its copy right. `locate` gives the device's path.
 */
export async function connectAfresh(
  daemon: Daemon,
  id: string,
  locate: () => Promise<string>,
  attempt: Attempt,
): Promise<Connected> {
  const record = await loadRecord(id);
  let path = await locate();
  const device = (): DeviceProperties => daemon.objects.get(path, 'Device1') ?? {};
  const remembered = hasCopy(daemon, path);

  if (remembered && isForgettable(device()) && record.proven) {
    const copy = new Copy('disposable', record);
    const connected = await connect(daemon, { path, copy, remembered }, attempt);
    if (!copy.inDoubt) return connected;
    await connected.link.close();
    path = await locate();
  }
  if (remembered && isForgettable(device())) {
    attempt.signal.throwIfAborted();
    await forget(daemon, path).catch(() => undefined);
    path = await locate();
  }
  if (hasCopy(daemon, path)) return connect(daemon, { path, copy: new Copy('fixed', record), remembered }, attempt);
  await dropRecord(id);
  return connect(daemon, { path, copy: new Copy('fresh', NO_RECORD), remembered }, attempt);
}

/** One that bluetoothd has loaded from its files at its start has no objects until it is connected. */
function hasCopy({ objects }: Daemon, path: string): boolean {
  if (objects.under(path, 'GattService1').length > 0) return true;
  return objects.isOld(path) && isRemembered(objects.get(path, 'Device1') ?? {});
}
