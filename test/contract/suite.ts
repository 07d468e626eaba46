import { formatValue, i24be, terminated, u16, u32, u40, u48, u64, u8, utf8 } from '@gattkit/core/index.ts';
import { SimulatedDevice } from '@gattkit/firmware-sim/index.ts';
import fc from 'fast-check';
import { filter, firstValueFrom } from 'rxjs';
import { describe, expect, it, onTestFinished } from 'vitest';
import { failureOf, listen, nextEvent } from '../support/events.ts';
import { hex, pattern, toHex } from '../support/hex.ts';
import { changingProfile, contractProfile, swappedProfile } from './profile.ts';

/**
 * What every transport promises. `connect(simulated)` returns a `Device` that has `simulated.profile`, and cleans up
 * after itself with `onTestFinished`. A platform that cannot keep a promise lists it in `lacks`, and is then held to
 * the most that it can keep:
 * - `attCodes`: a refusal comes without its code;
 * - `applicationCodes`: the same, for the codes from 0x80 on;
 * - `securityCodes`: a demand for security that pairing cannot meet ends the link;
 * - `refusals`: a refused write or subscription is not reported, so no write counts as acknowledged;
 * - `freshLinks`: the platform itself renews the subscriptions of the last link;
 * - `mtu`: the MTU is not known;
 * - `twins`: attributes that share a UUID cannot be told apart;
 * - `changes`: nothing tells that the device has changed its services.
 */
export function describeContract(name, { connect, lacks = [] }) {
  const has = (promise) => !lacks.includes(promise);

  async function setUp({ profile = contractProfile, ...options } = {}) {
    const simulated = new SimulatedDevice(profile, options);
    const device = await connect(simulated);
    onTestFinished(() => device.disconnect());
    // Discovery is done first, so that the short timeouts below measure only what they mean to.
    await device.services();
    const received = (selector) => simulated.characteristic(selector).received.map(toHex);
    return {
      simulated,
      device,
      received,
      data: device.characteristic('data'),
      status: device.characteristic('status').as(u8),
    };
  }

  const shows = (attCode) => has('attCodes') && (attCode < 0x80 || has('applicationCodes'));
  const refusal = (attCode) => ({ code: 'refused', attCode: shows(attCode) ? attCode : undefined });
  const writeRefusal = (attCode) => (has('refusals') ? refusal(attCode) : { acknowledged: false });
  const outcomeOf = (writing) => (has('refusals') ? failureOf(writing) : writing);

  describe(`the contract, over ${name}`, () => {
    describe('values', () => {
      it('sends 4 bytes for a u32 that follows a u64', async () => {
        const { device, received } = await setUp();
        const command = device.characteristic('command');
        await command.as(u32).write(0x11223344);
        await command.as(u64).write(0x0102030405060708n);
        await command.as(u32).write(0xaabbccdd);
        expect(received('command')).toEqual(['44 33 22 11', '08 07 06 05 04 03 02 01', 'dd cc bb aa']);
      });

      it.each([true, false])(
        'carries a message that outgrows a value, in a stream (response: %s)',
        async (response) => {
          const { simulated, data } = await setUp({ mtu: 100 });
          const firmware = simulated.characteristic('data');
          firmware.onWrite((packet) => firmware.notify(packet));
          const line = data.as(terminated(utf8, [0x0a]), { framing: 'stream' });
          const text = '€'.repeat(180);
          expect(await line.request(text, { reply: line, response })).toBe(text);
          expect(Buffer.concat(firmware.received).toString()).toBe(`${text}\n`);
          expect(firmware.received[0]).toHaveLength(has('mtu') ? 97 : 20);
        },
      );

      it('delivers any sequence of typed writes, each with its own length and bytes', async () => {
        const { data, received } = await setUp();
        const typed = (codec, values, store) =>
          values.map((value) => {
            const expected = Buffer.alloc(codec.size);
            store(expected, value);
            return { codec, value, expected: toHex(expected) };
          });
        const unsigned = (codec) =>
          typed(codec, fc.integer({ min: 0, max: 256 ** codec.size - 1 }), (into, value) =>
            into.writeUIntLE(value, 0, codec.size),
          );
        const write = fc.oneof(
          ...[u8, u16, u32, u40, u48].map(unsigned),
          typed(u64, fc.bigInt(0n, 2n ** 64n - 1n), (into, value) => into.writeBigUInt64LE(value)),
          typed(i24be, fc.integer({ min: -(2 ** 23), max: 2 ** 23 - 1 }), (into, value) =>
            into.writeIntBE(value, 0, 3),
          ),
        );
        const property = fc.asyncProperty(fc.array(write, { minLength: 1 }), async (writes) => {
          await Promise.all(writes.map(({ codec, value }) => data.as(codec).write(value)));
          expect(received('data').slice(-writes.length)).toEqual(writes.map(({ expected }) => expected));
        });
        await fc.assert(property, { numRuns: 20 });
      });

      it.each([1, 20, 21, 22, 23, 244, 245, 246, 247, 400, 492, 512])(
        'writes and reads %i bytes whole',
        async (length) => {
          const { data, received } = await setUp();
          await data.write(pattern(length), { verify: true });
          expect(received('data')).toEqual([toHex(pattern(length))]);
          expect(await data.read()).toEqual(pattern(length));
        },
      );

      it('writes no bytes for an empty value', async () => {
        const { data, received } = await setUp();
        await data.write(new Uint8Array(0));
        expect(received('data')).toEqual(['']);
        expect(await data.read()).toEqual(new Uint8Array(0));
      });

      it('sends what a view covers at the time of the call', async () => {
        const { data, received } = await setUp();
        const whole = hex('01 02 03 04 05 06');
        const writes = [data.write(whole.subarray(1, 3)), data.write(new DataView(whole.buffer, 4))];
        whole.fill(0xff);
        await Promise.all(writes);
        expect(received('data')).toEqual(['02 03', '05 06']);
      });

      it('places a value after zeros, and patches a field without changing the length', async () => {
        const { data, received } = await setUp();
        await data.as(u32).write(0x11223344, { offset: 2 });
        await data.as(u8).patch(0xee, { offset: 3 });
        await expect(data.as(u32).patch(1, { offset: 3 })).rejects.toMatchObject({ code: 'invalid-value' });
        expect(received('data')).toEqual(['00 00 44 33 22 11', '00 00 44 ee 22 11']);
        expect(await data.as(u16).read({ offset: 4 })).toBe(0x1122);
      });

      it('sends nothing that it can tell is wrong', async () => {
        const { device, data, simulated, status } = await setUp();
        await expect(data.write(pattern(513))).rejects.toMatchObject({ code: 'invalid-value' });
        await expect(data.as(u8).write(256)).rejects.toMatchObject({ code: 'invalid-value' });
        await expect(device.characteristic('strict').as(u64).write(1)).rejects.toThrow(/profile says 4 bytes \(u32\)/);
        await expect(status.write(1)).rejects.toMatchObject({ code: 'invalid-usage' });
        await expect(device.characteristic('comand').write(pattern(1))).rejects.toThrow(/Did you mean command/);
        expect(simulated.writes).toEqual([]);
      });
    });

    describe('attributes', () => {
      it('keeps the leading zeros of a UUID', async () => {
        const { device } = await setUp();
        expect(await device.characteristic('00a1').read()).toEqual(hex('a1'));
      });

      it('reads descriptors, and takes a type from 0x2904', async () => {
        const { device, data, simulated } = await setUp();
        expect((await data.descriptors()).map(({ selector }) => selector)).toContain('2901');
        expect(utf8.decode(await data.descriptor('2901').read())).toBe('Any bytes');
        const format = await device.characteristic('fff8').descriptor('characteristic-presentation-format').read();
        expect(format).toEqual(simulated.profile.services[0].characteristics.at(-1).descriptors[0].value);
        const type = await device.characteristic('fff8').knownType();
        expect(formatValue(type, await device.characteristic('fff8').as(type).read())).toBe('-12.34 V');
      });

      it.runIf(has('twins'))('reaches each of the characteristics and services that share a UUID', async () => {
        const { device, received } = await setUp();
        const selectors = ['ffe1#1', 'left/ffe1#2', 'ffe0#2/ffe1'];
        expect(await Promise.all(selectors.map((selector) => device.characteristic(selector).as(u8).read()))).toEqual([
          1, 2, 3,
        ]);
        await device.characteristic('second').as(u8).write(9);
        expect(['first', 'second', 'third'].map(received)).toEqual([[], ['09'], []]);
        await expect(device.characteristic('ffe1').read()).rejects.toMatchObject({
          code: 'ambiguous',
          choices: ['first', 'second', 'third'],
        });
      });
    });

    describe('refusals', () => {
      it.skipIf(has('securityCodes'))(
        'loses the link over a demand for security, and does not write again',
        async () => {
          const { simulated, data } = await setUp();
          simulated.addFault({ do: 'refuse', on: 'write', code: 0x05 });
          await expect(data.write(hex('07'))).rejects.toMatchObject({ code: 'disconnected' });
          expect(simulated.writes).toHaveLength(1);
        },
      );

      it.each([0x03, 0x04, 0x08, 0x0d, 0x0e, 0x80, 0xff, ...(has('securityCodes') ? [0x05, 0x0f] : [])])(
        'rejects a write refused with code %i',
        async (code) => {
          const { simulated, data } = await setUp();
          const lift = simulated.addFault({ do: 'refuse', on: 'write', code });
          expect(await outcomeOf(data.write(hex('07')))).toMatchObject(writeRefusal(code));
          lift();
          expect(simulated.characteristic('data').value).toEqual(hex('01'));
          // Only a write that was refused for want of security is offered again, once the link is encrypted.
          expect([0x05, 0x0f].includes(code) ? [1, 2] : [1]).toContain(simulated.writes.length);
          await expect(data.write(hex('08'))).resolves.toMatchObject({ acknowledged: has('refusals') });
        },
      );

      it.each([0x02, 0x80])('rejects a read refused with code %i, and does not call it empty', async (code) => {
        const { simulated, data } = await setUp();
        simulated.addFault({ do: 'refuse', on: 'read', nth: 1, code });
        await expect(data.read()).rejects.toMatchObject(refusal(code));
        expect(await data.read()).toEqual(hex('01'));
      });

      it('names the device, the length and the profile when a forced write is refused', async () => {
        const { device } = await setUp();
        const error = await outcomeOf(device.characteristic('strict').as(u64).write(1, { force: true }));
        expect(error).toMatchObject(writeRefusal(0x0d));
        if (has('refusals')) expect(error.message).toMatch(/^Contract refused 8 bytes on strict \(fff4\): /);
      });
    });

    describe('writes without response', () => {
      it('refuses one that is too long before sending it', async () => {
        const { data, device, received } = await setUp({ mtu: 100 });
        const room = has('mtu') ? 97 : 20;
        expect(device.mtu).toBe(has('mtu') ? 100 : undefined);
        await expect(data.write(pattern(room + 1), { response: false })).rejects.toMatchObject({
          code: 'invalid-value',
        });
        await data.write(pattern(room), { response: false });
        await data.read();
        expect(received('data')).toEqual([toHex(pattern(room))]);
      });

      it('gets all of them out, in order, before it disconnects', async () => {
        const { data, device, simulated, received } = await setUp();
        const values = Array.from({ length: 50 }, (_, index) => pattern(20, index));
        for (const value of values) await data.write(value, { response: false });
        await Promise.all([nextEvent(simulated, 'disconnected'), device.disconnect()]);
        expect(received('data')).toEqual(values.map(toHex));
      });
    });

    describe('notifications', () => {
      it('delivers them in order to every subscriber, and turns them off after the last', async () => {
        const { device, simulated, status } = await setUp();
        const firmware = simulated.characteristic('status').as(u8);
        const [one, other] = [await listen(status), await listen(status)];
        for (const value of [1, 2, 2, 3]) firmware.notify(value);
        expect([await one.take(4), await other.take(4)]).toEqual([
          [1, 2, 2, 3],
          [1, 2, 2, 3],
        ]);
        one.stop();
        await device.characteristic('data').read();
        expect(firmware.subscribed).toBe(true);
        other.stop();
        await expect.poll(() => firmware.subscribed, { timeout: 10_000 }).toBe(false);
      });

      it('delivers indications', async () => {
        const { device, simulated } = await setUp();
        const alarm = await listen(device.characteristic('alarm').as(u16));
        for (const value of [1, 2, 3]) simulated.characteristic('alarm').as(u16).notify(value);
        expect(await alarm.take(3)).toEqual([1, 2, 3]);
      });

      it('does not take a read for a notification', async () => {
        const { simulated, status } = await setUp();
        const stream = await listen(status);
        expect(await status.read()).toBe(0);
        simulated.characteristic('status').as(u8).notify(5);
        expect(await stream.take(1)).toEqual([5]);
      });

      it('completes the stream on a disconnect that was asked for', async () => {
        const { device, status } = await setUp();
        const stream = await listen(status);
        await device.disconnect();
        expect(await stream.ended).toBe('complete');
      });
    });

    describe('requests', () => {
      it.each(['command', 'hasty'])(
        'catches the reply to %s, on whichever side of the acknowledgement',
        async (selector) => {
          const { device, status } = await setUp();
          expect(await device.characteristic(selector).as(u40).request(7, { reply: status })).toBe(5);
        },
      );

      it('takes neither a value sent on subscribing nor the reply to a plain write for its reply', async () => {
        const { device, simulated, status } = await setUp();
        const firmware = simulated.characteristic('status').as(u8);
        firmware.onSubscribe(() => firmware.notify(99));
        const command = device.characteristic('command');
        expect(await command.request(pattern(3), { reply: status })).toBe(3);
        await listen(status);
        await command.write(pattern(8));
        expect(await command.request(pattern(4), { reply: status })).toBe(4);
      });

      it('gives each of several concurrent requests its own reply', async () => {
        const { device, status } = await setUp();
        const command = device.characteristic('command');
        const lengths = [4, 8, 2, 6, 4, 1];
        expect(await Promise.all(lengths.map((length) => command.request(pattern(length), { reply: status })))).toEqual(
          lengths,
        );
      });

      it('lets matchers pick replies that come out of order, each once', async () => {
        const { device, simulated, status } = await setUp();
        simulated.characteristic('mute').onWrite(() => {
          if (simulated.writes.length < 3) return;
          for (const value of [9, 21, 10, 20]) simulated.characteristic('status').as(u8).notify(value);
        });
        const ask = (match) => device.characteristic('mute').request(pattern(1), { reply: status, match });
        expect(await Promise.all([ask((n) => n === 10), ask((n) => n >= 20), ask((n) => n >= 20)])).toEqual([
          10, 21, 20,
        ]);
      });

      it('never takes a reply that came after its timeout for that of the next request', async () => {
        const { device, simulated, status } = await setUp();
        await listen(status);
        const late = await failureOf(
          device.characteristic('mute').request(pattern(1), { reply: status, timeout: 500 }),
        );
        expect(late.code).toBe('timeout');
        const next = device.characteristic('command').request(pattern(3), { reply: status });
        await device.characteristic('data').read();
        simulated.characteristic('status').as(u8).notify(99);
        expect(await next).toBe(3);
      });
    });

    describe('deadlines', () => {
      it('says that a write which timed out may have happened, and never repeats it', async () => {
        const { simulated, data, received } = await setUp();
        simulated.addFault({ do: 'ignore', on: 'write' });
        const arrived = nextEvent(simulated, 'write');
        const [first, second] = await Promise.all(
          [hex('0a'), hex('0b')].map((value) => failureOf(data.write(value, { timeout: 300 }))),
        );
        expect(first).toMatchObject({
          code: 'timeout',
          outcome: 'unknown',
          message: expect.stringMatching(/outcome is unknown/),
        });
        expect(second).toMatchObject({ code: 'timeout', outcome: 'not-sent' });
        await arrived;
        expect(received('data')).toEqual(['0a']);
      });

      it('never takes a late answer for that of the next operation', async () => {
        const { simulated, device, data } = await setUp();
        let answer;
        const answered = new Promise((resolve) => (answer = resolve));
        simulated.characteristic('data').onRead(() => answered);
        await expect(data.read({ timeout: 100 })).rejects.toMatchObject({ code: 'timeout' });
        const next = device.characteristic('low').read();
        answer(hex('ee'));
        expect(await next).toEqual(hex('a1'));
      });

      it('sends nothing for a write that was aborted while it waited', async () => {
        const { data, received } = await setUp();
        const abort = new AbortController();
        const first = data.write(hex('01'));
        const second = failureOf(data.write(hex('02'), { signal: abort.signal }));
        abort.abort();
        await Promise.all([first, data.write(hex('03'))]);
        expect(await second).toMatchObject({ code: 'aborted', outcome: 'not-sent' });
        expect(received('data')).toEqual(['01', '03']);
      });
    });

    describe.runIf(has('changes'))('a change of services', () => {
      async function setUpPlant() {
        const { simulated, device } = await setUp({ profile: changingProfile() });
        return {
          simulated,
          device,
          byte: (selector) => device.characteristic(selector).as(u8),
          notify: (selector, value) => simulated.characteristic(selector).as(u8).notify(value),
          writes: () => simulated.writes.map(({ characteristic, bytes }) => `${characteristic} ${toHex(bytes)}`),
          /** Resolves when the client has heard of it, and has caught up. */
          async change(profile) {
            const heard = firstValueFrom(device.servicesChanged$);
            simulated.changeServices(profile);
            await heard;
            return device.services();
          },
        };
      }

      it('reaches the characteristic that was named, not the one that has its handle now', async () => {
        const { byte, change, writes } = await setUpPlant();
        const heater = byte('heater');
        await heater.write(3);
        await change(swappedProfile);
        await heater.write(4);
        expect(writes()).toEqual(['heater 03', 'heater 04']);
        expect([await heater.read(), await byte('pump').read()]).toEqual([4, 2]);
      });

      it('fails by name for one that has gone, and finds it when it is back', async () => {
        const { byte, change, writes } = await setUpPlant();
        await byte('heater').read();
        const services = await change(changingProfile(['pump']));
        const { characteristics } = services.find(({ uuid }) => uuid.startsWith('0000fff0'));
        expect(characteristics.map(({ name }) => name)).toEqual(['pump']);
        await expect(byte('heater').write(3)).rejects.toThrow(/no characteristic "heater"/);
        await change(swappedProfile);
        await byte('heater').write(4);
        expect(writes()).toEqual(['heater 04']);
      });

      it('moves subscriptions along, and gives each only its own notifications', async () => {
        const { byte, change, notify } = await setUpPlant();
        const names = ['level', 'flow', 'steady'];
        const streams = await Promise.all(names.map((name) => listen(byte(name))));
        await change(swappedProfile);
        for (const round of [10, 20]) names.forEach((name, index) => notify(name, round + index));
        expect(await Promise.all(streams.map((stream) => stream.take(2)))).toEqual([
          [10, 20],
          [11, 21],
          [12, 22],
        ]);
      });

      it('ends the stream of one that has gone, with no other operation to prompt it', async () => {
        const { simulated, byte } = await setUpPlant();
        const level = await listen(byte('level'), { restore: true });
        simulated.changeServices(changingProfile(['heater', 'pump', 'flow']));
        expect(await level.ended).toMatchObject({
          code: 'services-changed',
          message: expect.stringContaining('level (fff3) is no longer among them'),
        });
      });

      it('keeps a request waiting for a reply that has moved, and fails one whose reply has gone', async () => {
        const { device, byte, change, notify, writes } = await setUpPlant();
        const moved = byte('steady').request(1, { reply: byte('level') });
        const gone = failureOf(byte('steady').request(2, { reply: byte('flow') }));
        await device.services();
        await change(changingProfile(['level', 'heater']));
        notify('level', 7);
        expect(await moved).toBe(7);
        expect(await gone).toMatchObject({ outcome: 'sent', message: expect.stringContaining('flow (fff4)') });
        expect(writes()).toEqual(['steady 01', 'steady 02']);
      });
    });

    describe('a lost link', () => {
      it('rejects what is running and what is queued, and ends the streams', async () => {
        const { simulated, device, data, status, received } = await setUp();
        const stream = await listen(status);
        simulated.addFault({ do: 'drop', on: 'write' });
        const errors = await Promise.all([data.write(hex('01')), data.write(hex('02')), data.read()].map(failureOf));
        expect(errors).toMatchObject([
          { code: 'disconnected', outcome: 'unknown' },
          { code: 'disconnected', outcome: 'not-sent' },
          { code: 'disconnected', outcome: undefined },
        ]);
        expect(await stream.ended).toMatchObject({ code: 'disconnected' });
        expect(device.state).toBe('lost');
        await expect(data.read()).rejects.toMatchObject({ code: 'disconnected' });
        expect(received('data')).toEqual(['01']);
      });

      it('reconnects, and restores the subscriptions that asked for it', async () => {
        const { simulated, device, data, status, received } = await setUp();
        const stream = await listen(status, { restore: true });
        await listen(data);
        simulated.dropLink();
        await firstValueFrom(device.state$.pipe(filter((state) => state === 'lost')));
        await device.reconnect();
        expect(simulated.characteristic('status').subscribed).toBe(true);
        if (has('freshLinks')) expect(simulated.characteristic('data').subscribed).toBe(false);
        await device.characteristic('command').as(u48).write(1);
        expect(await stream.take(1)).toEqual([6]);
        expect(received('command')).toEqual(['01 00 00 00 00 00']);
      });
    });
  });
}
