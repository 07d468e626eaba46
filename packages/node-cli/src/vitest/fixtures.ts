import { fileURLToPath } from 'node:url';
import type { Device } from '@gattkit/core/client/device.ts';
import type { Profile } from '@gattkit/core/profile/profile.ts';
import type { SimulatedDevice } from '@gattkit/firmware-sim/index.ts';
import { test, type TestAPI } from 'vitest';
import { loadProfile } from '../files/profile.ts';
import type { LoadSimulator } from '../radio/adapter.ts';
import { chooseAdapter } from '../radio/choose.ts';
import { connectOver } from '../radio/connect.ts';
import { warn } from '../terminal/output.ts';

export interface DeviceTestOptions {
  /** A profile, or its file as a URL or a path from the working folder. The default is the built-in device's. */
  readonly profile?: Profile | URL | string | undefined;
  /** Scripts each test's simulator before the client connects. It is not called for a real board. */
  readonly firmware?: ((simulator: SimulatedDevice) => unknown) | undefined;
}

export interface DeviceFixtures {
  /** Connected before the test and disconnected after it, through noble either way. */
  device: Device;
  /** The other end of `device`. A test that asks for it is skipped on a real board. */
  simulator: SimulatedDevice;
}

/** What the two fixtures share. */
interface Bench {
  readonly profile: Profile | undefined;
  /** A simulator, or the name of a real board. */
  readonly target: SimulatedDevice | string;
}

const NO_BOARD =
  'GATTKIT_DEVICE is set but empty, so this runs on the simulator and tests no board. ' +
  'Name the board, or set GATTKIT_ADAPTER=sim.';

export function testWithDevice(options: DeviceTestOptions, loadSimulator: LoadSimulator): TestAPI<DeviceFixtures> {
  if (isBoardMissing()) warn(NO_BOARD);
  let loading: Promise<Profile | undefined> | undefined;

  return test.extend<DeviceFixtures & { gattkitBench: Bench }>({
    async gattkitBench({ onTestFinished, annotate }, use) {
      const profile = await (loading ??= profileOf(options));
      const board = boardName();
      if (board) return use({ profile, target: board });

      if (isBoardMissing()) await annotate(NO_BOARD, 'warning');
      const simulator = new (await loadSimulator()).SimulatedDevice(profile);
      const crashes: unknown[] = [];
      simulator.events$.subscribe((event) => event.type === 'crashed' && crashes.push(event.error));
      // The client only hears 0x0E, and after a write without response nothing, so a failed `expect` would be lost.
      onTestFinished(() => {
        if (crashes.length > 0) throw crashes[0];
      });
      await options.firmware?.(simulator);
      await use({ profile, target: simulator });
    },

    async simulator({ gattkitBench: { target }, skip }, use) {
      await (typeof target === 'string' ? skip(`It needs the simulator, and this run is on ${target}.`) : use(target));
    },

    async device({ gattkitBench: { profile, target }, signal }, use) {
      const real = typeof target === 'string';
      const controller = real ? undefined : new (await loadSimulator()).VirtualController([target]);
      const adapter = await chooseAdapter({ controller }, loadSimulator);
      const device = await connectOver(adapter, real ? target : target.address, { profile, signal });
      await use(device);
      await device.disconnect();
    },
  });
}

/** With the simulator as the adapter there is no board, whatever its name. */
function boardName(): string | undefined {
  const { GATTKIT_DEVICE, GATTKIT_ADAPTER } = process.env;
  return GATTKIT_ADAPTER?.trim().toLowerCase() === 'sim' ? undefined : GATTKIT_DEVICE?.trim();
}

/** As in a job whose `GATTKIT_DEVICE=$BOARD` has no `BOARD`. */
function isBoardMissing(): boolean {
  return boardName() === '';
}

async function profileOf({ profile }: DeviceTestOptions): Promise<Profile | undefined> {
  const given = profile instanceof URL ? fileURLToPath(profile) : profile;
  const loaded = typeof given === 'string' ? await loadProfile(given) : given;
  loaded?.warnings?.forEach(warn);
  return loaded;
}
