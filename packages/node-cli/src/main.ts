// The `gattkit` command.

import { beforeLargeFiles } from './files/read.ts';
import { Exit } from './terminal/exit-codes.ts';
import { run } from './terminal/program.ts';

// A command that ends without having settled must not pass for success.
process.exitCode = Exit.bug;

// V8 lets the heap grow to four times what is in use, and parsing leaves much behind. Only the command may say
// otherwise, as the process is its own. It waits for a large file, because any change of flags slows start-up.
beforeLargeFiles(async () => (await import('node:v8')).setFlagsFromString('--heap-growing-percent=10'));

void run(process.argv.slice(2), { loadSimulator: () => import('@gattkit/firmware-sim/index.ts') }).then((code) => {
  process.exitCode = code;
});
