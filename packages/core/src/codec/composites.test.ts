import { hex, toHex } from '@gattkit/test/support/hex.ts';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  array,
  bitFields,
  bool,
  bytes,
  datetime,
  enumeration,
  flags,
  i16,
  i32,
  oneOf,
  padding,
  scaled,
  struct,
  u16,
  u32,
  u64,
  u8,
  utf8,
  uuid,
  uuidbe,
  when,
} from '../index.ts';
import { describeLengths } from './lengths.ts';

function expectPair(codec, value, expected) {
  expect(toHex(codec.encode(value))).toBe(expected);
  expect(codec.decode(hex(expected))).toEqual(value);
}

describe('small types', () => {
  it('has a bool of 0 or 1 and nothing else', () => {
    expectPair(bool, true, '01');
    expect(() => bool.decode(hex('02'))).toThrow(/0 or 1/);
    expect(() => bool.encode(1)).toThrow(/true or false/);
  });

  it('has a UUID in either byte order', () => {
    expectPair(uuid, '00112233-4455-6677-8899-aabbccddeeff', 'ff ee dd cc bb aa 99 88 77 66 55 44 33 22 11 00');
    expectPair(uuidbe, '00112233-4455-6677-8899-aabbccddeeff', '00 11 22 33 44 55 66 77 88 99 aa bb cc dd ee ff');
  });

  it('has a date that may be unknown, but not impossible', () => {
    expectPair(datetime, '2024-02-29T23:59:59', 'e8 07 02 1d 17 3b 3b');
    expectPair(datetime, '0000-00-00T08:00:00', '00 00 00 00 08 00 00');
    for (const text of ['2025-02-29T00:00:00', '2025-01-01T24:00:00', '1500-01-01T00:00:00', '2025-01-01T00:00:00Z']) {
      expect(() => datetime.encode(text)).toThrow(/not a datetime/);
    }
    expect(() => datetime.decode(hex('e8 07 0d 01 00 00 00'))).toThrow(/month is at most 12/);
  });
});

describe('an enum', () => {
  const mode = enumeration(u8, { off: 0, eco: 1, boost: 2 }, { default: 'eco' });

  it('goes by name, and keeps a value that it does not know', () => {
    expectPair(mode, 'boost', '02');
    expectPair(mode, 7, '07');
    expect(() => mode.encode('boots')).toThrow(/Did you mean boost/);
    expect(() => mode.encode('constructor')).toThrow(/is not one of/);
    expect(() => mode.encode(256)).toThrow(/does not fit/);
  });

  it('takes its default where a struct leaves it out', () => {
    expect(toHex(struct({ op: u8, mode }).encode({ op: 9 }))).toBe('09 01');
  });

  it('refuses a definition that cannot work', () => {
    expect(() => enumeration(u8, { a: 1, b: 1 })).toThrow(/both 1/);
    expect(() => enumeration(u8, { a: 256 })).toThrow(/^a: 256 does not fit/);
    expect(() => enumeration(u8, { a: 1 }, { default: 'b' })).toThrow(/not one of a/);
    expect(() => enumeration(utf8, { a: 1 })).toThrow(/needs an integer type/);
  });
});

describe('flags and bit fields', () => {
  it('keeps a bit that it does not know', () => {
    expectPair(flags(u16, { ready: 0, error: 9 }), ['ready', 'bit7', 'error'], '81 02');
    expectPair(flags(u64, { top: 63 }), ['top'], '00 00 00 00 00 00 00 80');
    expect(() => flags(u8, { ready: 0 }).encode(['redy'])).toThrow(/Did you mean ready/);
    expect(() => flags(u8, { ready: 8 })).toThrow(/position, not the mask/);
  });

  it('packs from the lowest bit, and lets no field spill into the next', () => {
    const packed = bitFields(u16, { low: 3, middle: 9, high: 4 });
    expectPair(packed, { low: 5, middle: 0x101, high: 0xa }, '0d a8');
    expect(() => packed.encode({ low: 8, middle: 0, high: 0 })).toThrow('low: 8 does not fit 3 bits (0 to 7).');
    expect(() => bitFields(u8, { low: 3 })).toThrow(/take 3 bits, and u8 has 8/);
  });
});

describe('a scaled value', () => {
  const celsius = scaled(i16, { exponent: -2, unit: '°C' });

  it('is exact in decimal for every count', () => {
    fc.assert(
      fc.property(fc.integer({ min: -32_768, max: 32_767 }), (count) => {
        const value = Number(`${count}e-2`);
        expect(Buffer.from(celsius.encode(value)).readInt16LE()).toBe(count);
        expect(celsius.decode(i16.encode(count))).toBe(value);
      }),
      { examples: [[115], [-32_768], [32_767]] },
    );
  });

  it('refuses a value between two steps or past its range', () => {
    expect(() => celsius.encode(-1.155)).toThrow('Use -1.16 or -1.15.');
    expect(() => celsius.encode(327.675)).toThrow('(-327.68 to 327.67)');
    expect(() => celsius.encode(NaN)).toThrow(/finite/);
  });

  it('gives text where a number would lose digits', () => {
    expectPair(scaled(u64, { exponent: -3 }), '18446744073709551.615', 'ff ff ff ff ff ff ff ff');
    expectPair(scaled(i32, { step: '0.0000152587890625' }), '32767.9999847412109375', 'ff ff ff 7f');
    expectPair(scaled(u8, { step: 0.5 }), 1.5, '03');
  });
});

describe('a struct', () => {
  const packet = struct({
    op: u8,
    gap: padding(1),
    limits: array(struct({ low: u8, high: u16 }), { count: 2 }),
    note: utf8,
  });
  const limits = [
    { low: 1, high: 2 },
    { low: 3, high: 4 },
  ];

  it('nests, pads only where told, and may end with a field of any length', () => {
    expect(struct({ op: u8, argument: u32 }).size).toBe(5);
    expectPair(packet, { op: 9, limits, note: 'hi' }, '09 00 01 02 00 03 04 00 68 69');
  });

  it('names bytes after its last field as a possible stale tail', () => {
    expect(() => struct({ op: u8, argument: u16 }).decode(hex('01 02 03 04 05'))).toThrow(
      '[04 05] may be the stale tail',
    );
  });

  it('keeps any number of fields in their order', () => {
    fc.assert(
      fc.property(fc.uint8Array({ minLength: 1, maxLength: 20, size: 'max' }), (numbers) => {
        const value = Object.fromEntries(Array.from(numbers, (number, index) => [`f${index}`, number]));
        const codec = struct(Object.fromEntries(Object.keys(value).map((key) => [key, u8])));
        expectPair(codec, value, toHex(numbers));
        for (const key in value) expect(() => codec.encode({ ...value, [key]: -1 })).toThrow(`${key}: -1`);
      }),
    );
  });

  it('names the path of a faulty field', () => {
    const faulty = [limits[0], { low: 256, high: 0 }];
    expect(() => packet.encode({ op: 1, limits: faulty, note: '' })).toThrow(
      expect.objectContaining({ path: ['limits', 1, 'low'], message: expect.stringMatching(/^limits\[1\]\.low: 256/) }),
    );
    expect(() => packet.encode({ op: 1, limits })).toThrow('note: This field is missing.');
    expect(() => packet.encode({ op: 1, limits: [{ low: 1 }, limits[1]], note: '' })).toThrow(
      'limits[0].high: This field is missing.',
    );
    expect(() => packet.encode({ op: 1, limits, note: '', nte: '' })).toThrow(/no field "nte"/);
    expect(() => packet.decode(hex('09 00 01'))).toThrow(/^limits: /);
  });

  it('lets a flag decide whether a field is there, and how wide', () => {
    const reading = struct({
      has: flags(u8, { wide: 0, extra: 1 }),
      value: when('has.wide', u16, u8),
      extra: when('has.extra', u32),
    });
    expectPair(reading, { has: [], value: 7 }, '00 07');
    expectPair(reading, { has: ['wide', 'extra'], value: 7, extra: 1 }, '03 07 00 01 00 00 00');
    expect(describeLengths(reading)).toBe('2, 3, 6 or 7 bytes');
    expect(() => reading.encode({ has: [], value: 7, extra: 1 })).toThrow(/would not be sent/);
    expect(() => reading.encode({ has: ['extra'], value: 7 })).toThrow(/missing, though has.extra is set/);
    expect(() => reading.decode(hex('00 07 00'))).toThrow(/1 byte after the last field/);
    expect(() => struct({ value: when('has.wide', u8) })).toThrow(/No earlier field/);
  });

  it('keeps one size where a flag only changes the type', () => {
    const either = struct({ signed: bool, value: when('signed', i16, u16) });
    expect(either.size).toBe(3);
    expectPair(either, { signed: true, value: -1 }, '01 ff ff');
    expectPair(either, { signed: false, value: 65_535 }, '00 ff ff');
  });

  it.each(['1', '__proto__', 'toString', 'a b'])('refuses the field name %s', (name) => {
    expect(() => struct({ [name]: u8 })).toThrow(/cannot be a name/);
  });
});

describe('arrays and alternatives', () => {
  it('takes whole elements only', () => {
    expectPair(array(u16), [], '');
    expect(() => array(u16).decode(hex('01 00 02'))).toThrow(/multiple of 2/);
    expect(() => array(u16).encode(new Array(2))).toThrow(/^\[0\]: /);
    expect(() => array(u16, { count: 257 })).toThrow(/1 to 512 bytes/);
  });

  it('tells alternatives apart by length, and never guesses one', () => {
    const command = oneOf({ u32, u64 });
    expectPair(command, { type: 'u64', value: 7n }, '07 00 00 00 00 00 00 00');
    expect(() => command.encode(7)).toThrow(/an object with type, value/);
    expect(() => command.decode(hex('07 00'))).toThrow('u32 or u64 is 4 or 8 bytes, but the value has 2 bytes.');
    expect(() => oneOf({ u32, bytes })).toThrow(/can both be 4 bytes/);
  });
});
