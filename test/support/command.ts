import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { serve } from '@gattkit/node-cli/index.ts';
import { VirtualController } from '@gattkit/firmware-sim/index.ts';
import { onTestFinished } from 'vitest';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const COMMAND = join(ROOT, 'dist/cli/gattkit.cjs');

export const onWindows = process.platform === 'win32';

/** Its `kill` delivers a signal that the process can handle, on Windows too. */
function spawnNode(args, options) {
  if (!onWindows) return spawn(process.execPath, args, options);
  const relay = ['--require', join(ROOT, 'test/support/signals.cjs')];
  const child = spawn(process.execPath, [...relay, ...args], { ...options, stdio: ['pipe', 'pipe', 'pipe', 'ipc'] });
  const end = child.kill.bind(child);
  child.kill = (signal = 'SIGTERM') => (signal === 'SIGKILL' || !child.connected ? end(signal) : child.send(signal));
  return child;
}

/** Starts the built command. It is killed when the test ends, if it has not exited by then. */
export function start(args, { env = {}, cwd = ROOT, nodeFlags = [] } = {}) {
  // No test may reach a real radio by leaving the adapter out.
  const neutral = {
    GATTKIT_ADAPTER: 'hci9999',
    DBUS_SYSTEM_BUS_ADDRESS: 'unix:path=/nonexistent',
    GATTKIT_PASSKEY: undefined,
    FORCE_COLOR: undefined,
    NO_COLOR: undefined,
  };
  const child = spawnNode([...nodeFlags, COMMAND, ...args], { cwd, env: { ...process.env, ...neutral, ...env } });
  onTestFinished(() => void child.kill('SIGKILL'));
  child.stdin.on('error', () => undefined);
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text;
      child.emit('output');
    });
  }
  const exited = once(child, 'close').then(([code]) => ({ code, ...output }));

  /** Resolves with the match as soon as the output has one. */
  async function waitFor(pattern, name = 'stdout') {
    for (let ended = false; !pattern.test(output[name]);) {
      if (ended) throw new Error(`It exited without printing ${pattern}:\n${output.stdout}${output.stderr}`);
      ended = await Promise.race([once(child, 'output').then(() => false), exited.then(() => true)]);
    }
    return pattern.exec(output[name]);
  }
  return { child, output, exited, waitFor };
}

/** Runs the built command to its end: `{ code, stdout, stderr }`. */
export function gattkit(args, { input = '', ...options } = {}) {
  const { child, exited } = start(args, options);
  child.stdin.end(input);
  return exited;
}

/** Serves simulated devices on loopback until the test ends, and returns the flags that reach them. */
export async function adapterFor(...devices) {
  const server = await serve(new VirtualController(devices));
  onTestFinished(() => server.close());
  return ['--adapter', server.url];
}

/** A folder that is removed when the test ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'gattkit-'));
  // A process that has been told to end, such as a shell, may still write to it for a moment.
  onTestFinished(() => rm(folder, { recursive: true, force: true, maxRetries: 10 }));
  return folder;
}

export function scratchFile(name, content) {
  const file = join(scratchFolder(), name);
  writeFileSync(file, content);
  return file;
}

export const jsonLines = (text) =>
  text
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
