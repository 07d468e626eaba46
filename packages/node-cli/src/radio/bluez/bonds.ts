import { AdapterError, messageOf, RefusedError } from '@gattkit/core/errors.ts';
import type { Bond, Bonds } from '../radio.ts';
import type { Bearer, Daemon } from './bearer.ts';
import type { BusError } from './bus.ts';
import { forget } from './connect.ts';
import { type DeviceProperties, idOf } from './device.ts';
import { pastBluetoothd } from './refusal.ts';

const bondOf = (device: DeviceProperties): Bond => ({ id: idOf(device), name: device.Name });

/** The system's own bonds on one adapter, which every program shares. */
export function bluezBonds(daemon: Daemon, adapter: string, bearers: ReadonlyMap<string, Bearer>): Bonds {
  const { bus, objects, agent } = daemon;
  const paired = (): [string, DeviceProperties][] =>
    objects.under(adapter, 'Device1').filter(([, { Paired }]) => Paired);
  return {
    list: () => Promise.resolve(paired().map(([, device]) => bondOf(device))),
    async make(id) {
      const { path, pairing } = bearers.get(id) as Bearer;
      const device = objects.get(path, 'Device1') ?? {};
      try {
        // With a key already, bluetoothd would go on to pair over Bluetooth Classic.
        if (!device.Paired) await agent.during(path, pairing, () => bus.call(path, 'org.bluez.Device1.Pair'));
      } catch (error) {
        throw new RefusedError({
          detail: `pairing failed (${(error as BusError).message})`,
          advice: `Check the passkey, or give one with --passkey. bluetoothd hides the reason, which ${pastBluetoothd(path)} shows.`,
        });
      }
      return bondOf(device);
    },
    async forget({ id }) {
      for (const [path] of paired().filter(([, device]) => idOf(device) === id)) {
        await forget(daemon, path).catch((error: unknown) => {
          throw new AdapterError(`bluetoothd did not forget ${id} (${messageOf(error)}).`);
        });
      }
    },
  };
}
