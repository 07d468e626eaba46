import { hex, toHex } from '@gattkit/test/support/hex.ts';
import { expect, it } from 'vitest';
import {
  bitFields,
  bits,
  encodeText,
  enumeration,
  f32,
  formatValue,
  i16,
  medfloat16,
  quantity,
  scaled,
  signedBits,
  struct,
  u8,
} from '../index.ts';
import { valueToJson } from '../text/format.ts';
import { inputOf } from '../text/input.ts';

const encode = (type, ...words) => toHex(encodeText(words, type).bytes);

it('refuses a value outside the limits, and still shows one that the device sent', () => {
  const level = quantity(u8, { min: 1, max: 100, unit: '%' });
  expect(encode(level, '100', '%')).toBe('64');
  expect(() => struct({ level }).encode({ level: 0 })).toThrow(
    'level: 0 is outside the limits of this value (1 to 100 %).',
  );
  expect(formatValue(level, level.decode(hex('65')))).toBe('101 %');
  expect(() => scaled(i16, { exponent: -1, max: 30 }).encode('30.1')).toThrow('(at most 30)');
  expect(inputOf(level).hint).toBe('1 to 100, or 0x…');
});

it('holds a float to its limits as nearly as it can state them', () => {
  const mass = quantity(f32, { max: 0.1, unit: 'kg' });
  expect(encode(mass, '0.1 kg')).toBe('cd cc cc 3d');
  expect(valueToJson(mass, mass.decode(hex('cd cc cc 3d')))).toBe(0.1);
  for (const value of [0.1001, Infinity]) expect(() => mass.encode(value)).toThrow('outside the limits');
  expect(formatValue(quantity(medfloat16, { unit: 'kPa' }), NaN)).toBe('NaN');
});

it('takes no other unit for a suffix of C or an assembler', () => {
  expect(() => encode(quantity(u8, { unit: 's' }), '10h')).toThrow('no other unit');
  expect(() => encode(scaled(u8, { offset: -40 }), '0x10')).toThrow('the quantity or its count');
});

it('keeps a special value apart from the quantities', () => {
  const temperature = scaled(i16, { exponent: -2, unit: '°C', special: { unknown: 0x8000, off: 0 } });
  expect(encode(temperature, 'Unknown')).toBe('00 80');
  expect(() => temperature.encode(-327.68)).toThrow('(-327.67 to 327.67)');
  expect(() => temperature.encode(0)).toThrow('would be read as "off"');
});

it.each([
  ['100/255', 0],
  ['1/60', -40],
  ['9/5', 32],
  ['1/1024', 0.5],
])('has every count at a step of %s from %d, and no value between two', (step, offset) => {
  const type = scaled(u8, { step, offset });
  const each = step.split('/').reduce((above, below) => above / below);
  for (let count = 0; count < 255; count++) {
    const value = type.decode(Uint8Array.of(count));
    expect(Math.abs(value - (count * each + offset))).toBeLessThan(each / 100);
    expect([...type.encode(value)]).toEqual([count]);
    expect(() => type.encode(value + each / 10)).toThrow('between two steps');
  }
});

it('takes more places of an endless fraction than it prints', () => {
  expect(toHex(scaled(u8, { step: '100/255' }).encode((128 * 100) / 255))).toBe('80');
});

it('holds each bit field to its own range, and lets an enum there take its default', () => {
  const packed = bitFields(u8, { delta: signedBits(5), mode: enumeration(bits(3), { eco: 5 }, { default: 'eco' }) });
  expect(toHex(packed.encode({ delta: -1 }))).toBe('bf');
  expect(() => packed.encode({ delta: 16 })).toThrow('delta: 16 does not fit 5 signed bits (-16 to 15).');
  expect(() => packed.encode({ delta: 0, mode: 8 })).toThrow('mode: 8 does not fit 3 bits');
});
