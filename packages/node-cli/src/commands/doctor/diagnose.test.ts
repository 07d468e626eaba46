import { AdapterError } from '@gattkit/core/errors.ts';
import { expect, it, vi } from 'vitest';
import { diagnose } from './diagnose.ts';

const failWith = (message) => () => {
  throw new AdapterError(message);
};

/** A Linux machine on which all is well, but for `changes`. A file of `undefined` is absent. */
function machine({ files: changed, ...changes } = {}) {
  const files = Object.entries({
    '/sys/class/bluetooth/': '',
    '/sys/class/bluetooth/hci0': '',
    '/sys/class/rfkill/rfkill0/name': 'phy0',
    '/sys/class/rfkill/rfkill0/soft': '1',
    '/sys/class/rfkill/rfkill1/name': 'hci0',
    '/sys/class/rfkill/rfkill1/soft': '0',
    '/sys/class/rfkill/rfkill1/hard': '0',
    '/proc/self/status': 'CapPrm:\t0000000000000000\nCapEff:\t0000000000002000',
    ...changed,
  }).filter(([, text]) => text !== undefined);
  return {
    platform: 'linux',
    nodeVersion: '20.19.0',
    nodePath: '/usr/bin/node',
    read: (path) => files.find(([name]) => name === path)?.[1],
    list(path) {
      const inside = files.filter(([name]) => name.startsWith(`${path}/`));
      return inside.length > 0
        ? [...new Set(inside.map(([name]) => name.slice(path.length + 1).split('/')[0]))]
        : undefined;
    },
    loadAddon: vi.fn(),
    bluetoothdRuns: async () => false,
    likelyPorts: async () => [],
    tryAdapter: vi.fn(async () => ({ name: 'hci0', heard: true })),
    ...changes,
  };
}

const NO_KERNEL = { '/sys/class/bluetooth/': undefined, '/sys/class/bluetooth/hci0': undefined };
const NO_CAPABILITY = { '/proc/self/status': 'CapPrm:\t0000000000002000\nCapEff:\t000001ffffffdfff' };
const DESKTOP = { bluetoothdRuns: async () => true };

it('passes a machine that is ready, though its Wi-Fi is blocked', async () => {
  const system = machine();
  const findings = await diagnose(system, 'system');
  expect(findings.map(({ check, status }) => `${check} ${status}`).join(', ')).toBe(
    'node ok, bluetoothd ok, addon ok, kernel ok, adapter ok, rfkill ok, permission ok, radio ok',
  );
  expect(system.tryAdapter).toHaveBeenCalledWith('system');
});

it.each([
  ['node', 'nvm install', { nodeVersion: '20.9.0' }],
  ['addon', 'without --omit=optional', { loadAddon: failWith('It did not load.') }],
  ['kernel', 'sudo modprobe --all bluetooth btusb', { files: NO_KERNEL }],
  ['kernel', 'docker run --network host', { files: { ...NO_KERNEL, '/.dockerenv': '' } }],
  [
    'kernel',
    'Run gattkit in Windows',
    { files: { ...NO_KERNEL, '/proc/sys/kernel/osrelease': '5.15-microsoft-standard-WSL2' } },
  ],
  ['adapter', 'sudo modprobe btusb', { files: { '/sys/class/bluetooth/hci0': undefined } }],
  ['adapter', 'export GATTKIT_ADAPTER=hci0', {}, 'hci1'],
  ['rfkill', 'sudo rfkill unblock bluetooth', { files: { '/sys/class/rfkill/rfkill1/soft': '1' } }],
  ['rfkill', 'wireless switch', { files: { '/sys/class/rfkill/rfkill1/hard': '1' } }],
  ['permission', 'sudo setcap cap_net_raw,cap_net_admin+eip /usr/bin/node', { files: NO_CAPABILITY }],
  ['permission', "cap_net_admin+eip '/opt/my node'", { files: NO_CAPABILITY, nodePath: '/opt/my node' }],
  ['permission', 'cap_net_admin', {}, 'direct:hci0'],
  ['radio', 'systemctl start bluetooth', { tryAdapter: failWith('hci0 is switched off.') }],
  ['radio', 'bluetoothctl power on', { ...DESKTOP, tryAdapter: failWith('hci0 is switched off.') }],
  [
    'radio',
    'gattkit sim --listen 127.0.0.1:9000',
    { files: NO_KERNEL, tryAdapter: failWith('Nothing listens.') },
    'tcp://127.0.0.1:9000',
  ],
  ['addon', 'without --omit=optional', { loadAddon: failWith('It did not load.') }, 'serial:COM5'],
  ['radio', 'HCI UART firmware', { tryAdapter: failWith('It is silent.') }, 'serial:COM5'],
])('finds the one fault in %s, and gives the fix %s', async (check, fix, changes, adapter = 'system') => {
  const failures = (await diagnose(machine(changes), adapter)).filter(({ status }) => status === 'failed');
  expect(failures).toMatchObject([{ check, fix: expect.arrayContaining([expect.stringContaining(fix)]) }]);
});

it('is content with one adapter that is not blocked, unless the other was asked for', async () => {
  const system = machine({ files: { '/sys/class/rfkill/rfkill1/soft': '1', '/sys/class/bluetooth/hci1': '' } });
  expect(await diagnose(system, 'system')).toContainEqual({
    check: 'rfkill',
    status: 'ok',
    message: 'hci1 is not blocked.',
  });
  expect(await diagnose(system, 'hci0')).toContainEqual(expect.objectContaining({ check: 'rfkill', status: 'failed' }));
});

it.each(['system', 'serial:/dev/ttyACM9'])('lists the ports that a dongle may be on, for %s', async (adapter) => {
  const system = machine({ likelyPorts: async () => [{ adapter: 'serial:/dev/ttyACM0', maker: 'Zephyr' }] });
  expect((await diagnose(system, adapter)).at(-1).message).toBe('A dongle may be on serial:/dev/ttyACM0 (Zephyr).');
});

it('does not open an adapter that is known not to work', async () => {
  const system = machine({ files: NO_CAPABILITY });
  expect((await diagnose(system, 'system')).at(-1)).toMatchObject({ check: 'radio', status: 'skipped' });
  expect(system.tryAdapter).not.toHaveBeenCalled();
});

it('asks for no addon, permission or sight of the kernel where bluetoothd runs', async () => {
  const system = machine({
    ...DESKTOP,
    files: { ...NO_KERNEL, ...NO_CAPABILITY },
    loadAddon: failWith('It did not load.'),
  });
  const findings = await diagnose(system, 'system');
  expect(findings.filter(({ status }) => status !== 'ok')).toEqual([]);
  expect(findings.at(-1).message).toBe('hci0 scans, and has heard a device.');
});

it('does not take an adapter that has a device on it', async () => {
  const files = { '/sys/class/bluetooth/hci0:64': '', '/proc/self/status': 'CapEff:\t0000000000003000' };
  const system = machine({ ...DESKTOP, files });
  expect((await diagnose(system, 'direct:hci0')).at(-1)).toMatchObject({ check: 'radio', status: 'skipped' });
  expect(system.tryAdapter).not.toHaveBeenCalled();
});
