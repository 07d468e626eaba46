import { SimulatedDevice, VirtualController } from '@gattkit/firmware-sim/index.ts';
import { publicAdapter } from '@gattkit/node-cli/radio/choose.ts';
import { connectOver } from '@gattkit/node-cli/radio/connect.ts';
import { expect, it, onTestFinished } from 'vitest';
import { bareNoble } from '../support/bare-noble.js';
import { hex } from '../support/hex.ts';
import { contractProfile } from './profile.ts';
import { describeContract } from './suite.ts';

/** The path of macOS and Windows, with noble's HCI bindings in place of theirs, which cannot run here. */
function connect(simulated) {
  const { noble, close } = bareNoble(new VirtualController([simulated]));
  onTestFinished(close);
  const adapter = publicAdapter(() => noble, { key: noble, name: 'noble', settleTime: 0 });
  return connectOver(adapter, simulated.name, { profile: simulated.profile });
}

describeContract("noble's public API", { connect, lacks: ['attCodes', 'refusals', 'mtu', 'twins'] });

it('refuses to write to a twin, since the bytes could reach the other', async () => {
  const [control, left] = contractProfile.services;
  const simulated = new SimulatedDevice({ ...contractProfile, services: [control, left] });
  await using device = await connect(simulated);
  await expect(device.characteristic('second').write(hex('09'))).rejects.toThrow(/has a twin/);
  expect(simulated.writes).toEqual([]);
});

it('catches a write that did not take, when asked to verify', async () => {
  const simulated = new SimulatedDevice(contractProfile);
  simulated.characteristic('data').onWrite(() => simulated.characteristic('data').set(hex('ff')));
  await using device = await connect(simulated);
  await expect(device.characteristic('data').write(hex('09'), { verify: true })).rejects.toMatchObject({
    code: 'verify-failed',
  });
});
