import { hex, toHex } from '@gattkit/test/support/hex.ts';
import { randomTypes } from '@gattkit/test/support/random-types.ts';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { amend } from '../codec/amend.ts';
import * as g from '../index.ts';
import { applyChanges } from './apply.ts';
import { parseChange, parseChanges } from './change.ts';

const { u8, u16, struct } = g;
const set = (type, before, ...changes) => applyChanges(type, hex(before), changes.map(parseChange));

// Each field but the first holds something that decoding and encoding again would change or refuse.
const awkward = struct({
  mode: g.enumeration(u8, { eco: 1, boost: 2 }),
  gap: g.padding(2),
  alerts: g.flags(u8, { hot: 0, dry: 1 }),
  bits: g.bitFields(u8, { level: 3, duty: g.scaled(g.bits(5), { max: 10 }) }),
  gain: g.f32,
  dose: g.medfloat16,
  name: g.utf8z,
  sum: g.checksumOf('mode..name', 'xor', u8),
});
const AWKWARD = '01 aa 55 81 f9 01 00 a0 7f 68 f1 68 69 00 c0';

it.each([
  ['mode=boost', '02 aa 55 81 f9 01 00 a0 7f 68 f1 68 69 00 c3'],
  ['alerts.dry=on', '01 aa 55 83 f9 01 00 a0 7f 68 f1 68 69 00 c2'],
  ['bits.level=2', '01 aa 55 81 fa 01 00 a0 7f 68 f1 68 69 00 c3'],
  ['name=h=j', '01 aa 55 81 f9 01 00 a0 7f 68 f1 68 3d 6a 00 fe'],
  ['dose=36', AWKWARD],
])('for %s, keeps every other byte and computes the checksum again', (change, after) => {
  expect(toHex(set(awkward, AWKWARD, change).bytes)).toBe(after);
});

const limit = struct({ low: u8, gap: g.padding(1) });
const frame = struct({
  op: g.tagOf('body'),
  length: g.lengthOf('body', u8),
  body: g.union(u8, { stop: { tag: 1 }, limits: { tag: 2, type: g.paddedTo(5, g.array(limit, { count: 2 })) } }),
});
const optional = struct({
  has: g.flags(u8, { wide: 0, more: 1 }),
  n: g.when('has.wide', u16, u8),
  m: g.when('has.more', u8),
});

it.each([
  [frame, '02 05 01 ee 02 ff 00', ['limits[1].low=9'], '02 05 01 ee 09 ff 00'],
  [g.terminated(limit, [0x0a]), '01 ee 0a', ['low=2'], '02 ee 0a'],
  [g.oneOf({ limit, u8 }), '01 ee', ['low=2'], '02 ee'],
  [optional, '02 07 08', ['has.more=false'], '00 07'],
  [optional, '00 07', ['n=300', 'm=1', 'has=wide|more'], '03 2c 01 01'],
])('reaches into any layout (%#)', (type, before, changes, after) => {
  expect(toHex(set(type, before, ...changes).bytes)).toBe(after);
});

it.each([
  [awkward, AWKWARD, ['mdoe=eco'], /no field "mdoe".*Did you mean/],
  [awkward, AWKWARD, ['sum=1'], /no field "sum"/],
  [awkward, AWKWARD, ['mode'], /FIELD=VALUE/],
  [awkward, AWKWARD, ['bits.duty=11'], /^bits\.duty: /],
  [awkward, AWKWARD, ['alerts=hot', 'alerts.dry=1'], /^alerts: .*twice/],
  [awkward, AWKWARD, ['gain.x=1'], /^gain: f32 is one value/],
  [frame, '02 05 01 ee 02 ff 00', ['limits[2].low=9'], /no element 2/],
  [frame, '01 00', ['limits[0].low=9'], /case is stop, not limits/],
  [optional, '00 07', ['has.wide=true'], /^n: .*as u16/],
  [optional, '00 07', ['m=1'], /^m: .*has\.more is not set/],
])('names what is wrong with a change (%#)', (type, before, changes, reason) => {
  expect(() => set(type, before, ...changes)).toThrow(reason);
});

it('tells of a rounded number, and of unnamed flags that a whole field clears', () => {
  expect(set(awkward, AWKWARD, 'gain=16777217', 'alerts=dry').notes).toEqual([
    expect.stringMatching(/clears bit7/),
    expect.stringMatching(/as 16777216/),
  ]);
});

it('splits a line into changes', () => {
  expect(parseChanges(' a=1, b.c[2]=1, 2 d="x y=z" e=21 °C ')).toEqual([
    { path: ['a'], text: '1' },
    { path: ['b', 'c', '2'], text: '1, 2' },
    { path: ['d'], text: 'x y=z' },
    { path: ['e'], text: '21 °C' },
  ]);
});

it('turns the bytes of any value into those of any other of its type', () => {
  fc.assert(
    fc.property(randomTypes(), ({ codec, samples }) => {
      for (const from of samples)
        for (const to of samples) expect(toHex(amend(codec, from.bytes, to.value))).toBe(toHex(to.bytes));
    }),
  );
});
