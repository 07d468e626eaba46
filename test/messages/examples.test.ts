import { expect, it } from 'vitest';
import { gattkit } from '../support/command.ts';

it.each(['kiln', 'console'])('passes the scenario of the %s example', async (name) => {
  expect(await gattkit(['test', `examples/${name}`, '--adapter', 'sim'])).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('1 passed'),
    stderr: '',
  });
});
