import { hex, toHex } from '@gattkit/test/support/hex.ts';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { array, bytes, enumeration, i16, oneOf, scaled, struct, u16, u32, u8, union, utf8 } from '../index.ts';
import { matcherOf } from '../scenario/matcher.ts';
import { encodeText } from './encode.ts';
import { splitLine } from './line.ts';

const encode = (words, known?) => toHex(encodeText([words].flat(), known).bytes);

describe('fields with spaces between them', () => {
  const ride = struct({ wind: u8, grade: scaled(i16, { exponent: -2 }) });
  const mode = enumeration(u8, { off: 0, eco: 1 }, { default: 'off' });
  const [either, tagged] = [oneOf({ simulation: ride, reset: u8 }), union(u8, { simulation: { tag: 17, type: ride } })];

  it.each([
    ['wind=0 grade=2.9', ride, '00 22 01'],
    ['grade=2.9, wind=0', ride, '00 22 01'],
    ['wind=0 mode=eco', struct({ wind: u8, mode }), '00 01'],
    ['steps=[1,2] mode=eco', struct({ steps: array(u8), mode }), '01 02 01'],
    ['note=hi level=2', struct({ level: u8, note: utf8 }), '02 68 69'],
    ['simulation:wind=0 grade=2.9', either, '00 22 01'],
    ['simulation wind=0 grade=2.9', either, '00 22 01'],
    ['simulation:wind=0 grade=2.9', tagged, '11 00 22 01'],
    ['simulation wind=0 grade=2.9', tagged, '11 00 22 01'],
  ])('reads %s alike as words, as one argument and as a line', (text, known, sent) => {
    const forms = [text.split(' '), [text], splitLine(`${text} # why`, known)];
    expect(forms.map((words) => encode(words, known))).toEqual([sent, sent, sent]);
  });

  it('reads them in braces, and in what a scenario expects', () => {
    expect(encode('{wind=0 grade=2.9}', ride)).toBe('00 22 01');
    const matcher = matcherOf(struct({ mode, wind: u8, gust: u8 }), 'mode=eco wind=2');
    expect([2, 3].map((wind) => matcher.holds({ mode: 'eco', wind, gust: 9 }))).toEqual([true, false]);
  });

  it('leaves a text whole where the fields are complete with it, and two choices apart', () => {
    expect(encode('level=2, note=a b=1', struct({ level: u8, note: utf8 }))).toBe('02 61 20 62 3d 31');
    expect(encode(['simulation:wind=1,grade=0', 'reset:2'], either)).toBe('01 00 00 02');
  });
});

describe('bytes from apps and logs', () => {
  it.each([
    'base64:3aUD',
    'hex:DD.A5.03',
    'hex:Optional(<dda503>)',
    'hex:Characteristic value/descriptor: dd a5 03 ',
    'hex:Notification handle = 0x000e value: dd a5 03',
    'hex:"(0x) DD-A5-03" received',
    'hex:I\t22:20:05.000\tNotification received from 0000ff01-0000-1000-8000-00805f9b34fb, value: (0x) DD-A5-03',
    'hex:Data written to 0000ff02-0000-1000-8000-00805f9b34fb, value: (0x) DD-A5-03',
    'hex:dd a5 03       |...',
    'hex:new byte[] {(byte) 0xDD, (byte) 0xA5, 0x03}',
    'hex:byteArrayOf(0xDD.toByte(), 0xA5.toByte(), 0x03)',
    'hex:Uint8Array(3) [ 221, 165, 3 ]',
    'hex:{"type":"Buffer","data":[221,165,3]}',
  ])('reads %s', (text) => {
    expect(encode(text)).toBe('dd a5 03');
  });

  it('passes over the text that a log puts beside them, if it is theirs', () => {
    expect(encode('hex:value: (0x) 41-2C, "A,"')).toBe('41 2c');
    expect(encode('hex:41 7c 00 |A|.')).toBe('41 7c 00');
    expect(() => encode('hex:01 | 02')).toThrow('not hex');
  });

  it.each([
    ['base64:BAAAA', 'not base64'],
    ['base64:BA=A', 'not base64'],
    ['base64:BB==', 'not base64'],
    ['hex:Uint8Array(200) [ 1, 2 ]', 'says 200 bytes'],
    ['hex:Uint8Array(1) [ 256 ]', 'not a byte'],
    ['hex:21.50', 'not hex'],
  ])('refuses %s', (text, cause) => {
    expect(() => encode(text)).toThrow(cause);
  });

  it('takes base64 for any type but text, and among other values', () => {
    expect([u32, bytes, struct({ a: u32 })].map((known) => encode('base64:BAAAAA==', known))).toEqual(
      Array(3).fill('04 00 00 00'),
    );
    expect(encode(splitLine('hex:01 base64:Ag== u8:3', u16), u16)).toBe('01 02 03');
    expect(encode(['hex:01', 'base64:Ag=='])).toBe('01 02');
    expect(encode('base64:12', struct({ base64: u8 }))).toBe('0c');
  });

  it("agrees with Node's base64, in both alphabets", () => {
    fc.assert(
      fc.property(fc.uint8Array(), fc.constantFrom('base64', 'base64url'), (given, alphabet) => {
        expect(hex(encode(`base64:${Buffer.from(given).toString(alphabet)}`))).toEqual(given);
      }),
    );
  });
});
