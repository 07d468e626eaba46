import { SimulatedDevice, VirtualController } from '@gattkit/firmware-sim/index.ts';
import { connect, scan } from '@gattkit/node-cli/index.ts';
import { findDevice } from '@gattkit/node-cli/radio/find.ts';
import { firstValueFrom, NEVER } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { tappedController } from '../support/controller.ts';
import { failureOf } from '../support/events.ts';
import { hex, pattern } from '../support/hex.ts';

const field = (type, data) => [data.length + 1, type, ...data];
const named = (name, type = 0x09) => ({ scanResponseData: Uint8Array.from(field(type, Buffer.from(name))) });
const shortened = (name) => named(name, 0x08);

/** Simulated devices at c0:00:00:00:00:01 and on, each with its own traits on the air. */
function inRange(traits, options) {
  const boards = traits.map((_, index) => new SimulatedDevice(undefined, { address: `c0:00:00:00:00:0${index + 1}` }));
  const peripherals = boards.map(({ peripheral }, index) => Object.assign(peripheral, traits[index]));
  return { boards, peripherals, controller: new VirtualController(boards, options) };
}

describe.each([4, 5])('what a device advertises, through Bluetooth %i', (bluetooth) => {
  const seen = (traits) => firstValueFrom(scan({ controller: inRange([traits], { bluetooth }).controller }));

  it('has its 32-bit UUIDs, and the manufacturer data of both packets', async () => {
    const advertisement = await seen({
      advertisingData: hex('05 05 78 56 34 12  03 03 0f 18  04 ff 59 00 01  02 0a f8'),
      scanResponseData: hex('04 ff 59 00 02  06 20 78 56 34 12 07'),
    });
    expect(advertisement).toEqual({
      id: 'c0:00:00:00:00:01',
      addressType: 'random',
      rssi: -50,
      connectable: true,
      txPower: -8,
      services: ['12345678-0000-1000-8000-00805f9b34fb', '0000180f-0000-1000-8000-00805f9b34fb'],
      serviceData: [{ uuid: '12345678-0000-1000-8000-00805f9b34fb', data: hex('07') }],
      manufacturerData: hex('59 00 01'),
      moreManufacturerData: [hex('59 00 02')],
    });
  });

  it('is not connectable if it is only scannable', async () => {
    expect(await seen({ ...named('Tag'), connectable: false })).toMatchObject({ name: 'Tag', connectable: false });
  });
});

it('finds and writes to a device with extended advertising only, whose name is in its third part', async () => {
  const fields = [field(0xff, pattern(250)), field(0x16, pattern(250)), field(0x09, Buffer.from('Far'))];
  const traits = { extended: true, advertisingData: Uint8Array.from(fields.flat()) };
  const { boards, controller } = inRange([traits], { bluetooth: 5 });
  expect((await firstValueFrom(scan({ controller }))).manufacturerData).toEqual(pattern(250));
  await using device = await connect('Far', { controller });
  await device.characteristic('fff5').write(pattern(300));
  expect(boards[0].characteristic('scratch').received).toEqual([pattern(300)]);
});

it('says so where the adapter cannot see extended advertising', async () => {
  const controller = tappedController(inRange([{ extended: true }]).controller);
  await expect(connect('Far', { controller, timeout: 1000 })).rejects.toThrow(/cannot see .* extended advertising/);
});

describe('a Shortened Local Name', () => {
  it.each([
    ['matches', [named('Thermo'), shortened('Thermost')]],
    ['yields to the whole name', [shortened('Thermost'), named('thermostat-42')]],
  ])('%s', async (_, traits) => {
    await using device = await connect('Thermostat-42', inRange(traits));
    expect(device.id).toBe('c0:00:00:00:00:02');
  });

  it('is an ambiguity if another matches too', async () => {
    const error = await failureOf(connect('Thermostat-42', inRange([shortened('Thermost'), shortened('Therm')])));
    expect(error).toMatchObject({ code: 'ambiguous', choices: ['c0:00:00:00:00:01', 'c0:00:00:00:00:02'] });
  });

  it('is never taken for the start of an address', async () => {
    const { controller } = inRange([shortened('C0')]);
    await expect(connect('C0:11:22:33:44:55', { controller, timeout: 300 })).rejects.toThrow(/No device/);
  });
});

describe('a device whose private address has changed', () => {
  async function moved(wanted) {
    const { boards, peripherals, controller } = inRange([named('Pump'), shortened('Pu')]);
    const device = await connect(wanted, { controller });
    await device.disconnect();
    Object.assign(peripherals[0], { address: '4a:00:00:00:00:09', addressType: 'random' });
    return { boards, peripherals, device };
  }

  it('is found again by the name that it was chosen by', async () => {
    const { boards, device } = await moved('pump');
    await device.reconnect();
    expect(boards.map(({ connected }) => connected)).toEqual([true, false]);
    await device.disconnect();
  });

  it.each([
    ['is not looked for by name if it was chosen by address', 'c0:00:00:00:00:01', true],
    ['is not confused with a bystander while it is away', 'Pump', false],
  ])('%s', async (_, wanted, advertising) => {
    const { peripherals, device } = await moved(wanted);
    peripherals[0].advertising = advertising;
    await expect(device.reconnect({ timeout: 300 })).rejects.toMatchObject({ code: 'timeout' });
  });
});

it('does not reconnect to a namesake of a device with a public address, which never changes', async () => {
  const { peripherals, controller } = inRange([{ ...named('Pump'), addressType: 'public' }, named('Other')]);
  const device = await connect('Pump', { controller });
  await device.disconnect();
  peripherals[0].advertising = false;
  Object.assign(peripherals[1], named('Pump'));
  await expect(device.reconnect({ timeout: 500 })).rejects.toMatchObject({ code: 'timeout' });
});

it.each(['Pump', 'C0-00-00-00-00-01'])('finds %s among the devices that the system holds', async (wanted) => {
  const pump = { id: 'c0:00:00:00:00:01', name: 'Pump' };
  const radio = { advertisements$: NEVER, held: () => [pump] };
  expect(await findDevice(radio, wanted, { timeout: Infinity, settleTime: 0 })).toBe(pump);
});
