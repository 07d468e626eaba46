import { parseProfile, u8 } from '@gattkit/core/index.ts';
import { SimulatedDevice, VirtualController } from '@gattkit/firmware-sim/index.ts';
import { connect } from '@gattkit/node-cli/index.ts';
import { describe, expect, it, vi } from 'vitest';
import { contractProfile } from '../contract/profile.ts';
import { blenoPeripheral } from '../support/bleno.ts';
import { failureOf, listen, nextEvent } from '../support/events.ts';
import { hex, pattern, toHex } from '../support/hex.ts';
import { tappedLink } from '../support/link.ts';

describe('security', () => {
  it('pairs when the device asks for it, and the value then arrives once', async () => {
    const { simulated, data } = await tappedLink({
      peripheralOf: (device) => blenoPeripheral(device, { secure: ['data'] }),
    });
    await data.write(hex('2a'));
    expect(simulated.characteristic('data').received).toEqual([hex('2a')]);
  });
});

describe('refusals of descriptors and subscriptions', () => {
  it.each([0x04, 0x08, 0x0f, 0x9f])('come with their code, %i', async (code) => {
    const { device, data } = await tappedLink({
      faults: ['descriptor', 'subscribe'].map((on) => ({ do: 'refuse', on, code })),
    });
    const attempts = [
      data.descriptor('2901').read(),
      data.descriptor('2901').write(hex('41')),
      listen(data),
      device.characteristic('command').request(hex('01'), { reply: data }),
    ];
    expect(await Promise.all(attempts.map(failureOf))).toMatchObject(
      attempts.map(() => ({ code: 'refused', attCode: code })),
    );
  });
});

describe('what the device sends unasked', () => {
  it('is not taken for the answer to a read', async () => {
    const strays = ['13', '01 52 01 00 03', '19', '52 01 00 ff', '23 01 00 01 00 ff'].map(hex);
    const { data } = await tappedLink({
      toHost: (pdu, send) => [...(pdu[0] === 0x0b ? strays : []), pdu].forEach(send),
    });
    expect(await data.read()).toEqual(hex('01'));
  });

  it('gets its confirmation while a request is still open', async () => {
    let respond;
    const { data, inject, requests } = await tappedLink({
      toHost(pdu, send) {
        if (pdu[0] !== 0x13) return send(pdu);
        respond = () => send(pdu);
        inject(hex('1d 01 00 07'));
      },
      toDevice: (pdu, send) => (pdu[0] === 0x1e ? respond() : send(pdu)),
    });
    await data.write(hex('02'));
    expect(toHex(requests.at(-1))).toBe('1e');
  });

  it('gets an answer when it is a request', async () => {
    const { data, inject, requests, frames } = await tappedLink();
    inject(hex('10 01 00 ff ff 00 28'));
    inject(hex('02 17 00'));
    inject(hex('12 07 08 00 18 00 28 00 00 00 f4 01'), 5);
    await data.read();
    expect(requests.map(toHex)).toEqual(expect.arrayContaining(['01 10 00 00 06', '03 05 02']));
    expect(frames.map(toHex)).toEqual(['13 07 02 00 00 00']);
  });
});

describe('writes without response', () => {
  it('hold a fast producer back to what the controller can buffer', async () => {
    const { simulated, data, device } = await tappedLink({ interval: 2 });
    let lead = 0;
    for (let sent = 1; sent <= 200; sent++) {
      await data.as(u8).write(sent, { response: false });
      lead = Math.max(lead, sent - simulated.writes.length);
    }
    // The controller's 8 buffers, and the 6 packets of the connection event under way.
    expect(lead).toBeLessThanOrEqual(14);
    await device.disconnect();
    expect(simulated.writes.map(({ bytes }) => bytes[0])).toEqual(Array.from({ length: 200 }, (_, index) => index + 1));
  });

  it('are reported by flush if the link is lost before they have left', async () => {
    const { simulated, data, device } = await tappedLink({ interval: 20, faults: [{ do: 'drop', on: 'write' }] });
    // Together they take 8 packets, so the second is still crossing when the first makes the device drop the link.
    for (const length of [1, 170]) await data.write(pattern(length), { response: false });
    await expect(device.flush()).rejects.toMatchObject({ code: 'disconnected', outcome: 'unknown' });
    expect(simulated.writes).toHaveLength(1);
  });
});

it('drops a link on which a request has gone unanswered for 30 seconds', async () => {
  const { simulated, device, data } = await tappedLink({ faults: [{ do: 'ignore', on: 'write' }] });
  await data.info();
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  try {
    const ended = nextEvent(simulated, 'disconnected');
    const errors = Promise.all(
      [data.write(hex('01'), { timeout: 1000 }), data.read({ timeout: 60_000 })].map(failureOf),
    );
    await vi.advanceTimersByTimeAsync(30_900);
    expect(device.state).toBe('connected');
    await vi.advanceTimersByTimeAsync(200);
    expect(await errors).toMatchObject([
      { code: 'timeout' },
      { code: 'disconnected', message: expect.stringMatching(/unanswered for 30s/) },
    ]);
    await ended;
  } finally {
    vi.useRealTimers();
  }
});

it('subscribes once for requests in a row, and discovers once', async () => {
  const { device, requests } = await tappedLink();
  const ask = () => device.characteristic('command').request(hex('01'), { reply: device.characteristic('status') });
  await ask();
  requests.length = 0;
  await ask();
  expect(requests.map(([opcode]) => opcode)).toEqual([0x12]);
});

describe('several devices on one adapter', () => {
  const rack = (names) =>
    names.map(
      (name, index) =>
        new SimulatedDevice(
          { ...contractProfile, name },
          { address: `c0:00:00:00:00:0${index}`, mtu: 23 + 50 * index },
        ),
    );

  it('work at once, and one that drops takes no other with it', async () => {
    const boards = rack(['A', 'B', 'C']);
    const controller = new VirtualController(boards);
    const devices = await Promise.all(
      boards.map(({ name }) => connect(name, { controller, profile: contractProfile })),
    );
    boards[1].addFault({ do: 'drop', on: 'prepare', nth: 2 });
    const results = await Promise.allSettled(
      devices.map((device, index) => device.characteristic('data').write(pattern(400, index))),
    );
    expect(results.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'fulfilled']);
    await devices[1].reconnect();
    await devices[1].characteristic('data').write(pattern(400, 1));
    await Promise.all(devices.map((device) => device.disconnect()));
    expect(boards.map(({ writes }) => writes.map(({ bytes }) => bytes))).toEqual(
      [0, 1, 2].map((index) => [pattern(400, index)]),
    );
  });

  it('are an ambiguity if they share a name', async () => {
    const controller = new VirtualController(rack(['Twin', 'Twin']));
    await expect(connect('Twin', { controller })).rejects.toMatchObject({
      code: 'ambiguous',
      choices: ['c0:00:00:00:00:00', 'c0:00:00:00:00:01'],
    });
    await using second = await connect('C0-00-00-00-00-01', { controller });
    expect(second.mtu).toBe(73);
    await expect(connect(second.id, { controller })).rejects.toThrow(/already connected/);
  });
});

it('finds a device whose name is too long to advertise whole', async () => {
  const profile = parseProfile('{ name: A pump with a name that is far too long, services: [] }');
  await using device = await connect(profile.name, { adapter: 'sim', profile });
  expect(device.state).toBe('connected');
});
