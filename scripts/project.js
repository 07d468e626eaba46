import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** Runs a program in the project's root with its output on standard error, and ends this process if it fails. */
export function run(program, args, { quiet = false, env = process.env } = {}) {
  // npm's launchers are batch files on Windows, and a shell takes one line.
  const shell = process.platform === 'win32' && program !== process.execPath;
  const stdio = quiet ? ['ignore', 'pipe', 'pipe'] : ['ignore', 2, 2];
  const [file, ...words] = shell ? [[program, ...args].join(' ')] : [program, ...args];
  const result = spawnSync(file, words, { cwd: root, env, shell, stdio, maxBuffer: Infinity });
  if (result.status === 0) return;
  process.stderr.write(`${result.stdout ?? ''}${result.stderr ?? ''}`);
  console.error(`${[program, ...args].join(' ')} failed${result.error ? `: ${result.error.message}` : '.'}`);
  process.exit(1);
}

/** Whether `stamp` is missing, or older than any of these files or anything in these folders. */
export function isStale(stamp, sources) {
  return !existsSync(join(root, stamp)) || sources.some((source) => newest(source) > newest(stamp));
}

function newest(path) {
  const stats = statSync(join(root, path));
  const children = stats.isDirectory() ? readdirSync(join(root, path)) : [];
  return Math.max(stats.mtimeMs, ...children.map((child) => newest(join(path, child))));
}

/** The library's entry points, by the names of their bundles. */
export const ENTRY_POINTS = {
  index: 'packages/core/src/index.ts',
  node: 'packages/node-cli/src/index.ts',
  web: 'packages/web/src/index.ts',
  sim: 'firmware-sim/src/index.ts',
  vitest: 'packages/node-cli/src/vitest/index.ts',
};
