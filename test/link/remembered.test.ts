import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Att } from '@gattkit/core/att/opcodes.ts';
import { SimulatedDevice } from '@gattkit/firmware-sim/index.ts';
import { cacheFolder } from '@gattkit/node-cli/files/folders.ts';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { adapterFor, gattkit, jsonLines, onWindows, scratchFile, scratchFolder } from '../support/command.ts';
import { hex, toHex } from '../support/hex.ts';
import { GENERIC_ATTRIBUTE, LARGE, LAST, profileOf } from '../support/large-device.ts';
import { tappedLink } from '../support/link.ts';

const HASHED = [GENERIC_ATTRIBUTE, ...LARGE];
/** The same services, but the last one's handles are now the first's. */
const REFLASHED = [GENERIC_ATTRIBUTE, ...LARGE.toReversed()];
const READ_HASH = '08 01 00 ff ff 2a 2b';

const withHash = (value, [home, ...rest]) => [
  { ...home, characteristics: home.characteristics.map((each) => (each.uuid === '2b2a' ? { ...each, value } : each)) },
  ...rest,
];

let folder;
beforeEach(() => {
  folder = join(scratchFolder(), 'cache');
  vi.stubEnv('GATTKIT_CACHE_DIR', folder);
  return () => vi.unstubAllEnvs();
});
const cacheFile = () => join(folder, readdirSync(folder)[0]);

/** Connects, writes to the last characteristic and leaves. Checks what the device got, and gives the requests. */
async function run(services, { selector = LAST.name, response, ...options } = {}) {
  const { device, simulated, requests } = await tappedLink({ profile: profileOf(services), mtu: 23, ...options });
  await device.characteristic(selector).write(hex('01 02 03 04'), { response });
  await device.flush();
  await device.disconnect();
  expect(simulated.writes).toMatchObject([{ uuid: LAST.uuid, bytes: hex('01 02 03 04') }]);
  return requests.map(toHex);
}

describe('a later run on a device with a Database Hash', () => {
  it.each([
    ['a name', { selector: LAST.name }],
    ['a bare UUID, with no profile', { selector: LAST.uuid, described: false }],
  ])('writes with its fifth request, and reads the hash before it uses a handle, by %s', async (_, options) => {
    expect((await run(HASHED, options)).length).toBeGreaterThan(5);
    const requests = await run(HASHED, options);
    expect([requests.length, requests[1]]).toEqual([5, READ_HASH]);
  });

  it('adds what it discovers to what was known', async () => {
    await run(HASHED);
    const { device } = await tappedLink({ profile: profileOf(HASHED), mtu: 23 });
    await device.characteristic('value-0-1').read();
    await device.disconnect();
    expect(await run(HASHED)).toHaveLength(5);
  });

  it('lists the same services and descriptors', async () => {
    const listing = async () => {
      const { device, requests } = await tappedLink({ profile: profileOf(HASHED) });
      const services = await device.services();
      const count = requests.length;
      const descriptors = [
        await device.characteristic('value-0-5').descriptors(),
        await device.characteristic(LAST.name).descriptors(),
      ];
      await device.disconnect();
      return { services, descriptors, count };
    };
    const first = await listing();
    expect(await listing()).toEqual({ ...first, count: 3 });
  });

  it("sees a vendor's descriptor that is new, which leaves the hash as it was", async () => {
    await run(HASHED);
    const last = LARGE.at(-1);
    const characteristics = last.characteristics.with(-1, {
      ...last.characteristics.at(-1),
      descriptors: [{ uuid: 'fffd' }],
    });
    const { device } = await tappedLink({ profile: profileOf(HASHED.with(-1, { ...last, characteristics })) });
    const descriptors = await device.characteristic(LAST.name).descriptors();
    expect(descriptors.map(({ uuid }) => uuid.slice(4, 8))).toEqual(['2902', 'fffd']);
  });

  it('discovers again after new firmware, and remembers that', async () => {
    await run(HASHED);
    expect((await run(REFLASHED)).length).toBeLessThanOrEqual(16);
    expect(await run(REFLASHED)).toHaveLength(5);
    await run(LARGE);
  });

  it.each([true, false])('is not misled by firmware that keeps its old hash (response: %s)', async (response) => {
    const stuck = 'hex:000102030405060708090a0b0c0d0e0f';
    await run(withHash(stuck, HASHED));
    await run(withHash(stuck, REFLASHED), { response });
    expect(await run(withHash(stuck, REFLASHED))).toHaveLength(5);
  });

  it('still follows Service Changed', async () => {
    await run(HASHED);
    const { device, simulated } = await tappedLink({ profile: profileOf(HASHED) });
    await device.characteristic(LAST.name).write(hex('01'));
    const changed = new Promise((resolve) => device.servicesChanged$.subscribe(resolve));
    simulated.changeServices(profileOf(REFLASHED));
    await changed;
    await device.characteristic(LAST.name).write(hex('02'));
    expect(simulated.writes.map(({ uuid }) => uuid)).toEqual([LAST.uuid, LAST.uuid]);
  });

  it('leaves a capture in which the audit can name the characteristic', async () => {
    const simulated = new SimulatedDevice(profileOf(HASHED));
    const capture = join(scratchFolder(), 'run.btsnoop');
    const write = ['write', simulated.address, LAST.uuid, 'u32:1', ...(await adapterFor(simulated))];
    await gattkit(write);
    await gattkit([...write, '--capture', capture]);
    const { stdout } = await gattkit(['audit', capture, '--list', '--json']);
    expect(jsonLines(stdout)).toContainEqual(expect.objectContaining({ uuid: LAST.uuid, hex: '01 00 00 00' }));
  });

  it("does not let the audit take it for its twin in the profile's other service", async () => {
    const twin = (uuid, name, type) => ({ uuid, characteristics: [{ uuid: 'fff1', name, type }] });
    const services = [GENERIC_ATTRIBUTE, twin('aaa0', 'narrow', 'u8'), twin('bbb0', 'wide', 'u32')];
    const profile = ['--profile', scratchFile('twins.json', JSON.stringify({ name: 'Twins', services }))];
    const capture = join(scratchFolder(), 'run.btsnoop');
    const write = ['write', 'Twins', 'wide', '1', '--adapter', 'sim', ...profile];
    await gattkit(write);
    await gattkit([...write, '--capture', capture]);
    const { stdout } = await gattkit(['audit', capture, '--list', '--json', ...profile]);
    expect(jsonLines(stdout)).toContainEqual(expect.objectContaining({ characteristic: 'fff1', hex: '01 00 00 00' }));
  });
});

it("warns that a simulated device's fixed hash would hide an edit, and saves none", async () => {
  const services = withHash('hex:000102030405060708090a0b0c0d0e0f', [GENERIC_ATTRIBUTE]);
  const file = scratchFile('fixed.json', JSON.stringify({ name: 'Fixed', services }));
  const inspect = ['inspect', 'Fixed', '--adapter', 'sim', '--profile', file];
  expect((await gattkit([...inspect, '--save', file])).stderr).toContain('gives its Database Hash (2b2a) a value');
  expect(await gattkit(inspect)).toMatchObject({ code: 0, stderr: '' });
});

describe('nothing is remembered', () => {
  it('of a device without a hash, which is not asked for one', async () => {
    expect(
      await run([{ ...GENERIC_ATTRIBUTE, characteristics: [GENERIC_ATTRIBUTE.characteristics[0]] }, ...LARGE]),
    ).not.toContain(READ_HASH);
    expect(() => readdirSync(folder)).toThrow('ENOENT');
  });

  it.each([
    ['is a placeholder', withHash(`hex:${'00'.repeat(16)}`, HASHED), {}],
    ['is too short', withHash('hex:0102', HASHED), {}],
    ['cannot be read', HASHED, { faults: [{ do: 'refuse', code: 0x05, on: 'read' }] }],
  ])('if the hash %s', async (_, services, options) => {
    await run(services, options);
    expect(() => readdirSync(folder)).toThrow('ENOENT');
  });

  it('if the hash changes during discovery, as it may never stop doing', async () => {
    let reads = 0;
    const isHash = (pdu) => pdu[0] === Att.readByTypeResponse && pdu[1] === 18;
    await run(HASHED, { toHost: (pdu, send) => send(isHash(pdu) ? pdu.with(4, ++reads) : pdu) });
    expect(reads).toBe(2);
    expect(() => readdirSync(folder)).toThrow('ENOENT');
  });
});

describe('the cache', () => {
  const edit = (change) => (file) => writeFileSync(file, change(readFileSync(file, 'utf8')));
  const replace = (make) => (file) => {
    rmSync(file);
    make(file);
  };

  it.each([
    ['is empty', edit(() => '')],
    ['is cut short', edit((text) => text.slice(0, 300))],
    ['holds null', edit(() => 'null')],
    ['holds no device', edit(() => '{"version":1}')],
    ['has one digit changed', edit((text) => text.replace('"configuration":9', '"configuration":3'))],
    ['is of a later version', edit((text) => text.replace('"version":1', '"version":2'))],
    ...(onWindows ? [] : [['is a pipe', replace((file) => execFileSync('mkfifo', [file]))]]),
  ])('is passed over and mended if it %s', async (_, damage) => {
    const first = await run(HASHED);
    damage(cacheFile());
    expect(await run(HASHED)).toEqual(first);
    expect(await run(HASHED)).toHaveLength(5);
  });

  it('is done without where it cannot be written', async () => {
    const first = await run(HASHED);
    replace(mkdirSync)(cacheFile());
    expect(await run(HASHED)).toEqual(first);
    vi.stubEnv('GATTKIT_CACHE_DIR', scratchFile('file', ''));
    expect([await run(HASHED), await run(HASHED)]).toEqual([first, first]);
  });

  it.skipIf(onWindows)('is not written through a link', async () => {
    await run(HASHED);
    const other = scratchFile('notes.txt', 'mine');
    replace((file) => symlinkSync(other, file))(cacheFile());
    await run(HASHED);
    expect(readFileSync(other, 'utf8')).toBe('mine');
  });

  it('keeps the 200 newest devices, and every file that is not its own', async () => {
    mkdirSync(folder);
    const names = Array.from({ length: 200 }, (_, index) => `services-${String(index).padStart(12, '0')}.json`);
    for (const [index, name] of ['notes.txt', ...names].entries()) {
      writeFileSync(join(folder, name), '');
      utimesSync(join(folder, name), index, index);
    }
    await run(HASHED);
    const left = readdirSync(folder);
    expect([left.length, left.includes('notes.txt'), left.includes(names[0])]).toEqual([201, true, false]);
  });

  it.each([
    [{ XDG_CACHE_HOME: '/var/cache' }, 'linux', '/var/cache/gattkit'],
    [{ LOCALAPPDATA: '/local' }, 'win32', '/local/gattkit/cache'],
  ])('is where the system keeps such things: %j', (env, platform, expected) => {
    expect(cacheFolder(env, platform)).toBe(join(expected));
  });
});
