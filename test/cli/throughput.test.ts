import { parseProfile } from '@gattkit/core/index.ts';
import { SimulatedDevice, VirtualController } from '@gattkit/firmware-sim/index.ts';
import { serve } from '@gattkit/node-cli/index.ts';
import { expect, it } from 'vitest';
import { gattkit, scratchFile } from '../support/command.ts';
import { tappedController } from '../support/controller.ts';
import { pattern } from '../support/hex.ts';

const PROFILE = `
name: Logger
sim: { interval: 7.5ms, radio: { dataLength: 251, phy: 2M } }
services:
  - uuid: fff0
    characteristics:
      - { name: lines, uuid: fff1, properties: [writeWithoutResponse], type: { terminated: utf8, by: 'hex:0a' }, framing: stream }
`;

it('writes a stream of 50 kB exactly, while the link changes to long packets and 2M', async () => {
  const simulated = new SimulatedDevice(parseProfile(PROFILE));
  const events = [];
  const toHost = (packet) => (packet[0] === 4 && packet[1] === 0x3e && events.push(packet[3]), [packet]);
  await using server = await serve(tappedController(new VirtualController([simulated]), { toHost }));
  const lines = Array.from({ length: 50 }, (_, salt) => Buffer.from(pattern(475 + salt, salt)).toString('hex'));
  const input = `${lines.join('\n')}\n`;
  const flags = ['--stdin', '--adapter', server.url, '--profile', scratchFile('logger.yaml', PROFILE)];

  expect(await gattkit(['write', simulated.address, 'lines', ...flags], { input })).toMatchObject({ code: 0 });
  expect(Buffer.concat(simulated.characteristic('lines').received).toString()).toBe(input);
  // LE Data Length Change, and LE PHY Update Complete.
  expect(events.slice(-2)).toEqual([0x07, 0x0c]);
});
