import { parseProfile } from '@gattkit/core/index.ts';
import { SimulatedDevice } from '@gattkit/firmware-sim/index.ts';
import { describe, expect, it } from 'vitest';
import { adapterFor, gattkit, scratchFile } from '../support/command.ts';
import { toHex } from '../support/hex.ts';

const HEATER = `
name: Heater
services:
  - uuid: fff0
    characteristics:
      - { name: level, uuid: fff1, type: &level { type: u8, max: 10 } }
      - { name: levels, uuid: fff2, type: *level, framing: stream }
      - name: frame
        uuid: fff3
        type: { struct: { level: u8, sum: { checksumOf: level, with: inverted-sum, as: u8 } } }
        sim: { length: variable }
`;
const profile = () => ['--profile', scratchFile('heater.yaml', HEATER)];

describe("a typed value that the profile's own type would not have made", () => {
  it('is sent as it is, with a warning unless it is forced', async () => {
    const heater = new SimulatedDevice(parseProfile(HEATER));
    const flags = [...profile(), ...(await adapterFor(heater))];
    const write = (words, input?) => gattkit(['write', heater.address, 'frame', ...words, ...flags], { input });
    expect(await write(['--stdin'], 'hex:01fe\nhex:01ff\nlevel=2\n')).toMatchObject({
      code: 0,
      stderr:
        'warning: By the profile, this is no value for frame (fff3). ' +
        'sum: Expected 0xFE, the inverted-sum of level, but got 0xFF.\n',
    });
    expect(await write(['hex:0300', '--force'])).toMatchObject({ code: 0, stderr: '' });
    expect(heater.writes.map(({ bytes }) => toHex(bytes))).toEqual(['01 fe', '01 ff', '02 fd', '03 00']);
  });

  it.each([
    ['level', 'u8:99', '63\n'],
    ['levels', 'hex:0163', '01 63\n'],
  ])('is held against the limits of %s', async (name, value, stdout) => {
    expect(await gattkit(['encode', '--as', name, value, ...profile()])).toMatchObject({
      code: 0,
      stdout,
      stderr: expect.stringMatching(/^warning: .* 99 is outside the limits of this value \(at most 10\)\.\n$/),
    });
  });
});
