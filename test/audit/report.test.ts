import { describe, expect, it } from 'vitest';
import { gattkit, jsonLines, scratchFile } from '../support/command.ts';
import { audit, btsnoop, BUG, link, received, sent, withEach } from './captures.ts';

const pump = link();
const report = (packets, ...flags) => gattkit(['audit', scratchFile('capture', btsnoop(packets)), ...flags]);
const commands = (...values) => values.map((value) => pump.command(0x12, value));

describe('a stale tail', () => {
  it('comes with the sign that shows it', async () => {
    const packets = commands('a5 06 11 22 33 44 55 66', 'a5 02 01 07 33 44 55 66', 'a5 03 09 08 07 44 55 66');
    expect((await audit(packets)).findings).toMatchObject([
      { sign: 'length', frame: 2, count: 2, wide: { frame: 1 }, intended: { hex: 'a5 02 01 07' } },
    ]);
    expect((await report(packets)).stdout).toMatch(/suspected.*07 \[33 44 55 66\].*A length byte ends the message/s);
  });

  it("is certain where the profile's type shows the end", async () => {
    const type = "{ terminated: utf8, by: 'hex:0a' }";
    const profile = `{ name: Pump, services: [{ uuid: fff0, characteristics: [{ uuid: fff1, type: ${type} }] }] }`;
    const given = [[pump.discover(), commands('61 0a 63 0a')], '--profile', scratchFile('pump.yaml', profile)];
    expect((await audit(...given)).findings).toMatchObject([{ certain: true, intended: { hex: '61 0a' } }]);
    const { stdout } = await report(...given);
    expect(stdout).toContain('This is certain');
    expect(stdout).not.toMatch(/suspected|likely/i);
  });

  it('is not ruled out until a write becomes shorter', async () => {
    const { code, stdout } = await report(commands('05 00 00 00', '07 00 00 00'));
    expect([code, stdout]).toEqual([0, expect.stringMatching(/Not ruled out: the writes to handle 0x0012 never/)]);
    expect((await report(commands('05 00 00 00', '07 00'))).stdout).not.toContain('Not ruled out');
  });
});

it.each([
  ["is another device's", '{ uuid: ffe1, type: u8 }'],
  ['has no types', '{ uuid: fff1 }'],
])('warns that no write was checked against a profile that %s', async (_, characteristic) => {
  const profile = scratchFile(
    'p.yaml',
    `{ name: P, services: [{ uuid: fff0, characteristics: [${characteristic}] }] }`,
  );
  expect(await audit([pump.discover(), commands('01 02')], '--profile', profile)).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('No write was checked against the profile'),
  });
});

it('warns of write responses that have no request', async () => {
  const oneWay = [pump.write(0x12, '01'), pump.write(0x12, '02', 0x03), pump.execute()]
    .flat(9)
    .filter((each) => !each.sent);
  expect(await audit(oneWay)).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('3 write responses with no request'),
  });
});

it.each([
  ['0000', '1 channel for ATT over Bluetooth Classic'],
  ['0200', 'no GATT traffic'],
])('tells of ATT over Bluetooth Classic, if the result %s does not refuse it', async (result, warning) => {
  const packets = [
    pump.l2cap(sent, 1, '02 07 0400 1f00 4000'),
    pump.l2cap(received, 1, '03 07 0800 4100 4000', result, '0000'),
  ];
  expect((await audit(packets)).stderr.trim().split('\n')).toEqual([expect.stringContaining(warning)]);
});

it('aims its advice at the side that wrote', async () => {
  const incoming = withEach({ sent: false }, commands(...BUG));
  const fromDevice = (await report([pump.connect(), incoming])).stdout;
  expect(fromDevice).toContain('The device sent this, not the app');
  expect(fromDevice).not.toMatch(/Delphi|Android/);
  expect((await report([link({ role: 1 }).connect(), incoming])).stdout).toMatch(/The app at the other end.*Delphi/s);
});

describe('--fail-on', () => {
  const refused = pump.write(0x12, '01', 0x03);

  it.each([
    ['stale-tail,over-mtu', 0],
    ['stale-tail, refused', 1],
    ['none', 0],
  ])('%s reports a refusal, and exits with %i', async (kinds, code) => {
    expect(await audit(refused, '--fail-on', kinds)).toMatchObject({ code, findings: [{ finding: 'refused' }] });
  });

  it('refuses a kind that there is not', async () => {
    const { code, stderr } = await audit(refused, '--fail-on', 'stale');
    expect([code, stderr]).toEqual([2, expect.stringContaining('any of stale-tail, ')]);
  });

  it('does not pass a capture whose values are missing', async () => {
    const cut = withEach({ keep: 13 }, commands(BUG[1]));
    expect(await audit([refused, cut], '--fail-on', 'stale-tail')).toMatchObject({ code: 2 });
  });
});

it('sums up the operations, lengths and distinct values of each characteristic', async () => {
  const packets = [
    [pump.connect(), pump.discover(), pump.write(0x12, '0203'), pump.write(0x12, '01'), pump.answer('1b 1200 aa')],
    [pump.disconnect(), pump.connect(), pump.write(0x12, '01', 0x80)],
  ];
  const records = jsonLines((await report(packets, '--summary', '--json')).stdout).filter(({ summary }) => summary);
  expect(records).toMatchObject([
    {
      summary: 'write',
      characteristic: 'fff1',
      count: 3,
      refused: 1,
      lengths: [
        { length: 1, count: 2 },
        { length: 2, count: 1 },
      ],
      distinct: 2,
      values: [
        { hex: '01', count: 2 },
        { hex: '02 03', count: 1 },
      ],
    },
    { summary: 'notification', count: 1, distinct: 1 },
  ]);
  expect((await report(packets, '--summary')).stdout).toMatch(
    /fff1 at 0x0012, with c0.*\n +3 × write \(1 refused\), 1 or 2 bytes, 2 distinct values\n +2 × 01\n/,
  );
});
