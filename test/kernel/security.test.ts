// Pairing with a security manager that is not ours: the kernel's, on the second of two controllers that BlueZ emulates.

import { afterAll, beforeAll, expect, it, onTestFinished, vi } from 'vitest';
import { expectExit } from './devices.ts';
import { boot, gattkit, inGuest, onTerminal, PATIENTLY, startBluetoothd } from './machine.js';

let machine;
beforeAll(async () => {
  machine = await boot();
  machine.start(['btvirt', '-L', '-l2']);
  await startBluetoothd(machine);
  await vi.waitUntil(async () => /UP RUNNING/.test((await machine.run(['hciconfig', 'hci1'])).text), PATIENTLY);
});
afterAll(() => machine?.stop());

const env = { GATTKIT_STATE_DIR: '/tmp/state' };
const ownStack = (...args) => gattkit(...args, '--adapter', 'direct:hci0');
const write = (value, ...flags) => ownStack('write', 'Vault', 'fff1', `u8:${value}`, ...flags);

async function vaultWith(capability) {
  const vault = machine.start(['node', inGuest('peripheral.js'), capability]);
  onTestFinished(() => vault.kill());
  await vault.waitFor(/ready/);
  return vault;
}

it('pairs by Secure Connections and a passkey, and keeps a bond only when asked to', async () => {
  const vault = await vaultWith('KeyboardOnly');
  expectExit(await machine.run(write(1, '--passkey', '246811'), { env }), 4, /Confirm Value Failed/);
  expectExit(await machine.run(write(2, '--passkey', '246810'), { env }), 0);
  expectExit(await machine.run(write(3), { env }), 4, /--passkey/);
  expectExit(await machine.run(ownStack('pair', 'Vault', '--passkey', '246810'), { env }), 0, /Paired/);
  expectExit(await machine.run(write(4), { env }), 0);
  expect(vault.text.match(/(?<=received )\w+/g)).toEqual(['02', '04']);
  expectExit(await machine.run(ownStack('unpair', 'Vault'), { env }), 0);
});

it('shows the same number as the device does', async () => {
  const vault = await vaultWith('DisplayYesNo');
  const writing = machine.start(onTerminal(write(5)), { env });
  const [, ours] = await writing.waitFor(/Does it show (\d{6})\?/);
  await vault.waitFor(/shows \d{6}/);
  expect(vault.text).toContain(`shows ${ours}`);
  writing.type('y\r');
  expectExit(await writing.exited, 0);
  expect(vault.text).toContain('received 05');
});

it('pairs by legacy pairing and a passkey', async () => {
  expectExit(
    await machine.start(onTerminal(['btmgmt', '--index', '1', 'sc', 'off'])).exited,
    0,
    /complete, settings: (?!.*secure-conn)/,
  );
  const vault = await vaultWith('KeyboardOnly');
  expectExit(await machine.run(write(6, '--passkey', '246810'), { env }), 0);
  expect(vault.text).toContain('received 06');
});
