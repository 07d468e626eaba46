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
const STUCK = 'hex:000102030405060708090a0b0c0d0e0f';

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

  it('has done all its asking once the characteristic is looked up, so that a timed write is one request', async () => {
    await run(HASHED);
    const { device, requests } = await tappedLink({ profile: profileOf(HASHED) });
    await device.characteristic(LAST.name).info();
    const before = requests.length;
    await device.characteristic(LAST.name).write(hex('01'));
    expect(requests.slice(before).map(([opcode]) => opcode)).toEqual([Att.writeRequest]);
  });

  it('reads a declaration once, however far the lookups widen', async () => {
    await run(HASHED, { selector: LAST.uuid, described: false });
    const { device, requests } = await tappedLink({ profile: profileOf(HASHED), described: false });
    await device.characteristic(`${LAST.service}/${LAST.uuid}`).info();
    expect(requests).toHaveLength(4);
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

describe('new firmware that keeps its old hash', () => {
  const [HOME] = withHash(STUCK, [GENERIC_ATTRIBUTE]);
  const own = (...characteristics) => ({ uuid: 'fff0', characteristics });

  /** A link to the new firmware, after a run that saw all of the old. */
  async function reflash(old, now) {
    const first = await tappedLink({ profile: profileOf(old) });
    await first.device.services();
    await first.device.disconnect();
    return tappedLink({ profile: profileOf(now), described: false });
  }

  it.each([true, false])('gets a write where it belongs (response: %s)', async (response) => {
    await run(withHash(STUCK, HASHED));
    await run(withHash(STUCK, REFLASHED), { response });
    expect(await run(withHash(STUCK, REFLASHED))).toHaveLength(5);
  });

  it('gets no subscription written to the value that is where the 0x2902 of Service Changed was', async () => {
    const motor = { uuid: 'ffe0', characteristics: [{ uuid: 'ffe1' }, { uuid: 'ffe2' }] };
    const rest = [HOME, own({ uuid: 'fff1' })];
    const { device, simulated } = await reflash([{ uuid: 'ffd0', characteristics: [] }, ...rest], [motor, ...rest]);
    await device.characteristic('fff1').write(hex('01'));
    expect(simulated.writes).toMatchObject([{ characteristic: 'fff1', bytes: hex('01') }]);
  });

  it.each([
    ['that is new', [{ uuid: 'fff1' }], 'fff2'],
    ['that could not be written before', [{ uuid: 'fff1' }, { uuid: 'fff2', properties: ['read'] }], 'fff2'],
  ])('can be written at a characteristic %s', async (_, old, selector) => {
    const { device, simulated } = await reflash([HOME, own(...old)], [HOME, own({ uuid: 'fff1' }, { uuid: 'fff2' })]);
    await device.characteristic(selector).write(hex('01'));
    expect(simulated.writes).toMatchObject([{ characteristic: selector }]);
  });

  it('is subscribed to where it has gained Service Changed', async () => {
    const [announcer, , hash] = HOME.characteristics;
    const firmware = (...characteristics) => [{ ...HOME, characteristics }, own({ uuid: 'fff1' })];
    const { device, simulated } = await reflash(firmware(hash), firmware(hash, announcer));
    await device.characteristic('fff1').write(hex('01'));
    expect(simulated.characteristic('2a05').subscribed).toBe(true);
  });

  it.each([false, true])('is listed as it is now (after a write: %s)', async (written) => {
    const { device, simulated } = await reflash(
      [HOME, own({ uuid: 'fff1' }, { uuid: 'fff2' })],
      [HOME, own({ uuid: 'fff1' }, { uuid: 'fff3' }, { uuid: 'fff4' })],
    );
    if (written) await device.characteristic('fff1').write(hex('01'));
    const { characteristics } = (await device.services()).at(-1);
    expect(characteristics.map(({ selector }) => selector)).toEqual(['fff1', 'fff3', 'fff4']);
    await device.characteristic('fff1').write(hex('02'));
    expect(simulated.writes.at(-1)).toMatchObject({ characteristic: 'fff1', bytes: hex('02') });
  });
});

it('looks a characteristic up again if the services change while its declaration is being read', async () => {
  await run(HASHED);
  const isDeclaration = (pdu) => pdu[0] === Att.readByTypeResponse && pdu[1] === 21;
  let changed = false;
  const link = await tappedLink({
    profile: profileOf(HASHED),
    toHost(pdu, send) {
      if (changed || !isDeclaration(pdu)) return send(pdu);
      changed = true;
      const told = link.device.servicesChanged$.subscribe(() => (told.unsubscribe(), send(pdu)));
      link.simulated.changeServices(profileOf(REFLASHED));
    },
  });
  await link.device.characteristic(LAST.name).write(hex('01'));
  expect([changed, link.simulated.writes]).toMatchObject([true, [{ uuid: LAST.uuid }]]);
});

it("warns that a simulated device's fixed hash would hide an edit, and saves none", async () => {
  const services = withHash(STUCK, [GENERIC_ATTRIBUTE]);
  const file = scratchFile('fixed.json', JSON.stringify({ name: 'Fixed', services }));
  const saved = join(scratchFolder(), 'saved.yaml');
  const inspect = ['inspect', 'Fixed', '--adapter', 'sim', '--profile'];
  expect((await gattkit([...inspect, file, '--save', saved])).stderr).toContain('Database Hash (2b2a) a value');
  expect(await gattkit([...inspect, saved])).toMatchObject({ code: 0, stderr: '' });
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
