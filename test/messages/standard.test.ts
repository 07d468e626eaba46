import { parseProfile } from '@gattkit/core/index.ts';
import { SimulatedDevice } from '@gattkit/firmware-sim/index.ts';
import { describe, expect, it } from 'vitest';
import { openTerminal, tmux } from '../cli/terminal.ts';
import { COMMAND, gattkit, jsonLines, scratchFile } from '../support/command.ts';

/** As the first release took it. Its Dew Point is not the standard's one byte. */
const TRAINER = `
name: Trainer
services:
  - uuid: 1826
    characteristics:
      - uuid: 2ad2
        properties: [read, notify]
        value: hex:40 00 c4 09 c8 00
        sim: { stream: { every: 10ms, values: ['hex:40 00 c4 09 c9 00'] } }
      - { uuid: 2ad9, properties: [write, indicate], sim: { reply: { on: 2ad9, value: 'hex:80 05 01' } } }
  - uuid: 181a
    characteristics:
      - { uuid: 2a1f, value: 'hex:d7 00' }
      - { uuid: 2a7b, value: 'hex:01 02' }
      - { uuid: 2a6e, properties: [read, write, notify], value: -327.68, sim: { stream: { every: 10ms, values: [-327.68] } } }
      - { uuid: 2a6f, value: 655.35 % }
`;

const flagsFor = (profile = TRAINER) => ['--adapter', 'sim', '--profile', scratchFile('trainer.yaml', profile)];
const run = (line, profile) => gattkit([...line.split(' '), ...flagsFor(profile)]);

describe('a suggested type', () => {
  it.each([
    ['read Trainer dew-point', '01 02\n'],
    ['watch Trainer indoor-bike-data --count 1', '40 00 c4 09 c9 00\n'],
    ['write Trainer 2ad9 targetPower:200 --wait 2ad9', expect.stringMatching(/← 05 c8 00 .*\n.* → 80 05 01\n$/)],
    ['inspect Trainer', expect.stringContaining('= 40 00 c4 09 c8 00\n')],
  ])('leaves "%s" in hex for a pipe', async (line, stdout) => {
    expect(await run(line)).toMatchObject({ code: 0, stdout });
  });

  it('leaves JSON as it was, also where the characteristic has gained a name', async () => {
    expect(jsonLines((await run('read Trainer temperature-celsius --json')).stdout)).toEqual([
      { characteristic: '2a1f', uuid: '00002a1f-0000-1000-8000-00805f9b34fb', length: 2, hex: 'd7 00' },
    ]);
  });

  it('holds once --as, a profile or a step names it', async () => {
    expect((await run('read Trainer 2a1f --as temperature-celsius')).stdout).toBe('21.5 °C\n');
    const steps = `
      - { write: 2ad9, value: 'targetPower:200', wait: 2ad9, expect: 'response:targetPower:success' }
      - { read: 2ad2, as: indoor-bike-data, expect: { speed: 25 km/h } }`;
    const profile = TRAINER.replace('uuid: 2ad9,', '$& type: fitness-machine-control-point,');
    const scenario = scratchFile('named.yaml', `steps:${steps}`);
    expect(await gattkit(['test', scenario, ...flagsFor(profile)])).toMatchObject({ code: 0 });
  });

  it.runIf(tmux)(
    'is decoded for a person, who gets hex and a note if that fails',
    async () => {
      const lines = ['read Trainer 2a1f', 'read Trainer 2a7b', 'watch Trainer 2ad2 --count 1', 'inspect Trainer'];
      const script = [...lines, 'write Trainer 2ad9 hex:05c800 --wait 2ad9']
        .map((line) => `'${process.execPath}' '${COMMAND}' ${line} ${flagsFor().join(' ')}`)
        .join(' && ');
      const terminal = openTerminal(`${script}; echo "exit $?"; exec sleep 120`, { columns: 120, rows: 60 });
      const screen = await terminal.shows(/exit \d/);
      expect(screen).toMatch(/^21\.5 °C\n01 02 {2}\(not the standard's layout: .*1 byte/m);
      expect(screen).toContain('{flags: power, speed: 25 km/h, power: 201 W}');
      expect(screen).toContain('= {flags: power, speed: 25 km/h, power: 200 W}');
      expect(screen).toContain('→ response:targetPower:success\nexit 0');
    },
    60_000,
  );
});

describe('a Temperature that is not known', () => {
  it('says so in text and CSV, and keeps its number in JSON', async () => {
    expect((await run('read Trainer temperature')).stdout).toBe('not known\n');
    expect((await run('watch Trainer temperature --count 1 --csv')).stdout).toContain(',not known,°C,2,00 80,');
    expect(jsonLines((await run('read Trainer temperature --json')).stdout)).toMatchObject([
      { type: 'i16 × 0.01 °C', value: -327.68, unit: '°C', special: 'not known' },
    ]);
  });

  it('keeps its number for a program', async () => {
    const device = await new SimulatedDevice(parseProfile(TRAINER)).connect();
    const temperature = device.characteristic('temperature');
    expect(await temperature.as(await temperature.knownType()).read()).toBe(-327.68);
    await device.disconnect();
  });

  it('answers to its number and its name in a scenario', async () => {
    const steps = `
      - { read: temperature, expect: -327.68 }
      - { read: temperature, expect: { max: -300 } }
      - { read: humidity, expect: not known }
      - { write: temperature, value: 1, read: temperature, expectBytes: 64 00 }
      - { write: temperature, value: not known, read: temperature, expectBytes: 00 80 }`;
    const scenario = scratchFile('unknown.yaml', `steps:${steps}`);
    expect(await gattkit(['test', scenario, ...flagsFor()])).toMatchObject({ code: 0 });
  });
});
