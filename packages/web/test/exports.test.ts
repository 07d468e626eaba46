import { execFile } from 'node:child_process';
import { chmodSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { parseProfile } from '@gattkit/core/index.ts';
import { SimulatedDevice } from '@gattkit/firmware-sim/index.ts';
import { BATTERY, batteryProfile } from '@gattkit/test/messages/devices.ts';
import { adapterFor, COMMAND, gattkit, onWindows, scratchFile } from '@gattkit/test/support/command.ts';
import { toHex } from '@gattkit/test/support/hex.ts';
import { tool } from '@gattkit/test/support/tools.ts';
import { expect, it, onTestFinished } from 'vitest';
import { Session } from '../src/panel/device/session.ts';
import { toScenario } from '../src/panel/log/as-scenario.ts';
import { toCommand } from '../src/panel/log/command.ts';
import { Log } from '../src/panel/log/log.ts';

const profile = parseProfile(`
name: "-Bob's \\\\ $pump"
services:
  - uuid: fff0
    characteristics:
      - { uuid: fff1, properties: [write] }
      - { name: twin, uuid: fff1, properties: [write, writeWithoutResponse], sim: { reply: { on: fff2, with: length } } }
      - { uuid: fff2, properties: [notify] }
      - { name: strict, uuid: fff4, properties: [write], type: u32 }
`);

const TEXT = 'it\'s "$HOME" `x` \\\' * ! # é; ';
const VALUES = ['i16be:-2', `utf8:${TEXT}`, 'u16[]:1, 2', 'hex:'];
const BYTES = `ff fe ${toHex(Buffer.from(TEXT))} 01 00 02 00`;

const arrived = ({ writes }) => writes.map(({ characteristic, kind, bytes }) => [characteristic, kind, toHex(bytes)]);

async function logOf(simulated, writes, { listenTo, file } = {}) {
  const log = new Log();
  const session = new Session(await simulated.connect(), { simulated: false, profile: file && { file } }, log);
  onTestFinished(() => session.device.disconnect());
  await session.connect(false);
  if (listenTo) session.channel(listenTo).toggleSubscription();
  for (const write of writes) {
    await session.send({ response: true, force: false, ...write }).catch(() => undefined);
    if (listenTo) await session.channel(listenTo).characteristic.catchUp();
  }
  return log.entries();
}

it.for(['sh', 'bash', 'zsh', 'fish'])(
  'copies a command that sends the same bytes through %s',
  async (name, { skip }) => {
    const shell = name === 'sh' || name === 'bash' ? `/bin/${name}` : tool(name);
    skip(!shell || onWindows);
    const sent = { characteristic: 'fff0/fff1#2', values: VALUES, response: false, wait: 'fff2' };
    const { write, origin } = (await logOf(new SimulatedDevice(profile), [sent])).find((entry) => entry.write);
    const board = new SimulatedDevice(profile);
    const [, adapter] = await adapterFor(board);
    const launcher = scratchFile('gattkit', `#!/bin/sh\nexec "${process.execPath}" "${COMMAND}" "$@"\n`);
    chmodSync(launcher, 0o755);
    const folder = dirname(launcher);
    const env = { PATH: `${folder}:${process.env.PATH}`, HOME: folder, LANG: 'C.UTF-8', GATTKIT_ADAPTER: adapter };
    await promisify(execFile)(shell, ['-c', toCommand(write, origin)], { env });
    expect(arrived(board)).toEqual([['twin', 'command', BYTES]]);
  },
);

it.each([undefined, 'Pump\u001b[0m', 'two\nlines'])('leaves a blank in a command for the name %j', (name) => {
  const write = { characteristic: 'fff1', values: ['u8:1'], response: true, force: true };
  expect(toCommand(write, { name, simulated: false })).toBe('gattkit write DEVICE fff1 u8:1 --force');
});

it('exports a scenario that repeats the writes, expects their refusals, and leaves out one that was lost', async () => {
  const simulated = new SimulatedDevice(profile);
  simulated.addFault({ do: 'drop', on: 'write', nth: 4 });
  const entries = await logOf(simulated, [
    { characteristic: 'fff0/fff1#1', values: VALUES },
    { characteristic: 'fff0/fff1#2', values: [`utf8:${TEXT}`], response: false, wait: 'fff2' },
    { characteristic: 'fff4', values: ['u64:1'], force: true },
    { characteristic: 'fff4', values: ['u32:2'] },
  ]);
  const scenario = toScenario(entries);
  expect(scenario).toContain('expectError: 0x0D');
  expect(scenario).toContain('# - { write: "fff4", value: "u32:2" } # strict, disconnected');
  const board = new SimulatedDevice(profile);
  const run = await gattkit(['test', scratchFile('writes.yaml', scenario), ...(await adapterFor(board))]);
  expect(run).toMatchObject({ code: 0 });
  expect(arrived(board)).toHaveLength(3);
  expect(arrived(board)).toEqual(arrived(simulated).slice(0, 3));
});

const runOn = async (board, file) => gattkit(['test', file, ...(await adapterFor(board))]);

it.each([
  ['waited for', { wait: 'fff2' }, {}],
  ['seen while subscribed', {}, { listenTo: 'fff2' }],
])('exports a scenario that expects the replies that were %s', async (_, waiting, options) => {
  const writes = [
    { characteristic: 'fff1', values: ['u16:1'], ...waiting },
    { characteristic: 'fff3', values: ['u8:2'] },
    { characteristic: 'fff1', values: ['u32:1'], ...waiting },
  ];
  const file = scratchFile('writes.yaml', toScenario(await logOf(new SimulatedDevice(), writes, options)));
  expect(await runOn(new SimulatedDevice(), file)).toMatchObject({ code: 0 });
  const broken = new SimulatedDevice();
  broken.characteristic('command').onWrite(() => broken.characteristic('status').notify(Uint8Array.of(8)));
  expect(await runOn(broken, file)).toMatchObject({ code: 1, stdout: expect.stringMatching(/expected +2\b/) });
});

it('takes no reading of a sensor for a reply, and waits for none that did not come', () => {
  const entry = (kind, id, time, more) => ({ exchange: { kind, time, characteristic: {} }, origin: {}, id, ...more });
  const write = { characteristic: 'fff1', values: ['u8:1'], response: true };
  const scenario = toScenario([
    entry('write', 'fff1', 0, { write }),
    entry('notification', 'fff2', 100),
    entry('notification', 'fff2', 200),
    entry('write', 'fff1', 300, { write: { ...write, wait: 'fff3' } }),
  ]);
  expect(scenario).not.toContain('wait:');
  expect(scenario).toContain('no reply came');
});

it('names the profile in a scenario whose replies span packets', async () => {
  const cells = { characteristic: 'ff02', values: ['hex:dda50400fffc77'], wait: 'ff01' };
  const entries = await logOf(new SimulatedDevice(batteryProfile), [cells], { file: 'battery.yaml' });
  const file = scratchFile('writes.yaml', toScenario(entries));
  writeFileSync(join(dirname(file), 'battery.yaml'), BATTERY);
  expect(toScenario(entries)).toContain('expectBytes: "dd 04 00 14 00 01');
  expect(await runOn(new SimulatedDevice(batteryProfile), file)).toMatchObject({ code: 0 });
});

it('exports no scenario that would test nothing', () => {
  expect(() => toScenario([])).toThrow(/no write/);
});
