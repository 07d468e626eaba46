// Everything that a published package holds: the set-up, and then the declarations. npm runs it before packing, and
// when it installs from a git URL.

import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from './project.js';

/**
 * npm prepares a git URL with an `npm install` in a temporary clone. That one inherits `--global`, so it links the clone
 * in place of the package. npm then deletes the clone and reports success, with a command that leads nowhere.
 */
function isTemporaryCloneLinked() {
  const { _PACOTE_NO_PREPARE_: gitUrls, npm_config_global_prefix: prefix } = process.env;
  if (!gitUrls || !prefix) return false;
  const installed = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules/gattkit');
  return existsSync(installed) && realpathSync(installed) === realpathSync(root);
}

if (isTemporaryCloneLinked()) {
  console.error('npm would leave a broken link to gattkit. Add --install-links to install a git URL with --global.');
  process.exit(1);
}

// The install that setup.js starts would run this again.
if (!process.env.GATTKIT_INSTALLING) {
  await import('./setup.js');
  if (!existsSync(join(root, 'dist/types'))) run(process.execPath, ['scripts/build-types.js']);
}
