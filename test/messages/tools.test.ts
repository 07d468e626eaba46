import { readFile } from 'node:fs/promises';
import { parseProfile, utf8 } from '@gattkit/core/index.ts';
import { SimulatedDevice } from '@gattkit/firmware-sim/index.ts';
import { describe, expect, it } from 'vitest';
import { audit, link } from '../audit/captures.ts';
import { adapterFor, gattkit, jsonLines, scratchFile } from '../support/command.ts';
import { hex, toHex } from '../support/hex.ts';
import { BATTERY, batteryProfile, CELLS, DAMAGED } from './devices.ts';

const withProfile = (text = BATTERY) => ['--profile', scratchFile('battery.yaml', text)];

async function battery() {
  const simulated = new SimulatedDevice(batteryProfile);
  const flags = [...withProfile(), ...(await adapterFor(simulated))];
  return { simulated, run: (...words) => gattkit([...words, ...flags]) };
}

describe('the command, on a stream', () => {
  it('waits for the whole of a reply that spans packets', async () => {
    const { simulated, run } = await battery();
    const { stdout } = await run('write', 'Battery', 'request', 'cells', '--wait', 'reply');
    expect(stdout).toContain('reply → {register: 4, status: 0, cells: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]}');
    expect(simulated.writes.map(({ bytes }) => toHex(bytes))).toEqual(['dd a5 04 00 ff fc 77']);
  });

  it('watches whole messages past a damaged one, which fails it and does not count', async () => {
    const { simulated, run } = await battery();
    const reply = simulated.characteristic('reply');
    reply.onSubscribe(() => reply.notify(hex(`${CELLS} ${DAMAGED} ${CELLS}`)));
    const { code, stdout } = await run('watch', 'Battery', 'reply', '--count', '2', '--json');
    const records = jsonLines(stdout).map(({ hex, value, error }) => [hex, value?.cells ?? error.code]);
    const cells = [3909, 3901, 3895, 3901];
    expect([code, records]).toEqual([
      1,
      [
        [CELLS, cells],
        [DAMAGED, 'decode-failed'],
        [CELLS, cells],
      ],
    ]);
  });

  it('runs a scenario in messages longer than 512 bytes, and fails only the step that takes a damaged one', async () => {
    const { simulated, run } = await battery();
    simulated.characteristic('plain').onWrite(() => simulated.characteristic('reply').notify(hex(DAMAGED)));
    const long = '€'.repeat(200);
    const steps = `
      - { write: console, value: ${long}, wait: console, expect: ${long} }
      - { write: request, value: status, wait: reply, expect: { register: 3, cells: [] } }
      - { write: plain, value: 'u8:0' }
      - { write: request, value: status, wait: reply, expect: { register: 3 } }
      - { write: plain, value: 'u8:0', wait: reply }`;
    const { code, stdout } = await run('test', scratchFile('a.test.yaml', `device: Battery\nsteps:${steps}`));
    expect([code, stdout]).toEqual([
      1,
      expect.stringMatching(/a\.test\.yaml:7[^]*is damaged\. sum: .*Dropped 15 bytes/),
    ]);
    expect(utf8.decode(Buffer.concat(simulated.characteristic('console').received))).toBe(`${long}\n`);
  });

  it('probes the widths of a framed command with valid messages', async () => {
    const { simulated, run } = await battery();
    const { code, stdout } = await run('test', '--widths');
    expect([code, stdout]).toEqual([0, expect.stringMatching(/ok +accepts 7 bytes[^]*ok +accepts 9 bytes/)]);
    const wide = simulated.writes.map(({ bytes }) => toHex(bytes)).filter((bytes) => bytes.length === 26);
    expect(new Set(wide.map((bytes) => bytes.slice(0, 11)))).toEqual(new Set(['dd a5 05 02']));
  });

  it('decodes each message of some bytes, with no device', async () => {
    const result = await gattkit(['decode', 'console', '61 0a ff 0a c3 a9 0a 62', ...withProfile()]);
    expect(result).toMatchObject({ code: 1, stdout: 'a\né\n' });
    expect(result.stderr).toMatch(/Dropped 2 bytes: \[ff 0a\][^]*unfinished.*\[62\]/);
  });

  it('saves directions and framing with inspect', async () => {
    const text = BATTERY.replace('name: plain,', 'name: plain, writeType: u8, notifyType: u16,');
    const file = scratchFile('saved.yaml', '');
    const { stdout } = await gattkit(['inspect', 'Battery', '--adapter=sim', '--save', file, ...withProfile(text)]);
    expect(stdout).toContain('takes u8, notifies u16');
    const saved = parseProfile(await readFile(file)).services.at(-1).characteristics;
    expect(saved.map(({ framing }) => framing)).toEqual(['stream', undefined, 'stream', undefined]);
    expect([saved[3].writeType.name, saved[3].notifyType.name]).toEqual(['u8', 'u16']);
  });
});

describe('the audit, with messages', () => {
  const phone = link();
  const flags = (name) => [...withProfile(), '--handle', `0x12=${name}`, '--list'];

  it('names a stale tail from one write, and the field of a bad message', async () => {
    const writes = ['dd a5 03 00 ff fd 77 f8 77', 'dd a5 03 00 ff fe 77', 'dd a5 04 00 ff fc 77'];
    const { findings } = await audit(
      [phone.connect(), writes.map((each) => phone.write(0x12, each))],
      ...flags('request'),
    );
    expect(findings).toMatchObject([
      { finding: 'stale-tail', intended: { hex: 'dd a5 03 00 ff fd 77' } },
      { finding: 'bad-message', path: ['sum'] },
    ]);
  });

  it('judges and lists a stream by its messages', async () => {
    const writes = ['61 c3', 'a9 0a 62 0a', 'ff 0a'].map((each) => phone.command(0x12, each));
    const { findings, operations } = await audit([phone.connect(), writes], ...flags('console'));
    expect(operations.slice(1).map(({ messages }) => messages.map(({ value }) => value))).toEqual([
      [],
      ['aé', 'b'],
      [],
    ]);
    expect(findings).toMatchObject([{ finding: 'bad-message', hex: 'ff 0a' }]);
  });
});
