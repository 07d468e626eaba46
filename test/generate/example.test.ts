import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { gattkit, ROOT, scratchFolder } from '../support/command.ts';
import { compilers, run, SANITIZED, STRICT } from './drivers.ts';

const EXAMPLE = join(ROOT, 'examples/pump');
const PROFILE = join(EXAMPLE, 'pump.yaml');

it("has the header that the example's profile gives", async () => {
  const checked = await gattkit(['generate', 'c', PROFILE, '--output', join(EXAMPLE, 'c/pump_gatt.h'), '--check']);
  expect(checked).toMatchObject({ code: 0 });
});

it.skipIf(!compilers.gcc)("passes the example's scenarios and --widths with firmware in C", async () => {
  const [sources, firmware] = [join(EXAMPLE, 'c'), join(scratchFolder(), 'firmware')];
  await run(sources, compilers.gcc, ['-std=c99', ...STRICT, ...SANITIZED, 'firmware.c', 'board.c', '-o', firmware]);
  const server = spawn(process.execPath, [join(sources, 'serve.js'), firmware], {
    env: { ...process.env, ASAN_OPTIONS: 'detect_leaks=0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  onTestFinished(() => void server.kill());
  const adapter = ['--adapter', String(await once(server.stdout, 'data')).trim()];

  const scenarios = await gattkit(['test', EXAMPLE, ...adapter]);
  expect(scenarios).toMatchObject({ code: 0, stdout: expect.stringMatching(/\b3 (scenarios )?passed/) });
  const widths = await gattkit(['test', '--widths', '--profile', PROFILE, ...adapter]);
  expect(widths).toMatchObject({ code: 0, stdout: expect.stringContaining('dose') });
});
