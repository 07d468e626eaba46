// The simulator on the air, with the kernel and BlueZ as the phone, on two controllers that BlueZ emulates.

import { afterAll, beforeAll, expect, it, vi } from 'vitest';
import { expectExit } from './devices.ts';
import { boot, gattkit, onTerminal, PATIENTLY } from './machine.js';

const ADDRESS = 'C0:11:22:33:44:55';
const PROFILE = `
name: Pump
sim: { address: '${ADDRESS}' }
services:
  - uuid: fff0
    characteristics:
      - { name: command, uuid: fff1, properties: [write] }
      - { name: bolt, uuid: fff2, properties: [write], sim: { requires: encryption } }
`;

let machine;
beforeAll(async () => {
  machine = await boot();
  machine.start(['btvirt', '-L', '-l2']);
  await machine.run(['sh', '-c', 'cat > /tmp/pump.yaml'], { input: PROFILE });
  // The kernel pairs only on an adapter that was switched on through its management interface.
  const switchOn = (index) => machine.start(onTerminal(['btmgmt', '--index', index, 'power', 'on'])).exited;
  for (const index of ['0', '1'])
    await vi.waitUntil(async () => /settings: powered/.test((await switchOn(index)).text), PATIENTLY);
});
afterAll(() => machine?.stop());

const gatttool = (...args) =>
  machine.run(['timeout', '30', 'gatttool', '-i', 'hci1', '-t', 'random', '-b', ADDRESS, ...args]);

it('is discovered, written to and paired with, link after link, and gives the adapter back', async () => {
  const sim = machine.start(gattkit('sim', '--adapter', 'direct:hci0', '--profile', '/tmp/pump.yaml'));
  const advertised = (times) => sim.waitFor(new RegExp(`(Advertising Pump[^]*){${times}}`));
  await advertised(1);
  const { text } = await gatttool('--characteristics');
  const write = (uuid, value, ...flags) => {
    const [, handle] = new RegExp(`value handle = (\\w+), uuid = 0000${uuid}`).exec(text);
    return gatttool('--char-write-req', '-a', handle, '-n', value, ...flags);
  };
  expect(text).toContain('0000fff1');

  await advertised(2);
  expectExit(await write('fff1', 'ddccbbaa'), 0, /written successfully/);
  await advertised(3);

  const manager = machine.start(onTerminal(['btmgmt', '--index', '1']));
  const shown = (pattern) => vi.waitFor(() => expect(manager.text).toMatch(pattern), { ...PATIENTLY, timeout: 40_000 });
  const tell = (line, pattern) => (manager.type(`${line}\r`), shown(pattern));
  await shown(/# /);
  await tell('bondable on', /settings: .*bondable/);
  await tell(`pair -c 3 -t 2 ${ADDRESS}`, /yes\/no/);
  await tell('yes', /Paired with/);
  manager.type(`disconnect -t 2 ${ADDRESS}\r`);
  await advertised(4);
  // Nobody accepts a second pairing, so this link is encrypted with the bond's key.
  expectExit(await write('fff2', '01', '--sec-level', 'medium'), 0, /written successfully/);
  await advertised(5);

  expectExit(await sim.kill('SIGINT'), 0);
  expect(sim.text.match(/\w+ received .*/g)).toEqual([
    'command received 4 bytes: dd cc bb aa',
    'bolt received 1 byte: 01',
  ]);
  expectExit(await machine.run(['hciconfig', 'hci0']), 0, /UP RUNNING/);
});
