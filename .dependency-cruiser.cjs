const source = { path: '^(packages/[^/]+|firmware-sim)/src/', pathNot: '\\.test\\.tsx?$' };
const sourceIn = (path) => ({ path, pathNot: source.pathNot });
const entryPoints = ['^packages/node-cli/src/(index|main|vitest/index)\\.ts$', '^packages/web/src/panel/main\\.tsx$'];
const rule = (name, from, to) => ({ name, severity: 'error', from, to });

/** Core's folders and top-level modules. Each imports only from those before it, and one that is not here from none. */
const CORE_ORDER = [
  ...['bytes', 'att-errors', 'errors', 'suggest'],
  ...['att', 'hci', 'smp'],
  'codec',
  ...['standard', 'text'],
  'file',
  'profile',
  'client',
  'edit',
  ...['scenario', 'inspect', 'audit', 'generate'],
  'index',
];
const inCore = (...names) => `^packages/core/src/(${names.join('|')})(/|\\.ts$)`;

module.exports = {
  forbidden: [
    ...CORE_ORDER.map((name, index) =>
      rule(`core-${name}-keeps-the-order`, sourceIn(inCore(name)), {
        path: '^packages/core/src/',
        pathNot: inCore(...CORE_ORDER.slice(0, index + 1)),
      }),
    ),
    rule(
      'core-has-no-folder-outside-the-order',
      { path: '^packages/core/src/', pathNot: [source.pathNot, inCore(...CORE_ORDER)] },
      { path: '^packages/core/src/' },
    ),
    rule('commands-stay-apart', sourceIn('^packages/node-cli/src/commands/(?!index\\.ts)([^/]+)'), {
      path: '^packages/node-cli/src/commands/',
      pathNot: '^packages/node-cli/src/commands/$1(/|$)',
    }),
    rule('core-depends-on-no-other-package', sourceIn('^packages/core/src/'), {
      path: '^(packages/(node-cli|web)|firmware-sim)/',
    }),
    rule('simulator-depends-on-core-alone', sourceIn('^firmware-sim/src/'), { path: '^packages/(node-cli|web)/' }),
    rule('node-and-web-stay-apart', sourceIn('^packages/(node-cli|web)/src/'), {
      path: '^packages/(node-cli|web)/',
      pathNot: '^packages/$1/',
    }),
    rule('no-node-in-portable-code', sourceIn('^(packages/(core|web)|firmware-sim)/src/'), {
      dependencyTypes: ['core'],
    }),
    rule(
      'only-entry-points-import-the-simulator',
      { path: '^packages/[^/]+/src/', pathNot: [source.pathNot, ...entryPoints] },
      { path: '^firmware-sim/', dependencyTypesNot: ['type-only', 'type-import'] },
    ),
    rule(
      'the-simulator-loads-lazily',
      { path: entryPoints },
      { path: '^firmware-sim/', dependencyTypesNot: ['dynamic-import', 'type-only', 'type-import'] },
    ),
    rule(
      'one-module-reaches-into-noble',
      { path: source.path, pathNot: [source.pathNot, 'radio/hci/internals(-types\\.d)?\\.ts$'] },
      { path: '@abandonware/noble/lib/' },
    ),
    rule('source-imports-no-test-code', source, { path: '^test/|^packages/[^/]+/test/|\\.test\\.tsx?$' }),
    rule('no-cycles', source, { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } }),
    rule('every-import-resolves', source, { couldNotResolve: true }),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'node', 'default'] },
  },
};
