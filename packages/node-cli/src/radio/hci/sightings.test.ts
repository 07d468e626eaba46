import { hex, pattern } from '@gattkit/test/support/hex.ts';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { reportsIn } from './reports.ts';
import { Sightings } from './sightings.ts';

const [COMPLETE, MORE, TRUNCATED] = [0x01, 0x21, 0x41];

/** One extended report, as in Core specification Vol 4 Part E 7.7.65.13. */
const report = (type, data, { device = 1, set = 0 } = {}) => [
  ...[type, 0, 1, device, device >> 8, 0, 0, 0, 0xc0, 1, 1, set, 0x7f, 0xce],
  ...new Uint8Array(9),
  data.length,
  ...data,
];
const event = (...reports) => Uint8Array.of(4, 0x3e, 0, 0x0d, reports.length, ...reports.flat());

function sighted(...events) {
  const sightings = new Sightings();
  return events.flatMap((each) => [...reportsIn(each)]).flatMap((part) => sightings.add(part) ?? []);
}

it('joins parts wherever they are cut, and keeps those of two devices apart', () => {
  const whole = (seed) => [201, 0xff, ...pattern(200, seed)];
  fc.assert(
    fc.property(fc.nat(202), (cut) => {
      const starts = [1, 2].map((device) => report(MORE, whole(device).slice(0, cut), { device }));
      const ends = [1, 2].map((device) => report(COMPLETE, whole(device).slice(cut), { device }));
      const found = sighted(...[...starts, ...ends].map((each) => event(each)));
      expect(found.map(({ manufacturerData }) => manufacturerData)).toEqual([pattern(200, 1), pattern(200, 2)]);
    }),
  );
});

it('keeps the whole fields of a truncated advertisement, and does not join the next to it', () => {
  const found = sighted(event(report(TRUNCATED, hex('02 09 41 09 ff 59')), report(COMPLETE, hex('02 09 42'))));
  expect(found).toMatchObject([{ name: 'A', manufacturerData: undefined }, { name: 'B' }]);
});

it('keeps no more than an advertisement can hold', () => {
  const parts = Array.from({ length: 100 }, (_, index) => event(report(MORE, [199, 0xff, ...pattern(198, index)])));
  expect(sighted(...parts, event(report(COMPLETE, [])))[0].moreManufacturerData).toHaveLength(7);
});

it('takes a device for connectable if any of its sets is', () => {
  const found = sighted(event(report(COMPLETE, hex('02 09 41')), report(0, hex('02 0a 04'), { set: 1 })));
  expect(found.at(-1)).toMatchObject({ name: 'A', txPower: 4, connectable: true });
});

it('gives a device for any data at all', () => {
  const types = fc.constantFrom(0x02, 0x04, 0x06, 0x08, 0x09, 0x0a, 0x16, 0x20, 0x21, 0xff);
  const fields = fc.array(fc.tuple(fc.nat(20), types, fc.uint8Array({ maxLength: 20 })), { maxLength: 8 });
  fc.assert(
    fc.property(fields, (each) => {
      const data = each.flatMap(([length, type, bytes]) => [length, type, ...bytes]);
      expect(sighted(event(report(COMPLETE, data)))).toMatchObject([{ id: 'c0:00:00:00:00:01', rssi: -50 }]);
    }),
  );
});
