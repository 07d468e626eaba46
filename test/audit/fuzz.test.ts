import { Auditor } from '@gattkit/core/audit/auditor.ts';
import { Decoder } from '@gattkit/core/audit/decoder.ts';
import { demoProfile } from '@gattkit/core/profile/demo.ts';
import { Unsupported } from '@gattkit/node-cli/capture/format.ts';
import { CaptureParser } from '@gattkit/node-cli/capture/parser.ts';
import { describeFinding, findingRecord } from '@gattkit/node-cli/commands/audit/findings.ts';
import { jsonList, textList } from '@gattkit/node-cli/commands/audit/list.ts';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { pattern, toHex } from '../support/hex.ts';
import { btsnoop, BUG, link, pcap, pcapng } from './captures.ts';
import { control, onAir, packetLogger, sniffed } from './containers.ts';

const profile = demoProfile();
const pump = link({ fragment: 27 });
const SESSION = [
  [pump.advertise('Pump'), pump.connect(), pump.mtu(517, 40), pump.discover()],
  BUG.map((value) => pump.write(0x12, value)),
  [
    pump.prepare(0x12, 0, pattern(35)),
    pump.prepare(0x12, 35, pattern(9)),
    pump.execute(),
    pump.write(0x13, '01', 0x0d),
  ],
  [pump.ask('0a 1200'), pump.answer('0b', BUG[0]), pump.answer('1b 1200', pattern(30)), pump.disconnect()],
];
const FILES = [
  ...[1001, 1002, 2001].map((datalink) => btsnoop(SESSION, datalink)),
  ...[187, 201, 254].map((linkType) => pcap(SESSION, linkType)),
  pcapng(SESSION),
  ...[true, false].map((little) => packetLogger(SESSION, little)),
  sniffed(onAir([SESSION.flat(9).filter(({ h4 }) => h4[0] === 2), control(true, '02 13')])),
];

/** All that the command would print, or the reason that it would refuse the file. */
function outcome(file, chunkLength = file.length) {
  const lines = [];
  const print = (line) => lines.push(line);
  const auditor = new Auditor((finding) =>
    lines.push(describeFinding(finding), JSON.stringify(findingRecord(finding))),
  );
  const decoders = [jsonList(print), textList(print), auditor].map((listener) => new Decoder(listener, { profile }));
  const parser = new CaptureParser((packet) => decoders.forEach((decoder) => decoder.add(packet)));
  try {
    for (let offset = 0; offset < file.length; offset += chunkLength)
      parser.write(file.subarray(offset, offset + chunkLength));
    const ending = parser.end();
    for (const decoder of decoders) decoder.finish();
    return { lines, ending };
  } catch (error) {
    if (error instanceof Unsupported) return { refusal: error.message };
    throw error;
  }
}

it('reads a damaged file without a crash, and alike however its bytes arrive', () => {
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 30, size: 'max' });
  const chunks = fc.integer({ min: 1, max: 200 });
  fc.assert(
    fc.property(
      fc.constantFrom(...FILES),
      edits,
      fc.option(fc.nat(), { freq: 2 }),
      chunks,
      (sound, changes, end, chunk) => {
        const file = Uint8Array.from(sound.subarray(0, end === null ? undefined : end % sound.length));
        for (const [at, byte] of changes) file[at % sound.length] = byte;
        expect(outcome(file, chunk)).toEqual(outcome(file));
      },
    ),
    { numRuns: 2000 },
  );
});

it('takes any ATT packets, in any order, without a crash or a raw control character', () => {
  const small = fc.oneof(fc.constantFrom(0, 1, 2, 3, 4, 6, 7, 0x12, 0x28), fc.nat(255));
  const body = fc.array(small, { maxLength: 24, size: 'max' });
  const exchange = fc.tuple(
    fc.oneof(fc.nat(0x23), fc.constantFrom(0x52, 0xd2)),
    body,
    body,
    fc.option(small, { freq: 2 }),
  );
  fc.assert(
    fc.property(fc.array(exchange, { maxLength: 30, size: 'max' }), (exchanges) => {
      const packets = exchanges.map(([opcode, request, response, error]) => [
        pump.ask([opcode], request),
        error === null ? pump.answer([opcode + 1], response) : pump.error(opcode, 0x12, error),
      ]);
      const { lines, ending } = outcome(btsnoop([pump.connect(), pump.discover(), packets]));
      expect(ending).toMatchObject({ cutOff: false, damage: undefined });
      expect(lines.join('').replaceAll('\n', '')).not.toMatch(/undefined|NaN|\p{Control}(?!\[\d+m)/u);
    }),
    { numRuns: 500 },
  );
});

it('puts together any write from fragments of any size', () => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 512, size: 'max' }), fc.integer({ min: 1, max: 300 }), (value, fragment) => {
      const packets = link({ fragment }).command(7, value);
      expect(JSON.parse(outcome(btsnoop(packets)).lines[0])).toMatchObject({
        frame: packets.length,
        handle: 7,
        hex: toHex(value),
      });
    }),
  );
});
