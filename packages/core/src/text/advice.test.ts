import { toHex } from '@gattkit/test/support/hex.ts';
import { expect, it } from 'vitest';
import { bytes, f32, i16, oneOf, scaled, struct, u16, u32, u64, u8 } from '../index.ts';
import { encodeText } from './encode.ts';

const encode = (text, known) => toHex(encodeText([text], known).bytes);

function refusal(text, known) {
  try {
    return `It gave ${encode(text, known)}.`;
  } catch (error) {
    return error.message;
  }
}

const ALL = /(?:Write one of|Write) (.*?)(?:\.$|\. |, or use)/;

// The text, where its error has the advice, the part of the text that the advice replaces, and what each choice sends.
it.each([
  ['03170101', ALL, '03170101', ['03 17 01 01', '35 5f 30 00', '35 5f 30 00 00 00 00 00']],
  ['0x1234', ALL, '0x1234', ['34 12', '34 12 00 00', '34 12 00 00 00 00 00 00', '12 34']],
  ['-40000', ALL, '-40000', ['c0 63 ff ff', 'c0 63 ff ff ff ff ff ff']],
  ['1a', ALL, '1a', ['1a', '31 61']],
  ['on', ALL, 'on', ['01', '6f 6e']],
  ['go', ALL, 'go', ['67 6f']],
  ['0.5', ALL, '0.5', ['00 00 00 3f', '00 00 00 00 00 00 e0 3f', '05 f0']],
  ['4294967296', ALL, '4294967296', ['00 00 00 00 01 00 00 00'], oneOf({ u32, u64 })],
  ['hex:[2, 168]', /write (\w+)/g, '[2, 168]', ['02 a8']],
  ['[10, 20]', /write (\w+)/g, '[10, 20]', ['0a 14', '10 20'], bytes],
  ['hex:[-1, 200]', /write (\w+)/g, '[-1, 200]', ['ff c8']],
  ['data={0x01, 10}', /write (\w+)/g, '{0x01, 10}', ['01 0a', '01 10'], struct({ data: bytes })],
  ['hex:0x01 0x123456', ALL, '0x123456', ['01 56 34 12', '01 12 34 56']],
  ['u16:ff', /write (\w+)/g, 'ff', ['ff 00']],
  ['f32:ff', /write (\w+)/g, 'ff', []],
  ['ff', /write (\w+)/g, 'ff', [], scaled(i16, { exponent: -2 })],
  ['u16:2,500', ALL, '2,500', ['c4 09']],
  ['u16:2,5', ALL, '2,5', []],
  ['2,500', ALL, '2,500', ['00 40 1c 45', '00 00 20 40'], f32],
  ['u16:2.000', ALL, '2.000', ['02 00', 'd0 07']],
  ['u32be:-1', /Use (.*) if/, 'u32be', ['ff ff ff ff']],
  ['u16be:65536', /Use (.*) if/, 'u16be', ['01 00 00', '00 01 00 00']],
  ['i8:0xfe', /Use (\S+) for/, '0xfe', ['fe']],
  ['i16be:0xfffe', /, or (\w+)/, 'i16be', ['ff fe']],
  ['f32be:1e39', /Use (.*) if/, 'f32be', [toHex(Buffer.from(Float64Array.of(1e39).buffer).reverse())]],
  ['uint30be[]:1', /mean (.*)\?/, 'uint30be[]', ['00 00 00 01']],
  ['flaot32be:1', /mean (.*)\?/, 'flaot32be', ['3f 80 00 00']],
  ['1.155', /Use (.*)\.$/, '1.155', ['73 00', '74 00'], scaled(i16, { exponent: -2 })],
  ['a=1 bb=2', /mean (.*)\?/, 'bb', ['01 02 00'], struct({ a: u8, b: u16 })],
])('gives advice on %s that works', (text, where, part, sent, known?) => {
  const message = refusal(text, known);
  expect(message).not.toMatch(/^It gave/);
  const choices = [...message.matchAll(new RegExp(where, 'g'))].flatMap(([, found]) => found.split(/, | or /));
  expect(choices.map((choice) => encode(text.replace(part, choice), known))).toEqual(sent);
});
