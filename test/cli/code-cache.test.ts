import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { gattkit, ROOT, scratchFile, scratchFolder } from '../support/command.ts';

const CACHE = `tool-${process.version}-${process.arch}.cache`;

/** A bundle in a folder of its own, which prints a word and exits with the code that it is given. */
function install() {
  const folder = scratchFolder();
  const [bundle, cache] = [join(folder, 'bundle.cjs'), join(folder, CACHE)];
  const say = (word) =>
    writeFileSync(bundle, `console.log('${word}'); process.exitCode = Number(process.env.CODE ?? 0);`);
  const launch = "require(process.argv[1]).runCached(process.argv[2], 'tool')";
  const args = ['-e', launch, join(ROOT, 'scripts/bundle/code-cache.cjs'), bundle];
  const run = ({ env = {}, flags = [] } = {}) =>
    execFileSync(process.execPath, [...flags, ...args], { env, encoding: 'utf8' }).trim();
  const stamp = () => statSync(cache, { bigint: true }).mtimeNs;
  say('one');
  return { folder, cache, say, run, stamp };
}

it('is made by the first run, kept by the next, and made again for an engine that refuses it', () => {
  const { run, stamp } = install();
  expect(run()).toBe('one');
  const made = stamp();
  expect([run(), stamp()]).toEqual(['one', made]);
  expect(run({ flags: ['--no-opt'] })).toBe('one');
  expect(stamp()).not.toBe(made);
});

it('never stands in for other code of the same length', () => {
  const { run, say } = install();
  run();
  say('two');
  expect(run()).toBe('two');
});

it.each([
  ['changed', (bytes) => Buffer.from(bytes.toString('latin1').replace('one', 'bad'), 'latin1')],
  ['cut', (bytes) => bytes.subarray(0, 100)],
  ['empty', () => Buffer.alloc(0)],
])('is passed over and replaced when it is %s', (_, damage) => {
  const { run, cache } = install();
  run();
  const damaged = damage(readFileSync(cache));
  writeFileSync(cache, damaged);
  expect(run()).toBe('one');
  expect(readFileSync(cache)).not.toEqual(damaged);
});

it('leaves nothing behind where it cannot be written', () => {
  const { run, cache, folder } = install();
  mkdirSync(cache);
  expect(run()).toBe('one');
  expect(readdirSync(folder).sort()).toEqual(['bundle.cjs', CACHE]);
});

it('is not made by a run that fails, nor when it is turned off', () => {
  const { run, folder } = install();
  expect(() => run({ env: { CODE: '2' } })).toThrow();
  expect(run({ env: { NODE_DISABLE_COMPILE_CACHE: '1' } })).toBe('one');
  expect(readdirSync(folder)).toEqual(['bundle.cjs']);
});

it('is not made by a run that changes the flags of V8, as the next would refuse it', () => {
  const { run, folder } = install();
  writeFileSync(join(folder, 'bundle.cjs'), "require('node:v8').setFlagsFromString('--heap-growing-percent=10');");
  run();
  expect(readdirSync(folder)).toEqual(['bundle.cjs']);
});

it('lets a command load what a large profile needs', async () => {
  const service = '{ uuid: fff0, characteristics: [{ uuid: fff1, type: u16 }] }';
  const profile = scratchFile('large.yaml', `name: P\nservices: [${service}]\n${'# a comment\n'.repeat(50_000)}`);
  expect(await gattkit(['encode', '--as', 'fff1', '1', '--profile', profile])).toEqual({
    code: 0,
    stdout: '01 00\n',
    stderr: '',
  });
});
