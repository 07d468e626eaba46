import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defaultExclude, defineConfig } from 'vitest/config';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/** `npm run test:kernel`. Each file boots a machine that is emulated, and so is many times slower. */
const KERNEL = {
  include: ['test/kernel/*.test.ts'],
  globalSetup: ['test/kernel/image.js'],
  testTimeout: 240_000,
  hookTimeout: 240_000,
};

export default defineConfig(({ mode }) => ({
  resolve: {
    alias: {
      '@gattkit/core': here('packages/core/src'),
      '@gattkit/firmware-sim': here('firmware-sim/src'),
      '@gattkit/node-cli': here('packages/node-cli/src'),
      '@gattkit/test': here('test'),
    },
  },
  test: {
    include: ['{packages,firmware-sim,test,examples}/**/*.test.{ts,tsx}'],
    // By default vitest leaves a core free, which on two cores is half of them.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    setupFiles: ['test/support/seed.ts', 'test/support/state.ts'],
    // Tests wait for events. This only ends one that would hang, so it is generous to slow machines.
    testTimeout: 60_000,
    hookTimeout: 60_000,
    ...(mode === 'kernel' ? KERNEL : { exclude: [...defaultExclude, ...KERNEL.include] }),
  },
}));
