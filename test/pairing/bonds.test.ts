import { createCipheriv } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { FileError } from '@gattkit/core/index.ts';
import { stateFolder } from '@gattkit/node-cli/files/folders.ts';
import { formatBond, parseBond } from '@gattkit/node-cli/radio/hci/security/bond.ts';
import { secretBlanker } from '@gattkit/node-cli/radio/hci/security/secrets.ts';
import fc from 'fast-check';
import { beforeEach, describe, expect, it } from 'vitest';
import { adapterFor, gattkit } from '../support/command.ts';
import { failureOf } from '../support/events.ts';
import { hex, pattern, toHex } from '../support/hex.ts';
import { PASSKEY, person, rig } from './rig.ts';

const folder = process.env.GATTKIT_STATE_DIR;
const files = () => readdirSync(folder).map((name) => join(folder, name));
beforeEach(() => rmSync(folder, { recursive: true, force: true }));

/** A resolvable private address, by Node's AES and not ours. */
function privateAddress(irk, prand) {
  const block = Buffer.concat([Buffer.alloc(13), hex(prand)]);
  const hash = createCipheriv('aes-128-ecb', irk.toReversed(), null).update(block).subarray(13);
  return toHex([...hex(prand), ...hash]).replaceAll(' ', ':');
}

describe.each(['secure', 'legacy'])('a bond made the %s way', (pairing) => {
  it('encrypts later links from their start, with no passkey and no pairing', async () => {
    const { lock, connect, pair, requests, withBonds } = rig({ pairing });
    expect(await pair({ passkey: PASSKEY })).toEqual({ id: lock.address, name: 'Lock' });
    expect(await pair()).toEqual({ id: lock.address, name: 'Lock', existed: true });
    const device = await connect();
    await device.characteristic('private').write(hex('2a'), { response: false });
    await device.characteristic('bolt').write(hex('2b'));
    expect([lock.writes.map(({ bytes }) => toHex(bytes)), requests().length]).toEqual([['2a', '2b'], 1]);
    expect(await withBonds((bonds) => bonds.list())).toEqual([{ id: lock.address, name: 'Lock' }]);
  });

  it('names a device that has lost its key, and pairs again only after unpair', async () => {
    const { lock, connect, pair, requests, withBonds } = rig({ pairing, greeting: hex('0b 01') });
    const bond = await pair();
    lock.forgetBonds();
    for (const attempt of [connect, pair]) {
      expect(await failureOf(attempt())).toMatchObject({
        code: 'refused',
        message:
          'Lock has lost the key of its bond: PIN or Key Missing, 0x06. ' +
          `If it was reset or reflashed, run "gattkit unpair ${lock.address}".`,
      });
    }
    expect([requests().length, lock.connected]).toEqual([1, false]);
    await withBonds((bonds) => bonds.forget(bond));
    expect(files()).toEqual([]);
    expect(await (await connect()).characteristic('private').read()).toEqual(hex('02'));
  });

  it('finds a device behind its private addresses, by its identity and by its name', async () => {
    const { lock, connect, pair, requests } = rig({ pairing });
    const moveTo = (prand) => {
      const address = privateAddress(lock.security.identity.irk, prand);
      return Object.assign(lock.peripheral, { address, addressType: 'random' }).address;
    };
    expect(await pair({ wanted: moveTo('410203'), passkey: PASSKEY })).toEqual({ id: lock.address, name: 'Lock' });
    lock.peripheral.scanResponseData = new Uint8Array(0);
    const current = moveTo('7f0405');
    for (const wanted of [lock.address, 'Lock', current]) {
      await using device = await connect({ wanted });
      expect([device.id, await device.characteristic('bolt').read()]).toEqual([lock.address, hex('03')]);
    }
    expect(requests()).toHaveLength(1);
  });
});

it('makes no bond unless it is asked to', async () => {
  await (await rig().connect({ passkey: PASSKEY })).characteristic('bolt').read();
  expect(existsSync(folder)).toBe(false);
});

it('asks once for the passkey of a device that sends a Security Request as it connects', async () => {
  const agent = person();
  const { pair, requests } = rig({ greeting: hex('0b 0d') });
  await pair({ agent });
  expect([agent.asked, requests().map((pdu) => pdu[3] & 0x01)]).toEqual([1, [0x01]]);
});

it('keeps the new keys when a bond by Just Works is paired again with a passkey', async () => {
  const { connect, pair } = rig();
  await pair();
  for (const options of [{ passkey: PASSKEY }, {}]) {
    await using device = await connect(options);
    expect(await device.characteristic('bolt').read()).toEqual(hex('03'));
  }
});

it('does not let a stranger replace a bond by claiming its identity', async () => {
  const { id: address } = await rig({ pairing: 'legacy' }).pair();
  const before = readFileSync(files()[0]);
  const { lock, pair } = rig({ pairing: 'legacy' });
  Object.assign(lock.peripheral, { address: '41:02:03:04:05:06', addressType: 'random' });
  await expect(pair()).rejects.toThrow(`it claims to be ${address}, whose bond is with another key`);
  expect(files().map((file) => readFileSync(file))).toEqual([before]);
});

it('does not reconnect to a stranger that has the name of a bonded device', async () => {
  const { lock, pair, connect } = rig({ pairing: 'legacy' });
  await pair();
  const device = await connect();
  await device.disconnect();
  Object.assign(lock.peripheral, { address: '41:02:03:04:05:06', addressType: 'random' });
  await expect(device.reconnect({ timeout: 500 })).rejects.toMatchObject({ code: 'timeout' });
});

it('takes a MIC failure for a key that the device has replaced', async () => {
  // That is how a real link ends when its two sides encrypt with different keys.
  const asOnAir = (packet) => (toHex(packet).startsWith('04 08 04 06') ? hex('04 05 04 00 40 00 3d') : packet);
  const wrap = (inner) => ({
    open: (host) => inner.open({ ...host, receive: (packet) => host.receive(asOnAir(packet)) }),
  });
  const { lock, pair, connect } = rig({ pairing: 'legacy', wrap });
  await pair();
  lock.forgetBonds();
  await expect(connect()).rejects.toThrow('Lock has lost the key of its bond: MIC Failure, 0x3D.');
});

it('says so if the device pairs but will not bond', async () => {
  const { lock, pair } = rig();
  const party = lock.security.party();
  lock.security.party = () => ({ ...party, auth: party.auth & ~0x01 });
  await expect(pair()).rejects.toThrow('Pairing with Lock failed: it pairs, but makes no bond.');
  expect(files()).toEqual([]);
});

it('keeps the bond of a controller with no public address', async () => {
  const given = [];
  const wrap = (inner) => ({
    open(host) {
      const blanked = (packet) => (toHex(packet.subarray(4, 7)) === '09 10 00' ? packet.fill(0, 7) : packet);
      const channel = inner.open({ ...host, receive: (packet) => host.receive(blanked(packet)) });
      const send = (packet) => {
        if (toHex(packet).startsWith('01 05 20')) given.push(toHex(packet));
        channel.send(packet);
      };
      return { send, close: () => channel.close() };
    },
  });
  const { connect, pair, requests } = rig({ wrap });
  await pair({ passkey: PASSKEY });
  expect(await (await connect()).characteristic('bolt').read()).toEqual(hex('03'));
  expect([requests().length, given.length, given[2]]).toEqual([1, 3, given[0]]);
});

it('keeps the bonds of a controller in this process in memory, and takes none from the files', async () => {
  await rig().pair();
  const before = readFileSync(files()[0]);
  const { connect, pair } = rig({ wrap: (inner) => inner });
  await pair({ passkey: PASSKEY });
  expect(await (await connect()).characteristic('bolt').read()).toEqual(hex('03'));
  expect(files().map((file) => readFileSync(file))).toEqual([before]);
});

describe('the file of a bond', () => {
  it.skipIf(process.platform === 'win32')('is for the user alone', async () => {
    await rig().pair();
    expect([folder, ...files()].map((path) => statSync(path).mode & 0o777)).toEqual([0o700, 0o600]);
  });

  it('is not lost to others that are made at the same time', async () => {
    const addresses = ['c0:00:00:00:00:01', 'c0:00:00:00:00:02', 'c0:00:00:00:00:03'];
    const rigs = addresses.map((address) => rig({ address, pairing: 'legacy' }));
    await Promise.all(rigs.map(({ pair }) => pair()));
    expect((await rigs[0].withBonds((bonds) => bonds.list())).map(({ id }) => id)).toEqual(addresses);
  });

  it.each([
    ['cut short', (text) => text.slice(0, -30), 'This bond is damaged: it is not a JSON object.'],
    ['short of a digit', (text) => text.replace(/"ltk": "./, '"ltk": "'), '"ltk" is missing or wrong'],
    ['newer', (text) => text.replace('"version": 1', '"version": 2'), 'has version 2, and this gattkit reads 1'],
  ])('is named and left alone when it is %s, and keeps no other device from use', async (_, change, message) => {
    const { connect, pair, requests } = rig({ pairing: 'legacy' });
    await pair();
    const [file] = files();
    const text = change(readFileSync(file, 'utf8'));
    writeFileSync(file, text);
    for (const attempt of [connect, pair]) {
      const error = await failureOf(attempt());
      expect(error).toMatchObject({
        code: 'invalid-file',
        location: { file },
        reason: expect.stringContaining(message),
      });
      expect(error.reason).not.toMatch(/[\da-f]{8}/);
    }
    await rig({ address: 'c0:00:00:00:00:01', pairing: 'legacy' }).pair();
    expect([readFileSync(file, 'utf8'), requests().length]).toEqual([text, 1]);
  });

  it('is known to have a place before the device is given a key', async () => {
    writeFileSync(folder, '');
    const { pair, requests } = rig();
    expect(await failureOf(pair())).toMatchObject({ code: 'invalid-file', location: { file: folder } });
    expect(requests()).toEqual([]);
  });

  const bond = {
    device: { address: 'c0:11:22:33:44:55', addressType: 'random' },
    host: { address: '00:00:5e:00:53:01', addressType: 'public' },
    name: 'Café',
    key: { value: pattern(16), ediv: 513, rand: pattern(8, 1), authenticated: true },
    irk: pattern(16, 2),
  };

  it('reads the same after an editor on Windows has saved it', () => {
    const text = `\ufeff${formatBond(bond).replaceAll('\n', '\r\n')}`;
    for (const encoding of ['utf8', 'utf16le']) expect(parseBond(Buffer.from(text, encoding), 'file')).toEqual(bond);
  });

  it('gives a bond or a FileError, whatever a field holds', () => {
    const fields = JSON.parse(formatBond(bond));
    const property = fc.property(fc.constantFrom(...Object.keys(fields)), fc.jsonValue(), (key, value) => {
      let parsed;
      try {
        parsed = parseBond(Buffer.from(JSON.stringify({ ...fields, [key]: value })), 'file');
      } catch (error) {
        return void expect(error).toBeInstanceOf(FileError);
      }
      expect(JSON.parse(formatBond(parsed))).toEqual({ ...fields, [key]: value });
    });
    fc.assert(property, { numRuns: 300 });
  });

  it.each([
    [{ GATTKIT_STATE_DIR: folder, XDG_STATE_HOME: homedir() }, 'linux', folder],
    [{ XDG_STATE_HOME: dirname(folder) }, 'linux', join(dirname(folder), 'gattkit')],
    [{ XDG_STATE_HOME: 'relative' }, 'linux', join(homedir(), '.local/state/gattkit')],
    [{}, 'darwin', join(homedir(), 'Library/Application Support/gattkit')],
    [{ LOCALAPPDATA: dirname(folder) }, 'win32', join(dirname(folder), 'gattkit')],
  ])("is in the platform's state folder (%#)", (env, platform, expected) => {
    expect(stateFolder(env, platform)).toBe(expected);
  });
});

it('blanks a key wherever its frame is cut', () => {
  const frame = [...hex('11 00 06 00 06'), ...pattern(16)];
  for (let cut = 1; cut < frame.length; cut++) {
    const blank = secretBlanker();
    const parts = [frame.slice(0, cut), frame.slice(cut)].map((data, index) =>
      blank(Uint8Array.of(2, 0x40, index ? 0x10 : 0x20, data.length, 0, ...data)).subarray(5),
    );
    expect(toHex(Buffer.concat(parts))).toBe(`11 00 06 00 06${' 00'.repeat(16)}`);
  }
});

it('is used by the quick bundles of the command, which also pair', async () => {
  const { lock, pair } = rig();
  const adapter = await adapterFor(lock);
  const write = (value, env) => gattkit(['write', 'Lock', 'fff3', value, ...adapter], { env });
  expect(await write('u8:7', { GATTKIT_PASSKEY: '042917' })).toMatchObject({ code: 0 });
  await pair({ passkey: PASSKEY });
  expect(await write('u8:8')).toMatchObject({ code: 0 });
  expect(lock.characteristic('bolt').received).toEqual([hex('07'), hex('08')]);
});
