import { Command } from '@gattkit/core/hci/commands.ts';
import { SimulatedDevice, VirtualController } from '@gattkit/firmware-sim/index.ts';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { deafDevice, expectExit, lastWrites, lockDevice, LONG, NARROW_AFTER_WIDE } from './devices.ts';
import { boot, gattkit, inGuest, PATIENTLY } from './machine.js';

const [demo, lock, deaf] = [new SimulatedDevice(), lockDevice(), deafDevice()];

let machine, commands;
beforeAll(async () => void (machine = await boot()));
afterAll(() => machine?.stop());

const state = async () => /\b(UP|DOWN)\b/.exec((await machine.run(['hciconfig', 'hci0'])).text)?.[1];

async function writesExactly(user) {
  const { input, received } = NARROW_AFTER_WIDE;
  const write = gattkit('write', demo.name, 'command', '--stdin', '--wait', 'status');
  expectExit(await machine.run(write, { input, user }), 0, /→ 4.*→ 8.*→ 4/s);
  expect(lastWrites(demo, 3)).toEqual(received);
}

describe('Linux 6.12 with no bluetoothd', () => {
  it('names a missing adapter', async () => {
    expectExit(await machine.run(gattkit('read', demo.name, 'mode')), 3, /no adapter hci0/);
    commands = machine.plugIn(new VirtualController([demo, lock, deaf], { bluetooth: 5 }));
    // The kernel sets a new adapter up, and resets it as it switches it off again two seconds later.
    await vi.waitUntil(() => commands.includes(Command.setLeEventMask), PATIENTLY);
  });

  it('gives root the adapter, and has it back off or on as it was', async () => {
    await writesExactly('root');
    expect(await state()).toBe('DOWN');
    expectExit(await machine.run(gattkit('read', demo.name, 'mode'), { user: 'netRaw' }), 3, /switched off/);
    expectExit(await machine.run(['hciconfig', 'hci0', 'up']), 0);
    expectExit(await machine.run(gattkit('doctor')), 0, /direct:hci0 scans, and has heard a device/);
    expect(await state()).toBe('UP');
  });

  it('names a missing permission', async () => {
    expectExit(await machine.run(gattkit('read', demo.name, 'mode'), { user: 'nobody' }), 3, /setcap/);
  });

  describe("BlueZ's gatttool, as a client of the simulator", () => {
    const gatttool = (...args) => machine.run(['gatttool', '-t', 'random', '-b', demo.address, ...args]);
    const handleOf = async (uuid) =>
      /value handle = (0x\w+)/.exec((await gatttool('--characteristics', '--uuid', uuid)).text)[1];

    it('lists the services', async () => {
      expectExit(await gatttool('--primary'), 0, /0000fff0.*0000180f.*0000180a/s);
    });

    it('writes and reads a long value', async () => {
      const [handle, value] = [await handleOf('fff5'), LONG.slice(0, 299)];
      expectExit(
        await gatttool('--char-write-req', '-a', handle, '-n', value.replaceAll(' ', '')),
        0,
        /written successfully/,
      );
      expect(lastWrites(demo, 1)).toEqual([value]);
      expect((await gatttool('--char-read', '-a', handle)).text).toContain(value);
    });

    it('is refused a wrong length', async () => {
      expect((await gatttool('--char-write-req', '-a', await handleOf('fff4'), '-n', '01')).text).toMatch(
        /length is invalid/,
      );
      await expect.poll(() => demo.connected, PATIENTLY).toBe(false);
    });
  });

  describe('CAP_NET_RAW alone', () => {
    const user = 'netRaw';

    it('writes, and sends the controller nothing but reads and its own scan and link', async () => {
      commands.length = 0;
      await writesExactly(user);
      const sent = Object.keys(Command).filter((name) => commands.includes(Command[name]) && !name.startsWith('read'));
      expect(sent).toEqual([
        'disconnect',
        'setExtendedScanParameters',
        'setExtendedScanEnable',
        'extendedCreateConnection',
      ]);
    });

    it('keeps a link for longer than the kernel would, and pairs on it', async () => {
      const writing = machine.start(gattkit('write', lock.address, 'fff1', '--stdin', '--passkey', '654321'), { user });
      writing.type('u8:1\n');
      await writing.waitFor(/← 01/);
      // The kernel ends a link that none of its sockets uses after 2 seconds.
      await machine.run(['sleep', '4']);
      writing.end('u8:2\n');
      expectExit(await writing.exited, 0);
      expect(lastWrites(lock, 2)).toEqual(['01', '02']);
    });

    it('ends a connection that stalls at its deadline', async () => {
      const read = gattkit('read', deaf.address, 'fff1', '--timeout', '6s');
      expectExit(await machine.run(read, { user }), 5, /Timed out after 6s while connecting/);
    });
  });

  it("works over TCP with BlueZ's controller and bleno's device", async () => {
    const outsiders = machine.start(['node', inGuest('outsiders.js')]);
    const [adapter] = await outsiders.waitFor(/tcp:\S+(?=\n)/);
    const write = (args, input) =>
      machine.run(gattkit('write', 'Outsider', 'fff1', ...args, '--adapter', adapter), { input });
    const input = 'u32:1\nu64:1\nu32:1\nu16:1\nu40:1\nu48:1\n';
    expectExit(await write(['--stdin', '--wait', 'fff2', '--as', 'u8'], input), 0, /→ 4.*→ 8.*→ 4.*→ 2.*→ 5.*→ 6/s);
    expectExit(await write([`hex:${LONG}`, '--verify']), 0, /512 bytes/);
    expectExit(await write(['u24:1']), 4, /0x80/);
    expect(outsiders.text.match(/(?<=received )\d+/g).map(Number)).toEqual([4, 8, 4, 2, 5, 6, 512, 3]);
  });
});
