import { hex, pattern, toHex } from '@gattkit/test/support/hex.ts';
import { afterEach, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { SimulatedDevice } from '../device/device.ts';
import { VirtualController } from './controller.ts';

// The packets are written out from the Core specification, Vol 4 Part E.

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const PEER = '01 01 00 00 00 00 c0';
const LINK = '06 00 12 00 00 00 90 01 00 00 00 00';
const create = (policy = '00', peer = PEER, own = '00') => [0x200d, `60 00 30 00 ${policy} ${peer} ${own} ${LINK}`];
const CREATE_EXTENDED = [0x2043, `00 00 ${PEER} 01 60 00 30 00 ${LINK}`];
const UNMASK_LE = [0x0c01, 'ff ff ff ff ff ff ff 3f'];
const UNMASK_BLUETOOTH_5 = [0x2001, '1f 12 00 00 00 00 00 00'];
const SCAN_EXTENDED = [0x2042, '01 01 00 00 00 00'];

const peripheral = (traits) => ({
  address: 'c0:00:00:00:00:01',
  rssi: -50,
  advertisingData: hex('02 01 06'),
  scanResponseData: hex(''),
  accept: () => ({ receive: () => undefined, encrypt: ([first]) => first === 1, closed: () => undefined }),
  ...traits,
});

/** `send` gives each command's status. `events` gives the other events of the next three advertising intervals. */
function attach(bluetooth, ...peripherals) {
  const devices = peripherals.map((each) => ({ peripheral: each }));
  const [answers, others] = [[], []];
  const channel = new VirtualController(devices, { bluetooth }).open({
    receive: (packet) => ([0x0e, 0x0f].includes(packet[1]) ? answers : others).push(packet),
  });
  onTestFinished(() => channel.close());
  async function send(...commands) {
    answers.length = 0;
    for (const [opcode, text = ''] of commands) {
      channel.send(Uint8Array.of(1, opcode, opcode >> 8, hex(text).length, ...hex(text)));
      await vi.advanceTimersByTimeAsync(2);
    }
    return answers.map((packet) => packet[packet[1] === 0x0e ? 6 : 3]);
  }
  async function events() {
    await vi.advanceTimersByTimeAsync(300);
    return others.splice(0).map(toHex);
  }
  return { channel, devices, send, events, result: () => answers.at(-1).subarray(7) };
}

it.each([
  [4, 32, 0x00],
  [5, 51, 0xe3],
])('lists as many commands as it knows, in Bluetooth %i', async (bluetooth, count, octet37) => {
  const { send, result } = attach(bluetooth);
  await send([0x1002]);
  const list = result();
  const opcodes = [0x0400, 0x0c00, 0x1000, 0x1400, 0x2000].flatMap((group) =>
    Array.from({ length: 0x80 }, (_, index) => [group + index]),
  );
  const known = (await send(...opcodes)).filter((status) => status !== 0x01);
  const listed = [...list].flatMap((byte) => byte.toString(2).match(/1/g) ?? []);
  // Read Local Supported Commands itself has no bit.
  expect([listed.length, known.length - 1, list[37]]).toEqual([count, count, octet37]);
});

describe('in Bluetooth 5', () => {
  it('refuses each family of commands after the other, until Reset', async () => {
    const { send } = attach(5);
    const [legacy, reset] = [[0x200c, '00 00'], [0x0c03]];
    expect(await send([0x203b], legacy, create(), reset)).toEqual([0, 0x0c, 0x0c, 0]);
    expect(await send(legacy, SCAN_EXTENDED, CREATE_EXTENDED)).toEqual([0, 0x0c, 0x0c]);
  });

  it('reports only what both masks let through', async () => {
    const { send, events } = attach(5, peripheral());
    await send(UNMASK_BLUETOOTH_5, SCAN_EXTENDED, [0x0c03], UNMASK_LE, SCAN_EXTENDED);
    expect(await events()).toEqual([]);
    await send(UNMASK_BLUETOOTH_5, SCAN_EXTENDED);
    expect(await events()).toEqual([`04 3e 1d 0d 01 13 00 ${PEER} 01 00 ff 7f ce ${'00 '.repeat(9)}03 02 01 06`]);
  });

  it('cuts a long advertisement into parts, and hides it from a legacy scan', async () => {
    const { send, events } = attach(5, peripheral({ extended: true, advertisingData: pattern(500) }));
    await send(UNMASK_LE, [0x200c, '01 01'], [0x0c03], UNMASK_LE, UNMASK_BLUETOOTH_5, SCAN_EXTENDED);
    const parts = (await events()).map(hex);
    expect(parts.map((part) => part[5])).toEqual([0x21, 0x21, 0x01]);
    expect(parts.flatMap((part) => [...part.subarray(29)])).toEqual([...pattern(500)]);
  });

  it('tells of a connection with the enhanced event, once that is unmasked', async () => {
    const { send, events } = attach(5, peripheral());
    await send(UNMASK_LE, UNMASK_BLUETOOTH_5, CREATE_EXTENDED);
    expect(await events()).toEqual([`04 3e 1f 0a 00 40 00 00 ${PEER} ${'00 '.repeat(12)}06 00 00 00 90 01 00`]);
  });
});

describe('scanning', () => {
  const FILTERED = [0x200b, '00 10 00 10 00 00 01'];

  it('keeps to the accept list, and repeats a device only if asked to', async () => {
    const { send, events } = attach(4, peripheral(), peripheral({ address: 'c0:00:00:00:00:02' }));
    const report = `04 3e 0f 02 01 00 ${PEER} 03 02 01 06 ce`;
    await send([0x2011, PEER], FILTERED, [0x200c, '01 01']);
    expect(await events()).toEqual([report]);
    await send([0x200c, '01 00']);
    expect(await events()).toEqual([report, report, report, report]);
  });

  it('lets nothing that it rests on be changed', async () => {
    const { send } = attach(4);
    await send(FILTERED, [0x200c, '01 00']);
    expect(await send(FILTERED, [0x2005, PEER.slice(3)], [0x2011, PEER], [0x2010])).toEqual([0x0c, 0x0c, 0x0c, 0x0c]);
  });
});

describe('connecting', () => {
  const CONNECTED = `04 3e 13 01 00 40 00 00 ${PEER} 06 00 00 00 90 01 00`;

  it('needs a random address to have been set before it is used', async () => {
    const fromRandom = create('00', PEER, '01');
    expect(await attach(4).send(fromRandom, [0x2005, '02 00 00 00 00 c0'], fromRandom)).toEqual([0x12, 0, 0]);
  });

  it('waits for a device on the accept list to come into range', async () => {
    const { devices, send, events } = attach(4);
    await send([0x2011, PEER], create('01', '00 00 00 00 00 00 00'));
    expect(await events()).toEqual([]);
    devices.push({ peripheral: peripheral() });
    expect(await events()).toEqual([CONNECTED]);
  });

  it.each([
    ['does not advertise', { advertising: false }],
    ['takes no connection', { connectable: false }],
    ['has another type of address', { addressType: 'public' }],
    ['never hears the request', { requested: () => 'unheard' }],
  ])('goes on until it is cancelled, if the device %s', async (_, traits) => {
    const { send, events } = attach(4, peripheral(traits));
    await send(create());
    expect(await events()).toEqual([]);
    expect(await send(create(), [0x200e], [0x200e])).toEqual([0x0c, 0, 0x0c]);
    expect(await events()).toEqual([expect.stringMatching(/^04 3e 13 01 02/)]);
  });

  it.each([
    ['failed', [expect.stringMatching(/^04 3e 13 01 3e/)]],
    ['faded', [CONNECTED, '04 05 04 00 40 00 3e']],
  ])('ends in 0x3E when the request has %s', async (outcome, expected) => {
    const { send, events } = attach(4, peripheral({ requested: () => outcome, accept: expect.unreachable }));
    await send(create());
    expect(await events()).toEqual(expected);
  });

  it('gives a link its signal strength, and tells a new key from the first', async () => {
    const { send, events, result } = attach(4, peripheral());
    const encrypt = (byte) => [0x2019, `40 00 ${'00 '.repeat(10)}${byte.repeat(16)}`];
    await send(create(), encrypt('02'), encrypt('01'), encrypt('01'), [0x1405, '40 00']);
    expect(toHex(result())).toBe('40 00 ce');
    expect(await events()).toEqual([CONNECTED, '04 08 04 06 40 00 00', '04 08 04 00 40 00 01', '04 30 03 00 40 00']);
  });
});

describe('a link to a device with a radio', () => {
  const FAST = { dataLength: 251, phy: '2M' };
  const UNMASK_LENGTH_AND_PHY = [0x2001, '48 08 00 00 00 00 00 00'];
  const [LONG, TO_2M] = [
    [0x2022, '40 00 fb 00 48 08'],
    [0x2032, '40 00 00 02 02 00 00'],
  ];

  async function linked(traits, { first = [UNMASK_LENGTH_AND_PHY], connect = create() } = {}) {
    const attached = attach(5, peripheral(traits));
    expect(await attached.send(UNMASK_LE, ...first, connect)).not.toContain(0x12);
    return attached;
  }

  it.each([
    [FAST, '21 11'],
    [{ dataLength: 27 }, '21 10'],
    [{ phy: '2M' }, '01 11'],
    [undefined, '01 10'],
  ])('tells the features of %j', async (radio, features) => {
    const { send, events } = await linked({ radio });
    await send([0x2016, '40 00']);
    expect(await events()).toEqual([`04 3e 0c 04 00 40 00 ${features} 00 00 00 00 00 00`]);
  });

  it.each([
    [0x2022, '40 00 1a 00 48 01', 0x12],
    [0x2022, '40 00 fc 00 48 08', 0x12],
    [0x2022, '40 00 fb 00 47 01', 0x12],
    [0x2022, '40 00 fb 00 91 42', 0x12],
    [0x2022, '41 00 fb 00 48 08', 0x02],
    [0x2024, 'fc 00 48 08', 0x12],
    [0x2030, '41 00', 0x02],
    [0x2031, '00 03 00', 0x12],
    [0x2031, '02 03 00', 0x00],
    [0x2032, '40 00 00 00 02 00 00', 0x12],
    [0x2032, '40 00 00 06 02 00 00', 0x11],
  ])('answers command %i with "%s" by status %i, and changes nothing', async (opcode, parameters, status) => {
    const { send, events } = await linked({ radio: FAST });
    expect(await send([opcode, parameters])).toEqual([status]);
    expect(await events()).toEqual([]);
  });

  it('takes the lesser of both lengths, and tells of a change alone', async () => {
    const { send, events } = await linked({ radio: { dataLength: 100 } });
    await send(LONG, LONG);
    expect(await events()).toEqual(['04 3e 0b 07 40 00 64 00 90 03 64 00 90 03']);
  });

  it('asks by itself for the length that Linux suggests, on a link made as Linux makes it', async () => {
    const first = [UNMASK_LENGTH_AND_PHY, [0x2024, 'fb 00 48 08']];
    const connect = [0x2043, `00 00 ${PEER} 03${` 60 00 60 00 ${LINK}`.repeat(2)}`];
    const { events } = await linked({ radio: FAST }, { first, connect });
    expect(await events()).toEqual(['04 3e 0b 07 40 00 fb 00 48 08 fb 00 48 08']);
  });

  it.each([
    [FAST, '00 40 00 02 02'],
    [{}, '1a 40 00 01 01'],
  ])('is on 1M until the instant, with %j', async (radio, outcome) => {
    const { send, events, result } = await linked({ radio, interval: 30 });
    await send(TO_2M, [0x2030, '40 00']);
    expect(toHex(result())).toBe('40 00 01 01');
    expect(await events()).toEqual([`04 3e 06 0c ${outcome}`]);
    await send([0x2030, '40 00']);
    expect(toHex(result())).toBe(outcome.slice(3));
  });

  it('tells of neither until it is unmasked', async () => {
    const { send, events } = await linked({ radio: FAST }, { first: [] });
    await events();
    await send(LONG, TO_2M);
    expect(await events()).toEqual([]);
  });

  const ENCRYPT = [0x2019, `40 00 ${'00 '.repeat(10)}${'01'.repeat(16)}`];
  const SHORT_EVENTS = [0x2013, `40 00 ${LINK.slice(0, -5)}06 00`];

  // With the empty answer and two spaces, 27 bytes take 676 µs on 1M (708 encrypted) and 496 on 2M; 251 take 2468 and 1392.
  it.each([
    ['is not asked', FAST, [], 27, 11],
    ['is encrypted', FAST, [ENCRYPT], 27, 10],
    ['has events of 3.75 ms', FAST, [SHORT_EVENTS], 27, 5],
    ['has 2M', FAST, [TO_2M], 27, 15],
    ['has long packets', FAST, [LONG], 251, 3],
    ['has both', FAST, [LONG, TO_2M], 251, 5],
    ['has long packets in the time of short ones', FAST, [[0x2022, '40 00 fb 00 48 01']], 54, 5.5],
    ['is refused both', {}, [LONG, TO_2M], 54, 5.5],
    ['has no radio', undefined, [LONG, TO_2M], 54, 3],
  ])('carries what fits in 7.5 ms when it %s', async (_, radio, commands, length, perEvent) => {
    const frame = Uint8Array.of(2, 0x40, 0, length, 0, length - 4, 0, 4, 0, ...pattern(length - 4));
    let received = 0;
    const receive = (_, payload) => {
      expect(payload).toEqual(pattern(length - 4));
      received++;
      channel.send(frame);
    };
    const accept = () => ({ receive, encrypt: () => true, closed: () => undefined });
    const { channel, send, events } = await linked({ radio, interval: 7.5, accept });
    await send(...commands);
    for (let buffer = 0; buffer < 8; buffer++) channel.send(frame);
    await events();
    received = 0;
    await events();
    expect(received / 40).toBeCloseTo(perEvent, 1);
  });

  it.each([
    [{ dataLength: 252 }, 'A data length is 27 to 251, not 252.'],
    [{ phy: 'coded' }, '"phy" is 1M or 2M, not "coded".'],
  ])('cannot offer %j', (radio, message) => expect(() => new SimulatedDevice(undefined, { radio })).toThrow(message));
});
