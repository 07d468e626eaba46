import { hex, toHex } from '@gattkit/test/support/hex.ts';
import { describe, expect, it } from 'vitest';
import { encodeText } from '../text/encode.ts';
import { formatValue } from '../text/format.ts';
import { parseProfile } from './parse.ts';

/** The type starts on line 7. */
function typeOf(yaml) {
  const type = yaml.replace(/^\n/, '').replace(/^/gm, '          ');
  const text = `name: D\nservices:\n  - uuid: fff0\n    characteristics:\n      - uuid: fff1\n        type:\n${type}\n`;
  return parseProfile(text, { file: 'd.yaml' }).services[0].characteristics[0].type;
}

const TYPES = {
  trainer: `
union: u8
cases:
  power: { tag: 0x05, type: { scaled: i16, unit: W } }
  simulate:
    tag: 0x11
    type:
      struct:
        wind: { scaled: i16, exponent: -3, unit: m/s }
        grade: { scaled: i16, exponent: -2, unit: '%' }
        rolling: { scaled: u8, exponent: -4 }
        drag: { scaled: u8, exponent: -2, unit: kg/m }
  response: { tag: 0x80, type: { struct: { to: u8, result: { enum: u8, values: { success: 1 } } } } }`,
  dfu: `
union: u8
cases:
  create: { tag: 1, type: { struct: { object: { enum: u8, values: { command: 1, data: 2 } }, size: u32 } } }
  response:
    tag: 0x60
    type:
      struct:
        request: { tagOf: reply }
        result: { enum: u8, values: { success: 1 } }
        reply: { union: u8, cases: { create: { tag: 1 }, select: { tag: 6, type: { struct: { size: u32, offset: u32, crc: u32 } } } } }`,
  lamp: `
struct:
  start: { const: 'u8:0x33' }
  body: { paddedTo: 18, type: { union: u8, cases: { power: { tag: 1, type: bool } } } }
  check: { checksumOf: start..body, with: xor, as: u8 }`,
  batteryRequest: `
struct:
  start: { const: 'hex:dd a5' }
  register: { tagOf: body }
  length: { lengthOf: body, as: u8 }
  body: { union: u8, cases: { status: { tag: 3 }, cells: { tag: 4 } } }
  sum: { checksumOf: register..body, with: negated-sum, as: u16be }
  end: { const: 'hex:77' }`,
  batteryReply: `
struct:
  start: { const: 'hex:dd' }
  register: { tagOf: body }
  status: { enum: u8, values: { ok: 0, error: 0x80 } }
  length: { lengthOf: body, as: u8 }
  body: { union: u8, cases: { cells: { tag: 4, type: { array: { scaled: u16be, unit: mV } } } } }
  sum: { checksumOf: status..body, with: negated-sum, as: u16be }
  end: { const: 'hex:77' }`,
  strap: `
union: u8
cases:
  start:
    tag: 2
    type:
      struct:
        measurement: { enum: u8, values: { ecg: 0 } }
        settings:
          array:
            struct:
              setting: { enum: u8, values: { rate: 0, resolution: 1 } }
              count: { countOf: values, as: u8 }
              values: u16[]`,
  beacon: `{ scaled: i16be, step: 0.005, unit: °C, special: { not available: 0x8000 } }`,
};

it.each([
  ['trainer', '11 00 00 fd ff 28 33', 'simulate:{wind: 0 m/s, grade: -0.03 %, rolling: 0.004, drag: 0.51 kg/m}'],
  ['trainer', '80 11 01', 'response:{to: 17, result: success}'],
  ['dfu', '01 02 00 10 00 00', 'create:{object: data, size: 4096}'],
  [
    'dfu',
    `60 06 01 00 10 00 00${' 00'.repeat(8)}`,
    'response:{result: success, reply: select:{size: 4096, offset: 0, crc: 0}}',
  ],
  ['lamp', `33 01 01${' 00'.repeat(16)} 33`, 'power:true'],
  ['batteryRequest', 'dd a5 03 00 ff fd 77', 'status'],
  [
    'batteryReply',
    'dd 04 00 08 0f 45 0f 3d 0f 37 0f 3d fe c6 77',
    '{status: ok, body: cells:[3909 mV, 3901 mV, 3895 mV, 3901 mV]}',
  ],
  ['batteryReply', 'dd 05 00 02 41 42 ff 7b 77', '{status: ok, body: 0x05:41 42}'],
  [
    'strap',
    '02 00 00 01 82 00 01 01 0e 00',
    'start:{measurement: ecg, settings: [{setting: rate, values: [130]}, {setting: resolution, values: [14]}]}',
  ],
  ['beacon', '80 00', 'not available'],
])('decodes the %s packet %s, and encodes it back', (device, bytes, text) => {
  const type = typeOf(TYPES[device]);
  expect(formatValue(type, type.decode(hex(bytes)))).toBe(text);
  expect(toHex(encodeText([text], type).bytes)).toBe(bytes);
});

it.each([
  ['batteryRequest', 'dd 5a 03 00 ff fd 77', 'start: Expected dd a5, but got dd 5a.'],
  [
    'batteryRequest',
    'dd a5 03 00 ff fe 77',
    'sum: Expected 0xFFFD, the negated-sum of register..body, but got 0xFFFE.',
  ],
  ['batteryRequest', 'dd a5 03 01 00 ff fc 77', 'length: Expected 0, the length of body, but got 1.'],
  [
    'batteryRequest',
    'dd a5 03 00 ff fd 77 fe 77',
    'The value has 2 bytes after a complete message. [fe 77] may be the stale tail of a longer message.',
  ],
  [
    'batteryReply',
    'dd 04 00 08 0f 45 0f 3d 0f 37 0f',
    'length: Expected 4, the length of body, but got 8. The message may be cut short.',
  ],
  ['batteryReply', 'dd 04 00 03 0f 45 0f 3d ff 5c 77', 'length: Expected 4, the length of body, but got 3.'],
  [
    'strap',
    '02 00 00 02 82 00',
    'start.settings[0].count: Expected 1, the count of values, but got 2. The message may be cut short.',
  ],
  [
    'trainer',
    '05 c8 00 ff 28 33',
    'The value has 3 bytes after a complete message. [ff 28 33] may be the stale tail of a longer message.',
  ],
  [
    'lamp',
    `33 01 01 09${' 00'.repeat(15)} 3a`,
    `Expected only zeros after the value. [09${' 00'.repeat(15)}] may be the stale tail of a longer message.`,
  ],
])('names what is wrong with the %s packet %s', (device, bytes, message) => {
  expect(() => typeOf(TYPES[device]).decode(hex(bytes))).toThrow(
    expect.objectContaining({ code: 'decode-failed', message }),
  );
});

describe('a definition that cannot work', () => {
  const union = '{ union: u8, cases: { x: { tag: 1 } } }';
  it.each([
    [
      ['a: u8', 'b: utf8', 'c: utf8z'],
      'b',
      'The end of this field cannot be known: utf8 does not show it, and c after it',
    ],
    [['a: bytes', 'b: bytes', 'n: { lengthOf: a, as: u8 }'], 'a', 'cannot be known'],
    [['a: u8', 'b: { checksumOf: a..b, with: xor, as: u8 }'], 'b', 'cannot depend on itself, and this one covers b.'],
    [
      ['a: { checksumOf: b, with: xor, as: u8 }', 'b: { checksumOf: a, with: sum, as: u8 }'],
      'a',
      'covers b, which covers a.',
    ],
    [['a: u8', 'n: { lengthOf: dta, as: u8 }', 'data: bytes'], 'n', 'Did you mean data?'],
    [['a: u8', 'b: u8', 'n: { lengthOf: b..a, as: u8 }'], 'n', 'Write a..b.'],
    [['a: u8', 'n: { lengthOf: a }'], 'n', '"lengthOf" also needs "as"'],
    [['a: u8', 'n: { lengthOf: a, as: i8 }'], 'n', 'needs an unsigned type'],
    [['n: { countOf: a, as: u8 }', 'a: utf8'], 'n', 'A count is of an array'],
    [[`a: ${union}`, 't: { tagOf: a }'], 't', 'must come before a'],
    [['t: { tagOf: a }', 'u: { tagOf: a }', `a: ${union}`], 'u', 't already is the tag of a'],
    [['a: u8', 'c: { checksumOf: a, with: crc-16/ccitt, as: u16 }'], 'c', 'is ambiguous'],
    [['a: u8', 'c: { checksumOf: a, with: crc-16/modbsu, as: u16 }'], 'c', 'Did you mean crc-16/modbus?'],
    [['a: u8', 'c: { checksumOf: a, with: crc-32, as: u16 }'], 'c', 'do not fit u16'],
    [['a: u8', 'c: { checksumOf: a, with: { width: 8, poly: 0x131 }, as: u8 }'], 'c', 'Leave out its highest bit'],
    [['a: bool', 'c: { when: a, then: { lengthOf: a, as: u8 } }'], 'c', 'cannot depend on a flag'],
    [['a: bool', 'c: { unless: [a, b], then: u8 }'], 'c', 'No earlier field has the flag "b"'],
    [['a: u8', 'c: { const: 0x55 }'], 'c', 'in the order that they are sent'],
    [['a: u8', 'c: { paddedTo: 8, type: bytes }'], 'c', 'could not be told from the zeros'],
    [['a: u8', 'c: { array: utf8 }'], 'c', 'utf8 does neither'],
    [['a: u8', 'c: { union: u8, cases: { x: { tag: 1 }, y: { tag: 1 } } }'], 'c', 'x already has the tag 0x01'],
    [['a: u8', 'c: { union: u8, cases: { datetime: { tag: 1 } } }'], 'c', 'is the name of a type'],
    [['a: u8', 'c: { type: utf8, max: 3 }'], 'c', 'Only a number'],
    [['a: u8', 'c: { type: u8, min: 4, max: 3 }'], 'c', 'No value is at least 4 and at most 3'],
    [['a: u8', 'c: { scaled: u8, step: 1/0 }'], 'c', 'or a fraction such as 1/1024'],
    [['a: u8', 'c: { scaled: u8, special: { none: 256 } }'], 'c', 'does not fit u8'],
  ])('%j is refused at the line of %s', (fields, culprit, cause) => {
    const line = 8 + fields.findIndex((field) => field.startsWith(`${culprit}:`));
    expect(() => typeOf(['struct:', ...fields].join('\n  '))).toThrow(
      expect.objectContaining({ location: { file: 'd.yaml', line }, message: expect.stringContaining(cause) }),
    );
  });
});
