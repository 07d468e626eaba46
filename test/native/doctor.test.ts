import { expect, it } from 'vitest';
import { gattkit, jsonLines, onWindows } from '../support/command.ts';
import { useMachines } from './machine.js';

const machine = useMachines();

it.each(['darwin', 'win32'])('finds all well on %s, and ends', async (platform) => {
  const { code, stdout } = await gattkit(['doctor', '--json'], machine(platform));
  expect([code, jsonLines(stdout).at(-1)]).toMatchObject([0, { check: 'radio', status: 'ok' }]);
});

it.each([
  ['darwin', { state: 'poweredOff' }, 'adapter', 'System Settings > Bluetooth'],
  ['darwin', { state: 'unauthorized' }, 'permission', 'Privacy & Security > Bluetooth'],
  ...(onWindows ? [] : [['darwin', { aborts: true }, 'permission', 'Or use Terminal']]),
  ['win32', { state: 'poweredOff' }, 'adapter', 'Bluetooth & devices'],
  ['win32', { state: 'unsupported' }, 'adapter', 'bthserv'],
  ['win32', { missing: true }, 'addon', 'serial:'],
])('gives the fix on %s for %j', async (platform, trouble, check, fix) => {
  const { code, stdout } = await gattkit(['doctor', '--json'], machine(platform, trouble));
  const failures = jsonLines(stdout).filter(({ status }) => status === 'failed');
  expect([code, failures]).toMatchObject([3, [{ check }]]);
  expect(failures[0].fix.join('\n')).toContain(fix);
});
