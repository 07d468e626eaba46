import { expect, it } from 'vitest';
import { array } from './array.ts';
import { bool } from './bool.ts';
import { checksumOf, lengthOf } from './computed.ts';
import { constant } from './constant.ts';
import { u8, u16 } from './integers.ts';
import { refusalOf } from './refusal.ts';
import { utf16, utf8, utf8z } from './string.ts';
import { struct } from './struct.ts';
import { union } from './union.ts';

const command = union(u8, { stop: { tag: 0 }, go: { tag: 1, type: u16 } });
const TYPES = {
  frame: struct({
    start: constant([0xaa]),
    size: lengthOf('text', u8),
    text: utf8,
    sum: checksumOf('text', 'xor', u8),
  }),
  names: struct({ on: bool, first: utf8z, last: utf8z }),
  commands: struct({ all: array(command, { count: 2 }), end: u8 }),
  utf16,
};

it.for([
  ['a wrong constant', 'frame', 'ab 01 41 41', 0x13],
  ['a wrong checksum', 'frame', 'aa 01 41 42', 0x13],
  ['text that is not UTF-8', 'frame', 'aa 01 ff ff', 0x13],
  ['a length that is too low', 'frame', 'aa 01 41 42 03', 0x0d],
  ['a wrong constant in a frame that is cut short', 'frame', 'ab 02 41 41', 0x0d],
  ['a bool of 2', 'names', '02 41 00 42 00', 0x13],
  ['a missing NUL', 'names', '01 41 00 42', 0x0d],
  ['a bool of 2 and a tail', 'names', '02 41 00 42 00 43', 0x0d],
  ['a tag whose end cannot be known', 'commands', '00 07 01 02 03', 0x13],
  ['a last byte where a tag should be', 'commands', '00 07', 0x0d],
  ['half a surrogate pair', 'utf16', '00 d8', 0x13],
  ['half a unit', 'utf16', '41 00 42', 0x0d],
])('tells the ATT error for %s', ([, type, hex, code]) => {
  const bytes = Uint8Array.from(hex.split(' '), (byte) => parseInt(byte, 16));
  expect(() => TYPES[type].decode(bytes)).toThrow();
  expect(refusalOf(TYPES[type], bytes)).toBe(code);
});
