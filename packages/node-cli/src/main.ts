// The `gattkit` command.

import { Exit } from './terminal/exit-codes.ts';
import { run } from './terminal/program.ts';

// A command that ends without having settled must not pass for success.
process.exitCode = Exit.bug;

void run(process.argv.slice(2), { loadSimulator: () => import('@gattkit/firmware-sim/index.ts') }).then((code) => {
  process.exitCode = code;
});
