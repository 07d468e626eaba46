// The samples in the docs, run as a reader would paste them. test/package compiles the `ts` ones against the tarball.

import { execFile } from 'node:child_process';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { transform } from 'esbuild';
import { expect, it } from 'vitest';
import { COMMAND, gattkit, onWindows, ROOT, scratchFolder } from '../support/command.ts';
import { blocksOf, PAGES } from './pages.ts';

const run = promisify(execFile);

function folderWith(files) {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

it.skipIf(onWindows).each(PAGES.filter((page) => blocksOf(page, 'console').length > 0))(
  'prints what the console blocks of %s show',
  async (page) => {
    const cwd = folderWith({
      'pump.yaml': blocksOf('docs/profiles.md', 'yaml')[0],
      'kiln.yaml': blocksOf('docs/data-sheet.md', 'yaml')[0],
    });
    const session = blocksOf(page, 'console').join('');
    // Only gattkit is run, and only on the simulator. Each command is echoed, so that the output reads as the page does.
    const commands = Array.from(session.matchAll(/^\$ (gattkit .*)/gm), ([, command]) => command);
    const script = `gattkit() { "$NODE" "$COMMAND" "$@" 2>&1; }; for line; do printf '$ %s\\n' "$line"; eval "$line"; done; true`;
    const env = { ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined, GATTKIT_ADAPTER: 'sim' };
    const { stdout } = await run('bash', ['-c', script, 'bash', ...commands], {
      cwd,
      env: { ...env, NODE: process.execPath, COMMAND },
    });
    expect(stdout).toBe(session);
  },
);

it('passes the first scenarios of the pages on testing and on scenarios', async () => {
  const [profile, scenario] = blocksOf('docs/testing.md', 'yaml');
  const [demo] = blocksOf('docs/scenarios.md', 'yaml');
  const folder = folderWith({ 'pump.yaml': profile, 'dose.yaml': scenario, 'demo.yaml': demo });
  expect(await gattkit(['test', folder, '--adapter', 'sim'])).toEqual({
    code: 0,
    stdout: expect.stringContaining('2 passed, 0 failed'),
    stderr: '',
  });
});

it.each(['README.md', 'docs/library.md'])(
  'runs the first sample of %s as plain JavaScript, and as tsx does in a project with no type',
  async (page) => {
    const [sample] = blocksOf(page, 'ts');
    const { code } = await transform(sample, { loader: 'ts', format: 'cjs' });
    const cwd = folderWith({ 'package.json': '{}', 'first.js': sample, 'first.cjs': code });
    mkdirSync(join(cwd, 'node_modules'));
    symlinkSync(ROOT, join(cwd, 'node_modules/gattkit'), 'junction');

    const printed = Array.from(sample.matchAll(/\/\/ → (.*)/g), ([, line]) => `${line}\n`).join('');
    for (const file of ['first.js', 'first.cjs'])
      expect((await run(process.execPath, [file], { cwd })).stdout).toBe(printed);
  },
);
