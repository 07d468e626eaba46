import { utf8 } from '@gattkit/core/index.ts';
import { SimulatedDevice } from '@gattkit/firmware-sim/index.ts';
import { expect, it } from 'vitest';
import { layOut } from './form/layout.ts';
import { Runner } from './scenario/runner.ts';

it('notes plain backslashes under a box of text', () => {
  expect(layOut(utf8, 'v', 'value', { v: 'AT\\r\\n' }).note).toMatch(/backslashes/);
  expect(layOut(utf8, 'v', 'value', { v: '"AT\\r\\n"' }).note).toBeUndefined();
});

it("keeps the warnings of a scenario's last run", async () => {
  const device = await new SimulatedDevice().connect();
  const runner = new Runner();
  runner.load('s.yaml', "steps: [{ write: scratch, value: 'utf8:AT\\r', repeat: 2 }]");
  await runner.run(device);
  await runner.run(device);
  await device.disconnect();
  expect(runner.warnings).toEqual([expect.stringMatching(/^s\.yaml:1: The backslashes/)]);
});
