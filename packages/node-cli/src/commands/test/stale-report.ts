import { closeSync, openSync, readSync, statSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';

const MESSAGE = 'The run ended before its first test. Its output says why.';

const NOT_STARTED = `<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="gattkit" tests="1" failures="0" errors="1">
<testsuite name="gattkit" tests="1" failures="0" errors="1">
<testcase name="gattkit test" classname="gattkit"><error message="${MESSAGE}">${MESSAGE}</error></testcase>
</testsuite>
</testsuites>
`;

/**
 * Turns the last run's report into one that does not pass. It takes the words of the command line as they were typed,
 * since a bad flag ends the run before any other is known. Any file that is no report is left alone.
 */
export function spoilLastReport(args: string[]): void {
  const { junit, help, h } = parseArgs({ args, strict: false, options: { junit: { type: 'string' } } }).values;
  if (typeof junit !== 'string' || (help ?? h)) return;
  try {
    if (statSync(junit).isFile() && /^\s*(<\?xml.*?>\s*)?<testsuite/.test(headOf(junit)))
      writeFileSync(junit, NOT_STARTED);
  } catch {
    // There is none, or it cannot be written, which the run reports when it tries to.
  }
}

function headOf(file: string): string {
  const head = Buffer.alloc(256);
  const descriptor = openSync(file, 'r');
  try {
    return head.toString('utf8', 0, readSync(descriptor, head));
  } finally {
    closeSync(descriptor);
  }
}
