import { array, bytes, checksumOf, constant, countOf, lengthOf, struct, tagOf, union } from '@gattkit/core/index.ts';
import { u16, u16be, u32be, u8, utf8 } from '@gattkit/core/index.ts';
import { firstMessage } from '@gattkit/core/codec/message.ts';
import { describe, expect, it } from 'vitest';
import { hex, toHex } from '../support/hex.ts';

// Packets that real devices' manuals and published captures give.

/** A NIIMBOT label printer: a length inside a length. */
const printer = struct({
  start: constant(hex('55 55')),
  command: tagOf('body'),
  length: lengthOf('body', u8),
  body: union(u8, {
    label: {
      tag: 0x1b,
      type: struct({
        id: array(u8, { count: 8 }),
        barcodeLength: lengthOf('barcode', u8),
        barcode: utf8,
        serialLength: lengthOf('serial', u8),
        serial: utf8,
        total: u16be,
        used: u16be,
        kind: u8,
      }),
    },
  }),
  check: checksumOf('command..body', 'xor', u8),
  end: constant(hex('aa aa')),
});

/** An HLK-LD2410 radar gives the index of its last gate, and not their number. */
const gates = struct({
  lastMoving: countOf('moving', u8, { plus: -1 }),
  lastStill: countOf('still', u8, { plus: -1 }),
  moving: array(u8),
  still: array(u8),
});

/** Its two kinds of frame share a stream. */
const radar = union(u32be, {
  ack: {
    tag: 0xfdfcfbfa,
    type: struct({ length: lengthOf('body', u16), body: bytes, end: constant(hex('04 03 02 01')) }),
  },
  report: {
    tag: 0xf4f3f2f1,
    type: struct({
      length: lengthOf('head..tail', u16),
      head: constant(hex('01 aa')),
      target: array(u8, { count: 9 }),
      gates,
      extra: bytes,
      tail: constant(hex('55 00')),
      end: constant(hex('f8 f7 f6 f5')),
    }),
  },
});

/** A Renogy charge controller answers in Modbus RTU, which has no constant to start with. */
const charger = struct({
  address: u8,
  body: union(u8, { read: { tag: 3, type: struct({ length: lengthOf('words', u8), words: array(u16be) }) } }),
  crc: checksumOf('address..body', 'crc-16/modbus', u16),
});

it.each([
  [
    '55 55 1b 27 88 1d 7e 4f d9 97 00 00 08 31 30 32 36 32 32 36 30 10 50 5a 31 47 32 32 31 33 32 32 30 30 34 32 30 35 01 14 00 99 01 3d aa aa',
    printer,
    { type: 'label', value: { barcode: '10262260', serial: 'PZ1G221322004205', total: 276, used: 153 } },
  ],
  ['55 55 4a 01 04 4f aa aa', printer, { type: 0x4a, value: hex('04') }],
  ['fd fc fb fa 04 00 62 01 00 00 04 03 02 01', radar, { type: 'ack', value: { body: hex('62 01 00 00') } }],
  [
    'f4 f3 f2 f1 23 00 01 aa 03 1e 00 3c 00 00 39 00 00 08 08 3c 22 05 03 03 04 03 06 05 00 00 39 10 13 06 06 08 04 60 01 55 00 f8 f7 f6 f5',
    radar,
    { value: { gates: { moving: [60, 34, 5, 3, 3, 4, 3, 6, 5], still: [0, 0, 57, 16, 19, 6, 6, 8, 4] } } },
  ],
  [
    'ff 03 0e 00 64 00 85 00 00 10 10 00 7a 00 00 00 00 31 68',
    charger,
    { address: 255, body: { value: { words: [100, 133, 0, 0x1010, 122, 0, 0] } } },
  ],
])('decodes %s, encodes it back, and finds its end in a stream', (text, type, value) => {
  const packet = hex(text);
  expect(type.decode(packet)).toMatchObject(value);
  expect(toHex(type.encode(type.decode(packet)))).toBe(text);
  for (const cut of packet.keys()) expect(firstMessage(type, packet.subarray(0, cut)).state).toBe('incomplete');
  expect(firstMessage(type, hex(`${text} ${text}`))).toMatchObject({ state: 'complete', length: packet.length });
});

describe('a count with a plus', () => {
  it('refuses an array too short to have a last index', () => {
    expect(() => gates.encode({ moving: [], still: [1] })).toThrow('The count of moving minus 1 is -1');
  });

  it('refuses a number that would leave fewer than no elements', () => {
    const type = struct({ count: countOf('items', u8, { plus: 2 }), items: array(u8) });
    expect(() => type.decode(hex('01'))).toThrow('count: Expected at least 2, the count of items plus 2, but got 1.');
  });
});
