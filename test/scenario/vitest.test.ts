import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { parseProfile } from '@gattkit/core/index.ts';
import { refuse, SimulatedDevice } from '@gattkit/firmware-sim/index.ts';
import { adapterFor, ROOT, scratchFolder } from '@gattkit/test/support/command.ts';
import { expect, it } from 'vitest';

/** A user's project, with the built package and the example in it. */
function project() {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(ROOT, join(folder, 'node_modules/gattkit'), 'junction');
  symlinkSync(join(ROOT, 'node_modules/vitest'), join(folder, 'node_modules/vitest'), 'junction');
  cpSync(join(ROOT, 'examples/pump'), folder, { recursive: true });
  return folder;
}

async function vitest(cwd, file, env) {
  const args = [join(ROOT, 'node_modules/vitest/vitest.mjs'), 'run', file, '--reporter=json', '--testTimeout=50000'];
  const stdout = await new Promise((resolve) => {
    execFile(process.execPath, args, { cwd, env: { ...process.env, ...env } }, (_, output) => resolve(output));
  });
  return JSON.parse(stdout).testResults[0].assertionResults;
}

it('runs on the board that the environment names, and skips what needs the simulator', async () => {
  const board = new SimulatedDevice(parseProfile(readFileSync(join(ROOT, 'examples/pump/pump.yaml'))));
  board.characteristic('command').onWrite(() => board.characteristic('mode').value[0] === 0 && refuse(0x80));
  const [, url] = await adapterFor(board);

  const results = await vitest(project(), 'pump.test.ts', { GATTKIT_DEVICE: board.address, GATTKIT_ADAPTER: url });
  expect(results.map(({ status }) => status)).toEqual(['passed', 'passed', 'skipped', 'skipped']);
  expect(board.characteristic('command').received.map(({ length }) => length)).toEqual([8, 4, 4]);
});

it('says so where GATTKIT_DEVICE is set but empty', async () => {
  const args = [join(ROOT, 'node_modules/vitest/vitest.mjs'), 'run', '--reporter=junit', '--testTimeout=50000'];
  const env = { ...process.env, GATTKIT_DEVICE: '', GATTKIT_ADAPTER: '' };
  const { stdout, stderr } = await promisify(execFile)(process.execPath, args, { cwd: project(), env });
  for (const output of [stdout, stderr]) expect(output).toContain('GATTKIT_DEVICE is set but empty');
});

it("gives each test a fresh simulator, and fails it with a handler's own error", async () => {
  const folder = project();
  writeFileSync(
    join(folder, 'own.test.ts'),
    `import { deviceTest } from 'gattkit/vitest';
    import { expect } from 'vitest';
    const test = deviceTest();
    test('crashes', async ({ device, simulator }) => {
      simulator.characteristic('mode').onWrite(() => { throw new Error('a slip in the handler'); });
      await device.characteristic('mode').write(Uint8Array.of(0)).catch(() => undefined);
    });
    test('is fresh', ({ simulator }) => expect(simulator.writes).toEqual([]));`,
  );
  expect(await vitest(folder, 'own.test.ts', { GATTKIT_DEVICE: 'Anything', GATTKIT_ADAPTER: 'sim' })).toMatchObject([
    { status: 'failed', failureMessages: [expect.stringContaining('a slip in the handler')] },
    { status: 'passed' },
  ]);
});
