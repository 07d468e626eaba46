// Each folder holds what a release wrote or shipped, and beside it what that release printed for it. None may change.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { gattkit, jsonLines } from '../support/command.ts';

const cwd = join(import.meta.dirname, '0.1');

it.each([
  ['demo.audit.jsonl', 1, ['audit', 'demo.btsnoop']],
  ['write.list.jsonl', 0, ['audit', 'write.btsnoop', '--list']],
  ['inspected.jsonl', 0, ['inspect', 'gattkit-demo', '--adapter', 'sim', '--profile', 'inspected.yaml']],
])('still gives all of %s', async (printed, code, args) => {
  const result = await gattkit([...args, '--json'], { cwd });
  expect(result.code).toBe(code);
  expect(jsonLines(result.stdout)).toMatchObject(jsonLines(readFileSync(join(cwd, printed), 'utf8')));
});

it('runs its scenarios, with their profile and no warning', async () => {
  expect(await gattkit(['test', 'scenarios', '--adapter', 'sim'], { cwd })).toEqual({
    code: 0,
    stdout: expect.stringContaining('3 passed, 0 failed'),
    stderr: '',
  });
});
