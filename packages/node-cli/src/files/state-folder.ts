import { homedir } from 'node:os';
import { isAbsolute, join, resolve } from 'node:path';

/** Where gattkit keeps what must outlast a run. It may not exist yet. */
export function stateFolder(env = process.env, platform = process.platform): string {
  if (env.GATTKIT_STATE_DIR) return resolve(env.GATTKIT_STATE_DIR);
  // The XDG specification has a relative path ignored.
  const given = platform === 'win32' ? env.LOCALAPPDATA : env.XDG_STATE_HOME;
  if (given && isAbsolute(given)) return join(given, 'gattkit');
  const usual = { win32: 'AppData/Local', darwin: 'Library/Application Support' }[platform as string] ?? '.local/state';
  return join(homedir(), usual, 'gattkit');
}
