import { hex } from '@gattkit/test/support/hex.ts';
import { expect, it } from 'vitest';
import { formatPath } from '../errors.ts';
import { array, bitFields, f32, flags, oneOf, padding, scaled, struct, u16, u8, utf8, when } from '../index.ts';
import { labelled } from './label.ts';
import { leavesOf, quantitiesOf } from './parts.ts';
import { spansOf } from './spans.ts';

const report = struct({
  flags: flags(u8, { wide: 0, hasEnergy: 1 }),
  rate: when('flags.wide', u16, u8),
  energy: when('flags.hasEnergy', u16),
  gap: padding(2),
  mode: bitFields(u8, { low: 4, high: 4 }),
  limits: array(struct({ at: scaled(u8, { exponent: -1, unit: 'V' }) }), { count: 2 }),
  rest: oneOf({ float: f32, named: struct({ id: array(u8, { count: 5 }), text: utf8 }) }),
});
const withNaN = report.decode(hex('01 2c 01 00 00 a1 21 32 00 00 c0 7f'));
const withText = report.decode(hex('00 48 00 00 a1 21 32 01 02 03 04 05 c3 a9'));

it('gives each simple value with its path, and nothing for padding or an absent field', () => {
  expect(leavesOf(report, withNaN).map(({ path, value }) => [formatPath(path), value])).toEqual([
    ['flags', ['wide']],
    ['rate', 300],
    ['mode.low', 1],
    ['mode.high', 10],
    ['limits[0].at', 3.3],
    ['limits[1].at', 5],
    ['rest', NaN],
  ]);
});

it('gives the finite numbers with their units, and tells which share their bytes', () => {
  expect(quantitiesOf(report, withNaN).map(({ amount, unit, packed }) => [amount, unit, packed])).toEqual([
    [300, undefined, false],
    [1, undefined, true],
    [10, undefined, true],
    [3.3, 'V', false],
    [5, 'V', false],
  ]);
});

it('gives no quantity for a number that stands for "not known"', () => {
  const humidity = labelled(scaled(u16, { exponent: -2 }), { 'not known': 0xffff });
  expect([655.34, 655.35].map((value) => quantitiesOf(humidity, value).length)).toEqual([1, 0]);
});

it('gives every byte to one field, padding and text of variable size included', () => {
  expect(spansOf(report, withText).map(({ path, offset, size }) => [formatPath(path), offset, size])).toEqual([
    ['flags', 0, 1],
    ['rate', 1, 1],
    ['gap', 2, 2],
    ['mode', 4, 1],
    ['limits', 5, 2],
    ['rest.id', 7, 5],
    ['rest.text', 12, 2],
  ]);
});
