import { parseProfile } from '@gattkit/core/index.ts';
import { SimulatedDevice } from '@gattkit/firmware-sim/index.ts';
import { describe, expect, it } from 'vitest';
import { OVEN, SETUP } from '../messages/oven.ts';
import { adapterFor, scratchFile } from '../support/command.ts';
import { nextEvent } from '../support/events.ts';
import { hex, toHex } from '../support/hex.ts';
import { deviceWith, ESCAPED, HOSTILE, servedDemo } from './devices.ts';
import { inTerminal, tmux } from './terminal.ts';

const modes = (terminal) => terminal.control('display', '-p', '#{alternate_on} #{cursor_flag} #{wrap_flag}').trim();

describe.skipIf(!tmux)('the built explorer in a terminal', () => {
  it('goes from the scan to a write at 80×24, even with CI set, and restores the terminal', async () => {
    const { adapter, received } = await servedDemo();
    const terminal = inTerminal(['explore', ...adapter], { env: { CI: 'true' } });
    await terminal.shows(/❯ gattkit-demo/);
    expect(modes(terminal)).toBe('1 0 0');
    terminal.keys('Enter');
    await terminal.shows(/command \(fff1\)/);
    terminal.keys('Down', 'Down', 'w', 'u64:1', 'Enter', 'u32:0xAABBCCDD');
    const screen = await terminal.shows(/Sends +dd cc bb aa\n +4 bytes, with response/);
    expect(screen.split('\n')[23]).toMatch(/^enter send .* esc back$/);
    terminal.keys('Enter');
    await terminal.shows(/4 bytes, acknowledged/);
    expect(received()).toEqual(['0100000000000000', 'ddccbbaa']);

    terminal.keys('C-c');
    expect((await terminal.shows(/restored/)).trimEnd()).toBe('before\nexit 0\nrestored');
    expect(modes(terminal)).toBe('0 1 1');
  });

  it('changes one field, builds a command, and sends the line ends of a paste', async () => {
    const oven = new SimulatedDevice(parseProfile(OVEN));
    let held = SETUP;
    oven.characteristic('setup').onRead(() => hex(held));
    const received = () => expect.poll(() => oven.writes.map(({ bytes }) => toHex(bytes)).at(-1), { timeout: 30_000 });
    const flags = ['--profile', scratchFile('oven.yaml', OVEN), ...(await adapterFor(oven))];
    const terminal = inTerminal(['explore', oven.address, ...flags]);
    await terminal.shows(/setup \(fff1\)/);
    const back = async () => (terminal.keys('Escape'), terminal.shows(/a read all/));

    terminal.keys('Down', 'Down', 'Down', 'Down', 'w');
    terminal.control('set-buffer', 'A\tB\r\nC\n');
    terminal.control('paste-buffer', '-p', '-r');
    terminal.keys('Enter');
    await received().toBe('41 09 42 0d 0a 43 0a');
    terminal.control('paste-buffer', '-p');
    await terminal.shows(/Sends +41 09 42 0d 0d 43 0d\n[^]*terminal may/);
    await back();

    terminal.keys('Up', 'w');
    await terminal.shows(/tab command/);
    terminal.keys('Tab', 'Tab');
    await terminal.shows(/watts +0 to 2000.*\(W\)/);
    terminal.keys('watts=513');
    await terminal.shows(/Computed +start a5 · tag 02 · sum 01/);
    terminal.keys('Enter');
    await received().toBe('a5 02 01 02 01');
    await back();

    terminal.keys('Up', 'e');
    await terminal.shows(/timers\.b +2/);
    terminal.keys('level=5 timers.b=9');
    await terminal.shows(/timers\.b +2 → 9[^]*05 ee 81 c8 01 09 03 04 68 69/);
    held = SETUP.replace('68 69', '79 6f');
    terminal.keys('Enter');
    await received().toBe('05 ee 81 c8 01 09 03 04 79 6f');
  });

  it('leaves room for values beside long UUIDs at 80 columns', async () => {
    const value = 'utf8:0123456789';
    const uuid = (last) => `6e400002-b5a3-f393-e0a9-e50e24dcca9${last}`;
    const pump = deviceWith(['e', 'f'].map((last) => ({ uuid: uuid(last), properties: ['read'], value })));
    const terminal = inTerminal(['explore', pump.address, ...(await adapterFor(pump))]);
    await terminal.shows(/❯ device-name/);
    terminal.keys('a');
    const screen = await terminal.shows(/ca9f read →/);
    expect(screen.match(/6e400002.*ca9[ef] .*30 31 32 33 34 35 36 37 38 39/g)).toHaveLength(4);
  });

  it('says on quitting that a write was still under way', async () => {
    const { demo, adapter } = await servedDemo({ faults: [{ do: 'ignore', on: 'write' }] });
    const terminal = inTerminal(['explore', demo.address, '--timeout', '1min', ...adapter], { columns: 200 });
    await terminal.shows(/command \(fff1\)/);
    const written = nextEvent(demo, 'write');
    terminal.keys('Down', 'Down', 'w', 'u32:1', 'Enter');
    await written;
    terminal.keys('C-c');
    expect(await terminal.shows(/restored/)).toMatch(/^before\nwarning: .* writing 4 bytes .* The outcome is unknown/);
  });

  it('follows the size of the window, with 200 devices in range', async () => {
    const names = Array.from({ length: 200 }, (_, index) => (index === 199 ? HOSTILE.slice(0, 2) : `Sensor ${index}`));
    const terminal = inTerminal(['explore', ...(await adapterFor(...names.map((name) => deviceWith([], { name }))))]);
    await terminal.shows(/200 found/);
    terminal.keys('End');
    await terminal.shows(`❯ ${ESCAPED.slice(0, 7)} `);
    for (const [columns, rows] of [
      [120, 40],
      [50, 14],
      [80, 24],
    ]) {
      terminal.control('resize-window', '-x', String(columns), '-y', String(rows));
      expect(
        await terminal.shows(new RegExp(`^gattkit .* 200 found\n─{${columns}}\n(.*\n){${rows - 3}}.*q quit\n$`)),
      ).toContain('❯ a\\u001b');
    }
    terminal.control('resize-window', '-x', '30', '-y', '8');
    await terminal.shows(/^Make the window 40×12/);
    terminal.keys('q');
    await terminal.shows(/exit 0/);
  });

  it.each([
    ['colours', {}, true],
    ['honours NO_COLOR', { NO_COLOR: '1' }, false],
  ])('%s', async (_, env, coloured) => {
    const terminal = inTerminal(['explore', 'gattkit-demo', '--adapter', 'sim'], { env });
    await terminal.shows(/❯ device-name/);
    expect(terminal.screen('-e').includes('\x1b[32m')).toBe(coloured);
  });

  it('exits 3 without taking the screen where there is no radio', async () => {
    expect(await inTerminal(['explore', '--adapter', 'hci9999']).shows(/restored/)).toMatch(
      /^before\nerror: [^]*exit 3/,
    );
  });
});
