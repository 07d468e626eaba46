import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { dirname, join } from 'node:path';

/**
 * Turns `require('events')` in bundled CommonJS into an import. The usual way, a `createRequire` at the top of every
 * chunk, would keep the portable entry points out of browsers.
 */
export const builtinsAsImports = {
  name: 'builtins-as-imports',
  setup(build) {
    build.onResolve({ filter: /^[\w:/]+$/ }, ({ path, kind }) => {
      if (kind === 'require-call' && isBuiltin(path))
        return { path: path.replace(/^node:/, ''), namespace: 'required' };
    });
    build.onResolve({ filter: /./, namespace: 'required' }, ({ path }) => ({ path, namespace: 'imported' }));
    build.onLoad({ filter: /./, namespace: 'required' }, ({ path }) => ({
      contents: `module.exports = require('builtin-${path}').default;`,
    }));
    build.onLoad({ filter: /./, namespace: 'imported' }, ({ path }) => ({
      contents: `export { default } from 'node:${path.replace('builtin-', '')}';`,
    }));
  },
};

/**
 * For Node, yaml and rxjs point at CommonJS, which is bundled whole, and yaml's imports `process`. Both also have the
 * same code as plain modules.
 */
export const plainModules = {
  name: 'plain-modules',
  setup(build) {
    const entries = { yaml: 'browser/index.js', rxjs: 'dist/esm/index.js' };
    build.onResolve({ filter: /^(yaml|rxjs)$/ }, ({ path, importer }) => {
      if (build.initialOptions.external?.includes(path)) return undefined;
      const folder = dirname(createRequire(importer).resolve(`${path}/package.json`));
      return { path: join(folder, entries[path]), sideEffects: false };
    });
  },
};

/** Copies of zod share their settings through `globalThis`. Ours must neither change a program's, nor follow them. */
export const privateZod = {
  name: 'private-zod',
  setup(build) {
    build.onLoad({ filter: /[\\/]zod[\\/]v4[\\/]core[\\/](core|registries)\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replaceAll('__zod_global', '__gattkit_zod_global'),
    }));
  },
};

/** Bundles what the command loads on demand, but for these modules and the commands that are not `kept`. */
export function leavingOut(specifiers, kept) {
  return {
    name: 'leaving-out',
    setup(build) {
      build.onResolve({ filter: /./ }, ({ path, kind, importer }) => {
        if (kind !== 'dynamic-import') return undefined;
        const isCommand = /[\\/]commands[\\/]index\.ts$/.test(importer);
        return (isCommand ? !kept.includes(path) : specifiers.includes(path)) ? { external: true } : undefined;
      });
    },
  };
}

/** Leaves these modules out, and takes their exports from `file` when the code that imports them first runs. */
export function takingFrom(file, specifiers) {
  return {
    name: 'taking-from',
    setup(build) {
      build.onResolve({ filter: /./ }, ({ path }) =>
        specifiers.includes(path) ? { path: file, external: true } : undefined,
      );
    },
  };
}

/** commander loads `child_process` for commands that are programs of their own, and gattkit has none. */
export const leanCommander = {
  name: 'lean-commander',
  setup(build) {
    build.onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) => {
      return /[\\/]commander[\\/]/.test(importer) ? { path, namespace: 'unused' } : undefined;
    });
    build.onLoad({ filter: /./, namespace: 'unused' }, () => ({ contents: '' }));
  },
};

/** esbuild leaves the letters of a regular expression as they are, and one such makes Node slow to read the whole file. */
export const onlyAscii = {
  name: 'only-ascii',
  setup(build) {
    const file = join(build.initialOptions.absWorkingDir, build.initialOptions.outfile);
    const escaped = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
    build.onEnd(({ errors }) => {
      if (errors.length === 0) writeFileSync(file, readFileSync(file, 'utf8').replace(/[\x80-\uffff]/g, escaped));
    });
  },
};
