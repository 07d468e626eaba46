import { pathToFileURL } from 'node:url';
import * as core from '@gattkit/core/index.ts';
import { SimulatedDevice, VirtualController } from '@gattkit/firmware-sim/index.ts';
import { connect, loadProfile, scan, serve } from '@gattkit/node-cli/index.ts';
import { deviceTest } from '@gattkit/node-cli/vitest/index.ts';
import { connect as webConnect } from '../../packages/web/src/index.ts';
import { firstValueFrom } from 'rxjs';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { scratchFile } from '../support/command.ts';
import { toHex } from '../support/hex.ts';

const { u8, u32, i16 } = core;
const PUMP = 'name: Pump\nservices: [{ uuid: fff0, characteristics: [{ uuid: fff1, name: speed, type: u8 }] }]';

let simulated, controller, device, warn;
beforeEach(async () => {
  simulated = new SimulatedDevice();
  controller = new VirtualController([simulated]);
  warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined);
  device = await connect(simulated.address, { controller });
});
afterEach(async () => {
  await device.disconnect();
  warn.mockRestore();
});
const received = () => simulated.writes.map(({ bytes }) => toHex(bytes));
const strict = () => device.characteristic('strict').as(u32);

describe('what can mean only one thing', () => {
  it('takes numbers for UUIDs and names for types, on both sides', async () => {
    simulated.characteristic(0x2a19).as('u8').set(42);
    expect(await device.characteristic(0x2a19).as('u8').read(null)).toBe(42);
    expect(toHex(await device.characteristic('status').descriptor(0x2902).read())).toBe('00 00');
    const reply = await device.characteristic(0xfff1).as('u32').request(7, { reply: 'status' });
    expect([toHex(reply), received()]).toEqual(['04', ['07 00 00 00']]);
    expect(warn).not.toHaveBeenCalled();
  });

  it.each([(file) => file, pathToFileURL, loadProfile])(
    'takes a profile as a path, a URL or a promise (%#)',
    async (form) => {
      const options = { adapter: 'sim', profile: form(scratchFile('pump.yaml', PUMP)) };
      const found = await firstValueFrom(scan(options));
      const pump = await connect(found, options);
      expect([found.name, (await pump.characteristic('speed').knownType()).name]).toEqual(['Pump', 'u8']);
      await pump.disconnect();
    },
  );

  it('takes one text for a list of them, and a name for its type', () => {
    expect(toHex(core.encodeText('258', 'u16be').bytes)).toBe('01 02');
    expect(core.formatValue('u8[]', [1, 2])).toBe('1, 2');
  });
});

it.each([
  [() => device.characteristic(), 'by its UUID or name, not undefined'],
  [() => device.characteristic(1.5), 'not 1.5'],
  [() => device.characteristic('mode').as(), 'a type such as u32, not undefined'],
  [() => device.characteristic('mode').as('u33'), 'Did you mean u32?'],
  [() => strict().request(1), '"reply" takes'],
  [() => strict().request(1, { reply: 'status', match: 4 }), '"match" takes a function'],
  [() => strict().patch(1), 'An offset is'],
  [() => strict().write(1, { signal: new AbortController() }), '"signal" takes an AbortSignal'],
  [() => strict().notifications({ onReady: true }), '"onReady" takes a function'],
  [() => connect({ adapter: 'sim' }), 'connect takes the name'],
  [() => connect('Pump', { adapter: 0 }), '"adapter" takes text'],
  [() => connect('Pump', { controller: simulated }), 'new VirtualController([device])'],
  [() => connect('Pump', { controller, profile: {} }), 'parseProfile'],
  [() => connect('Pump', { controller, profile: 'absent.yaml' }), 'absent.yaml: There is no such file'],
  [() => serve(simulated), 'new VirtualController([device])'],
  [() => loadProfile(), 'loadProfile takes'],
  [() => webConnect({ profile: 'pump.yaml' }), 'parseProfile'],
  [() => webConnect({ services: [0xfff0] }), 'needs a browser'],
  [() => webConnect({ services: 'fff0' }), 'needs a browser'],
  [() => new SimulatedDevice('pump.yaml'), 'loadProfile'],
  [() => new SimulatedDevice({ mtu: 23 }), 'parseProfile'],
  [() => simulated.connect({ profile: 'pump.yaml' }), 'loadProfile'],
  [() => simulated.changeServices('pump.yaml'), 'loadProfile'],
  [() => simulated.addFault('drop'), 'A fault'],
  [() => simulated.addFault({ do: 'dorp' }), 'A fault'],
  [() => new VirtualController(simulated), 'a list'],
  [() => deviceTest({ firmware: 'pump.js' }), '"firmware" takes a function'],
  [() => core.parseProfile({ name: 'Pump' }), 'parseProfile takes'],
  [() => core.parseType(u8), 'parseType takes'],
  [() => core.encodeText([7], u8), 'encodeText takes text'],
  [() => core.struct({ a: 'u8' }), "parseType('u8')"],
  [() => core.struct({ a: core.u7 }), 'a: A field takes'],
  [() => core.struct(), 'A struct takes'],
  [() => core.array('u8'), "parseType('u8')"],
  [() => core.oneOf({ a: 'u8' }), "parseType('u8')"],
  [() => core.union(u8, { a: { tag: 1, type: 'u8' } }), "parseType('u8')"],
  [() => core.enumeration('u8', { a: 1 }), "parseType('u8')"],
  [() => core.flags('u8', { a: 1 }), "parseType('u8')"],
  [() => core.scaled('u8', {}), "parseType('u8')"],
  [() => core.quantity('u8', {}), "parseType('u8')"],
  [() => core.paddedTo(4, 'u8'), "parseType('u8')"],
  [() => core.terminated('u8', [0]), "parseType('u8')"],
  [() => core.when('a', 'u8'), "parseType('u8')"],
])('names what is wrong with %s', async (call, cause) => {
  const error = await (async () => call())().catch((thrown) => thrown);
  expect(error).toBeInstanceOf(core.GattkitError);
  expect([error.message, received()]).toEqual([expect.stringContaining(cause), []]);
});

describe('an option that does not exist', () => {
  it('draws one warning, and the write goes out', async () => {
    for (const value of [1, 2]) await strict().write(value, { verfy: true });
    expect(warn.mock.calls).toEqual([['gattkit: There is no option "verfy", so it is ignored. Did you mean verify?']]);
    expect(received()).toEqual(['01 00 00 00', '02 00 00 00']);
  });

  it.each([
    [() => strict().write(1, true), 'not true'],
    [() => strict().write(1, { response: 'false' }), '"response" takes true or false'],
    [() => strict().read({ timout: 1 }), 'timeout?'],
    [() => strict().notifications({ restor: true }), 'restore?'],
    [() => strict().as(u8, { framming: 'stream' }), 'framing?'],
    [() => device.services({ singal: 1 }), 'signal?'],
    [() => connect(simulated.name, { adapter: 'sim', pasky: 1 }).then((other) => other.disconnect()), 'passkey?'],
    [() => scan({ controller, profil: 1 }), 'profile?'],
    [() => serve(controller, { prot: 1 }).then((server) => server.close()), 'port?'],
    [() => webConnect({ nameprefix: 'P' }).catch(() => undefined), 'namePrefix?'],
    [() => new SimulatedDevice(undefined, { MTU: 23 }), 'mtu?'],
    [() => simulated.addFault({ do: 'drop', ntth: 9 }), 'nth?'],
    [() => deviceTest({ firmwear: () => undefined }), 'firmware?'],
    [() => core.scaled(i16, { exponant: -2 }), 'exponent?'],
    [() => core.array(u8, 3), 'not 3'],
    [() => core.enumeration(u8, { a: 0 }, { defualt: 'a' }), 'default?'],
  ])('is named in %s', async (call, named) => {
    await call();
    expect(warn.mock.calls).toEqual([[expect.stringContaining(named)]]);
  });
});
