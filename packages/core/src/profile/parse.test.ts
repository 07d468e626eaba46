import { toHex } from '@gattkit/test/support/hex.ts';
import { describe, expect, it } from 'vitest';
import { parseUuid } from '../att/uuid.ts';
import { jsonSchemaOf } from '../file/schema.ts';
import { parseProfile } from './parse.ts';
import { profileSchema } from './schema.ts';

/** A profile whose one characteristic has these lines, from line 6 on. */
const withCharacteristic = (...lines) =>
  [
    'name: Pump',
    'services:',
    '  - uuid: fff0',
    '    characteristics:',
    '      - uuid: fff1',
    ...lines.map((line) => `        ${line}`),
  ].join('\n');
const parse = (text) => parseProfile(text, { file: 'pump.yaml' });
const first = (text) => parse(text).services[0].characteristics[0];

it('reads names, UUIDs, properties, types and values, in any letter case', () => {
  const profile = parse(`
version: 1
name: Pump
services:
  - name: control
    uuid: 0xFFF0
    characteristics:
      - { name: command, uuid: 2e10, properties: [Write, write-without-response], type: [U32, uint64_t] }
      - { uuid: Battery Level, properties: [read], value: 87 }
`);
  expect(profile.services[0].uuid).toBe(parseUuid('fff0'));
  expect(profile.services[0].characteristics).toMatchObject([
    {
      name: 'command',
      uuid: parseUuid('2e10'),
      properties: ['write', 'writeWithoutResponse'],
      type: { name: 'u32 or u64' },
    },
    { uuid: parseUuid('2a19'), value: Uint8Array.of(87) },
  ]);
});

describe('types', () => {
  it.each([
    ['u64', '18446744073709551615', 'ff ff ff ff ff ff ff ff'],
    ['[u8, u16]', 'u16:1', '01 00'],
    ['{ enum: u8, values: { off: 0, on: 0x10 }, default: off }', 'on', '10'],
    ['{ flags: u8, bits: { a: 0, b: 7 } }', '[a, b]', '81'],
    ['{ bitFields: u8, widths: { low: 4, high: 4 } }', '{ low: 1, high: 2 }', '21'],
    ['{ scaled: i16, exponent: -2, unit: °C }', '1.15', '73 00'],
    ['{ scaled: u8, step: 0.5 }', '1.5', '03'],
    ['{ array: { struct: { a: u8 } }, count: 2 }', '[{ a: 1 }, { a: 2 }]', '01 02'],
    ['{ oneOf: { ping: u8, move: { struct: { x: i8, y: i8 } } } }', '{ move: { x: 1, y: -1 } }', '01 ff'],
    [
      '{ struct: { wide: bool, gap: { padding: 2 }, n: { when: wide, then: u16, else: u8 } } }',
      '{ wide: yes, n: 1 }',
      '01 00 00 01 00',
    ],
  ])('%s holds %s', (type, value, bytes) => {
    expect(toHex(first(withCharacteristic(`type: ${type}`, `value: ${value}`)).value)).toBe(bytes);
  });

  it('takes the type of a value from a Presentation Format descriptor', () => {
    const format = '{ format: 6, exponent: -1, unit: 0x2728, namespace: 1, description: 0 }';
    expect(
      toHex(first(withCharacteristic(`descriptors: [{ uuid: 2904, value: ${format} }]`, 'value: 3.3 V')).value),
    ).toBe('21 00');
  });
});

it('reads the simulation, with a reply in the type of the characteristic that sends it', () => {
  const { sim, services } = parse(`
name: Pump
sim:
  mtu: 23
  interval: 7.5ms
  faults: [{ do: refuse, on: write, characteristic: go, nth: 2, code: Value Not Allowed }]
services:
  - uuid: fff0
    characteristics:
      - { name: go, uuid: fff1, sim: { reply: { on: done, value: 5, after: 1s } } }
      - { name: done, uuid: fff2, properties: [notify], type: u16 }
`);
  expect(sim).toEqual({
    mtu: 23,
    interval: 7.5,
    faults: [{ do: 'refuse', on: 'write', characteristic: 'go', nth: 2, code: 0x13 }],
  });
  expect(services[0].characteristics[0].sim.reply).toEqual({ on: 'done', with: Uint8Array.of(5, 0), after: 1000 });
});

it.each([
  [withCharacteristic('name: a', 'tpye: u8'), 7, 'Unknown key "tpye". Did you mean type?'],
  [withCharacteristic('type: u33'), 6, 'Did you mean u32?'],
  [withCharacteristic('type: [u32, i32]'), 6, 'can both be 4 bytes'],
  [withCharacteristic('type:', '  struct:', '    a: u8', '    b: float'), 9, 'ambiguous'],
  [withCharacteristic('type:', '  struct:', '    a: utf8', '    b: bytes'), 8, 'end of this field cannot be known'],
  [withCharacteristic('type:', '  enum: u8', '  valeus: { a: 1 }'), 8, 'Did you mean values?'],
  [withCharacteristic('type:', '  enum: u8', '  values:', '    a: 1', '    b: 256'), 10, 'does not fit u8'],
  [withCharacteristic('type:', '  oneOf:', '    short: u16', '    single: u32'), 9, 'the name of another type'],
  [withCharacteristic('type: { enum: u8 }'), 6, '"enum" also needs "values"'],
  [withCharacteristic('type: { scaled: u8, count: 2 }'), 6, 'does not go with "scaled"'],
  [withCharacteristic('type: { padding: 2 }'), 6, 'belong in a field of a struct'],
  [withCharacteristic('type: { terminated: utf8, by: "\\r\\n" }'), 6, "'hex:0d 0a' for CR LF"],
  [withCharacteristic('properties: [read, notfy]'), 6, 'Did you mean notify?'],
  [withCharacteristic('properties: read'), 6, '"properties" must be a list'],
  [withCharacteristic('value: 23'), 6, 'a width is never guessed'],
  [withCharacteristic('type: u8', 'value: u16:1'), 7, 'the profile says 1 byte (u8)'],
  [withCharacteristic('type: { struct: { a: u8, b: u8 } }', 'value:', '  a: 1', '  b: 256'), 9, 'b: 256 does not fit'],
  [withCharacteristic('sim:', '  reply: { on: nowhere, with: echo }'), 7, 'no characteristic "nowhere"'],
  [`${withCharacteristic('name: a')}\n      - { uuid: fff2, name: A }`, 7, 'already taken'],
  [`${withCharacteristic()}\n      - name: b`, 6, '"uuid" is missing'],
  [`${withCharacteristic()}\nsim:\n  faults:\n    - { do: refuse }`, 8, '"code" go together'],
  ['name: a\nversion: 2\nnovel: true', 2, 'needs a newer gattkit'],
  ['- a', 1, 'The file must be a map'],
])('gives the line and the cause: %#', (text, line, cause) => {
  expect(() => parse(text)).toThrow(
    expect.objectContaining({
      code: 'invalid-file',
      location: { file: 'pump.yaml', line },
      message: expect.stringContaining(cause),
    }),
  );
});

it('has a JSON Schema that is in step with it', async () => {
  const schema = `${JSON.stringify(jsonSchemaOf(profileSchema), null, 2)}\n`;
  await expect(schema).toMatchFileSnapshot('../../../../schemas/profile.schema.json');
});
