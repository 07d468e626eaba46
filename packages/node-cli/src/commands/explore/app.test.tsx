import { stripVTControlCharacters } from 'node:util';
import { parseProfile, u16 } from '@gattkit/core/index.ts';
import { SimulatedDevice } from '@gattkit/firmware-sim/index.ts';
import { changingProfile } from '@gattkit/test/contract/profile.ts';
import { batteryProfile } from '@gattkit/test/messages/devices.ts';
import { adapterFor } from '@gattkit/test/support/command.ts';
import { render } from 'ink-testing-library';
import { expect, it, onTestFinished } from 'vitest';
import { Session } from '../../terminal/session.ts';
import { App } from './app.tsx';
import { Explorer } from './explorer.ts';
import { begin } from './screens/scan.tsx';

const [UP, DOWN, LEFT, ENTER, TAB, BACKSPACE] = ['\x1b[A', '\x1b[B', '\x1b[D', '\r', '\t', '\x7f'];

const deviceOf = (name, characteristics = [], options = {}) =>
  new SimulatedDevice(parseProfile(JSON.stringify({ name, services: [{ uuid: 'fff0', characteristics }] })), options);

const received = (device) => device.writes.map(({ bytes }) => Buffer.from(bytes).toString('hex'));

/** The explorer at 80×24, over noble and TCP to these devices. */
async function explore(devices, wanted, profile) {
  const [, adapter] = await adapterFor(...devices);
  const session = await Session.open({ signal: new AbortController().signal }, { adapter }, profile);
  const explorer = new Explorer(session, () => undefined);
  begin(explorer, wanted);
  const { stdin, lastFrame, unmount } = render(<App explorer={explorer} size={{ columns: 80, rows: 24 }} />);
  onTestFinished(async () => {
    unmount();
    explorer.close();
    await session[Symbol.asyncDispose]();
  });
  const frame = () => stripVTControlCharacters(lastFrame());
  async function shows(pattern) {
    await expect.poll(frame, { timeout: 30_000, interval: 20 }).toMatch(pattern);
    const lines = frame().split('\n');
    expect([lines.length, lines.filter(({ length }) => length > 80)]).toEqual([24, []]);
    return frame();
  }
  return { shows, type: (...keys) => keys.forEach((key) => stdin.write(key)) };
}

/** With the cursor on the characteristic `name`. */
async function exploreAt(device, name, profile) {
  const ui = await explore([device], device.address, profile);
  await ui.shows(/❯ device-name/);
  const names = device.profile.services.flatMap(({ characteristics }) => characteristics);
  ui.type(...Array(2 + names.findIndex((each) => each.name === name || each.uuid.slice(4, 8) === name)).fill(DOWN));
  return ui;
}

it('filters and sorts 200 devices, and connects to the one that is chosen', async () => {
  const devices = Array.from({ length: 200 }, (_, index) =>
    deviceOf(`Sensor ${index}`, [], { rssi: index === 77 ? -30 : -80 }),
  );
  const { shows, type } = await explore(devices);
  await shows(/200 found/);
  type('s');
  await shows(/ADVERTISES\n❯ Sensor 77 /);
  type('/', 'sensor 19', DOWN);
  await shows(/11 of 200 found[^]*❯ Sensor 190/);
  type(ENTER);
  await shows(/› Sensor 190 .*● connected/);
  expect(devices.filter(({ connected }) => connected)).toEqual([devices[190]]);
  type(LEFT);
  await shows(/scanning[^]*❯ Sensor 190/);
  await expect.poll(() => devices[190].connected, { timeout: 30_000 }).toBe(false);
});

it('shows the new services after a change, with the cursor on the same characteristic', async () => {
  const plant = new SimulatedDevice(changingProfile());
  const { shows, type } = await exploreAt(plant, 'heater');
  await shows(/❯ fff1[^]*fff2[^]*fff3/);
  plant.changeServices(changingProfile(['pump', 'heater']));
  expect(await shows(/fff2.*\n❯ fff1/)).not.toContain('fff3');
  type('w', 'u8:5', ENTER);
  await expect.poll(() => plant.writes).toMatchObject([{ characteristic: 'heater', bytes: Uint8Array.of(5) }]);
});

it('reads all past a refusal, which stays in view', async () => {
  const demo = new SimulatedDevice(undefined, {
    faults: [{ do: 'refuse', on: 'read', characteristic: 'mode', code: 2 }],
  });
  const { shows, type } = await exploreAt(demo, 'command');
  type('a');
  expect(await shows(/battery-level \(2a19\) +read notify +87 %/)).toMatch(/^gattkit-demo refused a read of mode/m);
});

it('previews the exact bytes as they are typed, and sends nothing that is not valid', async () => {
  const demo = new SimulatedDevice();
  const { shows, type } = await exploreAt(demo, 'strict');
  type('w', '4294967296');
  await shows(/Not valid +4294967296 does not fit u32/);
  type(ENTER, BACKSPACE, '5', LEFT, LEFT, BACKSPACE, '2');
  await shows(/Sends +ff ff ff ff\n +4 bytes, with response/);
  type(ENTER, ENTER);
  await shows(/strict ← ff ff ff ff \(4 bytes\)/);
  expect(received(demo)).toEqual(['ffffffff']);
});

it('never guesses a width, and recalls a value with the type that it was sent as', async () => {
  const pump = deviceOf('Pump', [{ uuid: 'fff1', properties: ['write', 'writeWithoutResponse'] }]);
  const { shows, type } = await exploreAt(pump, 'fff1');
  type('w', '23', ENTER);
  await shows(/"23" has no type/);
  type(TAB, 'uint64', ENTER, ENTER, TAB, 'u16', DOWN, ENTER, '23', ENTER, UP, UP, '\x12');
  await shows(/Value +u64:23█[^]*8 bytes, without response/);
  type(ENTER);
  await expect
    .poll(() => received(pump), { timeout: 30_000 })
    .toEqual(['1700000000000000', '0017', '1700000000000000']);
  expect(pump.writes.map(({ kind }) => kind)).toEqual(['request', 'request', 'command']);
});

it('sends a length that the known type forbids only when told to, and shows the refusal', async () => {
  const demo = new SimulatedDevice();
  const { shows, type } = await exploreAt(demo, 'strict');
  type('w', 'u64:1');
  await shows(/known to take 4 bytes \(u32\)[^]*ctrl-f send anyway/);
  type(ENTER, '2', '\x06');
  await shows(/8 bytes, failed[^]*Length\s\(0x0D\)/);
  expect(received(demo)).toEqual(['0c00000000000000']);
});

it('does not repeat a write whose link was lost', async () => {
  const demo = new SimulatedDevice(undefined, { faults: [{ do: 'drop', on: 'write', nth: 1 }] });
  const { shows, type } = await exploreAt(demo, 'strict');
  type('w', 'u32:1', ENTER);
  await shows(/● connected[^]*4 bytes, outcome unknown/);
  type('u32:2', ENTER);
  await shows(/4 bytes, acknowledged/);
  expect(received(demo)).toEqual(['01000000', '02000000']);
});

it('takes a paste as text, never as keys', async () => {
  const demo = new SimulatedDevice();
  const { shows, type } = await exploreAt(demo, 'scratch');
  type('\x1b[200~wde\r\x1b[201~', 'w', '\x1b[200~de ad\rbe ef\r\x1b[201~');
  await shows(/Sends +de ad be ef\n/);
  expect(received(demo)).toEqual([]);
});

it('logs a write before its reply', async () => {
  const { shows, type } = await exploreAt(new SimulatedDevice(), 'status');
  type('s');
  await shows(/status subscribed/);
  type(UP, 'w', 'u40:1', ENTER);
  await shows(/command ← 01 00 00 00 00 \(5 bytes\)\n.* status → 5 {2}\[05\]/);
});

it('plots notifications in the chosen type, and keeps them coming across a lost link', async () => {
  const pump = deviceOf('Pump', [{ uuid: 'fff1', properties: ['notify'] }]);
  const source = pump.characteristic('fff1').as(u16);
  const batches = [
    [0, 100, 200, 300],
    [700, 400],
  ];
  source.onSubscribe(() => batches.shift().forEach((value) => source.notify(value)));
  const { shows, type } = await exploreAt(pump, 'fff1');
  type(ENTER, 's');
  await shows(/Value +2c 01[^]*4 received[^]*Choose a type with t/);
  type('t', 'u16', ENTER);
  await shows(/Value +300[^]*Trend +▁▃▆█\n +0 to 300/);
  pump.dropLink();
  expect(await shows(/Trend +▁▂▃▄█▅\n/)).toContain('The link to Pump was lost.');
  type('t', 'u32', ENTER);
  await shows(/Does not decode\. u32 is 4 bytes/);
  type('s');
  await shows(/fff1 unsubscribed/);
  expect(source.subscribed).toBe(false);
});

it("shows a device's control characters as escapes", async () => {
  const descriptors = [{ uuid: '2901', value: 'b\x1b[2J' }];
  const device = deviceOf('a\x1b[2J', [{ uuid: '2a29', properties: ['read'], value: 'c\x1b[2J', descriptors }]);
  const { shows, type } = await exploreAt(device, '2a29');
  type(ENTER);
  await shows(/› a\\u001b\[2J ›[^]*Value +"c\\u001b\[2J"[^]*= "b\\u001b\[2J"[^]*Connected to a\\u001b\[2J/);
});

it('says why it could not connect, and offers to try again', async () => {
  const twins = ['c0:00:00:00:00:01', 'c0:00:00:00:00:02'].map((address) => deviceOf('Pump', [], { address }));
  const { shows, type } = await explore(twins, 'Pump');
  await shows(/2 devices are called "Pump"[^]*r try again/);
  type('l');
  await shows(/› log[^]*❯ .*2 devices are called/);
  type(LEFT, LEFT);
  await shows(/2 found/);
});

it('writes and shows whole messages on a stream, and goes on past a damaged one', async () => {
  const battery = new SimulatedDevice(batteryProfile);
  const { shows, type } = await exploreAt(battery, 'console', batteryProfile);
  type('s');
  await shows(/console subscribed/);
  battery.characteristic('console').notify(Uint8Array.of(0xff, 0x0a));
  await shows(/console → \[ff 0a\] dropped/);
  type('w', 'nineteen characters€');
  await shows(/23 bytes, with response/);
  type(ENTER);
  await shows(/Last value +nineteen characters€/);
  expect(battery.writes.map(({ bytes }) => bytes.length)).toEqual([20, 3]);
});

it.each([
  ['AT\\r', /backslashes[^]*"AT\\r"/],
  ['S8:1', /utf8:S8:1/],
  ['#on', /utf8:#on/],
])('says what is in doubt about %s for a text', async (text, note) => {
  const device = deviceOf('Modem', [{ uuid: 'fff1', type: 'utf8' }]);
  const { shows, type } = await exploreAt(device, 'fff1', device.profile);
  type('w');
  await shows(/Text, as it stands/);
  type(text);
  await shows(note);
});

it('completes the command that has been begun, and shows how to write a list of structs', async () => {
  const program = { tag: 3, type: { array: { struct: { target: 'u8', hold: 'u8' } } } };
  const type = { union: 'u8', cases: { start: { tag: 1 }, program, stop: { tag: 2 } } };
  const kiln = deviceOf('Kiln', [{ uuid: 'fff1', type, properties: ['write'] }]);
  const { shows, type: press } = await exploreAt(kiln, 'fff1', kiln.profile);
  press('w');
  await shows(/tab command/);
  press('sto', TAB, ENTER, 'p', TAB);
  await shows(/fff1 ← /);
  expect(received(kiln)).toEqual(['02']);
  await shows(/Value +program █\n.*\{target=…, hold=…\}/);
});
