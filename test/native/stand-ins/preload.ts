// Makes this process a Mac or a PC, with a stand-in where the fork looks for its addon. `STAND_IN` holds the settings.

import { appendFileSync } from 'node:fs';
import Module from 'node:module';
import os from 'node:os';
import { parseProfile } from '@gattkit/core/index.ts';
import { SimulatedDevice } from '@gattkit/firmware-sim/index.ts';
import { NobleMac } from './macos.ts';
import { NobleWinrt } from './windows.ts';

const { platform, state, profile, log, deaf, aborts, missing } = JSON.parse(process.env.STAND_IN);
const device = new SimulatedDevice(parseProfile(profile));
device.events$.subscribe(({ type, bytes }) => {
  if (type === 'write') appendFileSync(log, `${Buffer.from(bytes).toString('hex')}\n`);
});

function crash(why) {
  console.error(`The addon crashed: ${why}`);
  process.exit(134);
}
const world = { devices: [device], deaf: deaf ? [device] : [], state, crash };

/** The fork sets the prototype of the class that it is given, so that has to be an empty one. */
const classOf = (StandIn) =>
  function () {
    const addon = new StandIn(world);
    // What macOS does to a program whose app has not declared that it uses Bluetooth.
    if (aborts) addon.start = () => process.kill(process.pid, 'SIGABRT');
    return addon;
  };

Object.defineProperty(process, 'platform', { value: platform });
os.release = () => (platform === 'win32' ? '10.0.22631' : '24.0.0');
const load = Module._load;
Module._load = (id, parent, ...rest) => {
  if (id !== 'node-gyp-build' || !parent.filename.includes('stoprocent')) return load(id, parent, ...rest);
  if (missing) throw new Error('No native build was found');
  return () => (platform === 'darwin' ? { NobleMac: classOf(NobleMac) } : { NobleWinrt: classOf(NobleWinrt) });
};
