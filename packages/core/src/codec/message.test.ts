import { hex, toHex } from '@gattkit/test/support/hex.ts';
import { describe, expect, it } from 'vitest';
import { formatPath } from '../errors.ts';
import {
  array,
  bytes,
  checksumOf,
  constant,
  countOf,
  fixedBytes,
  flags,
  lengthOf,
  oneOf,
  paddedTo,
  struct,
  tagOf,
  terminated,
  u16,
  u32,
  u8,
  union,
  unless,
  utf16,
  utf8,
  when,
} from '../index.ts';
import { allowedLengths, allowsLength, describeLengths } from './lengths.ts';
import { firstMessage } from './message.ts';
import { spansOf } from './spans.ts';

const command = union(u8, { stop: { tag: 1 }, power: { tag: 5, type: struct({ watts: u16 }) } });
const frame = struct({
  start: constant([0xaa, 0x55]),
  op: tagOf('body'),
  size: lengthOf('body', u8),
  body: command,
  check: checksumOf('op..body', 'xor', u8),
});
const block = struct({ size: lengthOf('data', u16), data: bytes });
const line = terminated(utf8, [0x0d, 0x0a]);

describe('a union', () => {
  it('keeps a tag that it does not know, with its bytes', () => {
    const value = { type: 9, value: hex('01 02') };
    expect(command.decode(hex('09 01 02'))).toEqual(value);
    expect(toHex(frame.encode(value))).toBe('aa 55 09 02 01 02 08');
    expect(struct({ body: command, last: u8 }).decode(hex('09 01 02 07'))).toEqual({ body: value, last: 7 });
  });

  it('does not guess where an unknown tag ends', () => {
    expect(() => array(command).decode(hex('01 09 01'))).toThrow(
      '[1]: Expected the tag 0x01 (stop), 0x05 (power), but got 0x09, whose end cannot be known.',
    );
  });

  it.each([
    [{ type: 'pwer' }, 'Did you mean power?'],
    [{ type: 'power' }, 'power.watts: This field is missing.'],
    [{ type: 'stop', value: 1 }, 'stop: This case takes no value.'],
    [{ type: 5, value: hex('00') }, 'The tag 0x05 is power.'],
    ['stop', 'an object with type, value'],
  ])('refuses %j', (value, message) => {
    expect(() => frame.encode(value)).toThrow(message);
  });
});

describe('computed fields', () => {
  it('refuses a value that is too long for its length or its count', () => {
    expect(() => struct({ n: lengthOf('n..data', u8), data: bytes }).encode({ data: new Uint8Array(255) })).toThrow(
      'n: The length of n..data is 256, which does not fit u8 (0 to 255).',
    );
    expect(() =>
      struct({ n: countOf('items', u8), items: array(u8) }).encode({ items: new Array(256).fill(0) }),
    ).toThrow('n: The count of items is 256');
  });

  it('takes no value for one', () => {
    expect(() => block.encode({ size: 1, data: hex('00') })).toThrow('There is no field "size"');
  });

  it('fills in a checksum after a later one that it covers', () => {
    const nested = struct({
      outer: checksumOf('a..inner', 'sum', u8),
      a: u8,
      inner: checksumOf('a', 'inverted-sum', u8),
    });
    expect(toHex(nested.encode({ a: 3 }))).toBe('ff 03 fc');
  });

  it('blames a count that is too low, and not what was then read in the wrong place', () => {
    const counted = struct({ n: countOf('items', u8), items: array(u8), end: constant([0x77]) });
    expect(() => counted.decode(hex('01 0a 0b 77'))).toThrow('n: Expected 2, the count of items, but got 1.');
  });

  it('does not blame a length for the zeros after its message', () => {
    expect(() => paddedTo(8, frame).decode(hex('aa 55 01 00 02 00 00 00'))).toThrow(/^check: Expected 0x01/);
  });

  it('marks their bytes', () => {
    const spans = spansOf(terminated(paddedTo(8, frame), [0x0a]), { type: 'power', value: { watts: 1 } });
    expect(
      spans.map(({ path, size, computed }) => `${formatPath(path)} ${size}${computed ? '*' : ''}`).join(', '),
    ).toBe('start 2*, op 1*, size 1*, watts 2, check 1*, padding 1*, ending 1*');
  });
});

describe('an ending', () => {
  it('may not be in the value, or begin in it', () => {
    expect(() => line.encode('a\r\nb')).toThrow('The ending 0d 0a is in the value, at byte 1');
    expect(() => terminated(utf8, [0x2a, 0x2a]).encode('a*')).toThrow('at byte 1');
  });

  it('counts only where a character of UTF-16 starts', () => {
    expect(terminated(utf16, [0, 0]).decode(hex('41 00 00 00'))).toBe('A');
  });
});

describe('the start of a stream', () => {
  it.each([
    ['ab', 'start: Expected aa 55, but got ab.'],
    ['aa 55 01 c8', 'size: Expected 0, the length of body, but got 200.'],
    ['aa 55 01 00 02 aa', 'check: Expected 0x01, the xor of op..body, but got 0x02.'],
  ])('is damaged as soon as %s shows it', (start, message) => {
    expect(firstMessage(frame, hex(start))).toMatchObject({ state: 'damaged', skip: 1, error: { message } });
  });

  it('is damaged early in a struct of one size too', () => {
    const outer = struct({ inner: array(struct({ start: constant([1]), a: u32 }), { count: 2 }) });
    expect(firstMessage(outer, hex('02')).state).toBe('damaged');
  });

  it('waits for the bytes of an unknown tag that has a length', () => {
    expect(firstMessage(frame, hex('aa 55 09 02 01')).state).toBe('incomplete');
  });

  it('drops a damaged line whole', () => {
    expect(firstMessage(line, hex('ff 41 0d 0a 42'))).toMatchObject({ state: 'damaged', skip: 4 });
  });

  it('may be longer than an attribute', () => {
    const page = struct({ start: constant([1]), data: fixedBytes(512) });
    expect(firstMessage(page, page.encode({ data: new Uint8Array(512) })).length).toBe(513);
    const either = struct({ n: lengthOf('body', u16), body: oneOf({ u8, many: array(u16) }) });
    expect(either.decode(hex(`58 02${' 00'.repeat(600)}`)).body.type).toBe('many');
  });
});

describe('a one-of', () => {
  it('does not encode what its length would have read as another choice', () => {
    const unknown = (text) => ({ type: 'command', value: { type: 9, value: hex(text) } });
    const either = oneOf({ command, u32 });
    expect(either.decode(either.encode(unknown('01 02')))).toEqual(unknown('01 02'));
    expect(() => either.encode(unknown('01 02 03'))).toThrow('This command is 4 bytes, and would be read as u32.');

    const head = { start: constant([1]), page: fixedBytes(512) };
    const long = oneOf({ open: struct({ ...head, rest: bytes }), closed: struct({ ...head, last: u8 }) });
    expect(() => long.encode({ type: 'closed', value: { page: new Uint8Array(512), last: 1 } })).toThrow(
      'This closed is 514 bytes, and would be read as open.',
    );
  });
});

describe('the lengths of a message', () => {
  const has = flags(u8, { a: 0, b: 1 });
  it.each([
    [command, '1 or 3 bytes'],
    [frame, '5 or 7 bytes'],
    [line, '2 to 512 bytes'],
    [struct({ n: lengthOf('n..data', u8), data: bytes }), '1 to 255 bytes'],
    [struct({ n: countOf('items', u8), items: array(u8) }), '1 to 256 bytes'],
    [array(command, { count: 2 }), '2, 4 or 6 bytes'],
    [
      struct({ has, x: when('has.a', u8), y: unless('has.a', u16), z: when(['has.a', 'has.b'], u32) }),
      '2, 3 or 6 bytes',
    ],
  ])('are those that its fields allow together (%#)', (type, lengths) => {
    expect(describeLengths(type)).toBe(lengths);
  });

  it('go past an attribute only when asked', () => {
    expect(allowsLength(block, 513)).toBe(false);
    expect(allowedLengths(block, 70_000).at(-1)).toBe(65_537);
  });

  it('are found without trying every setting of many flags', () => {
    const names = Array.from({ length: 31 }, (_, bit) => `has.bit${bit + 1}`);
    const fields = names.map((flag, index) => [`f${index}`, when(flag, when('has.bit0', u16, u8))]);
    expect(allowedLengths(struct({ has: flags(u32, {}), ...Object.fromEntries(fields) })).at(-1)).toBe(66);
  });

  it('are found where every flag is tied to every other', () => {
    const names = Array.from({ length: 24 }, (_, bit) => `has.bit${bit}`);
    const fields = names.flatMap((a, i) => names.slice(0, i).map((b, j) => [`f${i}_${j}`, when([a, b], u8)]));
    // N flags bring N × (N − 1) / 2 bytes.
    const real = [0, 2, 3, 12, 23, 24].map((set) => 4 + (set * (set - 1)) / 2);
    const lengths = allowedLengths(struct({ has: flags(u32, {}), ...Object.fromEntries(fields) }));
    expect(lengths).toEqual(expect.arrayContaining(real));
    expect([lengths[0], lengths.at(-1)]).toEqual([4, 280]);
  });
});
