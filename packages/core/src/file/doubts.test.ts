import { describe, expect, it } from 'vitest';
import { parseProfile } from '../profile/parse.ts';
import { parseScenario } from '../scenario/parse.ts';

const step = (value) => `steps:\n  - write: a\n    value: ${value}\n`;
const profile = (value) =>
  `name: P\nservices:\n  - uuid: fff0\n    characteristics:\n      - uuid: fff1\n        type: utf8\n        ${value}\n`;
const scenarioOf = (content) => parseScenario(content, { file: 's.yaml' });
const warningsOf = (content) => parseProfile(content, { file: 'p.yaml' }).warnings;

describe('a value that YAML changes', () => {
  it.each([
    ['#FF0000', '#FF0000'],
    ['hex:#$DE #$AD', 'hex:#$DE #$AD'],
  ])('is refused in a scenario where it cannot be meant, with advice that works: %s', (given, meant) => {
    expect(() => scenarioOf(step(given))).toThrow(/^s\.yaml:3: YAML takes .* for a comment/);
    expect(() => scenarioOf(step(given))).toThrow(`'${meant}'`);
    expect(scenarioOf(step(`'${meant}'`))).toMatchObject({ steps: [{ keys: { value: meant } }], warnings: [] });
  });

  it.each([
    ['', '', /Nothing follows "value"/],
    ['# to do', '', /Nothing follows "value"/],
    ["#it's", '', /'#it''s'/],
    ['Room #4', 'Room', /'Room #4'/],
    ['utf8:say #hello', 'utf8:say', /'utf8:say #hello'/],
    ['!led on', 'on', /takes !led for a tag/],
    ['&ping', '', /Nothing follows/],
    ['\n      label: #1\n      on: yes', { label: '', on: 'yes' }, /'#1'/],
  ])('is sent as before, with a warning, where it could be meant: %j', (given, value, warning) => {
    expect(scenarioOf(step(given))).toMatchObject({
      steps: [{ keys: { value } }],
      warnings: [expect.stringMatching(warning)],
    });
  });

  it.each(["''", 'u8:1 # one', 'u8:1 #start', "'a' #1", 'a#b', '!!str 7'])('has no warning for %s', (given) => {
    expect(scenarioOf(step(given)).warnings).toEqual([]);
  });

  it('is found in what a step expects, and through an alias', () => {
    expect(scenarioOf('steps:\n  - read: a\n    expect:\n').warnings).toEqual([expect.stringMatching(/^s.yaml:3: /)]);
    expect(scenarioOf('name: &n a #1\nsteps: [{ write: a, value: *n }]').warnings).toHaveLength(1);
  });

  it.each([
    'value: #FF0000',
    'value:',
    'value: hex:#$DE #$AD',
    'sim:\n          stream:\n            every: 1s\n            values:\n              - #1',
  ])('leaves a profile usable, with a warning: %s', (given) =>
    expect(warningsOf(profile(given))).toEqual([expect.stringMatching(/^p\.yaml:(7|11): /)]),
  );
});

describe('a guessed encoding', () => {
  it.each([
    ['1250', 'P\xf8\xedli\x9a', 'Pøíliš'],
    ['1254', 'a\xf0a\xe7', 'aðaç'],
    ['437', 'caf\x82', 'caf‚'],
  ])('is told of where text in code page %s will be sent', (_, saved, read) => {
    const warning = expect.stringMatching(new RegExp(`:[37]: .*Windows-1252.*"${read}".*UTF-8`));
    expect(scenarioOf(Buffer.from(step(`'${saved}'`), 'latin1')).warnings).toEqual([warning]);
    expect(warningsOf(Buffer.from(profile(`value: ${saved}`), 'latin1'))).toEqual([warning]);
  });

  it('is not told of for a name or a comment, nor in UTF-8', () => {
    expect(scenarioOf(Buffer.from(`name: \xdcbung # \xe4\n${step('a')}`, 'latin1')).warnings).toEqual([]);
    expect(scenarioOf(Buffer.from(step('Příliš'))).warnings).toEqual([]);
    expect(warningsOf(Buffer.from(profile('description: \xdcbung'), 'latin1'))).toBeUndefined();
  });
});

describe('a file that is no text', () => {
  it.each(['6274736e6f6f7000', 'd4c3b2a1', 'a1b2c3d4', '4d3cb2a1', '0a0d0d0a1c0000004d3c2b1a'])(
    'is known for a capture by %s, at any size',
    (start) => {
      for (const size of [20, 5_000_000]) {
        const content = Buffer.concat([Buffer.from(start, 'hex'), Buffer.alloc(size)]);
        expect(() => scenarioOf(content)).toThrow(/This is a capture.*gattkit audit/);
        expect(() => warningsOf(content)).toThrow(/This is a capture/);
      }
    },
  );

  it.each(['1f8b0800000000000003', '504b030414000000', '0000000d5f3a000001020000'])(
    'is not told to be saved as UTF-8: %s',
    (content) => expect(() => scenarioOf(Buffer.from(content, 'hex'))).toThrow(/binary(?!.*UTF-8)/),
  );
});
