import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FileError } from '../errors.ts';
import { jsonSchemaOf } from '../file/schema.ts';
import { demoProfile } from '../profile/demo.ts';
import { checkScenario } from './check.ts';
import { parseScenario } from './parse.ts';
import { unroll } from './scenario.ts';
import { scenarioSchema } from './schema.ts';

const withSteps = (...steps) => `steps:\n${steps.map((step) => `  - ${step}\n`).join('')}`;
const parse = (content) => parseScenario(content, { file: 's.yaml' });

describe('parseScenario', () => {
  it('runs tables and repeats in order', () => {
    const { sequence, steps } = parse(`
steps:
  - repeat: 2
    steps:
      - write: a
        value: u8:0
        table:
          - { value: u8:1 }
          - { write: b }
      - { pause: 1s, repeat: 2 }
  - { read: a, name: the end }
`);
    const round = ['write a u8:1', 'write b u8:0', 'pause 1s', 'pause 1s'];
    expect(Array.from(unroll(sequence), ({ title }) => title)).toEqual([...round, ...round, 'the end']);
    expect(steps.map(({ location, times }) => [location.line, times])).toEqual([
      [8, 2],
      [9, 2],
      [10, 4],
      [11, 1],
    ]);
  });

  it('takes its name from the file if it has none', () => {
    expect(parseScenario(withSteps('read: a'), { file: 'tests\\v1.2/Boot.up.YML' }).name).toBe('Boot.up');
  });

  it.each([
    ['{ read: a, expcet: 1 }', 'Unknown key "expcet". Did you mean expect?'],
    ['{ raed: a }', 'Unknown key "raed". Did you mean read?'],
    ['{ name: nothing }', 'This step does nothing.'],
    ['{ write: a }', 'write: This needs a "value".'],
    [
      '{ write: a, value: u8:1, expect: 1 }',
      'expect: This has no effect here. It goes with "read" or "wait" or "stream".',
    ],
    ['{ read: a, value: u8:1 }', 'value: This has no effect here. It goes with "write".'],
    ['{ read: a, wait: b }', 'wait: This needs a step of its own, as this one has "read".'],
    ['{ write: a, value: u8:1, read: a, wait: b }', 'wait: This needs a step of its own, as this one has "read".'],
    ['{ write: a, value: u8:1, pause: 1s }', 'pause: This needs a step of its own, as this one has "write".'],
    ['{ read: a, expectError: 2, expect: 1 }', 'expect: This would never be checked'],
    ['{ write: a, value: u8:1, response: false, expectError: 2 }', 'a write without response is never answered'],
    ['{ read: a, expectError: Read Not Permited }', 'Did you mean Read Not Permitted?'],
    ['{ silence: a }', 'silence: This needs a time'],
    ['{ wait: a, within: 500 }', '"500" is not a duration.'],
    ['{ wait: a, within: 0s }', 'The time must be more than 0.'],
    ['{ expectDisconnect: false }', 'This can only be true.'],
    ['{ read: }', 'This is empty.'],
    ['{ read: a, repeat: 0 }', '"repeat" is 1 to 1000000, not 0.'],
    ['{ read: a, table: [] }', 'A table needs at least one row.'],
    ['{ repeat: 2, steps: [] }', 'There is no step here'],
    ['{ steps: [{ read: a }], expect: 1 }', 'Only "repeat" goes with "steps", not "expect".'],
    ['{ repeat: 1000, steps: [{ read: a, repeat: 1000 }] }', 'past the limit of 1000000 steps'],
    ['reconnect', 'Each item of "steps" must be a map.'],
  ])('refuses %s with its line', (step, message) => {
    const text = withSteps('read: a', step);
    expect(() => parse(text)).toThrow(message);
    expect(() => parse(text)).toThrow(/^s\.yaml:3: /);
  });

  it.each([
    ['', 'The file is empty.'],
    ['name: x', '"steps" is missing.'],
    ['steps: []', 'There is no step here'],
    ['step: [{ read: a }]', 'Did you mean steps?'],
    ['version: 2\nsteps: [{ future: a }]', 'Version 2 needs a newer gattkit.'],
    [`steps: ${'[{steps: '.repeat(40)}`, 'nested more than 32 deep'],
    [`steps: [{ write: a, value: ${'0'.repeat(9000)}, table: [${'{},'.repeat(2000)}] }]`, 'limit of 16 MiB'],
    [`#${' '.repeat(4 * 1024 * 1024)}`, 'larger than the limit of 4 MiB'],
  ])('refuses a file that would test nothing, or is past a limit (%#)', (text, message) => {
    expect(() => parse(text)).toThrow(message);
  });

  it('reads JSON, UTF-16 and CRLF as it does plain YAML', () => {
    const yaml = withSteps('{ write: 2e10, value: u64:18446744073709551615, wait: b, expect: off }');
    const keys = { write: '2e10', value: 'u64:18446744073709551615', wait: 'b', expect: 'off' };
    const saved = [
      yaml,
      Buffer.from(`\ufeff${yaml.replaceAll('\n', '\r\n')}`, 'utf16le'),
      JSON.stringify({ steps: [keys] }),
    ];
    for (const content of saved) expect(parse(content).steps.map((step) => step.keys)).toEqual([keys]);
  });

  it('gives any mix of keys and values a scenario or a FileError', () => {
    const word = fc.constantFrom('mode', 'settings', 'command', 'fff9', 'u8:1', 'u32', '7', 'true', '5ms', '', '{');
    const field = fc.constantFrom('min', 'max', 'near', 'tolerance', 'mode', 'target', 'alerts', 'u32');
    const { tree } = fc.letrec((tie) => ({
      tree: fc.oneof(
        { maxDepth: 2 },
        word,
        fc.array(tie('tree'), { maxLength: 2 }),
        fc.dictionary(field, tie('tree'), { maxKeys: 2 }),
      ),
    }));
    const char = fc.constantFrom('mode', 'settings', 'command', 'strict', 'scratch', 'fff9');
    const step = fc.oneof(
      fc.record({ read: char, expect: tree }),
      fc.record({ write: char, value: tree }),
      fc.record({ wait: char, as: word, expectBytes: tree, within: word, table: tree }, { requiredKeys: [] }),
    );
    const outcomes = new Set();
    const property = fc.property(step, (given) => {
      try {
        checkScenario(parse(JSON.stringify({ steps: [given] })), demoProfile());
        outcomes.add('accepted');
      } catch (error) {
        expect(error).toBeInstanceOf(FileError);
        outcomes.add('refused');
      }
    });
    fc.assert(property, { numRuns: 1000 });
    expect(outcomes.size).toBe(2);
  });

  it('matches the published JSON Schema', async () => {
    const schema = `${JSON.stringify(jsonSchemaOf(scenarioSchema), null, 2)}\n`;
    await expect(schema).toMatchFileSnapshot('../../../../schemas/scenario.schema.json');
  });
});

describe('checkScenario', () => {
  const check = (text, profile) => () => checkScenario(parse(text), profile);

  it.each([
    ['{ write: mode, value: turbo }', '"turbo" is not one of off, eco, boost.'],
    ['{ write: command, value: 7 }', 'This value has no width'],
    ['{ write: strict, value: u8:1 }', 'add "expectError" or "force: true"'],
    ['{ write: fff9, value: u8:256 }', '256 does not fit u8'],
    ['{ write: comand, value: u32:1 }', 'Did you mean command?'],
    ['{ read: status, expect: 256 }', '256 does not fit u8'],
    ['{ read: settings, expect: { mod: eco } }', 'Did you mean mode?'],
    ['{ read: fff9, expectBytes: 123 }', 'odd number of hex digits'],
  ])('finds the fault in %s without a device', (step, message) => {
    expect(check(withSteps(step), demoProfile())).toThrow(message);
  });

  it("knows a standard characteristic's type with no profile", () => {
    expect(check(withSteps('{ read: battery-level, expect: 300 }'))).toThrow('300 does not fit');
  });

  it('leaves to the device what only it can know', () => {
    expect(check(withSteps('{ write: fff9, value: 7, read: fff9, expect: 7 }'), demoProfile())).not.toThrow();
  });

  it('gives the line of the row or of the step, whichever has the value', () => {
    const text = (shared, row) => `steps:\n  - write: fff9\n    value: ${shared}\n    table:\n      - ${row}\n`;
    expect(check(text('u8:1', 'value: u8:256'))).toThrow(/^s\.yaml:5: /);
    expect(check(text('u8:256', 'name: a'))).toThrow(/^s\.yaml:3: /);
  });
});
