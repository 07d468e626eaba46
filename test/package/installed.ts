import { execFile } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onWindows, ROOT } from '../support/command.ts';

/** Runs a program to its end: `{ code, stdout, stderr }`. */
export function run(program, args, cwd) {
  // What npm and vitest tell their own children would make these behave unlike a user's.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local)|VITEST|NODE_)/.test(name),
  );
  const env = { ...Object.fromEntries(inherited), NO_COLOR: '1', FORCE_COLOR: undefined, GATTKIT_ADAPTER: 'hci9999' };
  // npm and the launchers that it makes are batch files on Windows.
  const shell = onWindows && program !== process.execPath;
  const line = [program === 'npm' ? program : `"${program}"`, ...args.map((word) => `"${word}"`)].join(' ');
  return new Promise((resolve) => {
    execFile(
      shell ? line : program,
      shell ? [] : args,
      { cwd, env, shell, timeout: 240_000 },
      (error, stdout, stderr) => resolve({ code: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
  });
}

async function must(...command) {
  const { code, stdout, stderr } = await run(...command);
  if (code !== 0) throw new Error(`${command.flat().join(' ')} failed:\n${stdout}${stderr}`);
  return stdout;
}

/** Packs what has been built, and installs it with npm alone and no install scripts, in a new folder outside the checkout. */
export async function installTarball() {
  const folder = mkdtempSync(join(tmpdir(), 'gattkit-package-'));
  const packed = await must('npm', ['pack', '--ignore-scripts', '--silent', '--pack-destination', folder], ROOT);
  const tarball = join(folder, packed.trim().split('\n').at(-1));
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  await must('npm', ['install', '--ignore-scripts', '--prefer-offline', '--no-audit', tarball], folder);
  // The optional peer, which a user of gattkit/vitest already has.
  symlinkSync(realpathSync(join(ROOT, 'node_modules/vitest')), join(folder, 'node_modules/vitest'), 'junction');
  return { folder, tarball, remove: () => rmSync(folder, { recursive: true, force: true }) };
}
