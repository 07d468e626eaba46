import { Att } from '@gattkit/core/att/opcodes.ts';
import { shortUuid, uuid16, uuidFromBytes } from '@gattkit/core/att/uuid.ts';
import { findByTypeValue, findInformation, readByGroupType, readByType } from '@gattkit/firmware-sim/att/discovery.ts';
import { expect, it } from 'vitest';
import { hex, toHex } from '../support/hex.ts';
import { tappedLink } from '../support/link.ts';

const LONG = '00 01 02 03 04 05 06 07 08 09 0a 0b 0c 0d 0e 0f';

/** Attributes from handle 1, as `[type, value, last handle of a service]` (Core specification Vol 3 Part G 3). */
const TABLE = [
  [0x2801, LONG, 4],
  [0x2802, '0b 00 0e 00 0f 18'],
  [0x2803, '08 04 00 b1 bb'],
  [0xbbb1, '00'],
  [0x2800, 'a0 aa', 8],
  [0x2802, '01 00 04 00'],
  [0x2803, '08 08 00 a1 aa'],
  [0xaaa1, '00'],
  // Nothing includes this one.
  [0x2801, 'c0 cc', 9],
  [0x2801, 'd0 dd', 10],
  [0x2801, '0f 18', 14],
  // With the first, this makes a cycle.
  [0x2802, '01 00 04 00'],
  [0x2803, '02 0e 00 19 2a'],
  [0x2a19, '5a'],
];

/** A peer that serves `table`, and takes every write. `first(pdu)` may answer in its place. */
async function peer(table, first = () => undefined) {
  const attributes = table.map(([type, value, end], index) => ({
    handle: index + 1,
    type: uuid16(type),
    declares: hex(value),
    end,
  }));
  const answers = {
    [Att.findInformationRequest]: findInformation,
    [Att.findByTypeValueRequest]: findByTypeValue,
    [Att.readByGroupTypeRequest]: readByGroupType,
    [Att.readByTypeRequest]: readByType,
    [Att.readRequest]: (_, pdu) => [Att.readResponse, ...attributes[pdu[1] - 1].declares],
    [Att.writeRequest]: () => [Att.writeResponse],
  };
  const link = await tappedLink({
    async toDevice(pdu, send) {
      if (pdu[0] === Att.mtuRequest) return send(pdu);
      try {
        link.inject(first(pdu) ?? (await answers[pdu[0]](attributes, pdu, 247)));
      } catch ({ attCode = 0x06 }) {
        link.inject([Att.error, pdu[0], pdu[1], pdu[2], attCode]);
      }
    },
  });
  const listed = async () =>
    (await link.device.services()).map(({ uuid, characteristics }) =>
      [uuid, ...characteristics.map((each) => each.uuid)].map(shortUuid).join(' '),
    );
  return { ...link, listed };
}

const changed = (table, handle, attribute) => table.map((each, index) => (index + 1 === handle ? attribute : each));
const ALL = ['aaa0 aaa1', `${uuidFromBytes(hex(LONG))} bbb1`, '180f 2a19'];

it('finds what is included, at any depth and through a cycle, and lists it after the primary services', async () => {
  const { device, listed, requests } = await peer(TABLE);
  expect(await listed()).toEqual(ALL);
  expect(await device.characteristic('battery-level').read()).toEqual(hex('5a'));
  await device.characteristic('bbb1').write(hex('07'));
  expect(toHex(requests.at(-1))).toBe('12 04 00 07');
});

it.each([
  ['aaa1', '08'],
  ['aaa1#1', '08'],
  ['aaa1#2', '04'],
])('takes %s as a platform would that shows only primary services', async (selector, handle) => {
  const { device, requests } = await peer(TABLE.with(2, [0x2803, '08 04 00 a1 aa']).with(3, [0xaaa1, '00']));
  await device.characteristic(selector).write(hex('07'));
  expect(toHex(requests.at(-1))).toBe(`12 ${handle} 00 07`);
});

it('does not choose between twins that are both in secondary services', async () => {
  const { device } = await peer(TABLE.with(2, [0x2803, '08 04 00 19 2a']).with(3, [0x2a19, '00']));
  await expect(device.characteristic('2a19').read()).rejects.toMatchObject({ code: 'ambiguous' });
});

it('does not give the last primary service what is in a secondary one after it', async () => {
  const { listed } = await peer(changed(TABLE, 5, [0x2800, 'a0 aa', 0xffff]));
  expect(await listed()).toEqual(ALL);
});

it('nor does a search for that service alone', async () => {
  const { device } = await peer(changed(TABLE, 5, [0x2800, 'a0 aa', 0xffff]));
  await expect(device.characteristic('aaa0/2a19').read()).rejects.toMatchObject({ code: 'not-found' });
  expect(await device.characteristic('180f/2a19').read()).toEqual(hex('5a'));
});

it('asks for no includes where the handles leave no room for one', async () => {
  const { device, requests } = await tappedLink();
  await device.services();
  expect(requests.map(toHex).filter((pdu) => /^08 .* 02 28$/.test(pdu))).toEqual([]);
});

it.each([
  ['a refusal for want of security', '01 08 06 00 05'],
  ['a malformed list', '09 07 06 00 01 00 04 00 00'],
  ['a range that is none', '09 08 06 00 04 00 01 00 0f 18'],
])('keeps the primary services, and does not pair, after %s', async (_, answer) => {
  const { listed, frames } = await peer(TABLE, (pdu) => (toHex(pdu).endsWith('02 28') ? hex(answer) : undefined));
  expect([await listed(), frames]).toEqual([['aaa0 aaa1'], []]);
});
