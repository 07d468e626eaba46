import { spawnSync } from 'node:child_process';
import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The tests that use these programs are written for Linux, and are skipped elsewhere. */
export const TOOLS_APPLY = process.platform === 'linux';

/** The programs from outside npm that tests use: what each may be called, and its Debian package. */
export const TOOLS = {
  chromium: { names: ['chromium', 'chromium-browser', 'google-chrome'], debian: 'chromium' },
  dbus: { names: ['dbus-daemon'], debian: 'dbus-daemon' },
  tshark: { names: ['tshark'], debian: 'tshark' },
  editcap: { names: ['editcap'], debian: 'wireshark-common' },
  tmux: { names: ['tmux'], debian: 'tmux' },
  zsh: { names: ['zsh'], debian: 'zsh' },
  fish: { names: ['fish'], debian: 'fish' },
  gcc: { names: ['gcc'], debian: 'gcc' },
  gxx: { names: ['g++'], debian: 'g++' },
  fpc: { names: ['fpc'], debian: 'fp-compiler' },
};

/** The path in `GATTKIT_CHROMIUM` and the like, or else the first of the tool's names on PATH. */
export function findTool(tool) {
  return process.env[`GATTKIT_${tool.toUpperCase()}`] || TOOLS[tool].names.map(onPath).find(Boolean);
}

function onPath(name) {
  const candidates = (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name));
  return candidates.find((file) => {
    try {
      accessSync(file, constants.X_OK);
      return true;
    } catch {
      return false;
    }
  });
}

/** Installs Debian packages, as root or through a sudo that asks for no password. Returns whether that worked. */
export function installDebian(packages) {
  if (!onPath('apt-get')) return false;
  console.error(`Installing ${packages.join(', ')}…`);
  const prefix = [
    ...(process.getuid() === 0 ? [] : ['sudo', '-n']),
    'env',
    'DEBIAN_FRONTEND=noninteractive',
    'apt-get',
  ];
  const apt = (...args) =>
    spawnSync(prefix[0], [...prefix.slice(1), '-qq', ...args], { stdio: ['ignore', 'ignore', 2] });
  apt('update');
  return apt('install', '-y', '--no-install-recommends', ...packages).status === 0;
}
