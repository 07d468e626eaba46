import { hex, toHex } from '@gattkit/test/support/hex.ts';
import { expect, it } from 'vitest';
import { array, constant, datetime, struct, u16, u8, union, utf8 } from '../index.ts';
import { matcherOf } from '../scenario/matcher.ts';
import { encodeText } from './encode.ts';
import { valueToJson } from './format.ts';
import { inputOf } from './input.ts';
import { splitLine } from './line.ts';

const command = union(u8, {
  stop: { tag: 1 },
  ping: { tag: 2, type: constant([0]) },
  level: { tag: 3, type: u8 },
  say: { tag: 4, type: utf8 },
  power: { tag: 5, type: struct({ watts: u16, ramp: u8 }) },
  steps: { tag: 6, type: array(u8) },
  datetime: { tag: 7, type: datetime },
  fan: { tag: 8, type: union(u8, { off: { tag: 0 }, speed: { tag: 1, type: u8 } }) },
});

it.each([
  [['stop'], '01'],
  [['PING'], '02 00'],
  [['level', '7'], '03 07'],
  [['level:7'], '03 07'],
  [['say', 'a b'], '04 61 20 62'],
  [['say:"a\\n"'], '04 61 0a'],
  [['power:{watts: 200, ramp: 3}'], '05 c8 00 03'],
  [['power', 'watts=200', 'ramp=3'], '05 c8 00 03'],
  [splitLine('power watts=200 ramp=3 # warm up', command), '05 c8 00 03'],
  [['{"type": "power", "value": {"watts": 200, "ramp": 3}}'], '05 c8 00 03'],
  [[{ power: { watts: '200', ramp: '3' } }], '05 c8 00 03'],
  [[{ type: 'stop' }], '01'],
  [['steps', '1', '2'], '06 01 02'],
  [['datetime:2024-02-29T23:59:59'], '07 e8 07 02 1d 17 3b 3b'],
  [['fan', 'speed', '9'], '08 01 09'],
  [['0x20:01', '02'], '20 01 02'],
])('reads %j', (words, bytes) => {
  expect(toHex(encodeText(words, command).bytes)).toBe(bytes);
});

it.each([
  [['pwer', 'watts=1'], 'Did you mean power?'],
  [['200'], '"200" is not one of stop'],
  [['stop', '1'], 'stop: This case takes no value.'],
  [['level'], 'level: This case needs a value (u8).'],
  [['power', 'watts=70000', 'ramp=1'], 'power.watts: 70000 does not fit u16'],
  [['say', 'a', 'b'], 'Put the text in quotes.'],
  [[{ stop: '', ping: '' }], 'no single case'],
  [[{ type: 'level', valeu: '1' }], 'Did you mean value?'],
])('refuses %j', (words, cause) => {
  expect(() => encodeText(words, command)).toThrow(cause);
});

it('gives JSON the case as its type', () => {
  expect(['01', '03 07', '20 ff'].map((bytes) => valueToJson(command, command.decode(hex(bytes))))).toEqual([
    { type: 'stop' },
    { type: 'level', value: 7 },
    { type: 32, value: 'ff' },
  ]);
});

it('completes each case, and says what follows it', () => {
  const { completions, prompt } = inputOf(command);
  expect(completions.slice(0, 2)).toEqual([
    { text: 'stop', number: 1n },
    { text: 'ping', number: 2n },
  ]);
  expect(prompt).toMatch(/^One of stop \| ping \| level … \| say … \| power watts=…, ramp=… \|/);
});

it.each([
  ['power', true],
  ['power watts=200', true],
  [{ power: { watts: { min: '150' } } }, true],
  ['power:{watts: 201}', false],
  ['stop', false],
  ['level:200', false],
])('judges 200 W against %j', (expected, holds) => {
  expect(matcherOf(command, expected).holds(command.decode(hex('05 c8 00 03')))).toBe(holds);
});
