import { parseProfile } from '@gattkit/core/index.ts';
import { SimulatedDevice } from '@gattkit/firmware-sim/index.ts';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { contractProfile } from '../contract/profile.ts';
import { failureOf, listen } from '../support/events.ts';
import { hex, pattern, toHex } from '../support/hex.ts';
import { LOCK, PASSKEY, person, rig } from './rig.ts';

const writeRequests = (att) => att.filter(([opcode]) => opcode === 0x12);

function fakeTime() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
}

describe.each(['secure', 'legacy'])('a device that pairs the %s way alone', (pairing) => {
  it('takes a write once after Just Works, and is not asked to bond', async () => {
    const { lock, connect, requests, smp } = rig({ pairing });
    await (await connect()).characteristic('private').write(hex('2a'));
    expect(lock.characteristic('private').received).toEqual([hex('2a')]);
    // No input or output, no out-of-band data, Secure Connections alone of the flags, 16 bytes, and no keys.
    expect(requests().map(toHex)).toEqual(['01 03 00 08 10 00 00']);
    expect(smp.some(([code]) => code === 0x0c)).toBe(pairing === 'secure');
  });

  it('takes a long write with its passkey', async () => {
    const { lock, connect } = rig({ pairing, mtu: 23 });
    await (await connect({ passkey: '042 917' })).characteristic('bolt').write(pattern(100));
    expect(lock.characteristic('bolt').received).toEqual([pattern(100)]);
  });

  it('refuses a wrong passkey, which is tried once and not told', async () => {
    const { lock, connect, requests } = rig({ pairing });
    const bolt = (await connect({ passkey: 42_918 })).characteristic('bolt');
    for (const error of [await failureOf(bolt.write(hex('2a'))), await failureOf(bolt.write(hex('2b')))]) {
      expect(error).toMatchObject({ code: 'refused', attCode: 0x05 });
      expect(error.message).toBe(
        'Lock refused 1 byte on bolt (fff3): Insufficient Authentication (0x05). ' +
          'Pairing failed: it declined (Confirm Value Failed, SMP 0x04). Check the passkey.',
      );
    }
    expect([lock.writes, requests().length]).toEqual([[], 1]);
  });

  it('leaves neither a key nor a nonce in the packets that are shown', async () => {
    const secrets = [];
    const note = (pdu, send) => ([4, 6, 8].includes(pdu[0]) && secrets.push(pdu.subarray(1)), send(pdu));
    const wrap = (inner) => ({
      simulated: true,
      open(host) {
        const channel = inner.open(host);
        const send = (packet) => {
          if (toHex(packet).startsWith('01 19 20')) secrets.push(packet.subarray(-16));
          channel.send(packet);
        };
        return { send, close: () => channel.close() };
      },
    });
    const shown = [];
    const { pair } = rig({ pairing, toDevice: note, toHost: note, wrap });
    await pair({ passkey: PASSKEY, onPacket: (packet) => shown.push(toHex(packet)) });
    expect(secrets).toHaveLength(pairing === 'secure' ? 42 : 5);
    expect(secrets.filter((secret) => shown.join().includes(toHex(secret)))).toEqual([]);
    expect(shown.join()).toContain(`11 00 06 00 04${' 00'.repeat(16)}`);
  });
});

describe('a characteristic that wants more than Just Works', () => {
  it('says to give --passkey, and is offered a write twice in all', async () => {
    const { lock, connect, att, requests } = rig();
    const error = await failureOf((await connect()).characteristic('bolt').write(hex('2a')));
    expect(error).toMatchObject({ attCode: 0x05, message: expect.stringContaining('Give its passkey with --passkey') });
    expect([lock.writes.length, writeRequests(att).length, requests().length]).toEqual([0, 2, 1]);
  });

  it('has a person asked only once it is needed, and the link paired again', async () => {
    // Like many devices, this one leaves it to the central to ask for protection from a man in the middle.
    const { lock, connect, requests } = rig();
    const party = lock.security.party();
    lock.security.party = () => ({ ...party, auth: party.auth & ~0x04 });
    const agent = person();
    const device = await connect({ agent });
    await device.characteristic('private').read();
    expect(agent.asked).toBe(0);
    await device.characteristic('bolt').write(hex('2a'));
    expect([agent.asked, requests().map((pdu) => pdu[3] & 0x04)]).toEqual([1, [0, 0x04]]);
    expect(lock.characteristic('bolt').received).toEqual([hex('2a')]);
  });

  it('names the reason when nobody types the passkey', async () => {
    const device = await rig().connect({ agent: person(async () => undefined) });
    await expect(device.characteristic('bolt').read()).rejects.toThrow(
      'no passkey was given (Passkey Entry Failed, SMP 0x01). Give its passkey with --passkey.',
    );
  });

  it('is never offered a write a third time, whatever it answers', async () => {
    const { connect, att } = rig({ faults: [{ do: 'refuse', on: 'write', code: 0x05 }] });
    const device = await connect({ agent: person() });
    await expect(device.characteristic('private').write(hex('2a'))).rejects.toMatchObject({ attCode: 0x05 });
    expect(writeRequests(att)).toHaveLength(2);
  });
});

describe('waiting for a person', () => {
  /** Starts a write with a deadline of a second, and resolves once the device has the Pairing Request in its hands. */
  async function pending(options) {
    let heard;
    const request = new Promise((resolve) => (heard = resolve));
    const bench = rig({ toDevice: (pdu, send) => (pdu[0] === 0x01 ? heard(() => send(pdu)) : send(pdu)) });
    const device = await bench.connect();
    await device.characteristic('private').info();
    fakeTime();
    const write = device.characteristic('private').write(hex('2a'), { timeout: 1000, ...options });
    write.catch(() => undefined);
    let accept;
    void request.then((given) => (accept = given));
    while (!accept) await vi.advanceTimersByTimeAsync(1);
    return { ...bench, device, write, accept };
  }

  it('outlasts the deadline of the write', async () => {
    const { lock, write, accept } = await pending();
    await vi.advanceTimersByTimeAsync(25_000);
    vi.useRealTimers();
    accept();
    await write;
    expect(lock.characteristic('private').received).toEqual([hex('2a')]);
  });

  it('ends after 30 seconds with the refusal, and the link then pairs no more', async () => {
    const { write, device, smp, withBonds } = await pending();
    await vi.advanceTimersByTimeAsync(30_000);
    vi.useRealTimers();
    expect(await failureOf(write)).toMatchObject({ attCode: 0x0f, message: expect.stringMatching(/within the 30s/) });
    await expect(withBonds((bonds) => bonds.make(device.id))).rejects.toThrow('takes a new connection');
    expect(await device.characteristic('open').read()).toEqual(hex('01'));
    expect(smp).toHaveLength(1);
  });

  it('does not send a write that was aborted meanwhile', async () => {
    const abort = new AbortController();
    const { lock, write, accept, device } = await pending({ signal: abort.signal });
    vi.useRealTimers();
    abort.abort();
    accept();
    expect(await failureOf(write)).toMatchObject({ code: 'aborted' });
    expect(await device.characteristic('private').read()).toEqual(hex('02'));
    expect(lock.writes).toEqual([]);
  });

  it('ends with the link, and so does the question', async () => {
    const { lock, connect } = rig();
    let question;
    const agent = person((signal) => ((question = signal), lock.dropLink(), new Promise(() => undefined)));
    const error = await failureOf((await connect({ agent })).characteristic('bolt').read());
    expect([error.attCode, question.aborted]).toEqual([0x05, true]);
    expect(error.message).toContain('Pairing failed: the link was lost (Connection Timeout, 0x08).');
  });
});

describe('a write without response, which no device can refuse', () => {
  const command = (device, name, bytes) => device.characteristic(name).write(hex(bytes), { response: false });

  it('waits for pairing if a passkey was given', async () => {
    const { lock, connect, requests } = rig();
    const device = await connect({ passkey: PASSKEY });
    await Promise.all([command(device, 'private', '2a'), command(device, 'private', '2b')]);
    await device.characteristic('open').read();
    expect([lock.characteristic('private').received, requests().length]).toEqual([[hex('2a'), hex('2b')], 1]);
  });

  it.each([undefined, hex('0b 0d')])('is not sent if that passkey is wrong (%#)', async (greeting) => {
    const { connect, att, requests } = rig({ greeting });
    const failure = await failureOf(command(await connect({ passkey: 1 }), 'private', '2a'));
    expect(failure).toMatchObject({ code: 'refused', message: expect.stringMatching(/SMP 0x04.*Check the passkey/) });
    expect([att.filter(([opcode]) => opcode === 0x52), requests().length]).toEqual([[], 1]);
  });

  it('still reaches a device that does not pair', async () => {
    const { lock, connect } = rig({ profile: parseProfile(LOCK.replace(/,? ?sim: {.*?}/g, '')) });
    const device = await connect({ passkey: PASSKEY });
    await command(device, 'private', '2a');
    await device.characteristic('open').read();
    expect(lock.characteristic('private').received).toEqual([hex('2a')]);
  });
});

describe('a Security Request', () => {
  it('is met before a write without response goes out', async () => {
    const { lock, connect } = rig({ greeting: hex('0b 01') });
    const device = await connect();
    await device.characteristic('private').write(hex('2a'), { response: false });
    await device.characteristic('open').read();
    expect(lock.characteristic('private').received).toEqual([hex('2a')]);
  });

  it('is left to the kernel on a shared controller, where a refusal still pairs', async () => {
    // The kernel has turned the controller's LE events on.
    const wrap = (inner) => ({
      open(host) {
        const channel = inner.open(host);
        channel.send(hex('01 01 0c 08 ff ff ff ff ff ff ff 3f'));
        return channel;
      },
    });
    const { connect, requests } = rig({ greeting: hex('0b 01'), shared: true, wrap });
    const device = await connect();
    await device.characteristic('open').read();
    expect(requests()).toEqual([]);
    expect(await device.characteristic('private').read()).toEqual(hex('02'));
  });
});

describe('the simulator', () => {
  it('declines to pair while it demands nothing, and pairs once code makes it', async () => {
    const { lock, connect, pair } = rig({ profile: { ...contractProfile, name: 'Lock' } });
    await expect(pair()).rejects.toThrow('Pairing with Lock failed: it declined (Pairing Not Supported, SMP 0x05).');
    lock.characteristic('data').require('passkey');
    const events = [];
    lock.events$.subscribe((event) => event.type === 'refused' && events.push(event));
    await listen((await connect({ passkey: 123456 })).characteristic('data'));
    expect(events).toEqual([{ type: 'refused', characteristic: 'data', attCode: 0x05 }]);
  });

  it('drops a write without response on a link that is not secure enough', async () => {
    const { lock, connect } = rig();
    const device = await connect();
    await device.characteristic('private').write(hex('2a'), { response: false });
    await device.characteristic('open').read();
    expect(lock.writes).toEqual([]);
  });

  it('lets the direct transport through, which has no link to secure', async () => {
    await using device = await new SimulatedDevice(parseProfile(LOCK)).connect();
    expect(await device.characteristic('bolt').read()).toEqual(hex('03'));
  });

  it('refuses settings that would leave it open or unusable', () => {
    expect(() => parseProfile(LOCK.replace('042917', '1234567'))).toThrow(/:13: .*up to six digits/);
    expect(() => new SimulatedDevice(undefined, { passkey: 1e6 })).toThrow('from 0 to 999999');
    expect(() => new SimulatedDevice(undefined, { pairing: 'sc' })).toThrow('any, secure or legacy');
    expect(() => new SimulatedDevice().characteristic('mode').require('encrypted')).toThrow('encryption or passkey');
  });
});
