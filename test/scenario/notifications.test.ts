import { u8 } from '@gattkit/core/index.ts';
import { SimulatedDevice } from '@gattkit/firmware-sim/index.ts';
import { describe, expect, it } from 'vitest';
import { run } from './rig.ts';

/** Each write to `mode` makes `status` notify these, and then nothing. */
function bursting(...values) {
  const simulated = new SimulatedDevice();
  const status = simulated.characteristic('status').as(u8);
  simulated.characteristic('mode').onWrite(() => values.forEach((value) => status.notify(value)));
  return simulated;
}

const START = 'write: mode, value: off';

describe('a burst and then silence', () => {
  const before = [`{ ${START} }`, '{ pause: 200ms }'];

  it('shows the age of each notification that had waited', async () => {
    const { text, results } = await run([...before, '{ wait: status, within: 50ms, repeat: 2 }'], bursting(1, 2));
    expect(text).toBeUndefined();
    for (const { remark, figures } of results.slice(-2)) {
      expect(remark).toMatch(/^it had waited \d.*s, so "within" timed nothing$/);
      expect(figures.age).toBeGreaterThan(150);
    }
  });

  it('shows it in a failure too, and shows none for a reply', async () => {
    const steps = [`{ ${START}, wait: status }`, '{ pause: 200ms }', '{ wait: status, expect: 9 }'];
    const { text, results } = await run(steps, bursting(1, 2));
    expect([results[0].remark, results[0].figures]).toEqual([undefined, undefined]);
    expect(text).toMatch(/status \(fff2\), which had waited \d.*s, is not as expected/);
  });

  it('is no stream', async () => {
    const { text } = await run([...before, '{ stream: status, for: 50ms }'], bursting(1, 2, 3, 4, 5));
    expect(text).toContain('No notification came on status (fff2) in 50ms.');
  });
});

describe('stream', () => {
  const streaming = (keys) => run([`{ ${START}, stream: status, for: 500ms, ${keys} }`], bursting(1, 2, 3, 4, 5));

  it('counts what a command starts', async () => {
    const { text, results } = await streaming('rate: { min: 10, max: 10 }, expect: { above: 0, below: 6 }');
    expect([text, results[0]]).toMatchObject([undefined, { figures: { count: 5, rate: 10 } }]);
  });

  it.each([
    ['rate: { min: 11 }', /expected +at least 11 a second\n +actual +10 a second \(5 in 500ms\)/],
    ['rate: { below: 10 }', /expected +below 10 a second/],
    ['maxGap: 50ms', /left a gap[^]*at most 50ms/],
    ['expect: { below: 4 }', /in notification 4 is not as expected/],
  ])('fails %s', async (keys, message) => {
    expect((await streaming(keys)).text).toMatch(message);
  });

  it('passes a steady one, and fails when the link goes', async () => {
    const simulated = new SimulatedDevice();
    simulated.every(10, () => simulated.characteristic('status').as(u8).notify(1));
    simulated.characteristic('mode').onWrite(() => simulated.after(50, () => simulated.dropLink()));
    const steps = [
      '{ stream: status, for: 1s, rate: { min: 2 }, maxGap: 990ms }',
      `{ ${START}, stream: status, for: 1h }`,
    ];
    const { results } = await run(steps, simulated);
    expect(results.map(({ failure }) => failure?.error.code)).toEqual([undefined, 'disconnected']);
  });
});

describe('until', () => {
  it('passes over the others, and leaves what follows', async () => {
    const steps = [
      `{ ${START}, wait: status, until: { above: 2 }, save: n }`,
      "{ wait: status, expect: { above: '${n}', max: 4 } }",
    ];
    expect((await run(steps, bursting(1, 2, 3, 4))).text).toBeUndefined();
  });

  it('runs out of time although others keep coming, and shows the last', async () => {
    const simulated = new SimulatedDevice();
    simulated.every(5, () => simulated.characteristic('status').as(u8).notify(1));
    const { text } = await run(['{ wait: status }', '{ wait: status, until: 9, within: 500ms }'], simulated);
    expect(text).toMatch(/No notification that matches came .* the last of \d+ that did not.\n.*9\n +actual +1\n/);
  });
});

it.each([
  ['{ write: strict, value: u8:1, expectError: any }', undefined],
  ['{ write: strict, value: 1, expectError: any }', /did not refuse/],
  ["{ write: scratch, value: 'utf8:v1.20', read: scratch, as: utf8, expect: { matches: '^v1\\.\\d+$' } }", undefined],
  ["{ read: settings, expect: { mode: { matches: '^(off|boost)$' } } }", /a match of \/\^\(off/],
  ["{ read: mode, expect: { matches: '(' } }", /s.yaml:2: .*Invalid regular expression/],
  ['{ read: strict, expect: { above: 1, below: 1 } }', /No value is above 1 and below 1/],
])('judges %s', async (step, message) => {
  expect((await run([step])).text).toEqual(message && expect.stringMatching(message));
});
