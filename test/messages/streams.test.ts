import { setImmediate } from 'node:timers/promises';
import { parseProfile, terminated, utf8 } from '@gattkit/core/index.ts';
import { SimulatedDevice } from '@gattkit/firmware-sim/index.ts';
import { describe, expect, it } from 'vitest';
import { failureOf, listen } from '../support/events.ts';
import { hex, toHex } from '../support/hex.ts';
import { tappedLink } from '../support/link.ts';
import { batteryProfile, CELLS, DAMAGED } from './devices.ts';

const line = terminated(utf8, [0x0a]);
const texts = (packets) => packets.map((packet) => utf8.decode(packet));

async function battery() {
  const { device, simulated } = await tappedLink({ profile: batteryProfile });
  const firmware = (name) => simulated.characteristic(name);
  return { device, simulated, firmware, console: device.characteristic('console').as(line) };
}

describe('writing to a stream', () => {
  it.each([true, false])('cuts each message to the MTU, and never mixes two (response: %s)', async (response) => {
    const { device, firmware, console } = await battery();
    await Promise.all(['a', 'b'].map((letter) => console.write(letter.repeat(44), { response })));
    await console.request('end', { reply: console, match: (text) => text === 'end' });
    await device.flush();
    const parts = (letter) => [letter.repeat(20), letter.repeat(20), `${letter.repeat(4)}\n`];
    expect(texts(firmware('console').received)).toEqual([...parts('a'), ...parts('b'), 'end\n']);
  });

  it('cuts nothing that is not a stream', async () => {
    const { device, simulated } = await battery();
    const error = await failureOf(device.characteristic('plain').as(line).write('x'.repeat(44), { response: false }));
    expect([error.code, simulated.writes]).toEqual(['invalid-value', []]);
  });

  it('sends nothing of what is no whole message, or too long', async () => {
    const { device, simulated, console } = await battery();
    await expect(device.characteristic('console').write(hex('61'))).rejects.toThrow(/takes whole messages/);
    await expect(console.write('x'.repeat(16_384))).rejects.toThrow(/16384/);
    expect(simulated.writes).toEqual([]);
  });

  it.each([
    [2, 'partial'],
    [3, 'unknown'],
  ])('says how far it got if the link is lost at packet %i of 3', async (nth, outcome) => {
    const { device, simulated, firmware, console } = await battery();
    simulated.addFault({ do: 'drop', on: 'write', nth });
    expect(await failureOf(console.write('x'.repeat(44)))).toMatchObject({ code: 'disconnected', outcome });
    expect(firmware('console').received).toHaveLength(nth);
    await device.reconnect();
    expect(await console.request('afresh', { reply: console })).toBe('afresh');
  });

  it('stops at a packet that is refused', async () => {
    const { simulated, firmware, console } = await battery();
    simulated.addFault({ do: 'refuse', code: 0x80, on: 'write', nth: 2 });
    await expect(console.write('x'.repeat(44))).rejects.toThrow(/refused 45 bytes.*had taken the first 20 of them/);
    expect(firmware('console').received).toHaveLength(2);
  });
});

describe('a request on a stream', () => {
  it('carries more than 512 bytes each way, with characters split between packets', async () => {
    const { console } = await battery();
    expect(await console.request('€'.repeat(300), { reply: console })).toBe('€'.repeat(300));
  });

  it('needs no profile where the code asks for it', async () => {
    const { device, firmware } = await battery();
    firmware('plain').onWrite((bytes) => firmware('plain').notify(bytes));
    const packets = await listen(device.characteristic('plain'));
    const plain = device.characteristic('plain').as(line, { framing: 'stream' });
    expect(await plain.request('é'.repeat(15), { reply: plain })).toBe('é'.repeat(15));
    expect(packets.values.map(({ length }) => length)).toEqual([20, 11]);
    await expect(listen(plain.as(utf8, { framing: 'stream' }))).rejects.toThrow(/shows where a message ends/);
  });

  it('fails with the fault of a damaged reply', async () => {
    const { device, firmware } = await battery();
    firmware('plain').onWrite(() => firmware('reply').notify(hex(DAMAGED)));
    const asking = device.characteristic('plain').request(hex('00'), { reply: device.characteristic('reply') });
    expect(await failureOf(asking)).toMatchObject({ code: 'decode-failed', path: ['sum'] });
  });

  it('does not take a message that had begun before its write', async () => {
    const { firmware, console } = await battery();
    const lines = await listen(console);
    // After a first request, the next makes no round trip, and goes straight to waiting for the end of "two".
    await console.request('zero', { reply: console });
    firmware('console').notify(utf8.encode('one\ntw'));
    await lines.take(2);
    firmware('console').onWrite(() => firmware('console').notify(utf8.encode('ee\n')));
    const asking = console.request('mine', { reply: console });
    await setImmediate();
    firmware('console').notify(utf8.encode('o\nthr'));
    expect(await asking).toBe('mine');
    expect(lines.values).toEqual(['zero', 'one', 'two', 'three', 'mine']);
  });

  it('tells of half a reply, which is then no part of the next', async () => {
    const { device, firmware, console } = await battery();
    const dropped = [];
    await listen(console, { onDamaged: (_, bytes) => dropped.push(bytes) });
    const giveUp = new AbortController();
    const asking = failureOf(
      device.characteristic('plain').request(hex('00'), { reply: console, signal: giveUp.signal }),
    );
    firmware('plain').onWrite(() => firmware('console').notify(utf8.encode('half')));
    await device.characteristic('request').read();
    giveUp.abort();
    expect((await asking).message).toMatch(/4 bytes of a message had come: \[68 61 6c 66\]/);
    expect(await console.request('next', { reply: console })).toBe('next');
    expect(texts(dropped)).toEqual(['half']);
  });
});

describe('listening to a stream', () => {
  it('goes on after damage only where someone hears of it', async () => {
    const { device, firmware } = await battery();
    const dropped = [];
    const reply = device.characteristic('reply');
    const [told, untold] = [await listen(reply, { onDamaged: (_, bytes) => dropped.push(bytes) }), await listen(reply)];
    firmware('reply').notify(hex(`${CELLS} ${DAMAGED} ${CELLS}`));
    expect((await told.take(2)).map(toHex)).toEqual([CELLS, CELLS]);
    expect(dropped.map(toHex)).toEqual([DAMAGED]);
    expect([(await untold.ended).code, untold.values.length]).toEqual(['decode-failed', 1]);
  });

  it('finds the message behind a damaged length, once the device falls silent', async () => {
    const { device, firmware } = await battery();
    const replies = await listen(device.characteristic('reply'), { onDamaged: () => undefined });
    firmware('reply').notify(hex(`${CELLS.replace('08', 'f8')} ${CELLS}`));
    expect((await replies.take(1)).map(toHex)).toEqual([CELLS]);
  });

  it('drops an unfinished message with the link, and says so', async () => {
    const { device, simulated, firmware, console } = await battery();
    const faults = [];
    const lines = await listen(console, { restore: true, onDamaged: ({ message }) => faults.push(message) });
    const ordinary = await listen(console);
    firmware('console').notify(utf8.encode('one\ntw'));
    await lines.take(1);
    simulated.dropLink();
    expect((await ordinary.ended).code).toBe('disconnected');
    await device.reconnect();
    firmware('console').notify(utf8.encode('three\n'));
    expect(await lines.take(2)).toEqual(['one', 'three']);
    expect(faults).toEqual(['A message was unfinished when the link ended. Dropped 2 bytes: [74 77].']);
  });
});

describe('the simulator', () => {
  it('hands whole messages to a handler, and refuses a damaged one', async () => {
    const simulated = new SimulatedDevice(batteryProfile);
    const seen = [];
    simulated
      .characteristic('console')
      .as(line)
      .onWrite((text) => seen.push(text));
    await using device = await simulated.connect();
    const write = (packet) => device.characteristic('console').write(hex(packet), { force: true });
    await write('61 0a 62 0a c3');
    await write('a9 0a');
    expect((await failureOf(write('ff 0a'))).attCode).toBe(0x13);
    expect(seen).toEqual(['a', 'b', 'é']);
  });

  it.each([
    ['a constant', 'dd a6 03 00 ff fd 77', 0x13],
    ['a checksum', 'dd a5 03 00 ff fe 77', 0x13],
    ['a length', 'dd a5 05 02 00 01 ff', 0x0d],
    ['a stale tail', 'dd a5 03 00 ff fd 77 f8 77', 0x0d],
  ])('refuses a message for %s', async (_, bytes, attCode) => {
    await using device = await new SimulatedDevice(batteryProfile).connect();
    expect(await failureOf(device.characteristic('request').write(hex(bytes), { force: true }))).toMatchObject({
      attCode,
    });
  });

  it('takes any bytes of the right length where the type computes nothing', async () => {
    const profile = parseProfile(
      '{ name: A, services: [{ uuid: fff0, characteristics: [{ uuid: fff1, type: bool }] }] }',
    );
    await using device = await new SimulatedDevice(profile).connect();
    await device.characteristic('fff1').write(hex('07'));
    expect(toHex(await device.characteristic('fff1').read())).toBe('07');
  });

  it('starts with a valid message', () => {
    expect(toHex(new SimulatedDevice(batteryProfile).characteristic('request').value)).toBe('dd a5 03 00 ff fd 77');
  });
});

describe('a profile', () => {
  it.each([
    ['framing: stream, type: utf8', /^p:4: .*shows where a message ends, and utf8 does not/],
    ['framing: stream, writeType: u8', /^p:4: .*needs a "type" or a "notifyType"/],
    ['type: [u8, u16], sim: { reply: { on: fff1, cases: { u32: 1 } } }', /^p:4: .*no case "u32". There are: u8, u16/],
  ])('is refused for %s', (keys, message) => {
    const text = `name: A\nservices:\n- uuid: fff0\n  characteristics: [{ uuid: fff1, properties: [write, notify], ${keys} }]`;
    expect(() => parseProfile(text, { file: 'p' })).toThrow(message);
  });
});
