import { parseProfile, u8 } from '@gattkit/core/index.ts';
import { SimulatedDevice } from '@gattkit/firmware-sim/index.ts';
import { scanOver } from '@gattkit/node-cli/radio/scan.ts';
import { firstValueFrom, lastValueFrom, take } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { contractProfile } from '../contract/profile.ts';
import { failureOf, listen, nextEvent } from '../support/events.ts';
import { hex, pattern, toHex } from '../support/hex.ts';
import { standIn } from './rig.ts';

async function setUp(system, { profile = contractProfile, ...settings } = {}) {
  const simulated = new SimulatedDevice(profile);
  const rig = standIn(system, simulated, settings);
  const device = await rig.connect();
  const [data, status] = [device.characteristic('data'), device.characteristic('status').as(u8)];
  return { ...rig, simulated, device, data, status };
}

describe.each(['macOS', 'Windows'])('on %s', (system) => {
  it('joins an advertisement and its scan response', async () => {
    const { adapter } = standIn(system, new SimulatedDevice(contractProfile));
    const seen = await lastValueFrom(scanOver(async () => adapter, {}).pipe(take(2)));
    expect(seen).toMatchObject({ name: 'Contract', connectable: true, services: { length: 2 } });
    expect([seen.txPower, seen.manufacturerData]).toEqual([undefined, undefined]);
  });

  it('refuses to write to a twin, since the bytes could reach the other', async () => {
    const [control, left] = contractProfile.services;
    const { device, simulated } = await setUp(system, { profile: { ...contractProfile, services: [control, left] } });
    await expect(device.characteristic('second').write(hex('09'))).rejects.toThrow(/has a twin/);
    expect(simulated.writes).toEqual([]);
  });

  it('reads the bytes of 0x2902', async () => {
    const { status } = await setUp(system);
    await listen(status);
    expect(await status.descriptor('2902').read()).toEqual(hex('01 00'));
  });

  it("does not take the reply to an earlier write for a request's", async () => {
    const { device, simulated, addons, status } = await setUp(system);
    await listen(status);
    addons[0].once('write', () => simulated.characteristic('status').as(u8).notify(99));
    await device.characteristic('mute').write(hex('01'));
    expect(await device.characteristic('command').request(pattern(3), { reply: status })).toBe(3);
  });

  it('gives up on a device that does not answer, and can then connect', async () => {
    const simulated = new SimulatedDevice(contractProfile);
    const deaf = [simulated];
    const { adapter, connect } = standIn(system, simulated, { deaf });
    const scanning = scanOver(async () => adapter, {}).subscribe();
    await expect(connect({ timeout: 1000 })).rejects.toThrow(/connecting to Contract/);
    deaf.pop();
    await expect.poll(() => connect().then(({ state }) => state), { timeout: 20_000 }).toBe('connected');
    scanning.unsubscribe();
  });

  it('leaves no link behind when it is aborted in the moment of connecting', async () => {
    const simulated = new SimulatedDevice(contractProfile);
    const { adapter, addons, connect } = standIn(system, simulated);
    const abort = new AbortController();
    const advertisements$ = scanOver(async () => adapter, {});
    const scanning = advertisements$.subscribe();
    await firstValueFrom(advertisements$);
    const [addon] = addons;
    addon.connect = (id) => {
      Object.getPrototypeOf(addon).connect.call(addon, id);
      abort.abort();
    };
    const ended = new Promise((resolve) => addon.once('disconnect', resolve));
    await expect(connect({ signal: abort.signal })).rejects.toMatchObject({ code: 'aborted' });
    await ended;
    // A device advertises only while it has no link.
    await lastValueFrom(advertisements$.pipe(take(6)));
    expect(simulated.connected).toBe(false);
    scanning.unsubscribe();
  });

  it('keeps the first link when a second is asked for', async () => {
    const simulated = new SimulatedDevice(contractProfile);
    const { connect } = standIn(system, simulated);
    const results = await Promise.allSettled([connect(), connect()]);
    expect(results[1].reason.message).toMatch(/connected to it already/);
    expect(await results[0].value.characteristic('low').read()).toEqual(hex('a1'));
  });

  it('says that Bluetooth went off, and starts afresh for the next connection', async () => {
    const { addons, device, data, status } = await setUp(system);
    const stream = await listen(status);
    addons[0].setState('poweredOff');
    expect((await stream.ended).message).toMatch(/Bluetooth went off/);
    await expect.poll(() => addons[0].running).toBe(false);
    await device.reconnect();
    expect(await data.read()).toEqual(hex('01'));
  });
});

describe('on macOS', () => {
  it('keeps a notification that comes during the read of another characteristic', async () => {
    const { simulated, data, status } = await setUp('macOS');
    const [statuses, datas] = [await listen(status), await listen(data)];
    simulated.characteristic('data').onRead(() => {
      simulated.characteristic('status').as(u8).notify(5);
      return hex('07');
    });
    expect(await data.read()).toEqual(hex('07'));
    expect([statuses.values, datas.values]).toEqual([[5], []]);
  });

  it.each([
    { when: 'before the answer', before: [5, 6], answer: 7, after: [] },
    { when: 'on both sides of an answer that repeats one', before: [5], answer: 5, after: [6] },
  ])('keeps the notifications of the characteristic being read, $when', async ({ before, answer, after }) => {
    const { simulated, addons, status } = await setUp('macOS');
    const stream = await listen(status);
    const firmware = simulated.characteristic('status').as(u8);
    firmware.onRead(() => {
      for (const value of before) firmware.notify(value);
      return answer;
    });
    addons[0].once('read', () => after.forEach((value) => firmware.notify(value)));
    expect(await status.read()).toBe(answer);
    expect(await stream.take(2)).toEqual([5, 6]);
  });

  it('reports a refused read of a characteristic that notifies', async () => {
    const { simulated, status } = await setUp('macOS');
    await listen(status);
    simulated.addFault({ do: 'refuse', on: 'read', code: 0x08 });
    await expect(status.read()).rejects.toMatchObject({ code: 'refused', attCode: 0x08 });
  });

  it('reports a refused subscription', async () => {
    const { simulated, status } = await setUp('macOS');
    simulated.addFault({ do: 'refuse', on: 'subscribe', code: 0x05 });
    await expect(listen(status)).rejects.toMatchObject({ code: 'refused', attCode: 0x05 });
  });

  it('gives the text, and no code, for words that it does not know', async () => {
    const { simulated, data } = await setUp('macOS', { words: { 3: 'Schreiben ist nicht erlaubt.' } });
    simulated.addFault({ do: 'refuse', on: 'write', code: 0x03 });
    const error = await failureOf(data.write(hex('01')));
    expect(error).toMatchObject({ code: 'refused', attCode: undefined });
    expect(error.message).toMatch(/: macOS says "Schreiben ist nicht erlaubt"\.$/);
  });

  it('loses no write without response to a device that has nothing to make a round trip with', async () => {
    const profile = parseProfile(`
      name: Strip
      services: [{ uuid: fff0, characteristics: [{ name: data, uuid: fff1, properties: [writeWithoutResponse] }] }]`);
    const { simulated, data } = await setUp('macOS', { profile });
    const values = Array.from({ length: 24 }, (_, index) => pattern(4, index));
    for (const value of values) await data.write(value);
    while (simulated.writes.length < values.length) await nextEvent(simulated, 'write');
    expect(simulated.characteristic('data').received.map(toHex)).toEqual(values.map(toHex));
  });

  it('refuses what Core Bluetooth would drop or crash on', async () => {
    const { device, status } = await setUp('macOS');
    const forced = device.characteristic('mute').write(hex('01'), { response: false, force: true });
    await expect(forced).rejects.toThrow(/macOS drops a write without response/);
    await expect(status.descriptor('2902').write(hex('01 00'))).rejects.toThrow(/Subscribe to the characteristic/);
  });
});

describe('on Windows', () => {
  it('catches a refused write when asked to verify', async () => {
    const { simulated, data } = await setUp('Windows');
    simulated.addFault({ do: 'refuse', on: 'write', code: 0x80 });
    await expect(data.write(hex('09'), { verify: true })).rejects.toMatchObject({ code: 'verify-failed' });
  });

  it('does not take a read that a lost link cut short for a refusal', async () => {
    const { simulated, data } = await setUp('Windows', { failsFirst: true });
    simulated.addFault({ do: 'drop', on: 'read' });
    await expect(data.read()).rejects.toMatchObject({ code: 'disconnected' });
  });

  it('reaches the rest of a device that has a reserved service, or a UUID that would crash the addon', async () => {
    const profile = parseProfile(`
      name: Keyboard
      services:
        - { uuid: 1812, characteristics: [{ uuid: 2a4d, properties: [read] }] }
        - { uuid: f0000001-0000-1000-8000-00805f9b34fb, characteristics: [{ uuid: fff2, properties: [read] }] }
        - uuid: fff0
          characteristics:
            - { name: data, uuid: fff1, properties: [read], value: "u8:1" }
            - { name: high, uuid: f0000002-0000-1000-8000-00805f9b34fb, properties: [read] }`);
    const { device, data } = await setUp('Windows', { profile });
    expect(await data.read()).toEqual(hex('01'));
    await expect(device.characteristic('high').read()).rejects.toThrow(/a UUID that noble cannot take on Windows/);
  });
});
