import { SimulatedDevice, VirtualController } from '@gattkit/firmware-sim/index.ts';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { changingProfile, contractProfile, swappedProfile } from '../contract/profile.ts';
import { hashed } from '../support/bluez/hashed.ts';
import { deafDevice, expectExit, lastWrites, lockDevice, LONG, NARROW_AFTER_WIDE } from './devices.ts';
import { boot, gattkit, onTerminal, PATIENTLY, startBluetoothd } from './machine.js';

const [demo, twins, plant] = [undefined, contractProfile, changingProfile()].map(
  (profile) => new SimulatedDevice(profile),
);
const [lock, deaf] = [lockDevice(), deafDevice()];
const boiler = new SimulatedDevice({ ...hashed(changingProfile()), name: 'Boiler' });
const inRange = [demo, twins, plant, lock, deaf, boiler];

let machine;
beforeAll(async () => {
  machine = await boot();
  machine.plugIn(new VirtualController(inRange, { bluetooth: 5 }));
  await startBluetoothd(machine);
});
afterAll(() => machine?.stop());

const asUser = (args, options) => machine.run(gattkit(...args), { user: 'nobody', ...options });
const bluetoothctl = async (...args) => (await machine.run(['bluetoothctl', ...args])).text;

/** Another program's scan, once it has heard this device. */
async function otherScan({ address }) {
  const program = machine.start(['bluetoothctl']);
  onTestFinished(() => program.kill());
  await program.waitFor(/Agent registered/);
  program.type('scan le\n');
  await program.waitFor(/Discovery started/);
  await expect.poll(() => bluetoothctl('info', address.toUpperCase()), PATIENTLY).toMatch(/RSSI/);
  return program;
}

/** Another program connects and leaves, so that bluetoothd has a copy of its attributes. */
async function visit(device) {
  const address = device.address.toUpperCase();
  const program = machine.start(['bluetoothctl']);
  await program.waitFor(/Agent registered/);
  program.type(`connect ${address}\n`);
  await program.waitFor(/ServicesResolved: yes/);
  device.dropLink();
  await program.waitFor(/Connected: no/);
  await program.kill();
}

describe('a user with no capabilities, on Linux 6.12 with bluetoothd and a Bluetooth 5 controller', () => {
  it('is on that', async () => {
    expectExit(
      await machine.run(['sh', '-c', 'uname -r; grep CapEff /proc/self/status'], { user: 'nobody' }),
      0,
      /^6\.12\..*CapEff:\t0+\n$/s,
    );
    expectExit(await asUser(['doctor']), 0, /hci0 through bluetoothd scans, and has heard a device/);
  });

  it('writes 4, 8 and 4 bytes, and is notified of each', async () => {
    const { input, received } = NARROW_AFTER_WIDE;
    expectExit(
      await asUser(['write', demo.name, 'command', '--stdin', '--wait', 'status'], { input }),
      0,
      /→ 4.*→ 8.*→ 4/s,
    );
    expect(lastWrites(demo, 3)).toEqual(received);
  });

  it("is told the device's refusal, with its code", async () => {
    expectExit(await asUser(['write', demo.address, 'strict', 'u64:1', '--force']), 4, /refused 8 bytes.*0x0D/);
  });

  it("reaches twins in the device's order", async () => {
    expectExit(await asUser(['write', twins.address, 'ffe1#2', 'u8:9']), 0);
    expect(twins.writes).toMatchObject([{ characteristic: 'second', bytes: Uint8Array.of(9) }]);
  });

  it('writes and reads 512 bytes', async () => {
    expectExit(await asUser(['write', demo.address, 'scratch', `hex:${LONG}`, '--verify']), 0, /512 bytes/);
    expect(lastWrites(demo, 1)).toEqual([LONG]);
  });

  it('gets writes without response out before it exits', async () => {
    const values = Array.from({ length: 100 }, (_, index) => LONG.slice(3 * index, 3 * index + 59));
    const input = values.map((value) => `hex:${value}`).join('\n');
    expectExit(await asUser(['write', demo.address, 'scratch', '--stdin', '--no-response'], { input }), 0);
    expect(lastWrites(demo, 100)).toEqual(values);
    expect(demo.connected).toBe(false);
    expect(await bluetoothctl('info', demo.address.toUpperCase())).toMatch(/not available/);
  });

  it('ends a connection that stalls at its deadline, or on Ctrl-C', async () => {
    // bluetoothd can miss a scan's one report of a device, and the next scan starts 10 seconds later.
    expectExit(
      await asUser(['read', deaf.address, 'fff1', '--timeout', '15s']),
      5,
      /Timed out after 15s while connecting/,
    );
    deaf.requests = 0;
    const waiting = machine.start(gattkit('read', deaf.address, 'fff1'), { user: 'nobody' });
    await expect.poll(() => deaf.requests, PATIENTLY).toBeGreaterThan(0);
    expectExit(await waiting.kill('SIGINT'), 130, /Aborted while connecting/);
  });

  it("pairs by passkey, through the kernel's security manager", async () => {
    const wrong = await asUser(['write', lock.address, 'fff1', 'u8:1', '--passkey', '654320']);
    expectExit(wrong, 5, /pairing failed.*--passkey/);
    const right = await asUser(['write', lock.address, 'fff1', 'u8:2', '--verbose'], {
      env: { GATTKIT_PASSKEY: '654321' },
    });
    expectExit(right, 0);
    expect(wrong.text + right.text).not.toMatch(/65432/);
    expect(lastWrites(lock, 2)).toEqual(['02']);
    expectExit(await asUser(['unpair', 'Lock']), 0, /Forgot Lock/);
  });

  it('asks for the passkey on a terminal, and needs none once paired', async () => {
    const pairing = machine.start(onTerminal(gattkit('pair', lock.address)), { user: 'nobody' });
    await pairing.waitFor(/Its passkey: /);
    pairing.type('654321\r');
    expectExit(await pairing.exited, 0, /Paired with Lock/);
    expectExit(await asUser(['write', lock.address, 'fff1', 'u8:3']), 0);
    expect(lastWrites(lock, 1)).toEqual(['03']);
  });

  it('reaches the characteristic that was named after new firmware, and never another after Service Changed', async () => {
    await otherScan(plant);
    await visit(plant);
    plant.changeServices(swappedProfile);

    const writing = machine.start(gattkit('write', plant.address, 'fff1', '--stdin', '--verbose'), { user: 'nobody' });
    writing.type('u8:1\n');
    await writing.waitFor(/← 01/);
    plant.changeServices(changingProfile());
    await writing.waitFor(/changed its services/);
    writing.end('u8:2\n');
    expectExit(await writing.exited, 2, /whether fff1 is still in its place/);
    expect(plant.writes).toMatchObject([{ characteristic: 'heater', bytes: Uint8Array.of(1) }]);
  });

  it("uses bluetoothd's copy only while the Database Hash stays, though bluetoothd keeps it beyond", async () => {
    const address = boiler.address.toUpperCase();
    const env = { GATTKIT_STATE_DIR: '/tmp/state' };
    const write = (value) => asUser(['write', address, 'fff1', `u8:${value}`], { env });
    const watcher = await otherScan(boiler);
    watcher.type('scan off\n');
    const removals = () => watcher.text.match(new RegExp(`DEL\\W+Device ${address}`, 'g'))?.length ?? 0;

    expectExit(await write(1), 0);
    const before = removals();
    expectExit(await write(2), 0);
    expect(removals()).toBe(before);

    boiler.changeServices(hashed(swappedProfile));
    await visit(boiler);
    expectExit(await write(3), 0);
    expect(removals()).toBe(before + 1);
    expect(await bluetoothctl('info', address)).toMatch(/Connected: no/);

    await bluetoothctl('trust', address);
    boiler.changeServices(hashed(changingProfile()));
    expectExit(await write(4), 2, /whether fff1 is still in its place. Run "bluetoothctl remove/);
    expect(boiler.writes).toMatchObject(
      [1, 2, 3].map((value) => ({ characteristic: 'heater', bytes: Uint8Array.of(value) })),
    );
  });

  it("uses another program's link and leaves it, and captures no other device's traffic", async () => {
    await otherScan(twins);
    await bluetoothctl('connect', twins.address.toUpperCase());
    onTestFinished(() => bluetoothctl('remove', twins.address.toUpperCase()));
    const typing = machine.start(gattkit('watch', twins.name, 'fff2'), { user: 'nobody' });
    await expect.poll(() => twins.characteristic('status').subscribed, PATIENTLY).toBe(true);
    onTestFinished(twins.every(200, () => twins.characteristic('status').notify(Buffer.from('keystroke'))));

    const capture = ['write', demo.name, 'scratch', 'utf8:our-own', '--capture', '/tmp/run.btsnoop'];
    const before = demo.writes.length;
    expectExit(await asUser(capture), 3, /setcap cap_net_raw/);
    expect(demo.writes).toHaveLength(before);
    expectExit(await asUser(capture, { user: 'netRaw' }), 0);
    const { text } = await machine.run(['cat', '/tmp/run.btsnoop']);
    expect(text).toMatch(/gattkit-demo.*our-own/s);
    expect(text).not.toMatch(/keystroke|Contract/);

    expectExit(await typing.kill('SIGINT'), 0, /6b 65 79 73/);
    expect(twins.connected).toBe(true);
    expect(await bluetoothctl('show')).toMatch(/Discovering: yes/);
  });

  it('does not list a device that bluetoothd only remembers', async () => {
    inRange.splice(inRange.indexOf(lock), 1);
    expect(await bluetoothctl('devices')).toMatch(/Lock/);
    expectExit(await asUser(['scan', '--duration', '5s']), 0, /^(?!.*Lock).*gattkit-demo/s);
  });
});

describe('root, beside bluetoothd', () => {
  const direct = ['--adapter', 'direct:hci0'];

  it('does not take the adapter from a bluetoothd that it cannot reach', async () => {
    const env = { DBUS_SYSTEM_BUS_ADDRESS: 'unix:path=/nowhere' };
    expectExit(await machine.run(gattkit('read', demo.name, 'mode'), { env }), 3, /bluetoothd has hci0/);
  });

  it('takes it when asked to, and reaches what bluetoothd keeps for itself', async () => {
    expectExit(await asUser(['read', demo.address, 'device-name']), 3, /keeps the service generic-access.*direct:hci0/);
    expectExit(await asUser(['read', demo.address, 'device-name', ...direct]), 3, /cap_net_admin/);
    expectExit(await machine.run(gattkit('read', demo.name, 'device-name', ...direct)), 0, /gattkit-demo/);
  });

  it('gives it back after Ctrl-C, so that bluetoothctl still scans', async () => {
    const watching = machine.start(gattkit('watch', demo.address, 'status', ...direct));
    await expect.poll(() => demo.characteristic('status').subscribed, PATIENTLY).toBe(true);
    expectExit(await watching.kill('SIGINT'), 0);
    expect(demo.connected).toBe(false);
    await expect.poll(() => bluetoothctl('show'), PATIENTLY).toMatch(/Powered: yes/);
    await otherScan(demo);
  });

  it('leaves it off if it was off', async () => {
    await bluetoothctl('power', 'off');
    expectExit(await machine.run(gattkit('read', demo.address, 'device-name', ...direct)), 0);
    expect(await bluetoothctl('show')).toMatch(/Powered: no/);
  });
});
