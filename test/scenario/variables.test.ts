import { parseProfile } from '@gattkit/core/index.ts';
import { parseScenario } from '@gattkit/core/scenario/parse.ts';
import { SimulatedDevice } from '@gattkit/firmware-sim/index.ts';
import { toHex } from '@gattkit/test/support/hex.ts';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { listOf, play } from './rig.ts';

const utf8 = (text) => toHex(Buffer.from(text));
const MODE = '{ enum: u8, values: { off: 0, boost: 7 } }';
const CELSIUS = '{ scaled: i16, step: 0.01, unit: °C }';
const LABEL = '{ struct: { id: u8, text: utf8 } }';
const COMMAND = `{ union: u8, cases: { label: { tag: 1, type: ${LABEL} }, name: { tag: 2, type: utf8 } } }`;

/** A device whose `from` holds `bytes`, and whose `to` takes a write. */
function on({ from, bytes = '00', to }, content, vars?) {
  const typed = (type) => (type ? `type: ${type}` : '');
  const profile = parseProfile(`{ name: P, services: [{ uuid: fff0, characteristics: [
    { name: from, uuid: fff1, value: 'hex:${bytes}', ${typed(from)} }, { name: to, uuid: fff2, ${typed(to)} }] }] }`);
  return play(content, new SimulatedDevice(profile), { profile, vars });
}

const copying = (value) => listOf('steps', ['{ read: from, save: x }', `{ write: to, value: ${value} }`]);

describe('a saved value', () => {
  it.each([
    ['u64', 'ff ff ff ff ff ff ff fe', 'u64', "'${x}'", 'ff ff ff ff ff ff ff fe'],
    ['u64', '01 00 00 00 00 00 00 80', '', "'u64be:${x}'", '80 00 00 00 00 00 00 01'],
    ['u32', '10 00 00 00', '', "'${x}'", '10 00 00 00'],
    ['u32', '10 00 00 00', '', "'hex:aa ${x}'", 'aa 10 00 00 00'],
    ['u32', '10 00 00 00', '[u32, u64]', "'${x}'", '10 00 00 00'],
    ['[u8, u16]', '10 00', 'u32', "'${x}'", '10 00 00 00'],
    ['u16', '10 00', 'utf8', "'n=${x}'", utf8('n=16')],
    ['f32', '01 00 c0 7f', 'f32', "'${x}'", '01 00 c0 7f'],
    ['', '12 34', 'u16be', "'${x}'", '12 34'],
    ['', '12 34', '', "[u8:1, '${x}', '${x}']", '01 12 34 12 34'],
    ['', '12 34', '', "'u16:${x}'", '12 34'],
    [MODE, '07', '', "'u16:${x}'", '07 00'],
    [MODE, '07', '{ enum: u8, values: { boost: 2 } }', "'${x}'", '02'],
    [CELSIUS, '73 00', '{ scaled: i32, step: 0.001, unit: °C }', "'${x}'", '7e 04 00 00'],
    [CELSIUS, '66 08', '', "'f32:${x}'", '00 00 ac 41'],
    ['utf8', utf8('u8:1'), 'utf16', "'${x}'", '75 00 38 00 3a 00 31 00'],
    ['utf8', utf8('${x}'), 'utf8', "'<${x}>'", utf8('<${x}>')],
    ['utf8', utf8('a, id=9'), LABEL, "'id=1, text=${x}'", `01 ${utf8('a, id=9')}`],
    ['utf8', utf8('a id=9'), LABEL, "'id=1 text=${x}'", `01 ${utf8('a id=9')}`],
    ['u8', '07', LABEL, "'id=${x}, text=a b=c'", `07 ${utf8('a b=c')}`],
    ['u8', '07', COMMAND, "'label id=${x} text=A'", '01 07 41'],
    ['', '01 02', '', "'u16:0x${x}'", '02 01'],
    [LABEL, '05 41', LABEL, "{ id: 6, text: '${x.text}${x.id}' }", '06 41 35'],
    ['"u16[]"', '01 00 02 03', '', "'${x[1]}'", '02 03'],
    ['utf8', utf8('a b'), COMMAND, "'name ${x}'", `02 ${utf8('a b')}`],
    [COMMAND, '01 05 41', COMMAND, "'label id=${x.label.id}, text=${x.text}!'", '01 05 41 21'],
    ['', '12 34', '{ paddedTo: 3, type: "hex[2]" }', "'${x}'", '12 34 00'],
    ['"u8[]"', '01 02', '', "'u16[]:${x.1},${x.0}'", '02 00 01 00'],
  ])('of %s [%s] goes to %j as %s', async (from, bytes, to, value, sent) => {
    expect(await on({ from, bytes, to }, copying(value))).toMatchObject({ text: undefined, received: [sent] });
  });

  it.each([
    ['u16', '00 01', 'u8', "'${x}'", '256 does not fit u8'],
    [CELSIUS, '64 00', '{ scaled: i16, step: 0.01, unit: bar }', "'${x}'", '°C'],
    ['utf8', utf8('u8:1'), '[u8, u32]', "'${x}'", 'is text'],
    ['utf8', utf8('u8:1'), '', "'${x}0'", 'No type is known'],
    ['u8', '10', 'u8', "'0x${x}'", 'is a number already'],
    [LABEL, '05 41', 'u8', "'${x.di}'", 'has no "di". It has id, text'],
  ])('of %s [%s] is refused for %j as %s', async (from, bytes, to, value, message) => {
    const { text, received } = await on({ from, bytes, to }, copying(value));
    expect([text, received]).toEqual([expect.stringMatching(`^s.yaml:3: .*${message}`), []]);
  });

  it('is any text, unchanged, wherever text stands', async () => {
    const unit = fc.constantFrom(...'"\\\',:{}[] \n\0é😀n', 'u8:', 'hex:', '${x}', '$&');
    const texts = fc.sample(fc.string({ unit, maxLength: 6 }), 40);
    const profile = parseProfile(`{ name: P, services: [{ uuid: fff0, characteristics: [
      { name: from, uuid: fff1, type: utf8 }, { name: to, uuid: fff2, type: ${LABEL} }] }] }`);
    const simulated = new SimulatedDevice(profile);
    let reads = 0;
    simulated.characteristic('from').onRead(() => Buffer.from(texts[Math.floor(reads++ / 2)]));
    const steps = `steps:
      - repeat: 40
        steps:
          - { read: from, save: x }
          - { read: from, expect: '\${x}' }
          - { write: to, table: [{ value: 'id=1, text=\${x}' }, { value: [u8:1, 'utf8:\${x}'] }] }`;
    const { text, received } = await play(steps, simulated, { profile });
    expect([text, received]).toEqual([undefined, texts.flatMap((each) => Array(2).fill(utf8(`\x01${each}`)))]);
  });

  it('draws no warning for its backslashes, which nobody has typed', async () => {
    const { warnings } = await on({ from: 'utf8', bytes: utf8('C:\\new'), to: 'utf16' }, copying("'${x}'"));
    expect(warnings).toEqual([]);
  });

  it('is found by a pattern, though bytes are printed with spaces', async () => {
    const steps = listOf('steps', ['{ read: from, save: x }', "{ read: from, expect: { matches: '^${x}$' } }"]);
    expect((await on({ from: 'bytes', bytes: 'c0 ff ee' }, steps)).text).toBeUndefined();
  });

  it.each([
    ["expect: '${x}'", true],
    ["expect: { min: '${x}' }", true],
    ["expect: { above: '${x}' }", false],
    ["expect: { below: '${x}' }", false],
    ["expect: { matches: '^${x} ' }", true],
    ["expectBytes: '${x}'", true],
    ["expectBytes: '${x} 00'", false],
  ])('is compared by %s', async (expectation, passes) => {
    const steps = listOf('steps', ['{ read: from, save: x }', `{ read: from, ${expectation} }`]);
    const { failure } = await on({ from: CELSIUS, bytes: '66 08' }, steps);
    expect(failure?.error.code).toBe(passes ? undefined : 'verify-failed');
  });
});

it.each([
  ["read: from, expect: 'OK\\r'", [/^s.yaml:2: expect: The backslashes.*"OK\\r"/]],
  ["read: from, expect: 'S8:1'", [/utf8:S8:1/]],
  ['read: from, expect: \'"OK\\r"\'', []],
  ["read: from, expect: { matches: 'OK\\r' }", []],
])('warns of doubtful text in { %s }', async (step, notes) => {
  const { warnings } = await on({ from: 'utf8', bytes: '4f 4b 0d' }, listOf('steps', [`{ ${step} }`]));
  expect(warnings).toEqual(notes.map((note) => expect.stringMatching(note)));
});

describe('a declared variable', () => {
  it.each([
    ['A1', undefined, 'utf8', "'SN-${v} ${other}'", utf8('SN-A1 ${other}')],
    ['A1', '007', 'utf8', "'${v}'", utf8('007')],
    ['A1', 'u8:1', 'utf8', "'${v}'", utf8('u8:1')],
    ['A1', '${v}', 'utf8', "'${v}'", utf8('${v}')],
    ['', '"a\\r"', 'utf8', "'${v}'", '61 0d'],
    ['utf8:A', 'hex:00', 'utf8', "'${v}'", '00'],
    ['u32:7', undefined, '', "'${v}'", '07 00 00 00'],
    ['1', '0x0102', '', "'u16be:${v}'", '01 02'],
    ['{ id: 1, text: a }', undefined, LABEL, "'${v}'", '01 61'],
  ])('of %j, given as %j, goes to %j as %s', async (own, given, to, value, sent) => {
    const content = `vars:\n  v: ${own}\nsteps: [{ write: to, value: ${value} }]`;
    expect(await on({ to }, content, given && { v: given })).toMatchObject({ text: undefined, received: [sent] });
  });

  it('may stand for a characteristic, a count or a time', async () => {
    const content =
      "vars: { c: to, n: 1, t: 9s }\nsteps: [{ write: '${c}', value: u8:1, repeat: '${n}', within: '${t}' }]";
    expect((await on({}, content, { n: '2' })).received).toEqual(['01', '01']);
  });

  it.each([
    ['v:', 'The variable v has no value'],
    ['v: 256', '256 does not fit u8'],
  ])('is checked before the first write: %s', async (own, message) => {
    const content = `vars:\n  ${own}\nsteps: [{ write: to, value: 1 }, { write: to, value: '\${v}' }]`;
    expect(await on({ to: 'u8' }, content)).toMatchObject({ text: expect.stringContaining(message), received: [] });
  });
});

describe('a file', () => {
  const parse = (...steps) => parseScenario(listOf('steps', steps), { file: 's.yaml' });
  const SAVE = '{ read: a, save: nonce }';

  it.each([
    [["{ write: a, value: '${nonce}' }", SAVE], 'used before the step that saves it'],
    [[SAVE, "{ read: '${nonce}' }"], 'cannot name a characteristic'],
    [[SAVE, "{ run: ['./${nonce}.sh'] }"], 'cannot name the program'],
    [[SAVE, '{ write: a, value: ${nonce} }'], 'needs quotes'],
    [['{ write: a, value: u8:1, save: x }'], 'has no effect here'],
    [['{ read: a, save: a.b }'], 'A name has letters'],
    [['{ run: make flash }'], '"run" must be a list'],
    [['{ stream: a }'], 'needs a time'],
    [['{ stream: a, for: 1s, maxGap: 1s }'], 'could never fail'],
    [['{ stream: a, for: 1s, rate: { min: 5, max: 4 } }'], 'No value is at least 5 and at most 4'],
  ])('is refused for %j', (steps, message) => {
    expect(() => parse(...steps)).toThrow(message);
  });

  it.each([
    ["{ write: a, value: '${nonse}' }", /stays as it is. Did you mean nonce/],
    ["{ run: [/bin/sh, -c, 'sign ${nonce}'] }", /sh may run \$\{nonce\} as code/],
    ["{ run: [python3, -u, '${nonce}'] }", /as code/],
    ["{ run: [sudo, '${nonce}'] }", /as code/],
    ["{ run: [python3, sign.py, '${nonce}'] }", undefined],
    ["{ run: [sh, -c, 'sign \"$1\"', sh, '${nonce}'] }", undefined],
  ])('with %s is warned of %s', (step, warning) => {
    expect(parse(SAVE, step).warnings).toEqual(warning ? [expect.stringMatching(warning)] : []);
  });
});
