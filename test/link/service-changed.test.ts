import { Att } from '@gattkit/core/att/opcodes.ts';
import { parseProfile, u8 } from '@gattkit/core/index.ts';
import { firstValueFrom } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { changingProfile, swappedProfile } from '../contract/profile.ts';
import { failureOf, listen } from '../support/events.ts';
import { hex, pattern, toHex } from '../support/hex.ts';
import { tappedLink } from '../support/link.ts';

// Generic Access has the handles 1 to 5, and Generic Attribute 6 to 9.
const SUBSCRIBE = '12 09 00 02 00';
const EVERYTHING_CHANGED = hex('1d 08 00 01 00 ff ff');

/** `next(start, act)` gives `act` the next PDU of the client that begins with these bytes, and the way to pass it on. */
async function plant({ profile = changingProfile(), ...options } = {}) {
  const traps = [];
  const toDevice = (pdu, send) => {
    const index = traps.findIndex(({ start }) => toHex(pdu).startsWith(start));
    if (index < 0) send(pdu);
    else traps.splice(index, 1)[0].act(() => send(pdu), pdu);
  };
  const link = await tappedLink({ profile, mtu: 23, toDevice, ...options });
  const { simulated, device, requests, inject } = link;
  const next = (start, act) => traps.push({ start, act });
  return {
    ...link,
    next,
    byte: (selector) => device.characteristic(selector).as(u8),
    writes: () => simulated.writes.map(({ characteristic, bytes }) => `${characteristic} ${toHex(bytes)}`),
    sent: (start) => requests.map(toHex).filter((pdu) => pdu.startsWith(start)),
    refuseNext: (start, code) => next(start, (_, pdu) => inject([Att.error, pdu[0], pdu[1], pdu[2], code])),
    /** The device changes while this PDU is in the air. */
    changeUnder: (start, changed = swappedProfile) =>
      next(start, (pass) => {
        simulated.changeServices(changed);
        pass();
      }),
    async change(changed = swappedProfile) {
      const heard = firstValueFrom(device.servicesChanged$);
      simulated.changeServices(changed);
      await heard;
    },
  };
}

describe('a change that meets an operation', () => {
  it.each([
    ['before the subscription', '08 06 00'],
    ['among the characteristics', '08 15 00'],
  ])('is not missed during discovery, %s', async (_, start) => {
    const { changeUnder, byte, writes, sent } = await plant();
    changeUnder(start, changingProfile(['level', 'flow', 'pump', 'heater']));
    await byte('heater').write(5);
    expect(sent(start)).not.toEqual([]);
    expect(writes()).toEqual(['heater 05']);
  });

  it('says that a write in the air may have gone astray, and does not repeat it', async () => {
    const { device, changeUnder, byte, writes } = await plant();
    await device.services();
    changeUnder('12');
    const [first] = await Promise.all([failureOf(byte('heater').write(5)), byte('heater').write(6)]);
    expect(first).toMatchObject({ code: 'services-changed', outcome: 'unknown' });
    expect(first.message).toContain('a write meant for heater (fff1) may have reached another attribute');
    expect(writes()).toEqual(['pump 05', 'heater 06']);
  });

  it('lets a write in the air stand if its characteristic has not moved', async () => {
    const { device, changeUnder, byte, writes } = await plant();
    await device.services();
    changeUnder('12', changingProfile(['heater', 'flow']));
    await byte('heater').write(5);
    expect(writes()).toEqual(['heater 05']);
  });

  it('lets a write stand that was acknowledged just before the change that it caused', async () => {
    const { simulated, device, next, inject, byte } = await plant();
    await device.services();
    next('12', () => {
      inject([Att.writeResponse]);
      simulated.changeServices(changingProfile(['pump']));
    });
    await expect(byte('heater').write(5)).resolves.toMatchObject({ acknowledged: true });
    await expect(byte('heater').write(5)).rejects.toThrow(/heater/);
  });

  it("reads again, and never gives another characteristic's value", async () => {
    const { device, changeUnder, byte } = await plant();
    await device.services();
    changeUnder('0a');
    expect(await byte('heater').read()).toBe(1);
  });

  it.each(['16 10 00 00', '16 10 00 12', '16 10 00 24'])(
    'cancels a long write at the part %s, and sends it whole',
    async (part) => {
      const { device, changeUnder, writes, sent } = await plant();
      await device.services();
      changeUnder(part);
      await device.characteristic('heater').write(pattern(50));
      expect(sent('18')).toEqual(['18 00', '18 01']);
      expect(writes()).toEqual([`heater ${toHex(pattern(50))}`]);
    },
  );

  it('does not write back a patched value that it read before the move', async () => {
    const { simulated, changeUnder, byte, writes } = await plant();
    simulated.characteristic('heater').set(pattern(30));
    changeUnder('16');
    await expect(byte('heater').patch(9, { offset: 0 })).rejects.toMatchObject({
      code: 'services-changed',
      outcome: 'not-sent',
    });
    expect(writes()).toEqual([]);
  });

  it.each([
    ['flush', swappedProfile, ({ device }) => device.flush()],
    ['flush, when it has gone', changingProfile(['pump']), ({ device }) => device.flush()],
    ['the next write', swappedProfile, ({ byte }) => byte('heater').write(6, { response: false })],
  ])('reports writes without response that were on their way at %s', async (_, changed, then) => {
    const link = await plant();
    await link.device.services();
    link.changeUnder('52', changed);
    await Promise.all([
      firstValueFrom(link.device.servicesChanged$),
      link.byte('heater').write(5, { response: false }),
    ]);
    await expect(then(link)).rejects.toMatchObject({ code: 'services-changed', outcome: 'unknown' });
    await link.device.flush();
    expect(link.writes()).toEqual(['pump 05']);
  });

  it('subscribes again before a write that was already waiting', async () => {
    const { simulated, changeUnder, byte } = await plant();
    const level = await listen(byte('level'));
    simulated.characteristic('heater').onWrite(() => simulated.characteristic('level').notify(hex('07')));
    changeUnder('0a');
    await Promise.all([byte('steady').read().catch(String), byte('heater').write(5)]);
    expect(await level.take(1)).toEqual([7]);
  });

  it("keeps another characteristic's notifications from the listener of its handle", async () => {
    const { simulated, device, inject, byte } = await plant();
    const level = await listen(byte('level'));
    const { handle } = await byte('level').info();
    const heard = firstValueFrom(device.servicesChanged$);
    simulated.changeServices(swappedProfile);
    inject([Att.notification, handle, 0, 66]);
    await heard;
    await device.services();
    inject([Att.notification, handle, 0, 67]);
    simulated.characteristic('level').notify(hex('07'));
    expect(await level.take(1)).toEqual([7]);
  });

  it('loses no notification, and renews no subscription, where the change turns out to be none', async () => {
    const { simulated, device, inject, byte, sent } = await plant();
    const level = await listen(byte('level'));
    inject(EVERYTHING_CHANGED);
    for (const value of [1, 2]) simulated.characteristic('level').as(u8).notify(value);
    expect(await level.take(2)).toEqual([1, 2]);
    await device.services();
    expect(sent('12')).toEqual([SUBSCRIBE, '12 15 00 01 00']);
  });

  it('discovers again after Database Out Of Sync, and does not repeat the write', async () => {
    const { simulated, device, refuseNext, byte, writes } = await plant();
    await device.characteristic('2a05').descriptor('2902').write(hex('00 00'));
    simulated.changeServices(swappedProfile);
    refuseNext('12', 0x12);
    await expect(byte('heater').write(5)).rejects.toThrow(/heater \(fff1\): Database Out Of Sync/);
    await byte('heater').write(6);
    expect(writes()).toEqual(['heater 06']);
  });

  it('gives up on a device that changes during every discovery', async () => {
    const { device, next, inject } = await plant();
    for (let count = 0; count < 20; count++) {
      next('08 01 00', (pass) => {
        inject(EVERYTHING_CHANGED);
        pass();
      });
    }
    await expect(device.services()).rejects.toThrow('Plant keeps changing its services.');
  });
});

describe('a device that changes its services on pairing', () => {
  it.each([
    ['an open', []],
    ['an encrypted', ['2a05']],
  ])('gets the refused write where it was meant, with Service Changed on %s link', async (_, guarded) => {
    const { simulated, byte, next, writes, sent } = await plant();
    for (const selector of ['heater', ...guarded]) simulated.characteristic(selector).require('encryption');
    next('12 10 00', (pass) => {
      pass();
      simulated.changeServices(swappedProfile);
    });
    await byte('heater').write(5);
    expect(sent('12 1')).toEqual(['12 10 00 05', '12 12 00 05']);
    expect(writes().at(-1)).toBe('heater 05');
  });

  it('still gets it if Service Changed is refused on an encrypted link too', async () => {
    const { simulated, byte, sent } = await plant({ faults: [{ do: 'refuse', code: 0x08, characteristic: '2a05' }] });
    simulated.characteristic('heater').require('encryption');
    await byte('heater').write(5);
    expect(sent('12')).toEqual([SUBSCRIBE, '12 10 00 05', SUBSCRIBE, '12 10 00 05']);
    expect(simulated.characteristic('heater').value).toEqual(hex('05'));
  });
});

describe('the subscription to Service Changed', () => {
  it('costs four requests, and none on a device without it', async () => {
    const { services, ...rest } = changingProfile();
    const count = async (gatt) => {
      const { device, requests } = await plant({
        profile: { ...rest, services: [gatt, ...services.slice(1)] },
        mtu: 247,
      });
      await device.services();
      return requests.length - 1;
    };
    // The services take one request for the list and one to hear that it has ended, and the characteristics one.
    expect([await count({ ...services[0], characteristics: [] }), await count(services[0])]).toEqual([3, 7]);
  });

  it('follows Service Changed itself to a new handle', async () => {
    const { device, change, byte, writes } = await plant();
    await device.services();
    const [gatt, ...others] = swappedProfile.services;
    await change({ ...swappedProfile, services: [...others, gatt] });
    await byte('heater').write(5);
    await change(changingProfile());
    await byte('heater').write(6);
    expect(writes()).toEqual(['heater 05', 'heater 06']);
  });

  it.each([0x03, 0x05, 0x0f])('is done without, and starts no pairing, if it is refused with %i', async (code) => {
    const { refuseNext, byte, writes, frames, sent } = await plant();
    refuseNext(SUBSCRIBE, code);
    await byte('heater').write(5);
    expect([writes(), frames, sent(SUBSCRIBE)]).toEqual([['heater 05'], [], [SUBSCRIBE]]);
  });

  it('works with firmware that answers every such subscription with a change', async () => {
    const { simulated, inject, byte, writes, sent } = await plant();
    simulated.characteristic('2a05').onSubscribe(() => inject(EVERYTHING_CHANGED));
    await byte('heater').write(5);
    expect([writes(), sent(SUBSCRIBE)]).toEqual([['heater 05'], [SUBSCRIBE]]);
  });

  it("is shared with the user's, and outlasts it", async () => {
    const { device, change, byte, writes, sent } = await plant();
    const ranges = await listen(device.characteristic('2a05'));
    await change();
    expect((await ranges.take(1)).map(toHex)).toEqual(['0e 00 ff ff']);
    ranges.stop();
    await byte('heater').write(5);
    await change(changingProfile());
    await byte('heater').write(6);
    expect([writes(), sent('12 09')]).toEqual([['heater 05', 'heater 06'], [SUBSCRIBE]]);
  });

  it('uses up no fault of the simulator', async () => {
    const { byte } = await plant({ faults: [{ do: 'refuse', code: 0x80, nth: 1 }] });
    await expect(byte('heater').write(5)).rejects.toMatchObject({ attCode: 0x80 });
  });
});

it('says what the MTU allows when a device takes no write in parts', async () => {
  const { device, refuseNext, writes } = await plant();
  refuseNext('16', 0x06);
  await expect(device.characteristic('heater').write(pattern(21))).rejects.toThrow(
    /refused 21 bytes on heater .*Request Not Supported.* one write holds 20 bytes at this link's MTU of 23/,
  );
  expect(writes()).toEqual([]);
});

it('lets neither a name nor a number pass to a twin', async () => {
  const valves = (...names) =>
    parseProfile(`
      name: Valves
      services:
        - { uuid: 1801, characteristics: [{ uuid: 2a05, properties: [indicate] }] }
        - { uuid: fff0, characteristics: [${names.map((name) => `{ name: ${name}, uuid: fff1, properties: [write, notify] }`)}] }`);
  const { device, change, byte, writes } = await plant({ profile: valves('inlet', 'outlet', 'drain') });
  const inlet = await listen(byte('inlet'));
  await change(valves('outlet', 'drain'));
  expect(await inlet.ended).toMatchObject({ code: 'services-changed' });
  await expect(byte('inlet').write(1)).rejects.toThrow(/no characteristic "inlet"/);
  await expect(byte('fff1#1').write(2)).rejects.toThrow(/"fff1#1" may now mean another characteristic/);
  await device.services();
  await byte('fff1#1').write(3);
  expect(writes()).toEqual(['outlet 03']);
});
