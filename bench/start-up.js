// Whole processes, and what a page has to load.

import { execFileSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { root } from '../scripts/project.js';
import { compare, row, table, times, verdict } from './measure.js';

/** With no environment, where a setting such as NODE_EXTRA_CA_CERTS would slow `node -e 0` and flatter the ratio. */
const node =
  (args, env = {}) =>
  () =>
    execFileSync(process.execPath, args, { cwd: root, env });
const gattkit = (line, env) => node(['dist/cli/gattkit.cjs', ...line.split(' ')], env);
const COMMANDS = { 'encode u32:1': 1.6, 'write gattkit-demo command u32:1 --adapter sim': 4 };
const UNCACHED = { NODE_DISABLE_COMPILE_CACHE: '1' };

const typical = await compare(50, {
  node: node(['-e', '0']),
  ...Object.fromEntries(Object.keys(COMMANDS).map((line) => [line, gattkit(line)])),
  ...Object.fromEntries(Object.keys(COMMANDS).map((line) => [`${line} uncached`, gattkit(line, UNCACHED)])),
});

table('Start-up and size', 'Work', 'gattkit', 'Against', 'Ratio', 'Target');
for (const [line, target] of Object.entries(COMMANDS)) {
  const cells = (time) => [
    `${time.toFixed(0)} ms`,
    `\`node -e 0\`: ${typical.node.toFixed(0)} ms`,
    times(time / typical.node),
  ];
  row(`\`gattkit ${line}\``, ...cells(typical[line]), verdict(typical[line] / typical.node <= target, `≤ ${target}×`));
  row('the same, with no code cache', ...cells(typical[`${line} uncached`]), '');
}

const stdin = { contents: "export { u32, u64 } from 'gattkit';", resolveDir: root };
const { outputFiles } = await build({
  stdin,
  bundle: true,
  minify: true,
  format: 'esm',
  platform: 'browser',
  write: false,
  logLevel: 'error',
});
const size = gzipSync(outputFiles[0].contents).length;
row(
  'a browser bundle of `u32` and `u64`',
  `${(size / 1000).toFixed(1)} kB gzipped`,
  '',
  '',
  verdict(size <= 3000, '≤ 3 kB'),
);
