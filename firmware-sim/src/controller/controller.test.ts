import { hex, pattern, toHex } from '@gattkit/test/support/hex.ts';
import { afterEach, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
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
  return { devices, send, events, result: () => answers.at(-1).subarray(7) };
}

it.each([
  [4, 32, 0x00],
  [5, 44, 0xe3],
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
