import { createRequire } from 'node:module';
import { connectOver } from '@gattkit/node-cli/radio/connect.ts';
import { NativeRadio } from '@gattkit/node-cli/radio/native/radio.ts';
import { MACOS, WINDOWS } from '@gattkit/node-cli/radio/native/system.ts';
import { expect, onTestFinished } from 'vitest';
import { NobleMac } from './stand-ins/macos.ts';
import { NobleWinrt } from './stand-ins/windows.ts';

const Noble = createRequire(import.meta.url)('@stoprocent/noble/lib/noble.js');

const SYSTEMS = { macOS: [MACOS, NobleMac], Windows: [WINDOWS, NobleWinrt] };

/**
 * That system's adapter: the fork's real JavaScript, on a stand-in for its addon. The test fails if an addon would have
 * crashed, or is left holding the event loop.
 */
export function standIn(name, simulated, settings = {}) {
  const [system, StandIn] = SYSTEMS[name];
  const crashes = [];
  const addons = [];
  const world = { devices: [simulated], crash: (why) => crashes.push(why), ...settings };
  const open = () => {
    addons.push(new StandIn(world));
    return new NativeRadio(new Noble(addons.at(-1)), system);
  };
  const adapter = { key: world, name, settleTime: 0, open };
  onTestFinished(async () => {
    await expect.poll(() => addons.filter(({ running }) => running).length, { timeout: 20_000 }).toBe(0);
    expect(crashes).toEqual([]);
  });

  async function connect(options = {}) {
    const device = await connectOver(adapter, simulated.name, { profile: simulated.profile, ...options });
    onTestFinished(() => device.disconnect());
    return device;
  }
  return { adapter, addons, connect };
}
