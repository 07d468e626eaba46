import { toHex } from '@gattkit/test/support/hex.ts';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  bytes,
  enumeration,
  flags,
  GattkitError,
  i16,
  oneOf,
  scaled,
  struct,
  u16,
  u32,
  u64,
  u8,
  utf8,
} from '../index.ts';
import { encodeText } from './encode.ts';
import { splitLine } from './line.ts';
import { namedTypes } from './types.ts';

const encode = (text, known) => toHex(encodeText([text].flat(), known).bytes);

describe('values as people paste them', () => {
  it.each([
    ['u16:0x1234', '34 12'],
    ['UINT16:4660', '34 12'],
    ['uint16_t:0x1234u;', '34 12'],
    ['FORMAT_UINT16:$1234', '34 12'],
    ['uint16be:1234h', '12 34'],
    ['u16le:&H1234', '34 12'],
    ["u16:0b0001'0010'0011'0100", '34 12'],
    ['u16:%11', '03 00'],
    ['u16:0o17', '0f 00'],
    ['u16:017', '11 00'],
    ['u16:4\u202f660', '34 12'],
    ['u16:\u202d4660\u202c', '34 12'],
    ['u16:2.5e2', 'fa 00'],
    ['u16: +12.0 ', '0c 00'],
    ['sint8:–2', 'fe'],
    ['i8:−0x80', '80'],
    ['u64:18_446_744_073_709_551_615n', 'ff ff ff ff ff ff ff ff'],
    ['i64:-9007199254740993LL', 'ff ff ff ff ff ff df ff'],
    ['u64:1.8e19', '00 00 08 c5 a1 d8 cc f9'],
    ['single:1.5f', '00 00 c0 3f'],
    ['f32:-0', '00 00 00 80'],
    ['f32:-inf', '00 00 80 ff'],
    ['f32:1.00000005960464477539062501', '01 00 80 3f'],
    ['f32:1.000000059604644775390625', '00 00 80 3f'],
    ['double:.5', '00 00 00 00 00 00 e0 3f'],
    ['SFLOAT:NRes', '00 08'],
    ['bool:False', '00'],
    ['UTF-8: a:b ', '20 61 3a 62 20'],
    ['utf8:"a"', '22 61 22'],
    ['utf8:"a\\r\\n"', '61 0d 0a'],
    ['utf8:a\\n', '61 5c 6e'],
    ['utf8z:', '00'],
    ['utf8[2][]:a,"b,"', '61 00 62 2c'],
    ['utf16be:€', '20 ac'],
    ['bytes:', ''],
    ['bytes[2]:0xBEEF', 'be ef'],
    ['hex:BE-EF', 'be ef'],
    ['hex:value: (0x) BE-EF', 'be ef'],
    ['hex:{ 0xBE, 0x1, };', 'be 01'],
    ['hex:($BE, $EF)', 'be ef'],
    ['hex:#$BE#$EF', 'be ef'],
    ['hex:"\\xbe\\xef"', 'be ef'],
    ["hex:b'D3\"\\x11\\n'", '44 33 22 11 0a'],
    ["hex:bytearray(b'\\xbe')", 'be'],
    ['hex:<beef0102 03>', 'be ef 01 02 03'],
    ['hex:{length = 2, bytes = 0xbeef}', 'be ef'],
    ['hex:<Buffer be ef>', 'be ef'],
    ['i8[]:[-1, 2]', 'ff 02'],
    ['u16be[2]:{0x1234, 5}', '12 34 00 05'],
    ['u8[]:', ''],
    ['uuid:2a19', 'fb 34 9b 5f 80 00 00 80 00 10 00 00 19 2a 00 00'],
    ['datetime:1999-12-31 23:59', 'cf 07 0c 1f 17 3b 00'],
  ])('%s is %s', (text, expected) => {
    expect(encode(text)).toBe(expected);
  });

  it.each([
    ['u16:65536', '(0 to 65535)'],
    ['u16:2.5', 'not an integer'],
    ['u16: ', 'empty is not zero'],
    ['u16:ff', 'write 0xff'],
    ['u16:7 8', 'not a number'],
    ['u16:10²', 'not a number'],
    ['u16:2,000', 'Write 2000 or 2,'],
    ['u16:2.000', 'Write 2 or 2000'],
    ['u8:1e999999999', 'too large'],
    ['u8:1e-999999999', 'not an integer'],
    ['i8:0xFE', 'Use -2 for the same bits, or u8'],
    ['f64:0,5', 'decimal comma'],
    ['f64:1e309', 'overflows'],
    ['f32:0x41200000', 'value or its bits'],
    ['sfloat:1e400', 'overflows'],
    ['bool:2', 'neither true nor false'],
    ['42', 'u8:42'],
    ['-42', 'i8:-42'],
    ['int:1', 'i8, i16, i32 or i64'],
    ['Float:1', 'f32 (IEEE 754) or medfloat32'],
    ['uint30:1', 'Did you mean u32?'],
    ['uft8:a', 'Did you mean utf8?'],
    ['boolbe:1', 'no byte order'],
    ['utf16[2]:a,b', 'show their end'],
    ['bytes[0]:', '1 to 512'],
    ['bytes[2]:01', 'needs 2 bytes'],
    ['hex:0xabc', 'odd number'],
    ['hex:1 2', 'odd number'],
    ['hex:[10, 20]', 'decimal or hex'],
    ['hex:{0x1234, 0x5678}', 'byte order'],
    ['hex:{length = 40, bytes = 0x0102 ... 0304}', 'says 40 bytes'],
    ['hex:{length = 3, bytes = 0x0102}', 'says 3 bytes'],
    ['u8[]:1,,2', '[1]: '],
    [`utf8:${'a'.repeat(513)}`, 'limit of an attribute is 512'],
  ])('refuses %s', (text, cause) => {
    expect(() => encode(text)).toThrow(
      expect.objectContaining({ code: 'invalid-value', message: expect.stringContaining(cause) }),
    );
  });

  it('says so when a type holds only the nearest value', () => {
    const notes = encodeText(['sfloat:36.456', 'sfloat:36.4', 'f32:16777217', 'f32:0.1']).parts.map(({ note }) => note);
    expect(notes).toEqual([
      expect.stringContaining('as 36.5'),
      undefined,
      expect.stringContaining('as 16777216'),
      undefined,
    ]);
  });

  it('answers any text with bytes or one of its own errors', () => {
    const type = fc.tuple(
      fc.constantFrom(...namedTypes.map(({ codec }) => codec.name)),
      fc.constantFrom('', '[]', '[2]', 'be'),
    );
    const text = fc.string({ unit: fc.constantFrom(...'0019aefxbhn$%.,:-+_ "\'\\[]{}()=é\0') });
    fc.assert(
      fc.property(type, text, (parts, value) => {
        try {
          expect(encodeText([`${parts.join('')}:${value}`]).bytes).toBeInstanceOf(Uint8Array);
        } catch (error) {
          expect(error).toBeInstanceOf(GattkitError);
        }
      }),
      { numRuns: 3000 },
    );
  });
});

describe('bare text of a known type', () => {
  const mode = enumeration(u8, { off: 0, eco: 1 });
  const settings = struct({
    mode,
    target: scaled(i16, { exponent: -2, unit: '°C' }),
    alerts: flags(u8, { hot: 0, dry: 1 }),
  });

  it.each([
    '{mode: eco, target: 1.15 °C, alerts: hot|dry}',
    'mode=ECO,target=1.15,alerts=0x03',
    '{"mode": "eco", "target": 1.15, "alerts": ["hot", "dry"]}',
    "{'alerts': 'dry|hot', 'mode': 1, 'target': '1.15°C'}",
    '{ .mode = 1, .target = 115e-2, .alerts = HOT | DRY, };',
    ['mode=eco', 'target=1.15', 'alerts=hot|dry'],
    { mode: 'eco', target: '1.15', alerts: ['hot', 'dry'] },
  ])('reads %j as a struct', (text) => {
    expect(encode(text, settings)).toBe('01 73 00 03');
  });

  it('names the field that is wrong', () => {
    expect(() => encode('mode=eco,target=1.155,alerts=none', settings)).toThrow(/^target: 1.155 is between two steps/);
    expect(() => encode('mode=eco,mode=off', settings)).toThrow(/^mode: This field is given twice/);
  });

  it('lets an explicit type win, and joins several values', () => {
    expect(encode(['eco', 'u16be:2'], mode)).toBe('01 00 02');
    expect(encode('f3:00', bytes)).toBe('f3 00');
    expect(encode('http://x', utf8)).toBe('68 74 74 70 3a 2f 2f 78');
    expect(() => encode('u17:1', u16)).toThrow(/Did you mean u16/);
    expect(() => encode(['two', 'words'], utf8)).toThrow(/in quotes/);
  });

  it('guesses no width among alternatives', () => {
    expect(() => encode('7', oneOf({ u32, u64 }))).toThrow('Write u32:7 or u64:7.');
    expect(encode('Long:7', oneOf({ short: u8, long: u16 }))).toBe('07 00');
  });
});

it.each([
  ['u8:1 u32:7', ['u8:1', 'u32:7']],
  ['  hex:de  ad\tu8: 7  # why', ['hex:de  ad', 'u8: 7']],
  ['u8:1 utf8:a u8:2 # b ', ['u8:1', 'utf8:a u8:2 # b ']],
  ['{op: 1, hex: 2}', ['{op: 1, hex: 2}']],
  ['hex:#$01 #$02', ['hex:#$01 #$02']],
])('splits the line "%s"', (line, values) => {
  expect(splitLine(line)).toEqual(values);
});

describe('text that could pass for another value', () => {
  it.each([
    ['5us', 's'],
    ['5ns', 's'],
    ['10h', 's'],
    ['5uA', 'A'],
    ['5L', 'mL'],
  ])('refuses %s for a quantity in %s', (text, unit) => {
    expect(() => encode(text, scaled(u32, { unit }))).toThrow(`in ${unit}`);
  });

  it('takes hex for a quantity only where it is also the count', () => {
    expect(encode('0x1A', scaled(u8, { unit: 'A' }))).toBe('1a');
    expect(encode('10h', scaled(u8, { unit: 'h' }))).toBe('0a');
    expect(() => encode('0x64', scaled(i16, { exponent: -2 }))).toThrow('count');
  });

  it.each(['hex:{0x01, 10, 0x02}', 'hex:($01, 16)'])('refuses the decimal byte in %s', (text) => {
    expect(() => encode(text)).toThrow('decimal or hex');
  });

  it('refuses a decimal byte in a list of one, as in a longer one', () => {
    expect(() => encodeText([['16']], bytes)).toThrow('decimal or hex');
  });

  it('gives the words after a type to that type, as on a line', () => {
    expect(encode(['hex:41', '42', 'u8:1'], utf8)).toBe('41 42 01');
    expect(encode(['hex:10', '20'], u8)).toBe('10 20');
    expect(encode(['u16[]:1,', '2'])).toBe('01 00 02 00');
    expect(() => encode(['utf8:hello', 'world'], utf8)).toThrow('in quotes');
    expect(() => encode(['hello', 'world', 'u8:0'], utf8)).toThrow('in quotes');
  });

  it('keeps every space and comma inside single quotes', () => {
    expect(encode(splitLine("hex:b'a  b' u8:1"))).toBe('61 20 20 62 01');
    expect(encode("utf8[3][]:['a,b']")).toBe('61 2c 62');
  });

  it('has no flag that an empty set would read back as', () => {
    expect(() => flags(u8, { NONE: 0 })).toThrow('cannot be called NONE');
  });
});
