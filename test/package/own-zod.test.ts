import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { ROOT } from '../support/command.ts';
import { run } from './installed.ts';

/** Runs a program that has a zod of its own, and loads the built library after it. */
async function beside(before, after) {
  const library = JSON.stringify(pathToFileURL(join(ROOT, 'dist/lib/index.js')));
  const script = `import * as z from 'zod'; ${before}; const { parseProfile } = await import(${library}); ${after}`;
  return (await run(process.execPath, ['--input-type=module', '-e', script], join(ROOT, 'packages/core'))).stdout;
}

it("leaves the settings of a program's own zod alone", async () => {
  const after = 'console.log(Object.keys(z.config()).filter((key) => z.config()[key] !== before[key]))';
  expect(await beside('z.object({}); const before = { ...z.config() }', after)).toBe('[]\n');
});

it('is not changed by them', async () => {
  const after = "parseProfile('name: P\\nservices: []'); console.log(seen)";
  expect(await beside('let seen = 0; z.config({ postProcessor: () => void seen++ })', after)).toBe('0\n');
});
