// `gattkit/node`: devices through noble, on the system's radio, over TCP or on the simulator.

import type { Device } from '@gattkit/core/client/device.ts';
import type { Observable } from 'rxjs';
import { connectOptions, deviceName, withProfile } from './arguments.ts';
import type { AdapterOptions, LoadSimulator } from './radio/adapter.ts';
import type { Advertisement } from './radio/advertisement.ts';
import { chooseAdapter } from './radio/choose.ts';
import { connectOver, type ConnectOptions } from './radio/connect.ts';
import { scanOver } from './radio/scan.ts';

export type { AdapterOptions, Advertisement, ConnectOptions };
export { type ControllerServer, serve } from './radio/hci/serve.ts';
export { loadProfile } from './files/profile.ts';

const loadSimulator: LoadSimulator = () => import('@gattkit/firmware-sim/index.ts');

/** Finds a device by its address, platform id or name, and connects to it. */
export async function connect(device: string, options: ConnectOptions = {}): Promise<Device> {
  const name = deviceName(device);
  options = await withProfile(connectOptions(options));
  return connectOver(await chooseAdapter(options, loadSimulator), name, options);
}

/** Every advertisement, repeats included, for as long as it is subscribed to. */
export function scan(options: AdapterOptions = {}): Observable<Advertisement> {
  options = connectOptions(options);
  return scanOver(async () => chooseAdapter(await withProfile(options), loadSimulator), options);
}
