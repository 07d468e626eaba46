import { chmodSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { adapterFor, gattkit, onWindows, scratchFile, scratchFolder, start } from '../support/command.ts';
import { deviceWith, ESCAPED, HOSTILE } from './devices.ts';

function pump() {
  const device = deviceWith(
    [
      { uuid: 'fff1', properties: ['read'], value: 'u8:1' },
      {
        uuid: 'fff2',
        properties: ['read', 'notify'],
        value: 'u16:258',
        descriptors: [{ uuid: '2901', value: HOSTILE }],
      },
      { uuid: 'fff3', value: 'i16:-115', descriptors: [{ uuid: '2904', value: 'hex:0e fe 2f27 01 0000' }] },
      { uuid: '2a19', properties: ['read'], value: 'hex:0102' },
    ],
    {
      address: 'c0:00:00:00:00:01',
      mtu: 185,
      faults: [{ do: 'refuse', on: 'read', characteristic: 'fff1', code: 0x02 }],
    },
  );
  return device;
}

it('prints the tree, past a refused read and a value that does not decode', async () => {
  const { code, stdout } = await gattkit(['inspect', 'c0:00:00:00:00:01', ...(await adapterFor(pump()))]);
  expect(code).toBe(0);
  expect(stdout).toMatch(/^Pump {2}c0:00:00:00:00:01 {2}MTU 185\n/);
  expect(stdout.slice(stdout.indexOf('fff0'))).toBe(`fff0
├─ fff1  read  type unknown, handle 0x0008
│    = refused: Read Not Permitted (0x02)
├─ fff2  read, notify  type unknown, handle 0x000A
│    = 02 01
│    client-characteristic-configuration (2902) = none
│    characteristic-user-description (2901) = "${ESCAPED}"
├─ fff3  read, write  i16 × 0.01 °C, handle 0x000E
│    = -1.15 °C
│    characteristic-presentation-format (2904) = {format: 14, exponent: -2, unit: 10031, namespace: 1, description: 0}
└─ battery-level (2a19)  read  u8 in %, handle 0x0011
     = 01 02  does not decode: u8 in % is 1 byte, but the value has 2 bytes.
`);
});

it('reads no characteristic with --no-values', async () => {
  const device = pump();
  let reads = 0;
  device.characteristic('fff2').onRead(() => Uint8Array.of(++reads));
  const { stdout } = await gattkit(['inspect', device.address, '--no-values', '--json', ...(await adapterFor(device))]);
  expect(JSON.parse(stdout).services[1].characteristics[2]).toMatchObject({
    characteristic: 'fff3',
    type: 'i16 × 0.01 °C',
  });
  expect(reads).toBe(0);
});

it('saves a profile from which the simulator stands in for the device', async () => {
  const file = join(scratchFolder(), 'pump.yaml');
  const real = await gattkit(['inspect', 'c0:00:00:00:00:01', '--json', '--save', file, ...(await adapterFor(pump()))]);
  expect(real.stderr).toBe(`Saved ${file}. Fill in the types that are marked unknown (2).\n`);
  expect(JSON.parse(real.stdout).services[1].characteristics).toMatchObject([
    { error: { code: 'refused', attCode: 2 } },
    { hex: '02 01' },
    { value: -1.15, unit: '°C' },
    { hex: '01 02', error: { code: 'decode-failed' } },
  ]);
  expect(
    readFileSync(file, 'utf8')
      .match(/.*type:.*/g)
      .map((line) => line.trim()),
  ).toEqual(['# type: unknown', '# type: unknown']);

  const [url] = await start(['sim', '--profile', file]).waitFor(/tcp:\/\/\S+(?=\n)/);
  expect((await gattkit(['inspect', 'c0:00:00:00:00:01', '--json', '--adapter', url])).stdout).toBe(real.stdout);
});

it('leaves an existing file alone when it fails', async () => {
  const file = scratchFile('pump.yaml', 'precious');
  expect((await gattkit(['inspect', 'Absent', '--adapter', 'sim', '--save', file])).code).toBe(3);
  expect((await gattkit(['inspect', 'Pump', '--adapter', 'sim', '--save', file, '--profile', file])).stderr).toMatch(
    /Saving over/,
  );
  expect(readFileSync(file, 'utf8')).toBe('precious');
});

it.skipIf(onWindows)(
  'replaces a file through a link, keeps its mode, and leaves only the old one beside it',
  async () => {
    const file = scratchFile('demo.yaml', 'old');
    const link = join(dirname(file), 'link.yaml');
    chmodSync(file, 0o600);
    symlinkSync(file, link);
    expect((await gattkit(['inspect', 'gattkit-demo', '--adapter', 'sim', '--save', link])).code).toBe(0);
    expect(readFileSync(file, 'utf8')).toContain('name: gattkit-demo');
    expect(statSync(file).mode & 0o777).toBe(0o600);
    expect(readdirSync(dirname(file))).toEqual(['demo.yaml', 'demo.yaml.bak', 'link.yaml']);
    expect(statSync(`${file}.bak`).mode & 0o777).toBe(0o600);
  },
);

it('keeps every file that it replaces, unless nothing changes', async () => {
  const file = scratchFile('demo.yaml', 'first');
  const save = async () => {
    const args = ['inspect', 'gattkit-demo', '--adapter', 'sim', '--no-values', '--save', 'demo.yaml'];
    return (await gattkit(args, { cwd: dirname(file) })).stderr;
  };
  expect(await save()).toContain('The old file is kept as demo.yaml.bak.');
  writeFileSync(file, Buffer.from('s\xe9cond', 'latin1'));
  expect(await save()).toContain('The old file is kept as demo.yaml.2.bak.');
  expect(await save()).not.toContain('kept');
  expect(readdirSync(dirname(file))).toHaveLength(3);
  expect(['bak', '2.bak'].map((end) => readFileSync(`${file}.${end}`, 'latin1'))).toEqual(['first', 's\xe9cond']);
});

it.each([
  ['absent/pump.yaml', 'There is no such file or folder.'],
  ['.', 'This is a folder, not a file.'],
])('names the cause when it cannot save to %s', async (file, cause) => {
  const result = await gattkit(['inspect', 'gattkit-demo', '--adapter', 'sim', '--save', file], {
    cwd: scratchFolder(),
  });
  expect(result).toMatchObject({ code: 2, stderr: `error: ${file}: ${cause}\n` });
});
