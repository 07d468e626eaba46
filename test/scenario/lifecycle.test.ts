import { parseProfile } from '@gattkit/core/index.ts';
import { parseScenario } from '@gattkit/core/scenario/parse.ts';
import { runScenario } from '@gattkit/core/scenario/run.ts';
import { SimulatedDevice } from '@gattkit/firmware-sim/index.ts';
import { describe, expect, it } from 'vitest';
import { listOf, play, run } from './rig.ts';

const TIDY = '{ write: scratch, value: u8:0xee }';
const tidying = (steps, teardown = [TIDY]) => listOf('steps', steps) + listOf('teardown', teardown);
const withFault = (fault) => new SimulatedDevice(undefined, { faults: [{ characteristic: 'mode', ...fault }] });
const outcomes = ({ results }) => results.map(({ failure, skipped }) => failure?.error.code ?? skipped ?? 'ok');

describe('teardown', () => {
  it.each([
    ['a pass', '{ read: mode }', undefined, 'ok'],
    ['a failure', '{ read: mode, expect: boost }', undefined, 'verify-failed'],
    ['a lost link', '{ read: mode }', { do: 'drop', on: 'read' }, 'disconnected'],
    ['a request that holds the link', '{ read: mode, within: 50ms }', { do: 'ignore', on: 'read' }, 'verify-failed'],
  ])('runs after %s', async (_, step, fault, outcome) => {
    const result = await play(tidying([step]), fault && withFault(fault));
    expect([outcomes(result), result.received]).toEqual([[outcome, 'ok'], ['ee']]);
    expect(result.results[1].remark).toEqual(fault && 'on a new link');
  });

  it('runs after the signal has fired, on the same link', async () => {
    const stop = new AbortController();
    const result = await play(tidying(['{ pause: 1h }']), undefined, {
      signal: stop.signal,
      onStart: () => stop.abort(),
    });
    expect([outcomes(result), result.received, result.results[1].remark]).toEqual([
      ['aborted', 'ok'],
      ['ee'],
      undefined,
    ]);
  });

  it('runs after a failed setup, tries each step, and skips what was never saved', async () => {
    const setup = listOf('setup', ['{ read: mode, expect: boost }', '{ read: mode, save: old }']);
    const teardown = ["{ write: mode, value: '${old}' }", '{ write: strict, value: u8:1, force: true }', TIDY];
    const result = await play(setup + tidying(['{ write: mode, value: off }'], teardown));
    expect(outcomes(result)).toEqual(['verify-failed', '${old} was never saved', 'refused', 'ok']);
    expect([result.failure.location.line, result.received]).toEqual([2, ['01', 'ee']]);
  });

  it('fails a scenario that had passed', async () => {
    expect((await play(tidying(['{ read: mode }'], ['{ read: mode, expect: off }']))).failure.location.line).toBe(4);
  });

  it('is checked before the first write, and is not needed then', async () => {
    const { text, received } = await play(tidying(['{ write: mode, value: off }'], [TIDY, '{ read: fff9 }']));
    expect([text, received]).toEqual([expect.stringContaining('s.yaml:5: '), []]);
  });

  it('does not undo a disconnection that someone asked for', async () => {
    const device = await new SimulatedDevice().connect();
    const results = [];
    const options = { onStart: () => void device.disconnect(), onStep: (result) => results.push(result) };
    await runScenario(parseScenario(tidying(['{ pause: 1h }'])), device, options);
    expect([outcomes({ results }), device.state]).toEqual([
      ['disconnected', 'the device is not connected'],
      'disconnected',
    ]);
  });
});

it('looks up what follows a reconnect in the setup on the firmware that it finds there', async () => {
  const profile = parseProfile(`{ name: P, services: [
    { uuid: 1801, characteristics: [{ uuid: 2a05, properties: [indicate] }] },
    { uuid: fff0, characteristics: [{ name: boot, uuid: fff1, sim: { toggles: app } }] },
    { name: app, uuid: ffe0, characteristics: [{ name: level, uuid: ffe1, type: u8, value: 7 }] }] }`);
  const simulated = new SimulatedDevice(profile);
  const BOOT = '{ write: boot, value: u8:1 }';
  await run([BOOT], simulated, { profile });
  const steps = listOf('steps', ['{ read: level, expect: 7 }']);
  expect((await play(listOf('setup', [BOOT]) + steps, simulated, { profile })).failure.error.code).toBe('not-found');
  expect(
    (await play(listOf('setup', [BOOT, '{ reconnect: true }']) + steps, simulated, { profile })).text,
  ).toBeUndefined();
});

describe('a program', () => {
  it('is never run where none is allowed', async () => {
    const { text, received } = await run(['{ write: mode, value: off }', '{ run: [make] }']);
    expect([text, received]).toEqual([expect.stringContaining('s.yaml:3: This step runs the program make.'), []]);
  });

  it.each([
    [[]],
    [['{ pause: 5ms }']],
    [['{ reconnect: true }']],
    [['{ expectDisconnect: true }', '{ reconnect: true }']],
  ])('may cost the link, and be followed by %j', async (between) => {
    const simulated = new SimulatedDevice();
    const runProgram = async () => {
      simulated.dropLink();
      await new Promise((resolve) => setTimeout(resolve, 20));
      return '';
    };
    const steps = ['{ run: [power-cycle] }', ...between, '{ write: command, value: u32:1, wait: status, expect: 4 }'];
    expect(await run(steps, simulated, { runProgram })).toMatchObject({ text: undefined, received: ['01 00 00 00'] });
  });

  it('excuses no later loss', async () => {
    const steps = [
      '{ run: [sign] }',
      '{ write: mode, value: off, response: true, expectDisconnect: true }',
      '{ read: mode }',
    ];
    const result = await run(steps, withFault({ do: 'drop', on: 'write' }), { runProgram: () => Promise.resolve('') });
    expect(outcomes(result)).toEqual(['ok', 'ok', 'disconnected']);
  });
});
