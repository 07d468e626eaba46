// Bundles the command, the library and the panel into dist/. Declarations take longer: see build-types.js.

import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { noticesFor } from './bundle/notices.js';
import {
  builtinsAsImports,
  leanCommander,
  leavingOut,
  onlyAscii,
  plainModules,
  privateZod,
  takingFrom,
} from './bundle/plugins.js';
import { ENTRY_POINTS, root, run } from './project.js';

const common = {
  absWorkingDir: root,
  bundle: true,
  splitting: true,
  format: 'esm',
  target: 'node20.19',
  platform: 'node',
  mainFields: ['module', 'main'],
  plugins: [builtinsAsImports, plainModules, privateZod],
  metafile: true,
  logLevel: 'warning',
};

const command = {
  ...common,
  entryPoints: ['packages/node-cli/src/main.ts'],
  // Names are kept, so that the stack which --verbose shows for a bug can be read.
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
};

const OFFLINE = ['./encode.ts', './decode.ts'];
const ONLINE = ['./read.ts', './write/command.ts'];
const COMPLETION = '../commands/completion/complete.ts';
const SIMULATOR = '@gattkit/firmware-sim/index.ts';
const PARSER = '@gattkit/core/profile/parse.ts';

/** The bundles that launcher.cjs chooses among. */
const QUICK = {
  offline: leavingOut([COMPLETION, SIMULATOR, PARSER], OFFLINE),
  online: leavingOut([COMPLETION, PARSER], ONLINE),
  'offline-profile': leavingOut([COMPLETION, SIMULATOR], OFFLINE),
  'online-profile': leavingOut([COMPLETION], ONLINE),
};

/** Node would parse these at each start of a quick bundle, though many runs need neither. So each gets a file. */
const APART = [
  {
    file: 'cryptography.cjs',
    from: 'core',
    specifiers: ['@noble/ciphers/aes.js', '@noble/ciphers/utils.js', '@noble/curves/nist.js'],
  },
  { file: 'dbus.cjs', from: 'node-cli', specifiers: ['@jellybrick/dbus-next'] },
];

rmSync(join(root, 'dist'), { recursive: true, force: true });

const bundles = await Promise.all([
  // The command has everything in it, because loading many small files is most of what Node spends on start-up.
  build({
    ...command,
    outdir: 'dist/cli',
    define: { 'process.env.NODE_ENV': '"production"' },
    // ink imports this only in its own development mode.
    external: ['react-devtools-core'],
  }),
  ...Object.entries(QUICK).map(([name, trimming]) =>
    build({
      ...command,
      outfile: `dist/cli/${name}.cjs`,
      format: 'cjs',
      splitting: false,
      plugins: [
        trimming,
        ...APART.map((each) => takingFrom(`./${each.file}`, each.specifiers)),
        leanCommander,
        onlyAscii,
        plainModules,
      ],
      // A script that is run from a code cache has no `import()`.
      supported: { 'dynamic-import': false },
      define: { 'import.meta.url': '__filename' },
    }),
  ),
  // One file, as each that Node has to find costs a millisecond.
  build({
    ...common,
    entryPoints: ['scripts/bundle/launcher.cjs'],
    outfile: 'dist/cli/gattkit.cjs',
    format: 'cjs',
    splitting: false,
    plugins: [],
    external: ['./main.js'],
  }),
  ...APART.map(({ file, from, specifiers }) =>
    build({
      ...command,
      entryPoints: [],
      stdin: {
        contents: specifiers.map((specifier) => `export * from '${specifier}';`).join(''),
        resolveDir: join(root, 'packages', from),
      },
      outfile: `dist/cli/${file}`,
      format: 'cjs',
      splitting: false,
    }),
  ),
  // One call for all entry points, so that they share their classes and `instanceof` holds across them.
  build({
    ...common,
    entryPoints: {
      ...ENTRY_POINTS,
      // Not exported. It gives the integers a chunk of their own, which is all that a bundle of them then holds.
      integers: 'packages/core/src/codec/integers.ts',
    },
    outdir: 'dist/lib',
    external: ['rxjs', 'vitest'],
  }),
]);

const inputs = bundles.flatMap(({ metafile }) => Object.keys(metafile.inputs));
writeFileSync(join(root, 'dist/THIRD-PARTY-NOTICES.txt'), noticesFor(inputs));

run(process.execPath, ['packages/web/build.js']);
