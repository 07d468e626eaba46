import { Auditor } from '@gattkit/core/audit/auditor.ts';
import { Decoder } from '@gattkit/core/audit/decoder.ts';
import { parseProfile } from '@gattkit/core/index.ts';
import { CaptureParser } from '@gattkit/node-cli/capture/parser.ts';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { scratchFile } from '../support/command.ts';
import { pattern, toHex } from '../support/hex.ts';
import { auditFile, BUG, link, withEach } from './captures.ts';
import { control, onAir, sniffed } from './containers.ts';

const pump = link({ fragment: 27 });
const commands = (...values) => values.map((value) => pump.command(0x12, value));
const audit = (file) => auditFile(scratchFile('capture', file), '--list');
const withData = ({ payload }) => payload.length > 0;

/** The writes, and the findings apart from those that a gap may explain. */
function judge(file, options) {
  const [writes, findings, doubts] = [[], [], []];
  const auditor = new Auditor((finding) => (judged.gaps.mayExplain(finding) ? doubts : findings).push(finding.kind));
  const judged = new Decoder(auditor, options);
  const listed = new Decoder({ access: ({ kind, bytes }) => kind.startsWith('write') && writes.push(toHex(bytes)) });
  const parser = new CaptureParser((packet) => [judged, listed].forEach((decoder) => decoder.add(packet)));
  parser.write(file);
  parser.end();
  judged.finish();
  return { writes, findings, doubts, gaps: [...judged.gaps.byKind.keys()] };
}

it('names the device, follows the connection to its end, and finds the stale tail', async () => {
  const { code, stderr, findings, operations } = await audit(
    sniffed(onAir([commands(...BUG), control(true, '02 13')])),
  );
  expect([code, stderr]).toEqual([1, '']);
  expect(findings).toMatchObject([{ finding: 'stale-tail', device: 'Pump', address: 'c0:00:00:00:00:01', frame: 7 }]);
  expect(operations.at(-1)).toMatchObject({ operation: 'disconnect', reason: 0x13, connection: 1 });
});

it.each([
  ['whole', undefined, []],
  ['saved without its empty packets', withData, ['filtered']],
])('takes a packet that is sent again once, and a write that is made again twice, in a capture %s', (_, keep, gaps) => {
  const long = toHex(pattern(20)) + ' 01 02 03';
  const air = onAir([
    withEach({ repeats: 2 }, commands('01', long)),
    commands('02', '02'),
    pump.answer('1b 1500 07'),
    commands('02'),
  ]);
  expect(judge(sniffed(air, { keep }))).toMatchObject({ writes: ['01', long, '02', '02', '02'], gaps });
});

it('leaves out a packet with a bad CRC, and misses nothing if it is sent again', () => {
  const air = onAir([commands('01'), withEach({ repeats: 1 }, commands('02'))]);
  air[4] = { ...air[4], badCrc: true, payload: air[4].payload.with(-1, 0xee) };
  air[5] = { ...air[3], event: 1 };
  expect(judge(sniffed(air))).toMatchObject({ writes: ['01', '02'], gaps: [] });
});

describe('an encrypted link', () => {
  const start = [commands('01'), control(false, '05')];

  it.each(['enciphered', undefined])('is named, and does not pass (flagged as %s)', async (cipher) => {
    const { code, stderr, operations } = await audit(sniffed(onAir([start, withEach({ cipher }, commands(...BUG))])));
    expect([code, stderr]).toEqual([2, expect.stringContaining('not decrypt connection 1 with Pump (from frame 7)')]);
    expect(operations.flatMap(({ hex }) => hex ?? [])).toEqual(['01']);
  });

  it('is audited if the sniffer had the key', () => {
    const air = onAir([control(false, '05'), withEach({ cipher: 'deciphered' }, commands(...BUG))]);
    expect(judge(sniffed(air))).toMatchObject({ writes: BUG, findings: ['stale-tail'], gaps: [] });
  });
});

describe('a gap', () => {
  it('turns a suspicion into a doubt, which does not pass', async () => {
    const air = onAir(commands(BUG[0], BUG[1], 'ee ff', BUG[2])).filter(({ event }) => event !== 2);
    const { code, stderr, findings } = await audit(sniffed(air));
    expect([code, findings]).toEqual([2, []]);
    expect(stderr).toMatch(/missed packets of connection 1 with Pump[^]*stale-tail on 0x0012 at frame 7/);
  });

  it('leaves a finding that one exchange shows', () => {
    const air = onAir([commands('01', '02'), pump.write(0x12, '03', 0x0d)]).filter(({ event }) => event !== 1);
    expect(judge(sniffed(air))).toMatchObject({ findings: ['refused'], gaps: ['missed'] });
  });

  it('never gives a sound app a finding, or a write that it did not make', () => {
    const { services } = parseProfile(`
      name: Pump
      services:
        - uuid: fff0
          characteristics:
            - { uuid: fff1, type: { struct: { start: { const: 'hex:a5' }, rest: u32 } }, framing: stream, properties: [write] }
    `);
    const [{ type }] = services[0].characteristics;
    const handles = new Map([[0x20, { types: { write: type }, framing: 'stream', binding: true }]]);
    const [first, second] = [0x11, 0x22].map((byte) => toHex(Buffer.alloc(40, byte)));
    const values = [first, second, BUG[0], BUG[1], 'ee ff', BUG[2]];
    const packets = ['a5 01 02', '03 04 a5', '05 06 07 08'];
    const air = onAir([
      pump.mtu(100, 100),
      [pump.write(0x15, '01', 0x0f), pump.write(0x15, '01')],
      values.slice(0, 2).map((value) => pump.command(0x18, value)),
      commands(...values.slice(2)),
      packets.map((packet) => pump.command(0x20, packet)),
      [pump.answer('1b 1500 07'), pump.answer('1b 1500 08')],
    ]);
    expect(judge(sniffed(air), { handles })).toMatchObject({ findings: [], doubts: [], gaps: [] });

    // What follows the last packet that was heard leaves no trace, so the last exchanges are spared.
    const burst = fc.tuple(fc.integer({ min: 2, max: air.length - 10 }), fc.integer({ min: 1, max: 6 }), fc.boolean());
    const doubted = new Set();
    fc.assert(
      fc.property(fc.array(burst, { minLength: 1, maxLength: 3 }), (bursts) => {
        const heard = air.flatMap((packet, index) => {
          const [, , badCrc] = bursts.find(([from, length]) => index >= from && index < from + length) ?? [];
          return badCrc === false ? [] : { ...packet, badCrc };
        });
        const { writes, findings, doubts } = judge(sniffed(heard), { handles });
        expect(findings).toEqual([]);
        expect(['01', ...values, ...packets]).toEqual(expect.arrayContaining(writes));
        for (const kind of doubts) doubted.add(kind);
      }),
      { numRuns: 500 },
    );
    expect([...doubted].sort()).toEqual(['bad-message', 'over-mtu', 'refused', 'stale-tail']);
  });
});
