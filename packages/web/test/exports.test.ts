import { execFile } from 'node:child_process';
import { chmodSync } from 'node:fs';
import { dirname } from 'node:path';
import { promisify } from 'node:util';
import { parseProfile } from '@gattkit/core/index.ts';
import { SimulatedDevice } from '@gattkit/firmware-sim/index.ts';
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

async function logOf(simulated, writes) {
  const log = new Log();
  const session = new Session(await simulated.connect(), { simulated: false, profile: undefined }, log);
  onTestFinished(() => session.device.disconnect());
  await session.connect(false);
  for (const write of writes) await session.send({ response: true, force: false, ...write }).catch(() => undefined);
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

it('exports no scenario that would test nothing', () => {
  expect(() => toScenario([])).toThrow(/no write/);
});
