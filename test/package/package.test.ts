import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { blocksOf, PAGES } from '../docs/pages.ts';
import { ROOT } from '../support/command.ts';
import { installTarball, run } from './installed.ts';

vi.setConfig({ testTimeout: 240_000 });

let folder, tarball, remove;
beforeAll(async () => void ({ folder, tarball, remove } = await installTarball()), 480_000);
afterAll(() => remove?.());

const gattkit = (...args) => run(join(folder, 'node_modules/.bin/gattkit'), args, folder);
const ownTool = (name, ...args) => run(join(import.meta.dirname, 'node_modules/.bin', name), args, folder);
const node = (...args) => run(process.execPath, args, folder);
const PASSES = { code: 0 };

function typeCheck(files, options = {}) {
  const compilerOptions = { strict: true, noEmit: true, target: 'es2022', module: 'nodenext', types: [], ...options };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));
  return node(join(ROOT, 'node_modules/typescript/bin/tsc'));
}

describe('the command, installed with no install scripts', () => {
  it('runs the demo and a write', async () => {
    expect(await gattkit('demo')).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('dd cc bb aa [04 03 02 01]'),
    });
    const written = await gattkit(
      'write',
      'gattkit-demo',
      'command',
      'u32:0x11223344',
      '--adapter',
      'sim',
      '--wait',
      'status',
    );
    expect(written).toMatchObject({ code: 0, stdout: 'command ← 44 33 22 11 (4 bytes)\nstatus → 4\n' });
  });

  it('runs the example, as scenarios and in vitest', async () => {
    cpSync(join(ROOT, 'examples/pump'), join(folder, 'pump'), { recursive: true });
    expect(await gattkit('test', '--widths', '--profile', 'pump/pump.yaml', '--adapter', 'sim')).toMatchObject(PASSES);
    writeFileSync(join(folder, 'one.yaml'), 'name: one\ndevice: gattkit-demo\nsteps: [{ read: mode, expect: eco }]');
    expect(await gattkit('test', 'one.yaml', '--adapter', 'sim')).toMatchObject(PASSES);
    expect(await node('node_modules/vitest/vitest.mjs', 'run', 'pump', '--testTimeout', '60000')).toMatchObject(PASSES);
  });

  it('serves the panel', async () => {
    const child = spawn(process.execPath, [
      join(folder, 'node_modules/gattkit/dist/cli/gattkit.cjs'),
      'panel',
      '--no-open',
    ]);
    onTestFinished(() => void child.kill());
    const address = String(await once(child.stdout, 'data')).trim();
    const page = await (await fetch(address)).text();
    const script = await fetch(new URL(/<script[^>]* src="([^"]+)"/.exec(page)[1], address));
    expect(script.headers.get('content-type')).toMatch(/javascript/);
  });

  it.runIf(process.platform === 'linux')('reaches the kernel, with nothing compiled', async () => {
    expect(await gattkit('scan', '--adapter', 'direct:hci9999')).toMatchObject({
      code: 3,
      stderr: expect.stringMatching(/has no Bluetooth support|there is no adapter hci9999/),
    });
  });
});

describe('the library', () => {
  it.runIf(['darwin', 'win32'].includes(process.platform))("finds this system's addon prebuilt", async () => {
    expect(await node('-p', "typeof require('@stoprocent/noble').stop")).toMatchObject({ stdout: 'function\n' });
  });

  it('shares its error classes between entry points', async () => {
    const script = `
      import { GattkitError } from 'gattkit';
      import * as node from 'gattkit/node';
      import * as web from 'gattkit/web';
      import { SimulatedDevice } from 'gattkit/sim';
      const attempts = [() => node.connect('none', { adapter: 'sim' }), web.connect, () => new SimulatedDevice().characteristic('none')];
      for (const attempt of attempts) console.log(await Promise.resolve().then(attempt).catch((error) => error instanceof GattkitError));`;
    expect(await node('--input-type=module', '-e', script)).toMatchObject({ stdout: 'true\ntrue\ntrue\n' });
  });

  it('infers value types, with no other type package', async () => {
    cpSync(join(import.meta.dirname, 'consumer.ts'), join(folder, 'consumer.ts'));
    expect(await typeCheck(['consumer.ts'])).toMatchObject({ code: 0, stdout: '' });
  });

  it('bundles for a browser, with no more than is imported', async () => {
    const bundle = async (contents) => {
      const { outputFiles } = await build({
        stdin: { contents, resolveDir: folder },
        bundle: true,
        minify: true,
        format: 'esm',
        write: false,
      });
      return outputFiles[0].text;
    };
    expect(
      await bundle("export * from 'gattkit'; export * from 'gattkit/web'; export * from 'gattkit/sim';"),
    ).toContain('requestDevice');
    expect(gzipSync(await bundle("export { u32, u64 } from 'gattkit';")).length).toBeLessThanOrEqual(3000);
  });
});

describe('the tarball', () => {
  it('passes publint and arethetypeswrong', async () => {
    expect(await ownTool('publint', 'run', tarball, '--strict')).toMatchObject(PASSES);
    expect(await ownTool('attw', tarball, '--profile', 'esm-only', '--no-definitely-typed')).toMatchObject(PASSES);
  });

  it('keeps the licence of what it bundles', () => {
    const notices = ['THIRD-PARTY-NOTICES.txt', 'panel/licenses.txt'].map((file) =>
      readFileSync(join(folder, 'node_modules/gattkit/dist', file), 'utf8'),
    );
    for (const name of ['@abandonware/noble', 'commander', 'ink', 'rxjs', 'yaml', 'zod'])
      expect(notices[0]).toContain(`\n${name} `);
    expect(notices[0]).toContain('Copyright (c) 2013 Sandeep Mistry');
    for (const name of ['react-dom', 'uplot']) expect(notices[1]).toContain(name);
  });
});

describe('the examples in the docs', () => {
  const blocks = (language) =>
    PAGES.filter((page) => !page.startsWith('examples/')).flatMap((page) =>
      blocksOf(page, language).map((code, index) => ({ name: `${page.replace(/\W/g, '-')}-${index + 1}`, code })),
    );

  it('compile', async () => {
    for (const { name, code } of blocks('ts')) writeFileSync(join(folder, `${name}.ts`), code);
    const files = blocks('ts').map(({ name }) => `${name}.ts`);
    expect(await typeCheck(files, { skipLibCheck: true })).toMatchObject({ code: 0, stdout: '' });
  });

  /** Those that print something say what, in a comment at the end of the line. */
  it.each(blocks('ts').filter(({ code }) => code.includes('// → ')))(
    '$name prints what it says',
    async ({ name, code }) => {
      await build({
        stdin: { contents: code, loader: 'ts' },
        target: 'node20',
        format: 'esm',
        outfile: join(folder, `${name}.js`),
      });
      const expected = Array.from(code.matchAll(/\/\/ → (.*)/g), ([, line]) => `${line}\n`).join('');
      expect(await node(`${name}.js`)).toMatchObject({ code: 0, stdout: expected });
    },
  );
});
