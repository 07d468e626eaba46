import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { gattkit, jsonLines, scratchFile, scratchFolder, start } from '../support/command.ts';
import { pattern, toHex } from '../support/hex.ts';
import { audit, btsnoop, BUG, link, withEach } from './captures.ts';

const lamp = link();
const notify = (value, handle = '1200') => lamp.answer('1b', handle, value);
const read = (handle, value) => [lamp.ask('0a', handle), lamp.answer('0b', value)];

/** A battery service, whose level is at 0x22, and a twin of fff1 at 0x32 that can be read. */
const discoverMore = [
  [lamp.ask('10 2000 ffff 0028'), lamp.answer('11 06 2000 2f00 0f18 3000 3f00 f0ff')],
  [lamp.ask('08 2000 3f00 0328'), lamp.answer('09 07 2100 02 2200 192a 3100 0a 3200 f1ff 3300 02 3400 f2ff')],
];

async function saved(packets, ...flags) {
  const folder = scratchFolder();
  const [profile, scenario] = [join(folder, 'my lamp.yaml'), join(folder, 'app.yaml')];
  const result = await audit(packets, '--save-profile', profile, '--save-scenario', scenario, ...flags);
  return { ...result, profile, scenario };
}

/** Runs the scenario against the simulated device, and returns the writes that this received. */
async function replay({ profile, scenario }) {
  const sim = start(['sim', '--json', '--profile', profile]);
  const [url] = await sim.waitFor(/tcp:[^\s"]+(?=["\n])/);
  const { code, stdout, stderr } = await gattkit(['test', scenario, '--adapter', url]);
  sim.child.kill('SIGINT');
  const events = jsonLines((await sim.exited).stdout);
  expect(code, stdout + stderr).toBe(0);
  return events.filter(({ event }) => event === 'write').map(({ kind, hex }) => [kind, hex]);
}

it('saves a device that passes the saved scenario, and receives the very bytes of the app', async () => {
  const long = pattern(30);
  const files = await saved([
    [lamp.advertise('Lamp: #1'), lamp.connect(), lamp.discover(), discoverMore, lamp.write(0x13, '0100')],
    [notify('ee'), read('2200', '57 00 01')],
    [lamp.write(0x12, '01'), notify('81 00'), notify('82')],
    [lamp.write(0x12, '01'), lamp.write(0x12, '01'), notify('')],
    [lamp.command(0x12, BUG[2]), notify('83'), lamp.write(0x12, ''), lamp.write(0x12, 'ff', 0x80), notify('84')],
    [lamp.write(0x32, '07', 0x05), lamp.write(0x32, '07'), read('3200', '08'), lamp.command(0x32, '09')],
    [lamp.ask('0a 3400'), lamp.error(0x0a, 0x34, 0x81), lamp.disconnect(), lamp.connect()],
    [lamp.prepare(0x32, 0, long.subarray(0, 18)), lamp.prepare(0x32, 18, long.subarray(18)), lamp.execute()],
    [read('3200', pattern(22)), lamp.ask('0c 3200 1600'), lamp.answer('0d aa bb')],
  ]);
  expect(files.stderr).toMatch(/1 operation notified with no write.*1 operation refused until the app had paired/s);
  expect(readFileSync(files.profile, 'utf8')).not.toMatch(/type:/i);
  const scenario = readFileSync(files.scenario, 'utf8');
  expect(scenario.match(/(?<=expectBytes: ')[^']*/g)).toEqual([
    ...['57 00 01', '81 00', '82', '', '83', '84', '08'],
    `${toHex(pattern(22))} aa bb`,
  ]);
  expect(scenario.match(/expectError: \w+|reconnect/g)).toEqual([
    'expectError: 0x80',
    'expectError: 0x81',
    'reconnect',
  ]);
  expect((await replay(files)).map(([kind, hex]) => (kind === 'command' ? `command ${hex}` : hex))).toEqual([
    ...['01', '01', '01', `command ${BUG[2]}`, '', 'ff', '07', 'command 09'],
    toHex(long),
  ]);
});

it('saves a scenario that fails on a device that answers otherwise', async () => {
  const { profile, scenario } = await saved([lamp.connect(), lamp.discover(), lamp.write(0x12, '01'), notify('81')]);
  writeFileSync(profile, readFileSync(profile, 'utf8').replace('hex:81', 'hex:80'));
  expect(await gattkit(['test', scenario, '--adapter', 'sim'])).toMatchObject({ code: 1 });
});

it('needs the UUIDs of a capture with no discovery, and takes them from --handle', async () => {
  const packets = [lamp.command(0x12, pattern(300)), notify('81', '1500'), lamp.command(0x20, '02')];
  const refused = await saved(packets);
  expect(refused).toMatchObject({ code: 2, stderr: expect.stringContaining('--handle 0x0012=fff1') });
  expect([refused.profile, refused.scenario].filter(existsSync)).toEqual([]);

  const files = await saved(packets, '--handle', '0x12=fff1', '--handle', '0x15=fff2');
  expect(files.stderr).toContain('1 operation on 0x0020, whose UUID is not known');
  expect(await replay(files)).toEqual([['command', toHex(pattern(300))]]);
});

it('saves the recording host as the device, where it is the peripheral', async () => {
  const asPeripheral = link({ role: 1 });
  const mirrored = [lamp.discover(), lamp.write(0x12, '01'), notify('81')].flat(9);
  const files = await saved([
    asPeripheral.connect(),
    mirrored.flatMap((each) => withEach({ sent: !each.sent }, [each])),
  ]);
  expect(readFileSync(files.scenario, 'utf8')).toContain("write: fff1, value: 'hex:01', wait: fff1, expectBytes: '81'");
});

it('asks which of several devices is meant', async () => {
  const watch = link({ handle: 0x41, address: 'c0:00:00:00:00:02' });
  const packets = [lamp, watch].map((each, index) => [each.connect(), each.discover(), each.write(0x12, [index])]);
  expect(await saved(packets)).toMatchObject({ code: 2, stderr: expect.stringContaining('Choose one with --device') });
  const { scenario } = await saved(packets, '--device', 'c0:00:00:00:00:02');
  expect(readFileSync(scenario, 'utf8').match(/hex:\w+/g)).toEqual(['hex:01']);
});

it('saves the device that was written to, however many others connect after it', async () => {
  const others = Array.from({ length: 70 }, (_, index) => link({ address: `c1:00:00:00:00:${10 + index}` }));
  const { scenario } = await saved([
    [lamp.connect(), lamp.discover(), lamp.write(0x12, '01'), lamp.disconnect()],
    others.map((each) => [each.connect(), each.discover(), each.disconnect()]),
  ]);
  expect(readFileSync(scenario, 'utf8')).toMatch(/c0:00:00:00:00:01.*hex:01/s);
});

it('keeps a file that it replaces, and never saves over what it reads', async () => {
  const content = btsnoop([lamp.connect(), lamp.discover(), lamp.write(0x12, '01')]);
  const [capture, mine] = [scratchFile('capture', content), scratchFile('lamp.yaml', '# mine')];
  for (const flags of [
    ['--save-profile', capture],
    ['--save-profile', mine, '--save-scenario', mine],
    ['--save-scenario', mine, '--profile', mine],
  ]) {
    const { code, stderr } = await gattkit(['audit', capture, ...flags]);
    expect([code, stderr]).toEqual([2, expect.stringContaining('Choose another file')]);
  }
  expect([readFileSync(capture), readFileSync(mine, 'utf8')]).toEqual([content, '# mine']);
  expect(await gattkit(['audit', capture, '--save-profile', mine])).toMatchObject({ code: 0 });
  expect(readFileSync(`${mine}.bak`, 'utf8')).toBe('# mine');
});

it('names a twin by its service, since the device may have more of them than the capture shows', async () => {
  const search = (uuid, ranges) => [lamp.ask('06 0100 ffff 0028', uuid), lamp.answer('07', ranges)];
  const declared = (...handles) => [
    lamp.ask('08 0100 ffff 0328'),
    lamp.answer('09 07', ...handles.map((at) => `${at}00 08 ${at + 1}00 f1ff`)),
  ];
  const files = await saved([
    [lamp.connect(), search('a0aa', '1000 1f00'), search('b0bb', '2000 2f00 3000 3f00'), declared(11, 21, 31, 33, 41)],
    [0x12, 0x22, 0x34, 0x42].map((handle) => lamp.write(handle, [handle])),
  ]);
  const selectors = readFileSync(files.scenario, 'utf8').match(/(?<=write: "?)[^", ]+/g);
  expect(selectors).toEqual(['aaa0/fff1', 'bbb0#1/fff1', 'bbb0#2/fff1#2', '0000/fff1']);
  expect(await replay(files)).toHaveLength(4);
});

it("leaves the Database Hash to the simulator, whose handles are not the device's", async () => {
  const files = await saved([
    [lamp.connect(), lamp.discover(), lamp.ask('08 0100 0f00 0328'), lamp.answer('09 07 0200 02 0300 2a2b')],
    [read('0300', pattern(16)), lamp.write(0x12, '01')],
  ]);
  expect(readFileSync(files.profile, 'utf8')).toContain('2b2a');
  for (const file of [files.profile, files.scenario])
    expect(readFileSync(file, 'utf8')).not.toContain(toHex(pattern(16)));
});
