import { execFile } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';
import { onWindows, ROOT, scratchFolder } from '../support/command.ts';

/** Runs the script as npm does, with this checkout linked into a global folder or not. */
function prepare({ linked, fromGit }) {
  const prefix = scratchFolder();
  const modules = join(prefix, onWindows ? '' : 'lib', 'node_modules');
  mkdirSync(modules, { recursive: true });
  if (linked) symlinkSync(ROOT, join(modules, 'gattkit'), 'junction');
  else mkdirSync(join(modules, 'gattkit'));
  const env = {
    ...process.env,
    // Nothing is built.
    GATTKIT_INSTALLING: '1',
    npm_config_global_prefix: prefix,
    _PACOTE_NO_PREPARE_: fromGit ? 'git+file:///gattkit.git' : undefined,
  };
  return promisify(execFile)(process.execPath, [join(ROOT, 'scripts/prepare.js')], { env });
}

it('stops a global install from a git URL that would end as a broken link, and names the way round', async () => {
  await expect(prepare({ linked: true, fromGit: true })).rejects.toMatchObject({
    code: 1,
    stderr: expect.stringContaining('--install-links'),
  });
});

it.each([
  ['a git URL that is copied', { linked: false, fromGit: true }],
  ['"npm link" in a checkout', { linked: true, fromGit: false }],
])('lets %s through', async (_, how) => {
  expect((await prepare(how)).stderr).toBe('');
});
