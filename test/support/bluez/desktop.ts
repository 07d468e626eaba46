import { SimulatedDevice } from '@gattkit/firmware-sim/index.ts';
import { connect } from '@gattkit/node-cli/index.ts';
import { onTestFinished, vi } from 'vitest';
import { contractProfile } from '../../contract/profile.ts';
import { toHex } from '../hex.ts';
import { tool } from '../tools.ts';
import { startBluez } from './daemon.ts';

export const daemon = tool('dbus');

/** For one test: the stand-in for bluetoothd as the system's, with one device in range. */
export async function desktop({ profile = contractProfile, powered, ...traits } = {}) {
  const bluez = await startBluez(daemon, { powered });
  vi.stubEnv('DBUS_SYSTEM_BUS_ADDRESS', bluez.address);
  onTestFinished(() => (vi.unstubAllEnvs(), bluez.close()));
  const simulated = new SimulatedDevice(profile);
  const object = bluez.add(simulated, traits);
  return {
    bluez,
    simulated,
    object,
    /** For the built command. */
    env: { DBUS_SYSTEM_BUS_ADDRESS: bluez.address, GATTKIT_ADAPTER: 'system' },
    writes: () => simulated.writes.map(({ characteristic, bytes }) => `${characteristic} ${toHex(bytes)}`),
    open: (options) => connect(object.address, { adapter: 'system', profile, ...options }),
    /** Another program connects, and bluetoothd discovers the device. */
    async connectElsewhere() {
      object.heard();
      if (bluez.adapters[0].scanners.size === 0) object.set('RSSI', undefined);
      await object.connect();
      await vi.waitUntil(() => object.get('ServicesResolved'), { timeout: 30_000 });
    },
  };
}
