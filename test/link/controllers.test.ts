import { SimulatedDevice, VirtualController } from '@gattkit/firmware-sim/index.ts';
import { connect, serve } from '@gattkit/node-cli/index.ts';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { blenoPeripheral } from '../support/bleno.ts';
import { complete, status, tappedController } from '../support/controller.ts';
import { failureOf } from '../support/events.ts';
import { hex, pattern, toHex } from '../support/hex.ts';
import { tappedLink } from '../support/link.ts';

const controllerWith = (simulated, answer, options) =>
  tappedController(new VirtualController([simulated], options), { answer });

describe('a controller with no public address', () => {
  it.each([
    ['gives zeros', complete(0x1009, 0, 0, 0, 0, 0, 0, 0)],
    ['does not know the command', status(0x1009, 0x01)],
  ])('scans and connects from a static random one if it %s', async (_, address) => {
    const simulated = new SimulatedDevice();
    const last = new Map();
    const controller = controllerWith(simulated, (opcode, parameters) => {
      last.set(opcode, parameters);
      return opcode === 0x1009 && address;
    });
    await using device = await connect(simulated.address, { controller });
    expect(await device.characteristic('battery-level').read()).toEqual(hex('57'));
    // Own_Address_Type in LE Set Scan Parameters and LE Create Connection, and the top bits of the address.
    expect([last.get(0x200b)[5], last.get(0x200d)[12], last.get(0x2005)?.[5] >> 6]).toEqual([1, 1, 0b11]);
  });
});

describe.each([
  ['Command Complete', complete],
  ['Command Status', status],
])('a controller that refuses a command with %s', (_, refusal) => {
  const refusing = (simulated, ...opcodes) =>
    controllerWith(simulated, (opcode) => opcodes.includes(opcode) && refusal(opcode, 0x01));

  it('is asked for its shared buffers if it does not tell those for LE', async () => {
    const simulated = new SimulatedDevice();
    await using device = await connect(simulated.address, { controller: refusing(simulated, 0x2002) });
    await device.characteristic('scratch').write(pattern(300));
    expect(simulated.characteristic('scratch').received).toEqual([pattern(300)]);
  });

  it.each([
    ['Reset', [0x0c03]],
    ['Read Local Version Information', [0x1001]],
    ['Read Buffer Size', [0x2002, 0x1005]],
  ])('is named as the cause when it is %s', async (name, opcodes) => {
    await expect(connect('any', { controller: refusing(new SimulatedDevice(), ...opcodes) })).rejects.toThrow(
      `it refused ${name} (Unknown HCI Command, 0x01)`,
    );
  });

  it('is named as the cause when it cannot scan', async () => {
    const controller = refusing(new SimulatedDevice(), 0x200b, 0x200c);
    const error = await failureOf(connect('any', { controller, timeout: 1000 }));
    expect(error.message).toContain('refused to scan (Unknown HCI Command, 0x01)');
  });
});

describe('a Bluetooth 5 controller', () => {
  const [LEGACY, EXTENDED] = [
    [0x200b, 0x200c, 0x200d],
    [0x2041, 0x2042, 0x2043],
  ];
  async function used(answer) {
    const simulated = new SimulatedDevice();
    const controller = controllerWith(simulated, answer, { bluetooth: 5 });
    await using device = await connect(simulated.address, { controller });
    expect(await device.characteristic('battery-level').read()).toEqual(hex('57'));
    const sinceReset = controller.commands.slice(controller.commands.lastIndexOf(0x0c03));
    return [...LEGACY, ...EXTENDED].filter((opcode) => sinceReset.includes(opcode));
  }

  it('gets the extended commands', async () => expect(await used()).toEqual(EXTENDED));

  it.each([
    ['does not tell its commands', 0x1002],
    ['lists the extended ones and refuses them', 0x2041],
  ])('gets the legacy ones if it %s', async (_, refused) => {
    expect(await used((opcode) => opcode === refused && complete(opcode, 0x01))).toEqual(LEGACY);
  });

  it('scans and connects on the coded PHY too, if it has that', async () => {
    const sent = new Map();
    const answer = (opcode, parameters) => {
      sent.set(opcode, toHex(parameters));
      if (opcode === 0x2003) return complete(opcode, 0, ...hex('01 18 00 00 00 00 00 00'));
      return { 0x2041: complete(opcode, 0), 0x2043: status(opcode, 0x09) }[opcode];
    };
    const tag = Object.assign(new SimulatedDevice().peripheral, { extended: true });
    const controller = controllerWith({ peripheral: tag }, answer, { bluetooth: 5 });
    await expect(connect(tag.address, { controller })).rejects.toThrow('Connection Limit Exceeded');
    expect(sent.get(0x2041)).toBe('00 00 05 01 60 00 30 00 01 60 00 30 00');
    expect(sent.get(0x2043).slice(27)).toBe(`05${' 60 00 30 00 06 00 12 00 00 00 90 01 00 00 00 00'.repeat(2)}`);
  });
});

describe.each(['failed', 'faded'])('an attempt to connect that has %s with 0x3E', (outcome) => {
  function failing(times) {
    const simulated = new SimulatedDevice();
    simulated.peripheral.requested = () => (times-- > 0 ? outcome : 'accepted');
    return { simulated, controller: new VirtualController([simulated], { bluetooth: 5 }) };
  }

  it('is made again, and the value then arrives once', async () => {
    const { simulated, controller } = failing(3);
    await using device = await connect(simulated.address, { controller });
    await device.characteristic('scratch').write(hex('2a'));
    expect(simulated.characteristic('scratch').received).toEqual([hex('2a')]);
  });

  it('is named as the cause at the deadline, and is then made no more', async () => {
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    const { simulated, controller } = failing(Infinity);
    const failure = failureOf(connect(simulated.address, { controller, timeout: 1000 }));
    await vi.advanceTimersByTimeAsync(2000);
    expect(await failure).toMatchObject({ code: 'timeout', message: expect.stringMatching(/attempts failed.*0x3E/) });
    expect(vi.getTimerCount()).toBe(0);
  });

  it('is named by reconnect too, and only while it is the cause', async () => {
    const { simulated, controller } = failing(0);
    const device = await connect(simulated.address, { controller });
    await device.disconnect();
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    const reconnect = async () => {
      const failure = failureOf(device.reconnect({ timeout: 1000 }));
      await vi.advanceTimersByTimeAsync(2000);
      return (await failure).message;
    };
    simulated.peripheral.requested = () => outcome;
    expect(await reconnect()).toMatch(/^Timed out .*attempts failed.*0x3E/);
    simulated.peripheral.advertising = false;
    expect(await reconnect()).toMatch(/^Timed out [^.]*\.$/);
  });
});

it('disconnects though the controller never answers LE Connection Update', async () => {
  const simulated = new SimulatedDevice();
  const { accept } = simulated.peripheral;
  simulated.peripheral.accept = (link) => {
    for (let times = 0; times < 20; times++) link.send(5, hex('12 07 08 00 18 00 28 00 00 00 f4 01'));
    return accept(link);
  };
  const tapped = controllerWith(simulated, (opcode) => opcode === 0x2013 && 'silence');
  const server = await serve(tapped);
  onTestFinished(() => server.close());
  await (await connect(simulated.address, { adapter: server.url })).disconnect();
  expect(tapped.commands.slice(-2)).toEqual([0x2013, 0x0406]);
  expect(simulated.connected).toBe(false);
});

it.each([0, 1, 3])('joins a first ACL fragment of %i bytes', async (size) => {
  const simulated = new SimulatedDevice();
  const fragment = (flags, data) => Uint8Array.of(2, 0x40, flags, data.length, 0, ...data);
  const toHost = (packet) =>
    packet[0] === 2 && packet[2] === 0x20
      ? [fragment(0x20, packet.subarray(5, 5 + size)), fragment(0x10, packet.subarray(5 + size))]
      : [packet];
  const controller = tappedController(new VirtualController([simulated]), { toHost });
  await using device = await connect(simulated.address, { controller });
  expect(await device.characteristic('battery-level').read()).toEqual(hex('57'));
});

it('keeps the link when onPacket throws, and warns once', async () => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => undefined);
  onTestFinished(() => warn.mockRestore());
  const onPacket = () => expect.unreachable('the disk is full');
  await using device = await connect('gattkit-demo', { adapter: 'sim', onPacket });
  expect(await device.characteristic('battery-level').read()).toEqual(hex('57'));
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/onPacket threw.*the disk is full/)]]);
});

// Core specification Vol 3 Part A 4.
it.each([
  [
    'a credit-based connection',
    '14 01 0a 00 80 00 40 00 17 00 17 00 01 00',
    ['15 01 0a 00 00 00 00 00 00 00 00 00 02 00'],
  ],
  [
    'two enhanced ones',
    '17 02 0c 00 27 00 40 00 40 00 01 00 40 00 41 00',
    ['18 02 0c 00 00 00 00 00 00 00 02 00 00 00 00 00'],
  ],
  ['reconfiguring one', '19 03 06 00 40 00 40 00 40 00', ['1a 03 02 00 03 00']],
  ['disconnecting one', '06 04 04 00 40 00 41 00', ['01 04 06 00 02 00 40 00 41 00']],
  ['impossible link parameters', '12 05 08 00 28 00 18 00 00 00 f4 01', ['13 05 02 00 01 00']],
  ['link parameters that are cut short', '12 06 02 00 18 00', ['01 06 02 00 00 00']],
  ['an echo, which LE does not have', '08 07 00 00', ['01 07 02 00 00 00']],
  ['nothing, by a rejection of its own', '01 08 02 00 00 00', []],
])('gives the right reply to a device that asks for %s', async (_, signal, replies) => {
  const { data, inject, frames } = await tappedLink();
  inject(hex(signal), 5);
  await data.read();
  expect(frames.map(toHex)).toEqual(replies);
});

it('pairs when the device sends a Security Request, and only once', async () => {
  const { simulated, data, inject, frames } = await tappedLink({
    peripheralOf: (device) => blenoPeripheral(device, { secure: ['data'] }),
  });
  const pairingRequests = () => frames.filter((frame) => toHex(frame).startsWith('01 03 00'));
  inject(hex('0b 01'), 6);
  await data.info();
  expect(pairingRequests()).toHaveLength(1);
  inject(hex('0b 01'), 6);
  await data.write(hex('2a'));
  expect(simulated.characteristic('data').received).toEqual([hex('2a')]);
  expect(pairingRequests()).toHaveLength(1);
});
