import { AdapterError, messageOf } from '@gattkit/core/errors.ts';
import type { Bond, Bonds } from '../radio.ts';
import type { Bearer, Daemon } from './bearer.ts';
import { type DeviceProperties, idOf } from './device.ts';
import { forget } from './leave.ts';
import { dropRecord } from './records.ts';

const bondOf = (device: DeviceProperties): Bond => ({ id: idOf(device), name: device.Name });

/** The system's own bonds on one adapter, which every program shares. */
export function bluezBonds(daemon: Daemon, adapter: string, bearers: ReadonlyMap<string, Bearer>): Bonds {
  const { objects } = daemon;
  const paired = (): [string, DeviceProperties][] =>
    objects.under(adapter, 'Device1').filter(([, { Paired }]) => Paired);
  return {
    list: () => Promise.resolve(paired().map(([, device]) => bondOf(device))),
    async make(id) {
      const bearer = bearers.get(id) as Bearer;
      const existed = bearer.device.Paired === true;
      await bearer.pair();
      return { ...bondOf(bearer.device), existed };
    },
    async forget({ id }) {
      for (const [path] of paired().filter(([, device]) => idOf(device) === id)) {
        await dropRecord(objects, path);
        await forget(daemon, path).catch((error: unknown) => {
          throw new AdapterError(`bluetoothd did not forget ${id} (${messageOf(error)}).`);
        });
      }
    },
  };
}
