import { SimulatedDevice } from '@gattkit/firmware-sim/index.ts';
import { toHex } from '@gattkit/test/support/hex.ts';
import { expect, it, onTestFinished } from 'vitest';
import { Bench } from '../bench.ts';
import { Runner } from './runner.ts';

async function run(content, typed = {}) {
  const simulated = new SimulatedDevice();
  const device = await simulated.connect();
  onTestFinished(() => device.disconnect());
  const runner = new Runner();
  runner.load('s.yaml', content);
  for (const [name, text] of Object.entries(typed)) runner.setVariable(name, text);
  await runner.run(device);
  return {
    states: runner.scenario.steps.map(({ location }) => runner.progress.get(location)?.state),
    failures: runner.verdict.failures.map(({ error }) => error.message),
    received: simulated.writes.map(({ bytes }) => toHex(bytes)),
  };
}

it('runs with the variables that were typed, and shows every failure of a teardown', async () => {
  const content = `vars: { serial: A }
steps: [{ write: scratch, value: 'utf8:\${serial}' }, { read: mode, expect: off, save: old }]
teardown: [{ write: mode, value: '\${old}' }, { read: mode, expect: boost }]`;
  expect(await run(content, { serial: 'B' })).toEqual({
    states: ['passed', 'failed', 'skipped', 'failed'],
    failures: [expect.any(String), expect.any(String)],
    received: ['42'],
  });
});

it('runs nothing of a scenario that has a program', async () => {
  const { failures, received } = await run('steps: [{ write: mode, value: off }]\nteardown: [{ run: [make] }]');
  expect([failures, received]).toEqual([[expect.stringContaining('runs the program make')], []]);
});

it('is told of a guessed encoding, in a scenario and in a profile', async () => {
  const bench = new Bench({ update: () => undefined }, undefined);
  const open = (text) => bench.openFile(new File([Buffer.from(text, 'latin1')], 'f.yaml'));
  await open("steps: [{ write: a, value: 'utf8:P\xf8\xedli\x9a' }]");
  expect(bench.runner.scenario.warnings).toEqual([expect.stringContaining('Windows-1252')]);
  await open("{ name: P, services: [{ uuid: fff0, characteristics: [{ uuid: fff1, value: 'utf8:P\xf8' }] }] }");
  expect(bench.notice.text).toContain('Windows-1252');
});
