// bluetoothd keeps a copy of a device's attributes, which new firmware can leave behind.

import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { GENERIC_ATTRIBUTE } from '@gattkit/core/att/service-changed.ts';
import { u8 } from '@gattkit/core/index.ts';
import { SimulatedDevice } from '@gattkit/firmware-sim/index.ts';
import { connect } from '@gattkit/node-cli/index.ts';
import { firstValueFrom } from 'rxjs';
import { beforeEach, describe, expect, it, onTestFinished } from 'vitest';
import { changingProfile, swappedProfile } from '../contract/profile.ts';
import { daemon, desktop } from '../support/bluez/desktop.ts';
import { hashed } from '../support/bluez/hashed.ts';
import { gattkit } from '../support/command.ts';
import { listen } from '../support/events.ts';
import { hex } from '../support/hex.ts';

const STATE = process.env.GATTKIT_STATE_DIR;
beforeEach(() => rmSync(STATE, { recursive: true, force: true }));

function editRecord(edit) {
  const file = join(STATE, readdirSync(STATE)[0]);
  writeFileSync(file, edit(readFileSync(file, 'utf8')));
}

describe.skipIf(!daemon)('the copy of a device with no Database Hash', () => {
  const profile = changingProfile();

  it('is not trusted after new firmware', async () => {
    const { simulated, object, open, connectElsewhere, writes } = await desktop({ profile });
    await connectElsewhere();
    await object.disconnect();
    simulated.changeServices(swappedProfile);
    await using device = await open();
    await device.characteristic('heater').write(hex('04'));
    expect(writes()).toEqual(['heater 04']);
  });

  async function changed(next) {
    const { simulated, open, writes } = await desktop({ profile });
    const device = await open();
    onTestFinished(() => device.disconnect());
    const stream = await listen(device.characteristic('level').as(u8));
    const heard = firstValueFrom(device.servicesChanged$);
    simulated.changeServices(next);
    await heard;
    return { simulated, device, stream, writes };
  }

  it('is refused by name after a Service Changed that bluetoothd has not followed', async () => {
    const { device, stream, writes } = await changed(swappedProfile);
    await expect(device.characteristic('heater').write(hex('04'))).rejects.toThrow(
      /whether fff1 is still in its place/,
    );
    expect(await stream.ended).toMatchObject({ message: expect.stringMatching(/fff3/) });
    expect(writes()).toEqual([]);
  });

  it('is refused after a Service Changed that came before the first call', async () => {
    const { bluez, simulated, open, writes } = await desktop({ profile });
    await using device = await open();
    await expect.poll(() => bluez.calls, { timeout: 10_000 }).toContain('StartNotify');
    const heard = firstValueFrom(device.servicesChanged$);
    simulated.changeServices(swappedProfile);
    await heard;
    await expect(device.characteristic('heater').write(hex('04'))).rejects.toThrow(/still in its place/);
    expect(writes()).toEqual([]);
  });

  it('is followed, with the subscriptions, where bluetoothd discovers the service anew', async () => {
    const { simulated, device, stream, writes } = await changed(changingProfile(['level', 'heater']));
    await device.characteristic('heater').write(hex('04'));
    expect(writes()).toEqual(['heater 04']);
    simulated.characteristic('level').as(u8).notify(5);
    expect(await stream.take(1)).toEqual([5]);
  });
});

describe.skipIf(!daemon)('the copy of a device with a Database Hash', () => {
  const [first, swapped] = [changingProfile(), swappedProfile].map(hashed);

  async function desktopWriting(traits) {
    const setting = await desktop({ profile: first, ...traits });
    /** Resolves with whether bluetoothd was made to forget the device before it. */
    async function write(bytes, name = 'heater') {
      setting.bluez.calls.length = 0;
      await using device = await setting.open();
      await device.characteristic(name).write(hex(bytes));
      return setting.bluez.calls.includes('RemoveDevice');
    }
    return { ...setting, write };
  }

  /** Another program has connected, and then gattkit has written 01. */
  async function remembered({ property, ...traits } = {}) {
    const setting = await desktopWriting(traits);
    await setting.connectElsewhere();
    await setting.object.disconnect();
    if (property) setting.object.set(property, true);
    await setting.write('01');
    return setting;
  }

  it.each([[[]], [[GENERIC_ATTRIBUTE]]])('serves until the hash changes (advertising %j)', async (advertises) => {
    const { simulated, write, writes } = await desktopWriting({ advertises });
    expect([await write('01'), await write('02')]).toEqual([false, false]);
    simulated.changeServices(swapped);
    expect([await write('03'), await write('04')]).toEqual([true, false]);
    expect(writes()).toEqual(['heater 01', 'heater 02', 'heater 03', 'heater 04']);
    expect(simulated.connected).toBe(false);
  });

  it('is left by a plain Disconnect, since setting a property can make bluetoothd keep the device for good', async () => {
    const { bluez, open } = await desktopWriting();
    const device = await open();
    await device.characteristic('heater').write(hex('01'));
    bluez.calls.length = 0;
    await device.disconnect();
    expect(bluez.calls).toContain('Disconnect');
    expect(bluez.calls).not.toContain('Set');
  });

  it('is not left with an old bluetoothd, which would never forget it', async () => {
    const { object, write } = await desktopWriting({ tellsMtu: false });
    await write('01');
    expect(object.get('Address')).toBeUndefined();
  });

  it('has its record deleted once bluetoothd has forgotten the device', async () => {
    const { bluez, object, write } = await desktopWriting();
    await write('01');
    await object.remove();
    const { address } = bluez.add(new SimulatedDevice(first));
    await (await connect(address, { adapter: 'system' })).disconnect();
    expect(readdirSync(STATE)).toEqual(['bluetoothd-00005e005301-c00000000002.json']);
  });

  it('is not used if it is of other firmware than the hash that is back', async () => {
    const { simulated, object, connectElsewhere, write, writes } = await remembered();
    simulated.changeServices(swapped);
    await object.forget();
    await connectElsewhere();
    await object.disconnect();
    simulated.changeServices(first);
    await write('02');
    expect(writes()).toEqual(['heater 01', 'heater 02']);
  });

  it('is not used if the hash cannot be read', async () => {
    const { simulated, write } = await remembered();
    simulated.addFault({ do: 'refuse', on: 'read', code: 0x02 });
    expect(await write('02')).toBe(true);
  });

  it('is not proven by having been used while the device was trusted', async () => {
    const { simulated, object, open, connectElsewhere, writes } = await desktop({ profile: first });
    await connectElsewhere();
    await object.disconnect();
    simulated.changeServices(swapped);
    object.set('Trusted', true);
    await (await open()).disconnect();
    object.set('Trusted', false);
    await using device = await open();
    await device.characteristic('heater').write(hex('02'));
    expect(writes()).toEqual(['heater 02']);
  });

  it.each([
    ['Paired', /fff1 is still in its place. Run "gattkit unpair c0:/],
    ['Trusted', /fff1 is still in its place. Run "bluetoothctl remove C0:/],
  ])('is refused after new firmware, each time, where the device is %s', async (property, message) => {
    const { simulated, object, write, writes } = await remembered({ property });
    expect(await write('02')).toBe(false);
    simulated.changeServices(swapped);
    for (const bytes of ['03', '04']) await expect(write(bytes)).rejects.toThrow(message);
    expect([writes(), object.get(property)]).toEqual([['heater 01', 'heater 02'], true]);
  });

  it('is used again after gattkit unpair, whoever pairs next', async () => {
    const { simulated, object, env, connectElsewhere, write } = await remembered({ property: 'Paired' });
    simulated.changeServices(swapped);
    await expect(write('02', 'steady')).rejects.toThrow(/gattkit unpair/);
    expect(await gattkit(['unpair', object.address], { env })).toMatchObject({ code: 0 });
    await connectElsewhere();
    object.set('Paired', true);
    await write('03', 'steady');
    expect(simulated.characteristic('steady').received).toEqual([hex('03')]);
  });

  it('is used for a service that bluetoothd has discovered anew, until the next firmware', async () => {
    const { simulated, write, writes } = await remembered({ property: 'Paired' });
    simulated.changeServices(hashed(changingProfile(['pump', 'heater'])));
    await write('02');
    simulated.changeServices(hashed(changingProfile(['heater', 'pump'])));
    await expect(write('03')).rejects.toThrow(/gattkit unpair/);
    expect(writes()).toEqual(['heater 01', 'heater 02']);
  });

  it('is in no doubt where bluetoothd keeps none', async () => {
    const { simulated, write } = await remembered({ property: 'Paired', cache: false });
    simulated.changeServices(swapped);
    await write('02', 'steady');
    expect(simulated.characteristic('steady').received).toEqual([hex('02')]);
  });

  it.each([
    ['is cut short', (text) => text.slice(0, -1)],
    ['is null', () => 'null'],
    ['is of a later version', (text) => text.replace('"version":1', '"version":2')],
    ['has lost its proof', (text) => text.replace('true', '"true"')],
    ['has another handle', (text) => text.replace(/\d+(?=:0000fff1)/, '99')],
    ['has another hash', (text) => text.replace(/[\da-f]{32}/, '0'.repeat(32))],
  ])('is not used on the word of a record that %s', async (_, damage) => {
    const { write } = await remembered();
    editRecord(damage);
    expect([await write('02'), await write('03')]).toEqual([true, false]);
  });

  it('is not refused on the word of a record whose hash is none', async () => {
    const { write, writes } = await remembered({ property: 'Paired' });
    editRecord((text) => text.replaceAll(/[\da-f]{32}/g, 'x'));
    await write('02');
    expect(writes()).toEqual(['heater 01', 'heater 02']);
  });

  it('is still guarded by a record that an editor has saved', async () => {
    const { simulated, write } = await remembered({ property: 'Paired' });
    editRecord((text) => `\ufeff${text}\r\n`);
    simulated.changeServices(swapped);
    await expect(write('02')).rejects.toThrow(/gattkit unpair/);
  });

  it('needs no folder that can be written', async () => {
    writeFileSync(STATE, 'not a folder');
    const { write, writes } = await remembered();
    await write('02');
    expect(writes()).toEqual(['heater 01', 'heater 02']);
  });
});
