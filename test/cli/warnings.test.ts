import { expect, it } from 'vitest';
import { adapterFor, gattkit, scratchFile } from '../support/command.ts';
import { toHex } from '../support/hex.ts';
import { deviceWith } from './devices.ts';

/** Its Presentation Format descriptor is all that says that fff1 is text. */
async function modem() {
  const device = deviceWith(
    [
      { uuid: 'fff1', descriptors: [{ uuid: '2904', value: 'hex:19 00 00 27 01 00 00' }] },
      { uuid: '2a24' },
      { uuid: 'fff2', properties: ['writeWithoutResponse'] },
      { uuid: 'fff3', properties: ['write', 'writeWithoutResponse'] },
    ],
    { mtu: 23 },
  );
  const adapter = await adapterFor(device);
  return {
    write: (args, input?) => gattkit(['write', device.address, ...args, ...adapter], { input }),
    test: (file) => gattkit(['test', file, '--device', device.address, ...adapter]),
    received: () => device.writes.map(({ bytes }) => toHex(bytes)),
  };
}

const SENT = ['41 5c 72', '01', toHex(Buffer.from('base64:AQ=='))];

it('warns of each line that is in doubt, and sends it all the same', async () => {
  const { write, received } = await modem();
  const { code, stderr } = await write(['fff1', '--stdin'], 'A\\r\nS8:1\nbase64:AQ==\n# why\n#on\n');
  expect([code, received()]).toEqual([0, SENT]);
  expect(stderr).toMatch(
    /^warning: .*backslashes.*\nwarning: .*utf8:S8:1.*\n.*hex:01.*\nwarning: line 5: .*utf8:#on.*\n$/,
  );
});

it('warns of a typed argument for a standard characteristic of text', async () => {
  const { write, received } = await modem();
  expect(await write(['2a24', 'u8:1'])).toMatchObject({ code: 0, stderr: expect.stringContaining('utf8:u8:1') });
  expect(received()).toEqual(['01']);
});

it('says so when the input has no write', async () => {
  const { write, received } = await modem();
  const { code, stderr } = await write(['fff3', '--stdin'], '#FF0000\n');
  expect([code, received()]).toEqual([0, []]);
  expect(stderr).toMatch(/^warning: line 1: .*utf8:#FF0000.*\nwarning: The input had no write/);
});

it('warns once of each step of a scenario, though the step fails', async () => {
  const { test, received } = await modem();
  const steps = ['A\\r', 'S8:1', 'base64:AQ=='].map((value) => `  - { write: fff1, value: '${value}' }\n`).join('');
  const last = "  - { write: fff1, value: 'A\\r', read: fff1, expect: other, repeat: 2 }\n";
  const { code, stderr } = await test(scratchFile('s.yaml', `steps:\n${steps}${last}`));
  expect([code, received()]).toEqual([1, [...SENT, SENT[0]]]);
  expect(stderr.match(/(?<=^warning: .*s\.yaml:)\d/gm)).toEqual(['2', '3', '4', '5']);
});

it('advises a write with response only where there is one', async () => {
  const { write, received } = await modem();
  const long = `hex:${'00'.repeat(21)}`;
  expect((await write(['fff2', long])).stderr).toMatch(/takes no write with response\. Send at most 20 bytes/);
  expect((await write(['fff3', long, '--no-response'])).stderr).toMatch(/Write with response/);
  await write(['fff2', long.slice(0, -2)]);
  await write(['fff3', long]);
  expect(received().map((hex) => hex.split(' ').length)).toEqual([20, 21]);
});

it.each([['u8[]:46,10'], ['base64:Lgo='], ['2e', 'u8:10']])('decodes the bytes of %s', async (...words) => {
  expect(await gattkit(['decode', 'u16', ...words])).toEqual({ code: 0, stdout: '2606\n', stderr: '' });
});
