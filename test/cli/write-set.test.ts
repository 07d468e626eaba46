import { expect, it } from 'vitest';
import { adapterFor, gattkit, scratchFile } from '../support/command.ts';
import { toHex } from '../support/hex.ts';
import { deviceWith, servedDemo } from './devices.ts';

const struct = {
  mode: 'u8',
  gap: { padding: 2 },
  name: 'utf8z',
  sum: { checksumOf: 'mode..name', with: 'xor', as: 'u8' },
};
const CHARACTERISTICS = [
  { name: 'config', uuid: 'fff1', properties: ['read', 'write'], type: { struct } },
  { name: 'blind', uuid: 'fff2', properties: ['write'], type: { struct } },
  { name: 'twoWay', uuid: 'fff3', properties: ['read', 'write'], type: 'u16', writeType: { struct } },
  { name: 'plain', uuid: 'fff4', properties: ['read', 'write'] },
];

async function set(held, ...args) {
  const pump = deviceWith(CHARACTERISTICS);
  pump.characteristic('config').onRead(() => Uint8Array.from(held));
  const services = [{ uuid: 'fff0', characteristics: CHARACTERISTICS }];
  const profile = scratchFile('pump.json', JSON.stringify({ name: 'Pump', services }));
  const run = await gattkit(['write', pump.address, ...args, '--profile', profile, ...(await adapterFor(pump))]);
  return { ...run, received: pump.writes.map(({ bytes }) => toHex(bytes)) };
}

it('changes several fields in one write', async () => {
  const { demo, adapter, received } = await servedDemo();
  const changes = ['--set', 'mode=boost', '--set', 'alerts.lowBattery=true'];
  const run = await gattkit(['write', demo.address, 'settings', ...changes, '--verify', ...adapter]);
  expect(run).toEqual({ code: 0, stdout: 'settings ← 02 66 08 05 10 0e 00 00 (8 bytes)\n', stderr: '' });
  expect(received()).toEqual(['02660805100e0000']);
});

it('keeps padding and text, and computes the checksum again', async () => {
  const run = await set([1, 0xaa, 0x55, 0x41, 0, 0xbf], 'config', '--set', 'mode=2');
  expect(run).toMatchObject({ code: 0, received: ['02 aa 55 41 00 bc'] });
});

it.each([
  [['config'], /holds \[01 00 00 00 07\], which does not decode.* sum: Expected 0x01/],
  [['blind'], /cannot be read/],
  [['twoWay'], /is read as u16 but written as \{mode, name\}/],
  [['plain'], /has no known type/],
  [['config', 'u8:1'], /either a value/],
])('writes nothing to %s, and says why', async (args, reason) => {
  const run = await set([1, 0, 0, 0, 7], ...args, '--set', 'mode=2');
  expect(run).toMatchObject({ stdout: '', stderr: expect.stringMatching(reason), received: [] });
  expect(run.code).not.toBe(0);
});
