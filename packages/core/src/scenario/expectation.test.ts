import { hex, toHex } from '@gattkit/test/support/hex.ts';
import { describe, expect, it } from 'vitest';
import { Mismatch } from '../errors.ts';
import { array, bitFields, enumeration, f32, flags, i16, medfloat16, oneOf, scaled, struct } from '../index.ts';
import { u16, u32, u64, u8, utf8, when } from '../index.ts';
import { diffBytes } from './byte-diff.ts';
import { expectationOf } from './expectation.ts';

const mode = enumeration(u8, { off: 0, eco: 1 });
const celsius = scaled(i16, { exponent: -2, unit: '°C' });
const settings = struct({ mode, target: celsius });
const either = oneOf({ u8, u32, u64 });
const named = oneOf({ short: u8, long: settings });
const measurement = struct({
  flags: flags(u8, { wide: 0, more: 1 }),
  rate: when('flags.wide', u16, u8),
  extra: when('flags.more', u8),
});

function mismatchOf(keys, type, bytes) {
  const expectation = expectationOf(keys, type);
  try {
    return expectation(hex(bytes), 'it');
  } catch (error) {
    expect(error).toBeInstanceOf(Mismatch);
    return error;
  }
}

describe('an expectation', () => {
  it.each([
    [u8, '0x07', ['07'], ['08', '07 00', '']],
    [u64, '18446744073709551615', ['ff ff ff ff ff ff ff ff'], ['fe ff ff ff ff ff ff ff']],
    [mode, '1', ['01'], ['00']],
    [utf8, '1.0', ['31 2e 30'], ['31', '31 2e 30 00']],
    [f32, '0.1', ['cd cc cc 3d'], ['cc cc cc 3d']],
    [f32, 'NaN', ['00 00 c0 7f', '01 00 c0 7f'], ['00 00 00 00']],
    [medfloat16, '10', ['0a 00', '01 10'], ['0b 00']],
    [either, '7', ['07', '07 00 00 00', '07 00 00 00 00 00 00 00'], ['08', '07 00', '07 00 00 00 04 03 02 01']],
    [either, '256', ['00 01 00 00'], ['00']],
    [either, 'u32:7', ['07 00 00 00'], ['07']],
    [either, { min: '5' }, ['05', '00 01 00 00'], ['04']],
    [named, 'short:1', ['01'], ['01 00 00']],
    [named, { long: { mode: 'eco' } }, ['01 34 12'], ['01', '00 34 12']],
    [undefined, 'u16be:1', ['00 01'], ['01 00']],
    [undefined, ['u8:1', 'u16:2'], ['01 02 00'], ['01 02']],
    [settings, { mode: 'eco' }, ['01 00 00', '01 ff ff'], ['00 00 00', '01 00']],
    [settings, 'mode=eco', ['01 ff ff'], ['00 ff ff']],
    [settings, { target: { max: '-0.01 °C' } }, ['00 ff ff'], ['00 00 00']],
    [bitFields(u8, { low: 4, high: 4 }), { high: '1' }, ['1f'], ['f1']],
    [measurement, { rate: '60' }, ['00 3c', '01 3c 00'], ['01 3c 01']],
    [measurement, { extra: '0' }, ['02 3c 00'], ['00 3c']],
    [array(u8), ['1', { min: '2' }], ['01 02', '01 ff'], ['01 01', '01', '01 02 03']],
    [u8, { min: '2', max: '4' }, ['02', '04'], ['01', '05']],
    [u64, { min: '9007199254740993' }, ['01 00 00 00 00 00 20 00'], ['00 00 00 00 00 00 20 00']],
    [celsius, { near: '0.3', tolerance: '0.1' }, ['14 00', '28 00'], ['13 00', '29 00']],
    [f32, { max: '0.1' }, ['cd cc cc 3d'], ['ce cc cc 3d', '00 00 c0 7f']],
  ])('tells right bytes from wrong (%#)', (type, given, right, wrong) => {
    const passing = [...right, ...wrong].filter((bytes) => !mismatchOf({ expect: given }, type, bytes));
    expect(passing).toEqual(right);
  });

  it('checks bytes and length without decoding', () => {
    expect(mismatchOf({ expectBytes: '01 02', expectLength: 2 }, u8, '01 02')).toBeUndefined();
    expect(mismatchOf({ expectBytes: '01 02' }, u8, '01 02 00').sides.expected.bytes).toEqual(hex('01 02'));
    expect(mismatchOf({ expectLength: 0 }, undefined, '01').sides.expected.text).toBe('0 bytes');
  });

  it('asks only that a value decodes, if it asks nothing else', () => {
    expect(mismatchOf({}, u16, '01 02')).toBeUndefined();
    expect(mismatchOf({}, u16, '01').message).toContain('u16 is 2 bytes, but the value has 1 byte.');
    expect(mismatchOf({ as: u8 }, u16, '01')).toBeUndefined();
  });

  it('shows what the bytes should have been, with the fields that it does not name as they were', () => {
    const { expected, actual } = mismatchOf({ expect: { mode: 'off' } }, settings, '01 66 08').sides;
    expect([expected.text, toHex(expected.bytes)]).toEqual(['{mode: off}', '00 66 08']);
    expect([actual.text, toHex(actual.bytes)]).toEqual(['{mode: eco, target: 21.5 °C}', '01 66 08']);
  });

  it('shows both sides when the value is too long to decode', () => {
    const { expected, actual } = mismatchOf({ expect: '7' }, u32, '07 00 00 00 04 03 02 01').sides;
    expect([toHex(expected.bytes), actual.text]).toEqual(['07 00 00 00', '8 bytes']);
  });

  it.each([
    [undefined, '7', 'No type is known'],
    [settings, {}, 'This names no field.'],
    [u8, {}, 'A range has min, max or both'],
    [u8, { near: '1' }, 'A range has min, max or both'],
    [u8, { min: '2', max: '1' }, 'No value is at least 2 and at most 1.'],
    [u8, { near: '2', tolerance: '-1' }, 'No value is at least 3 and at most 1.'],
    [either, 'seven', 'seven'],
    [array(u8, { count: 2 }), ['1'], '2'],
  ])('refuses one that says nothing, or that nothing could meet (%#)', (type, given, message) => {
    expect(() => expectationOf({ expect: given }, type)).toThrow(message);
  });
});

describe('diffBytes', () => {
  it('marks a tail that should not be there', () => {
    expect(diffBytes(hex('07 00'), hex('07 00 04 03'))).toEqual([
      'expected bytes  07 00',
      'actual bytes    07 00 04 03',
      '                      ^^ ^^',
    ]);
  });

  it('shows only the rows of a long value that differ', () => {
    const lines = diffBytes(new Uint8Array(40), new Uint8Array(40).fill(1, 33, 34));
    expect(lines).toEqual([
      'from byte 32:',
      'expected bytes  00 00 00 00 00 00 00 00',
      'actual bytes    00 01 00 00 00 00 00 00',
      '                   ^^',
    ]);
  });
});
