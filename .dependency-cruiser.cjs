const source = { path: '^(packages/[^/]+|firmware-sim)/src/', pathNot: '\\.test\\.tsx?$' };
const sourceIn = (path) => ({ path, pathNot: source.pathNot });
const entryPoints = ['^packages/node-cli/src/(index|main|vitest/index)\\.ts$', '^packages/web/src/panel/main\\.tsx$'];
const rule = (name, from, to) => ({ name, severity: 'error', from, to });

module.exports = {
  forbidden: [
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
    rule('source-imports-no-test-code', source, { path: '^(packages/[^/]+/)?test/|\\.test\\.tsx?$' }),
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
