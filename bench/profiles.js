// What a profile adds to a command, from a usual one to the largest that is allowed.

import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse } from 'yaml';
import { root } from '../scripts/project.js';
import { compare, row, table, times, verdict } from './measure.js';
import { realistic, SHAPES } from './profile-shapes.js';

const folder = mkdtempSync(join(tmpdir(), 'gattkit-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
process.on('SIGINT', () => process.exit(130));

function saved(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

/** Makes the command tell its peak of resident memory, in kB. */
const PROBE = saved(
  'probe.cjs',
  "process.on('exit', () => require('node:fs').writeSync(2, String(process.resourceUsage().maxRSS)));",
);

/** Writes four bytes to the simulator, and returns what the process said on standard error. */
function write(profile, nodeFlags = []) {
  const device = profile ? ['Rig', '--profile', profile] : ['gattkit-demo'];
  const args = [...nodeFlags, 'dist/cli/gattkit.cjs', 'write', ...device, 'command', 'u32:1', '--adapter', 'sim'];
  const { status, stderr } = spawnSync(process.execPath, args, { cwd: root, env: {}, encoding: 'utf8' });
  if (status !== 0) throw new Error(`The write failed: ${stderr}`);
  return stderr;
}

const usual = Object.entries({ 40: 1.6, 400: 2.5 }).flatMap(([count, target]) => {
  const yaml = realistic(Number(count));
  return Object.entries({ YAML: yaml, JSON: JSON.stringify(parse(yaml), null, 2) }).map(([format, text]) => ({
    work: `a write with a profile of ${count} characteristics, in ${format}`,
    file: saved(`${count}.${format}`, text),
    target,
  }));
});
const typical = await compare(21, {
  none: () => write(),
  ...Object.fromEntries(usual.map(({ work, file }) => [work, () => write(file)])),
});

table('Profiles', 'Work', 'gattkit', 'Against', 'Ratio', 'Target');
for (const { work, target } of usual) {
  const ratio = typical[work] / typical.none;
  const against = `with none: ${typical.none.toFixed(0)} ms`;
  row(work, `${typical[work].toFixed(0)} ms`, against, times(ratio), verdict(ratio <= target, `≤ ${target}×`));
}

// Four times the size takes 4 times as long if all is linear, and 16 if all is quadratic.
for (const [shape, [make, count]] of Object.entries(SHAPES)) {
  const [quarter, half, full] = [4, 2, 1].map((part) => {
    const file = saved('large.yaml', make(Math.floor(count / part)));
    const start = performance.now();
    const peak = (Number(write(file, ['--require', PROBE])) * 1024) / 1e6;
    return { seconds: (performance.now() - start) / 1000, peak, size: statSync(file).size / 1e6 };
  });
  const ratio = full.seconds / quarter.seconds;
  row(
    `${full.size.toFixed(1)} MB of ${shape}`,
    `${full.seconds.toFixed(1)} s, ${full.peak.toFixed(0)} MB`,
    `a quarter: ${quarter.seconds.toFixed(1)} s; half: ${half.seconds.toFixed(1)} s`,
    times(ratio),
    verdict(ratio <= 5 && full.peak < 300, '≤ 5× and < 300 MB'),
  );
}
