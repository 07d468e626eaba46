// `npm run bench [-- NAME…]`: runs each benchmark in a process of its own, and prints Markdown tables.

import { spawnSync } from 'node:child_process';
import { cpus, type } from 'node:os';
import { join } from 'node:path';
import { root } from '../scripts/project.js';

const ALL = ['first-write', 'throughput', 'bluetoothd', 'start-up', 'profiles', 'link', 'codecs', 'audit'];
const names = process.argv.length > 2 ? process.argv.slice(2) : ALL;

console.log(`Node ${process.versions.node} on ${type()}, ${cpus().length} cores of ${cpus()[0].model}`);
for (const name of names) {
  const { status } = spawnSync(process.execPath, ['--expose-gc', join(root, 'bench', `${name}.js`)], {
    stdio: 'inherit',
  });
  if (status !== 0) process.exitCode = 1;
}
