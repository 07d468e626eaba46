import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { describe, expect, it } from 'vitest';
import { inTerminal, tmux } from '../cli/terminal.ts';
import { gattkit, jsonLines, ROOT, scratchFile } from '../support/command.ts';
import { PROFILE, useMachines } from './machine.js';

// The stand-ins hold the event loop until they are stopped, so each test also shows that the process ends by itself.
const machine = useMachines();

const WARNING = /^warning: Windows does not tell .*--verify.*--wait.*serial:.*\n$/;
const scenario = (...steps) => scratchFile('pump.yaml', JSON.stringify({ device: 'Pump', steps }));

describe.each(['darwin', 'win32'])('the built command on %s', (platform) => {
  it('finds a device by name, writes and gets the reply', async () => {
    const { env, received } = machine(platform);
    const result = await gattkit(['write', 'Pump', 'fff1', 'u32:7', '--wait', 'fff2', '--json'], { env });
    expect(result).toMatchObject({ code: 0, stderr: '' });
    expect(jsonLines(result.stdout)).toMatchObject([{ reply: { hex: '04' } }]);
    expect(received()).toEqual(['07000000']);
  });

  it('ends after a scan', async () => {
    const result = await gattkit(['scan', '--duration', '1s'], machine(platform));
    expect(result).toMatchObject({ code: 0, stdout: expect.stringMatching(/Pump/) });
  });

  it('ends when a device does not answer', async () => {
    const result = await gattkit(['read', 'Pump', 'fff2', '--timeout', '1500ms'], machine(platform, { deaf: true }));
    expect(result).toMatchObject({ code: 5, stdout: '', stderr: expect.stringMatching(/connecting to Pump/) });
  });

  it('lets a program end once it has disconnected', async () => {
    const program = `
      import { connect } from '${pathToFileURL(join(ROOT, 'dist/lib/node.js'))}';
      const device = await connect('Pump', { onPacket() {} });
      console.log((await device.characteristic('fff1').write(Uint8Array.of(1))).acknowledged);
      await device.disconnect();`;
    const options = { env: { ...process.env, ...machine(platform).env }, timeout: 50_000 };
    const { stdout, stderr } = await promisify(execFile)(process.execPath, [scratchFile('app.mjs', program)], options);
    expect(stdout).toBe(`${platform === 'darwin'}\n`);
    expect(stderr).toMatch(/onPacket is never called/);
  });
});

it('ends with a subscription open', async () => {
  const result = await gattkit(['watch', 'Pump', 'fff4', '--count', '2'], machine('win32'));
  expect(result).toMatchObject({ code: 0, stdout: expect.stringMatching(/01[^]*01/) });
});

it('says that Bluetooth is off', async () => {
  const result = await gattkit(['read', 'Pump', 'fff2'], machine('darwin', { state: 'poweredOff' }));
  expect(result).toMatchObject({ code: 3, stderr: expect.stringMatching(/Bluetooth is switched off/) });
});

it('gives the code of a refused write on macOS, and leaves a file alone where nothing can be captured', async () => {
  const file = scratchFile('run.btsnoop', 'earlier');
  const result = await gattkit(['write', 'Pump', 'fff3', 'u32:7', '--capture', file], machine('darwin'));
  const stderr = /^warning: This system shows no packets[^]*Invalid Attribute Value Length \(0x0D\)/;
  expect(result).toMatchObject({ code: 4, stderr: expect.stringMatching(stderr) });
  expect(readFileSync(file, 'utf8')).toBe('earlier');
});

describe('on Windows, where a refused write passes for success', () => {
  it('warns once for many writes', async () => {
    const { env, received } = machine('win32');
    const result = await gattkit(['write', 'Pump', 'fff1', '--stdin'], { env, input: 'u8:1\nu8:2\n' });
    expect(result).toMatchObject({ code: 0, stderr: expect.stringMatching(WARNING) });
    expect(received()).toEqual(['01', '02']);
  });

  it('fails with --verify, and needs no warning', async () => {
    const result = await gattkit(['write', 'Pump', 'fff3', 'u32:7', '--verify'], machine('win32'));
    expect(result).toMatchObject({ code: 1, stderr: expect.stringMatching(/^error: Wrote .* reads back as .*\n$/) });
  });

  it('gives no verdict on expectError, and writes nothing for that scenario', async () => {
    const { env, received } = machine('win32');
    const files = [
      scenario({ write: 'fff1', value: 'u8:1' }),
      scenario({ write: 'fff1', value: 'u8:2' }, { write: 'fff3', value: 'u32:7', expectError: 0x0d }),
    ];
    const result = await gattkit(['test', ...files], { env });
    expect(result).toMatchObject({ code: 3, stdout: expect.stringMatching(/expectError cannot be checked: Windows/) });
    expect(result.stderr.match(/^warning: Windows/gm)).toHaveLength(1);
    expect(received()).toEqual(['01']);
  });

  it('gives no verdict on widths', async () => {
    const { env, received } = machine('win32');
    const result = await gattkit(['test', '--widths', '--profile', scratchFile('profile.yaml', PROFILE)], { env });
    expect(result).toMatchObject({ code: 3, stdout: expect.stringMatching(/rate \(fff3\) cannot be checked/) });
    expect(received()).toEqual([]);
  });

  it.skipIf(!tmux)('does not call a write acknowledged in the explorer', async () => {
    const terminal = inTerminal(['explore', 'Pump'], machine('win32'));
    await terminal.shows(/fff1/);
    terminal.keys('Down', 'Down', 'w', 'u32:1', 'Enter');
    await terminal.shows(/4 bytes, sent, but Windows would not report a refusal/);
    terminal.keys('C-c');
    await terminal.shows(/exit 0/);
  });
});
