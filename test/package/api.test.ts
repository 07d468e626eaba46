import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { expect, it } from 'vitest';
import { ROOT, scratchFolder } from '../support/command.ts';

it('has the public API that api/gattkit.api.md reports', { timeout: 240_000 }, async () => {
  const folder = scratchFolder();
  cpSync(join(ROOT, 'dist/types'), join(folder, 'dist/types'), { recursive: true });
  cpSync(join(ROOT, 'package.json'), join(folder, 'package.json'));
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'), 'junction');

  // All entry points go in one report, each as a namespace, so that the types which they share stand once.
  const { exports } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const entries = Object.entries(exports).filter(([, target]) => target.types);
  const lines = entries.map(([path, { types }]) => {
    const name = `gattkit${path.slice(1).replace('/', '_')}`;
    return `import * as ${name} from '${types.replace('.d.ts', '.js')}'; export { ${name} };`;
  });
  writeFileSync(join(folder, 'all.d.ts'), lines.join('\n'));

  const compilerOptions = {
    strict: true,
    target: 'es2022',
    module: 'esnext',
    moduleResolution: 'bundler',
    skipLibCheck: true,
    types: [],
  };
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(folder, 'package.json'),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: join(folder, 'all.d.ts'),
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: ['all.d.ts'] } },
      apiReport: {
        enabled: true,
        reportFileName: 'gattkit',
        reportFolder: folder,
        reportTempFolder: join(folder, 'temp'),
        includeForgottenExports: true,
      },
    },
  });
  Extractor.invoke(config, { localBuild: true, messageCallback: (message) => (message.handled = true) });

  const report = readFileSync(join(folder, 'gattkit.api.md'), 'utf8').replace(
    /^ *\/\/ (@public.*|\(undocumented\))\n/gm,
    '',
  );
  await expect(report).toMatchFileSnapshot(join(ROOT, 'api/gattkit.api.md'));
});
