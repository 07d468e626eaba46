import { homedir } from 'node:os';
import { isAbsolute, join, resolve } from 'node:path';

// gattkit's own folders, which may not exist yet.

/** For what must outlast a run. */
export function stateFolder(env = process.env, platform = process.platform): string {
  if (env.GATTKIT_STATE_DIR) return resolve(env.GATTKIT_STATE_DIR);
  if (platform === 'win32') return within(env.LOCALAPPDATA, 'AppData/Local');
  return within(env.XDG_STATE_HOME, platform === 'darwin' ? 'Library/Application Support' : '.local/state');
}

/** For what may be deleted at any time. */
export function cacheFolder(env = process.env, platform = process.platform): string {
  if (env.GATTKIT_CACHE_DIR) return resolve(env.GATTKIT_CACHE_DIR);
  if (platform === 'win32') return join(within(env.LOCALAPPDATA, 'AppData/Local'), 'cache');
  return within(env.XDG_CACHE_HOME, platform === 'darwin' ? 'Library/Caches' : '.cache');
}

/** The XDG specification has a relative path ignored. */
function within(given: string | undefined, usual: string): string {
  return join(given && isAbsolute(given) ? given : join(homedir(), usual), 'gattkit');
}
