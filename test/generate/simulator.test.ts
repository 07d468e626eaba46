import { parseProfile } from 'gattkit';
import { connect } from 'gattkit/node';
import { SimulatedDevice, VirtualController } from 'gattkit/sim';
import { expect, it } from 'vitest';

const profile = parseProfile(`
name: Pump
services:
  - uuid: fff0
    characteristics:
      - name: frame
        uuid: fff1
        type: { struct: { start: { const: 'hex:aa' }, size: { lengthOf: data, as: u8 }, data: bytes } }
`);

it.for([
  ['a wrong constant', [0xab, 1, 7], 0x13],
  ['a wrong constant and a stale tail', [0xab, 1, 7, 7], 0x0d],
])('has the simulator answer %s as generated firmware does', async ([, bytes, attCode]) => {
  const controller = new VirtualController([new SimulatedDevice(profile)]);
  await using device = await connect('Pump', { controller });
  await expect(device.characteristic('fff1').write(Uint8Array.from(bytes))).rejects.toMatchObject({ attCode });
});
