// Times `gattkit audit` on generated captures, and measures its memory. Build first, then: node bench/audit.js [MB...]

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { row, table } from './measure.js';
import { btsnoopHeader, link, noise } from './records.js';

const COMMAND = fileURLToPath(new URL('../dist/cli/gattkit.cjs', import.meta.url));

/** Makes the command tell what it has used, on a pipe of its own. */
const PROBE = `data:text/javascript,import { writeSync } from 'node:fs';
process.on('exit', () => writeSync(3, JSON.stringify(process.resourceUsage())));`;

const times = (length, make) => Array.from({ length }, (_, index) => make(index));

/** Each makes a few megabytes of records, which are repeated to fill the file. */
const WORKLOADS = {
  'commands and notifications': () =>
    times(10, link).map(({ connect, write, notify, disconnect }) => [
      connect(),
      write(0x12, noise(4)),
      times(1000, (index) => [write(0x12, noise(8)), notify(noise(1)), notify(noise(index % 10 ? 20 : 200))]),
      disconnect(),
    ]),
  'nothing but short writes, all stale': () => {
    const { connect, command } = link(1);
    return [connect(), command(noise(4)), times(50_000, () => command([...noise(4), 4, 3, 2, 1]))];
  },
  'a finding on every write, and no connection ever ends': () =>
    times(1000, link).map(({ connect, write }) => [connect(), times(20, (index) => write(index + 1, noise(8), 0x0d))]),
};

async function generate(file, records, size) {
  const block = Buffer.concat(records.flat(9));
  const handle = await open(file, 'w');
  await handle.writeFile(btsnoopHeader);
  let written = 0;
  for (; written < size; written += block.length) await handle.writeFile(block);
  await handle.close();
  return written;
}

async function measure(file) {
  const started = performance.now();
  const child = spawn(process.execPath, ['--import', PROBE, COMMAND, 'audit', file], {
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
  });
  const [errors, usage, [code]] = await Promise.all([text(child.stderr), text(child.stdio[3]), once(child, 'close')]);
  if (code !== 0 && code !== 1) throw new Error(`The audit failed: ${errors}`);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(usage);
  return { wall: (performance.now() - started) / 1e3, cpu: (userCPUTime + systemCPUTime) / 1e6, peak: maxRSS * 1024 };
}

const sizes = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [100, 1000];
const folder = mkdtempSync(join(tmpdir(), 'gattkit-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
process.on('SIGINT', () => process.exit(130));

// The median times and the highest peak of resident memory, of three runs up to 100 MB and one above.
table('The audit', 'Capture', 'Size', 'Time', 'CPU time', 'Peak memory');
for (const [name, make] of Object.entries(WORKLOADS)) {
  for (const megabytes of sizes) {
    const file = join(folder, 'capture.btsnoop');
    const size = await generate(file, make(), megabytes * 1e6);
    const runs = [];
    while (runs.length < (megabytes > 100 ? 1 : 3)) runs.push(await measure(file));
    const sorted = (key) => runs.map((run) => run[key]).sort((a, b) => a - b);
    const seconds = (key) => `${sorted(key)[runs.length >> 1].toFixed(2)} s`;
    const mb = (bytes) => `${Math.round(bytes / 1e6)} MB`;
    row(name, mb(size), seconds('wall'), seconds('cpu'), mb(sorted('peak').at(-1)));
  }
}
