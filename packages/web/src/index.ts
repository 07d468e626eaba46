// `gattkit/web`: devices through the browser's Web Bluetooth.

import { checkProfile, DEVICE_OPTIONS, selectorOf } from '@gattkit/core/client/arguments.ts';
import { Device, type DeviceOptions } from '@gattkit/core/client/device.ts';
import { optionsOf } from '@gattkit/core/codec/options.ts';
import { choose } from './bluetooth/chooser.ts';
import { webTransport } from './bluetooth/transport.ts';

/** `timeout` runs from the moment that a device has been chosen. */
export interface ConnectOptions extends DeviceOptions {
  /** The chooser lists only devices whose name starts with this. By default it lists all. */
  readonly namePrefix?: string | undefined;
  /** UUIDs of services to reach, besides those of the profile and the standard. A browser hides all others. */
  readonly services?: readonly string[] | undefined;
}

/**
 * Opens the browser's chooser, and connects to the device that is picked. Call it from a click or a key press. Rejects
 * with `AbortError` if the chooser is closed.
 */
export async function connect(options: ConnectOptions = {}): Promise<Device> {
  options = optionsOf(options, { ...DEVICE_OPTIONS, namePrefix: 'any', services: 'any' });
  checkProfile(options.profile);
  const services = [options.services ?? []].flat().map(selectorOf);
  return Device.connect(webTransport(await choose({ ...options, services }), options.profile?.services), options);
}
