import { uuid16 } from '@gattkit/core/att/uuid.ts';
import { parseProfile } from '@gattkit/core/profile/parse.ts';
import { hex } from '@gattkit/test/support/hex.ts';
import { expect, it } from 'vitest';
import { SimulatedDevice } from '../device/device.ts';
import { databaseHash } from './hash.ts';

it("gives the hash of the specification's example (Vol 3 Part G, Appendix B)", async () => {
  const declaration = (type, bytes) => ({ type: uuid16(type), declares: hex(bytes) });
  const value = (type) => ({ type: uuid16(type), cell: {} });
  const descriptor = (type) => ({ ...value(type), descriptor: { uuid: uuid16(type), value: hex('00 00') } });
  const attributes = [
    declaration(0x2800, '00 18'),
    ...[declaration(0x2803, '0a 03 00 00 2a'), value(0x2a00)],
    ...[declaration(0x2803, '02 05 00 01 2a'), value(0x2a01)],
    declaration(0x2800, '01 18'),
    ...[declaration(0x2803, '20 08 00 05 2a'), value(0x2a05), descriptor(0x2902)],
    ...[declaration(0x2803, '0a 0b 00 29 2b'), value(0x2b29)],
    ...[declaration(0x2803, '02 0d 00 2a 2b'), value(0x2b2a)],
    ...[declaration(0x2800, '08 18'), declaration(0x2802, '14 00 16 00 0f 18')],
    ...[declaration(0x2803, 'a2 11 00 18 2a'), value(0x2a18), descriptor(0x2902), descriptor(0x2900)],
    declaration(0x2801, '0f 18'),
    ...[declaration(0x2803, '02 16 00 19 2a'), value(0x2a19)],
  ].map((attribute, index) => ({ ...attribute, handle: index + 1 }));

  expect((await databaseHash(attributes)).reverse()).toEqual(hex('f1 ca 2d 48 ec f5 8b ac 8a 88 30 bb b9 fb a9 90'));
});

const profileWith = (characteristics, hash = '') =>
  parseProfile(`
name: Hashed
services:
  - { uuid: 1801, characteristics: [{ uuid: 2a05, properties: [indicate] }, { uuid: 2b2a, properties: [read]${hash} }] }
  - { uuid: fff0, characteristics: [${characteristics}] }`);

it('follows the layout through a change of services, and not the values', async () => {
  const simulated = new SimulatedDevice(profileWith('{ uuid: fff1 }'));
  await using device = await simulated.connect();
  const hash = device.characteristic('database-hash');
  const first = await hash.read();
  expect(first).toHaveLength(16);
  await device.characteristic('fff1').write(hex('01'));
  expect(await hash.read()).toEqual(first);

  simulated.changeServices(profileWith('{ uuid: fff2 }'));
  expect(await hash.read()).not.toEqual(first);
  simulated.changeServices(profileWith('{ uuid: fff1 }'));
  expect(await hash.read()).toEqual(first);
});

it('keeps to a value that the profile gives', async () => {
  const given = '000102030405060708090a0b0c0d0e0f';
  await using device = await new SimulatedDevice(profileWith('', `, value: 'hex:${given}'`)).connect();
  expect(await device.characteristic('2b2a').read()).toEqual(hex(given));
});
