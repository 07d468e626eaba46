import { once } from 'node:events';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { auditFile, BUG } from '../audit/captures.ts';
import { mockAdvertiser } from '../support/advertiser.ts';
import { gattkit, jsonLines, scratchFile, scratchFolder, start } from '../support/command.ts';
import { pattern, toHex } from '../support/hex.ts';

const LONG = toHex(pattern(200));

/** Generic Access takes the handles 1 to 5, so the values are at 8, 10, 12 and 14. */
const profile = (address = 'C0:11:22:33:44:55') =>
  scratchFile(
    'pump.yaml',
    `name: Pump
sim: { address: '${address}', faults: [{ do: drop, characteristic: fuse }] }
services:
  - uuid: fff0
    characteristics:
      - { name: command, uuid: fff1, properties: [write, writeWithoutResponse] }
      - { name: log, uuid: fff2, properties: [read], value: 'hex:${LONG}' }
      - { name: fuse, uuid: fff3, properties: [writeWithoutResponse] }
      - { name: flood, uuid: fff4, properties: [notify], sim: { stream: { every: 1ms, values: ['hex:${LONG}'] } } }
`,
  );

const until = (condition) => vi.waitUntil(condition, { timeout: 20_000, interval: 5 });

async function onAir(options, ...flags) {
  const radio = await mockAdvertiser(options);
  const sim = start(['sim', '--adapter', radio.url, '--profile', profile(options?.address), ...flags]);
  const advertising = () => until(() => radio.state.advertising);
  const reply = () => until(() => radio.frames.shift());
  const ask = (channel, payload) => (radio.send(channel, payload), reply());
  await advertising();
  return { radio, sim, advertising, reply, ask, stop: () => (sim.child.kill('SIGINT'), sim.exited) };
}

it.each([
  ['a Bluetooth 4 controller', {}, 'legacy'],
  ['a Bluetooth 5 controller', { extended: true }, 'extended'],
  ['one that refuses the extended advertising that it lists', { extended: true, refuses: [0x2036] }, 'legacy'],
])('serves one phone after another on %s, and leaves it idle', async (_, options, family) => {
  const { radio, advertising, ask, stop } = await onAir(options);
  expect(radio.state).toMatchObject({
    family,
    address: 'c0 11 22 33 44 55',
    parameters: { connectable: true, random: true, filter: 0 },
    data: '02 01 06 03 02 f0 ff',
    response: '05 09 50 75 6d 70',
  });
  expect(toHex(radio.state.leMask)).toBe(`1f ${family === 'extended' ? '12' : '00'} 00 00 00 00 00 00`);
  radio.connect();
  for (const value of BUG) expect(await ask(4, `12 0800 ${value}`)).toBe('4: 13');
  radio.disconnect();
  await advertising();
  radio.connect();
  expect(await ask(4, '02 f700')).toBe('4: 03 f7 00');
  radio.send(4, `52 0800 ${LONG}`);
  expect(await ask(4, '0a 0a00')).toBe(`4: 0b ${LONG}`);

  const { code, stdout } = await stop();
  expect(code).toBe(0);
  expect(stdout.match(/(?<=command received \d+ bytes: ).*/g)).toEqual([...BUG, LONG]);
  expect(stdout).toContain('stale tail: dd cc bb aa [04 03 02 01]');
  expect(radio).toMatchObject({ faults: [], reasons: [0x13] });
  expect(radio.state).not.toHaveProperty('parameters');
});

it("answers signals and key requests in a peripheral's way, and takes data that overtakes the connection", async () => {
  const file = join(scratchFolder(), 'air.btsnoop');
  const { radio, reply, ask, stop } = await onAir({}, '--json', '--capture', file);
  radio.send(4, '12 0800 07');
  radio.connect();
  expect(await reply()).toBe('4: 13');
  // Only a peripheral may ask for new link parameters. Vol 3 Part A 4.20.
  expect(await ask(5, '12 01 0800 1800 1800 0000 9001')).toBe('5: 01 01 02 00 00 00');
  expect(await ask(5, '14 02 0a00 8000 4000 4000 4000 0100')).toBe('5: 15 02 0a 00 00 00 00 00 00 00 00 00 02 00');
  expect(await ask(6, '01 03 00 01 10 00 00')).toBe('6: 05 05');
  radio.askForKey();
  await until(() => radio.keyReplies.length > 0);

  const events = jsonLines((await stop()).stdout);
  expect(radio).toMatchObject({ faults: [], keyReplies: [''] });
  expect(events.map(({ event }) => event)).toEqual(['advertising', 'connected', 'write', 'disconnected']);
  expect((await auditFile(file, '--list')).operations).toContainEqual(
    expect.objectContaining({ hex: '07', local: true }),
  );
});

it('drops the link on a fault, after what it had sent, and advertises again', async () => {
  const { radio, ask, advertising } = await onAir();
  radio.connect();
  await ask(4, '02 f700');
  radio.send(4, '0a 0a00');
  radio.send(4, '52 0c00 01');
  await advertising();
  expect(radio).toMatchObject({ faults: [], frames: [`4: 0b ${LONG}`], reasons: [0x13] });
});

it('loses notifications, and says so, while the link carries none', async () => {
  const { radio, sim, ask } = await onAir();
  radio.connect();
  await ask(4, '02 f700');
  radio.stalled = true;
  radio.send(4, '12 0f00 0100');
  await sim.waitFor(/notifications are lost/, 'stderr');
  expect(radio.faults).toEqual([]);
});

it('makes a public address a static random one, and fails when the controller goes', async () => {
  const { radio, sim } = await onAir({ address: '10:11:22:33:44:55' });
  expect(radio.state.address).toBe('d0 11 22 33 44 55');
  radio.unplug();
  expect(await sim.exited).toMatchObject({
    code: 3,
    stderr: expect.stringMatching(/It uses d0:11[^]*Cannot use tcp:/),
  });
});

it.each([0x2006, 0x200a])('says so if the controller refuses to advertise (%i)', async (opcode) => {
  const { url } = await mockAdvertiser({ refuses: [opcode] });
  const { code, stderr } = await gattkit(['sim', '--adapter', url]);
  expect([code, stderr]).toEqual([3, expect.stringContaining('refused to advertise (Unknown HCI Command, 0x01)')]);
});

it('gives up on a controller that does not answer', async () => {
  const server = createServer((socket) => socket.resume());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const { code, stderr } = await gattkit([
    'sim',
    '--adapter',
    `tcp://127.0.0.1:${server.address().port}`,
    '--timeout',
    '50ms',
  ]);
  expect([code, stderr]).toEqual([3, expect.stringContaining('does not answer')]);
});

it.each([
  [['system'], '--adapter direct:hci0'],
  [['hci9999'], '--adapter direct:hci9999'],
  [['sim'], 'Use direct:hciN, serial:PATH or tcp://HOST:PORT'],
  [['sim', '--listen', '0'], 'cannot be used with'],
])('refuses --adapter %j', async (flags, words) => {
  const { code, stderr } = await gattkit(['sim', '--adapter', ...flags]);
  expect([code, stderr]).toEqual([2, expect.stringContaining(words)]);
});

it('serves over TCP whatever GATTKIT_ADAPTER says', async () => {
  const radio = await mockAdvertiser();
  await start(['sim'], { env: { GATTKIT_ADAPTER: radio.url } }).waitFor(/^tcp:\S+\n/);
  expect(radio.state).toEqual({});
});
