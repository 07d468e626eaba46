import { parseProfile } from '@gattkit/core/index.ts';
import { SimulatedDevice, VirtualController } from '@gattkit/firmware-sim/index.ts';
import { connect } from '@gattkit/node-cli/index.ts';
import { PeripheralHost } from '@gattkit/node-cli/radio/hci/peripheral/host.ts';
import { parseEndpoint, tcpController } from '@gattkit/node-cli/radio/hci/tcp.ts';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { mockAdvertiser } from '../support/advertiser.ts';
import { complete, status, tappedController } from '../support/controller.ts';
import { failureOf, listen } from '../support/events.ts';
import { hex, pattern, toHex } from '../support/hex.ts';

// The clock is simulated, so rates follow from air time alone. Packets are from Core specification Vol 4 Part E.

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers().unstubAllEnvs());

const [DISCONNECT, UPDATE, FEATURES, ENCRYPT] = [0x0406, 0x2013, 0x2016, 0x2019];
const [SET_LENGTH, READ_MOST, READ_PHY, SET_PHY] = [0x2022, 0x202f, 0x2030, 0x2032];
const ALL = [FEATURES, READ_MOST, SET_LENGTH, READ_PHY, SET_PHY];
const FAST = { dataLength: 251, phy: '2M' };

/** Bytes a second in writes of 244: 5 of them in each 7.5 ms at best, and 11 tenths of one with neither. */
const Capacity = { fast: (5 * 244) / 0.0075, plain: (1.1 * 244) / 0.0075 };

const profile = parseProfile(`
name: Logger
services:
  - uuid: fff0
    characteristics:
      - { name: data, uuid: fff1, properties: [write, writeWithoutResponse, notify] }
      - { name: lines, uuid: fff2, properties: [writeWithoutResponse], type: { terminated: utf8, by: 'hex:0a' }, framing: stream }
      - { name: secret, uuid: fff3, properties: [write], sim: { requires: encryption } }
`);

const isLe = (packet, subevent) => packet[0] === 4 && packet[1] === 0x3e && packet[3] === subevent;

/** Runs the clock until `promise` has settled. */
async function inTime(promise) {
  if (!vi.isFakeTimers()) return promise;
  let settled = false;
  promise.then(...Array(2).fill(() => (settled = true)));
  while (!settled) await vi.advanceTimersByTimeAsync(5);
  return promise;
}

async function linked({ radio = FAST, mtu = 247, model, answer, toHost = (packet) => [packet] } = {}) {
  const simulated = new SimulatedDevice(profile, { radio, mtu, interval: 7.5 });
  const [given, changes] = [new Map(), []];
  const { accept } = simulated.peripheral;
  let air;
  simulated.peripheral.accept = (link) => accept((air = link));
  const controller = tappedController(new VirtualController([simulated], model), {
    answer: (opcode, parameters) => (given.set(opcode, toHex(parameters)), answer?.(opcode, simulated)),
    toHost(packet) {
      if (isLe(packet, 0x07)) changes.push(`${packet[6]} bytes`);
      if (isLe(packet, 0x0c) && packet[4] === 0) changes.push(`${packet[7]}M`);
      return toHost(packet);
    },
  });
  const device = await inTime(connect(simulated.address, { controller, profile }));
  const data = device.characteristic('data');
  await inTime(data.info());

  /** Checks what the device has received, and gives the bytes a second. */
  async function transfer(count, lengthOf = () => mtu - 3) {
    const values = Array.from({ length: count }, (_, index) => pattern(lengthOf(index), index));
    const [before, start] = [simulated.characteristic('data').received.length, performance.now()];
    for (const value of values) await data.write(value, { response: false });
    await device.flush();
    expect(simulated.characteristic('data').received.slice(before).map(toHex)).toEqual(values.map(toHex));
    return (values.reduce((sum, { length }) => sum + length, 0) / (performance.now() - start)) * 1000;
  }
  return {
    ...{ simulated, device, data, given, changes, air, commands: controller.commands, inject: controller.inject },
    asked: () => controller.commands.filter((opcode) => ALL.includes(opcode)),
    transfer: (...args) => inTime(transfer(...args)),
  };
}

describe('a link that offers long packets and 2M', () => {
  it('carries 100 kB at 90% of its capacity, and all of it from then on', async () => {
    const { transfer, changes, given } = await linked();
    expect((await transfer(410)) / Capacity.fast).toBeGreaterThan(0.9);
    expect((await transfer(410)) / Capacity.fast).toBeCloseTo(1, 1);
    expect(changes).toEqual(['251 bytes', '2M']);
    expect([given.get(SET_LENGTH), given.get(SET_PHY)]).toEqual(['40 00 fb 00 48 08', '40 00 00 02 02 00 00']);
  });

  it('carries a stream as fast', async () => {
    const { simulated, device } = await linked();
    const line = toHex(pattern(3333));
    const lines = device.characteristic('lines');
    const start = performance.now();
    for (let sent = 0; sent < 10; sent++) await inTime(lines.write(Buffer.from(`${line}\n`)));
    await inTime(device.flush());
    expect(100_000 / ((performance.now() - start) / 1000) / Capacity.fast).toBeGreaterThan(0.9);
    expect(Buffer.concat(simulated.characteristic('lines').received).toString()).toBe(`${line}\n`.repeat(10));
  });

  it.each([27, 100, 251, 1021])('keeps each value whole as packets grow, with buffers of %i', async (bufferLength) => {
    // The peer's features come late, so that both changes fall among the writes.
    const held = [];
    const toHost = (packet) => (isLe(packet, 0x04) ? (held.push(packet), []) : [packet]);
    const link = await linked({ mtu: 517, model: { bufferLength }, toHost });
    link.simulated.events$.subscribe(({ type }) => type === 'write' && held.splice(0).forEach(link.inject));
    expect(link.changes).toEqual([]);
    await link.transfer(150, (index) => (index * 97) % 513);
    expect(link.changes).toEqual(['251 bytes', '2M']);
  });

  it('speeds up for notifications too', async () => {
    const { simulated, data, changes } = await linked();
    const { take } = await inTime(listen(data));
    const values = Array.from({ length: 100 }, (_, index) => pattern(244 - index, index));
    for (const value of values) simulated.characteristic('data').notify(value);
    expect(await inTime(take(100))).toEqual(values);
    expect(changes).toEqual(['251 bytes', '2M']);
  });

  it('and for writes with response', async () => {
    const { data, changes } = await linked();
    for (let sent = 0; sent < 12; sent++) await inTime(data.write(pattern(244), { response: true }));
    expect(changes).toEqual(['251 bytes', '2M']);
  });

  it('stays on 1M while it carries little', async () => {
    const { transfer, asked } = await linked();
    for (let second = 0; second < 3; second++) await transfer(4).then(() => vi.advanceTimersByTimeAsync(1100));
    expect(asked()).toEqual([FEATURES, READ_MOST, SET_LENGTH]);
  });

  it('keeps short packets at an MTU of 23', async () => {
    const { transfer, changes } = await linked({ mtu: 23 });
    await transfer(200);
    expect(changes).toEqual(['2M']);
  });

  it('is left alone with GATTKIT_NO_SPEED_UP', async () => {
    vi.stubEnv('GATTKIT_NO_SPEED_UP', '1');
    const { transfer, asked } = await linked();
    expect((await transfer(100)) / Capacity.plain).toBeCloseTo(1, 1);
    expect(asked()).toEqual([]);
  });
});

const featuresOf = (text) => (opcode) => opcode === 0x2003 && complete(opcode, 0, ...hex(text), 0, 0, 0, 0, 0, 0);

it.each([
  ['a Bluetooth 4 controller', { model: { bluetooth: 4 } }, [], '1f 00'],
  ['a controller that lists the commands and lacks the features', { answer: featuresOf('01 10') }, [], '1f 12'],
  ['a controller with only long packets', { answer: featuresOf('21 10') }, [FEATURES, READ_MOST, SET_LENGTH], '5f 12'],
  ['a device with neither', { radio: {} }, [FEATURES], '5f 1a'],
  ['a device with only 2M', { radio: { phy: '2M' } }, [FEATURES, READ_PHY, SET_PHY], '5f 1a'],
  ['a device whose packets cannot grow', { radio: { dataLength: 27, phy: '2M' } }, ALL, '5f 1a'],
])('asks no more than there is of %s', async (_, options, expected, mask) => {
  const { transfer, asked, given } = await linked(options);
  await transfer(80);
  expect([asked(), given.get(0x2001).slice(0, 5)]).toEqual([expected, mask]);
});

it.each([
  ['less', '45 00 98 02', '40 00 45 00 98 02'],
  ['the time of the coded PHY', 'fb 00 90 42', '40 00 fb 00 48 08'],
  ['27 bytes', '1b 00 48 01', undefined],
])('keeps within the most of a controller that has %s', async (_, most, expected) => {
  const answer = (opcode) => opcode === READ_MOST && complete(opcode, 0, ...hex(most), ...hex(most));
  const { transfer, given } = await linked({ answer });
  await transfer(40);
  expect(given.get(SET_LENGTH)).toBe(expected);
});

it.each([
  ['coded', '03 03'],
  ['coded one way', '01 03'],
  ['2M already', '02 02'],
])('does not move a link that is on %s', async (_, phys) => {
  const answer = (opcode) => opcode === READ_PHY && complete(opcode, 0, 0x40, 0, ...hex(phys));
  const { transfer, asked } = await linked({ answer });
  await transfer(40);
  expect(asked().at(-1)).toBe(READ_PHY);
});

it('does not repeat what a kernel or the device has done', async () => {
  const done = ['04 3e 0c 04 00 40 00 21 01 00 00 00 00 00 00', '04 3e 0b 07 40 00 fb 00 48 08 fb 00 48 08'].map(hex);
  const { transfer, asked } = await linked({ toHost: (packet) => [packet, ...(isLe(packet, 0x0a) ? done : [])] });
  await transfer(40);
  expect(asked()).toEqual([READ_PHY, SET_PHY]);
});

describe.each(ALL.map((opcode) => [opcode.toString(16), opcode]))('command 0x%s', (_, troubled) => {
  it.each([
    ['refused', () => status(troubled, 0x01), 1],
    ['always disallowed', () => complete(troubled, 0x0c), [READ_MOST, READ_PHY].includes(troubled) ? 1 : 3],
    ['accepted and never carried out', () => status(troubled, 0), 1],
    ['never answered', () => 'silence', 1],
  ])('costs no write when it is %s, and leaves no timer', async (_, event, times) => {
    const { transfer, device, asked } = await linked({ answer: (opcode) => opcode === troubled && event() });
    expect((await transfer(100)) / Capacity.plain).toBeGreaterThan(0.95);
    await vi.advanceTimersByTimeAsync(5000);
    expect(asked().filter((opcode) => opcode === troubled)).toHaveLength(times);
    await inTime(device.disconnect());
    await vi.advanceTimersByTimeAsync(5);
    expect(vi.getTimerCount()).toBe(0);
  });

  it('does not hold up a disconnection when it is never answered', async () => {
    const link = await linked({ answer: (opcode) => opcode === troubled && 'silence' });
    while (!link.commands.includes(troubled)) await link.transfer(1);
    const start = performance.now();
    await inTime(link.device.disconnect());
    expect(performance.now() - start).toBeLessThan(100);
    expect([link.commands.slice(-2), link.simulated.connected]).toEqual([[troubled, DISCONNECT], false]);
  });
});

it.each([
  ['tries again after a collision', 0x2a, 2],
  ['takes no for an answer from a device', 0x1a, 1],
])('%s', async (_, reason, times) => {
  let failures = 1;
  const { transfer, asked, changes, inject } = await linked({
    answer(opcode) {
      if (opcode !== SET_PHY || failures-- <= 0) return undefined;
      setTimeout(() => inject(Uint8Array.of(4, 0x3e, 6, 0x0c, reason, 0x40, 0, 1, 1)), 15);
      return status(opcode, 0);
    },
  });
  await transfer(300);
  expect(asked().filter((opcode) => opcode === SET_PHY)).toHaveLength(times);
  expect(changes.includes('2M')).toBe(times === 2);
});

describe('a controller that refuses a procedure during another', () => {
  /** The move to 2M is under way when this resolves. */
  async function moving() {
    const refused = [];
    let busy = false;
    const link = await linked({
      answer(opcode) {
        if (busy && [ENCRYPT, UPDATE].includes(opcode)) return (refused.push(opcode), status(opcode, 0x0c));
        if (opcode !== SET_PHY) return;
        busy = true;
        setTimeout(() => (busy = false), 900);
      },
      // The instant is far off, as on a slow link.
      toHost: (packet) => (isLe(packet, 0x0c) ? [] : [packet]),
    });
    while (!link.commands.includes(SET_PHY)) await link.transfer(1);
    return { ...link, refused };
  }

  it('pairs all the same', async () => {
    // A simulated clock would outrun the cryptography.
    vi.useRealTimers();
    const { simulated, device, refused } = await moving();
    await inTime(device.characteristic('secret').write(hex('2a')));
    expect([simulated.characteristic('secret').received, refused]).toEqual([[hex('2a')], []]);
  });

  it('grants new link parameters all the same', async () => {
    const { air, commands, refused } = await moving();
    air.send(5, hex('12 07 08 00 18 00 28 00 00 00 f4 01'));
    await vi.advanceTimersByTimeAsync(1100);
    expect([commands.at(-1), refused]).toEqual([UPDATE, []]);
  });
});

describe('a lost link', () => {
  it('names the request that the device has dropped it over, and the way round', async () => {
    const answer = (opcode, simulated) => void (opcode === SET_PHY && setTimeout(() => simulated.dropLink(), 10));
    const { transfer } = await linked({ answer });
    expect((await failureOf(transfer(100))).message).toContain(
      'Connection Timeout, 0x08, after a request for the 2M PHY, which GATTKIT_NO_SPEED_UP=1 leaves out',
    );
  });

  it.each([
    [0x08, '(Connection Timeout, 0x08)'],
    [0x22, '0x22, after a request for the 2M PHY'],
  ])('that had gone on working blames it only for a missing response: %i', async (reason, expected) => {
    const toHost = (packet) => [packet[0] === 4 && packet[1] === 0x05 ? packet.with(6, reason) : packet];
    const { simulated, transfer, data } = await linked({ toHost });
    await transfer(100);
    simulated.dropLink();
    expect((await failureOf(inTime(data.write(hex('01'))))).message).toContain(expected);
  });
});

it('lengthens the packets of a simulator on the air, and leaves the PHY to the phone', async () => {
  vi.useRealTimers();
  const phone = await mockAdvertiser();
  const answers = {
    0x1002: complete(0x1002, 0, ...new Uint8Array(64).fill(0xff, 33, 36)),
    0x2003: featuresOf('21 01')(0x2003),
    [FEATURES]: status(FEATURES, 0),
    [READ_MOST]: complete(READ_MOST, 0, ...hex('fb 00 48 08 fb 00 48 08')),
    [SET_LENGTH]: complete(SET_LENGTH, 0, 0x41, 0),
  };
  const controller = tappedController(tcpController(parseEndpoint(phone.url)), { answer: (opcode) => answers[opcode] });
  const simulated = new SimulatedDevice(profile);
  const options = { name: 'hci0', timeout: 30_000, onAdvertising: phone.connect, onTrouble: expect.unreachable };
  await using host = new PeripheralHost(controller, simulated.peripheral, options);
  void host.run(new AbortController().signal);
  const until = (condition) => vi.waitUntil(condition, { timeout: 20_000, interval: 5 });

  await until(() => simulated.connected);
  phone.send(4, '02 f700');
  await until(() => controller.commands.includes(FEATURES));
  controller.inject(hex('04 3e 0c 04 00 41 00 21 01 00 00 00 00 00 00'));
  await until(() => controller.commands.includes(SET_LENGTH));
  controller.inject(hex('04 3e 0b 07 41 00 fb 00 48 08 fb 00 48 08'));
  for (let sent = 0; sent < 10; sent++) phone.send(4, `12 0800 ${toHex(pattern(200))}`);
  await until(() => phone.frames.length === 11);
  expect(controller.commands.filter((opcode) => ALL.includes(opcode))).toEqual([FEATURES, READ_MOST, SET_LENGTH]);
  expect(phone.faults).toEqual([]);
});
