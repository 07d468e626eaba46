import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseProfile } from '@gattkit/core/index.ts';
import { SimulatedDevice } from '@gattkit/firmware-sim/index.ts';
import { MonitorWriter } from '@gattkit/node-cli/capture/monitor-writer.ts';
import { expect, it } from 'vitest';
import { inTerminal, tmux } from '../cli/terminal.ts';
import { adapterFor, gattkit, scratchFolder } from '../support/command.ts';
import { hex } from '../support/hex.ts';
import { LOCK, rig } from './rig.ts';

/** A lock behind `tcp://`, and a state folder of its own. */
async function served() {
  const lock = new SimulatedDevice(parseProfile(LOCK));
  const [adapter, folder] = [await adapterFor(lock), scratchFolder()];
  const env = { GATTKIT_STATE_DIR: folder };
  return { lock, adapter, folder, env, run: (...args) => gattkit([...args, ...adapter], { env }) };
}

it('does not say that it has paired, and so tried a passkey, when it has kept a bond', async () => {
  const { lock, run } = await served();
  const pair = (passkey) => run('pair', lock.address, '--passkey', passkey);
  expect(await pair('042917')).toMatchObject({ code: 0, stdout: `Paired with Lock (${lock.address}).\n` });
  expect(await pair('999999')).toMatchObject({ code: 0, stdout: `Already paired with Lock (${lock.address}).\n` });
});

it('unpairs beside a damaged bond, and that one too by its address', async () => {
  const { lock, run, folder } = await served();
  await run('pair', lock.address);
  const damaged = readdirSync(folder)[0].replace(/\w+\.json/, 'c00000000001.json');
  writeFileSync(join(folder, damaged), '{');
  expect(await run('unpair', 'lock')).toMatchObject({ code: 0, stdout: `Forgot Lock (${lock.address}).\n` });
  expect(readdirSync(folder)).toEqual([damaged]);
  expect(await run('unpair', 'C0:00:00:00:00:01')).toMatchObject({ code: 0 });
  expect(readdirSync(folder)).toEqual([]);
});

it("leaves the keys out of the simulator's capture too", async () => {
  const file = join(scratchFolder(), 'sim.btsnoop');
  const capture = new MonitorWriter(file);
  const { lock, pair } = rig({ wrap: (inner) => ({ simulated: true, open: (host) => capture.open(inner, host) }) });
  const { address } = lock;
  await pair();
  capture[Symbol.dispose]();
  const key = lock.security.keyFor({ address: '00:00:5e:00:53:01', addressType: 'public' }).value;
  const holds = (bytes) => readFileSync(file).includes(Buffer.from(bytes));
  expect([hex(address.replaceAll(':', ' ')).reverse(), key, lock.security.identity.irk].map(holds)).toEqual([
    true,
    false,
    false,
  ]);
});

it.skipIf(!tmux)('asks for the passkey on a terminal, again after a slip, and takes it off the screen', async () => {
  const { lock, adapter, env } = await served();
  const terminal = inTerminal(['write', lock.address, 'fff3', 'u8:7', ...adapter], { env });
  await terminal.shows(/Its passkey:/);
  terminal.keys('04z917', 'Enter');
  await terminal.shows(/six digits[^]*Its passkey:/);
  terminal.keys('042 917', 'Enter');
  expect(await terminal.shows(/exit 0/)).not.toContain('917');
  expect(lock.characteristic('bolt').received).toEqual([hex('07')]);
});
