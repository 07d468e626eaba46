import { parseProfile } from '@gattkit/core/index.ts';
import { runWidths } from '@gattkit/core/scenario/widths/run.ts';
import { subjectsOf } from '@gattkit/core/scenario/widths/subjects.ts';
import { refuse, SimulatedDevice, VirtualController } from '@gattkit/firmware-sim/index.ts';
import { connect } from '@gattkit/node-cli/index.ts';
import { hex, toHex } from '@gattkit/test/support/hex.ts';
import { describe, expect, it, onTestFinished } from 'vitest';

/** `store` is the firmware: it makes what it holds of a write and of what it held. It refuses other lengths. */
async function probe(type, start, store, keys = '') {
  const characteristic = `{ name: c, uuid: fff1, probe: true, type: ${type}, value: 'hex:${start}', ${keys} }`;
  const profile = parseProfile(`{ name: P, services: [{ uuid: fff0, characteristics: [${characteristic}] }] }`);
  const simulated = new SimulatedDevice(profile);
  const cell = simulated.characteristic('c');
  cell.onWrite((bytes) => cell.set(store(Buffer.from(bytes), Buffer.from(cell.value))));
  const device = await connect('P', { controller: new VirtualController([simulated]), profile });
  onTestFinished(() => device.disconnect());
  const steps = [];
  const onStep = (step) => steps.push(step);
  const failures = await runWidths(subjectsOf(profile)[0], device, { file: 'p.yaml', onStep });
  const problems = failures.map(({ error }) => error.message);
  return { problems, remark: steps[0].remark, first: cell.received[0], held: toHex(cell.value) };
}

const ZERO = '00 00 00 00';
const PAIR = '{ struct: { low: u16, high: u16 } }';
const RESERVED = '{ struct: { low: u8, gap: { padding: 1 }, high: u16 } }';
const onU32 = (change) => (bytes, held) => {
  bytes.writeUInt32LE(change(bytes.readUInt32LE(), held.readUInt32LE()) >>> 0);
  return bytes;
};
const keeping = (count) => (bytes, held) => Buffer.concat([bytes.subarray(0, count), held.subarray(count)]);

describe.each(['write', 'writeWithoutResponse'])('faulty firmware with the property %s', (property) => {
  it.each([
    ['ignores writes', 'u32', ZERO, (_, held) => held, /ignores/],
    ['ignores writes, and holds the first pattern', 'u32', '61 62 63 64', (_, held) => held, /ignores/],
    ['keeps two bytes of a u32', 'u32', ZERO, onU32((n) => n & 0xffff), /keeps only 2 of 4 bytes/],
    ['copies three bytes', 'u32', '01 02 03 04', keeping(3), /keeps only 3 of 4 bytes/],
    ['loses a byte in the middle', 'u32', ZERO, onU32((n) => n & 0xffff00ff), /keeps only 3 of 4 bytes/],
    ['goes through an int16_t', 'i32', 'ff ff ff ff', onU32((n) => (n << 16) >> 16), /keeps only 2 of 4/],
    ['keeps the first half of a u32be', 'u32be', ZERO, keeping(2), /keeps only 2 of 4 bytes/],
    ['keeps the low half of a u32be', 'u32be', ZERO, (bytes) => bytes.fill(0, 0, 2), /keeps only 2 of 4/],
    ['keeps half of a u64', 'u64', `${ZERO} ${ZERO}`, keeping(4), /keeps only 4 of 8 bytes/],
    ['reads back short', 'u32', ZERO, (bytes) => bytes.subarray(0, 2), /keeps only 2 of 4 bytes/],
    ['swaps the bytes', 'u32', ZERO, (bytes) => bytes.reverse(), /does not read back as written/],
    ['is a byte off', 'u32', ZERO, onU32((n) => n >>> 8), /does not read back as written/],
    ['drops the last field', PAIR, ZERO, keeping(2), /ignores what is written to high/],
    ['ignores an enum', '{ enum: u8, values: { a: 0, b: 7 } }', '00', (_, held) => held, /ignores/],
  ])('is caught if it %s', async (_, type, start, store, problem) => {
    const { problems } = await probe(type, start, store, `properties: [read, ${property}]`);
    expect(problems[0]).toMatch(problem);
  });
});

describe('sound firmware', () => {
  it.each([
    ['clamps', 'u32', ZERO, onU32((n) => Math.min(n, 1000))],
    ['clamps, and is at its limit', 'u32', 'e8 03 00 00', onU32((n) => Math.min(n, 1000))],
    ['rounds to tens', 'u32', ZERO, onU32((n) => n - (n % 10))],
    ['aligns to a page', 'u32', ZERO, onU32((n) => n & ~0xfff)],
    ['refuses what is out of range', 'u32', '32 00 00 00', onU32((n) => (n > 100 ? refuse(0xff) : n))],
    ['passes over what is out of range', 'u32', '32 00 00 00', onU32((n, held) => (n > 100 ? held : n))],
    ['takes one value only', 'u32', '32 00 00 00', onU32((n) => (n === 50 ? n : refuse(0x13)))],
    ['clamps one field', PAIR, ZERO, onU32((n) => (n & 0xffff) | (Math.min(n >>> 16, 9) << 16))],
    ['puts text in capitals', 'utf8', '41', (bytes) => Buffer.from(bytes.toString().toUpperCase())],
  ])('passes if it %s, with a word on what was not shown', async (_, type, start, store) => {
    expect(await probe(type, start, store)).toMatchObject({ problems: [], remark: expect.any(String), held: start });
  });

  it.each([
    ['masks high bits', 'u32', onU32((n) => n & 0xfff), /"max"/, '{ type: u32, max: 4095 }', ''],
    ['masks a byte', 'u32', onU32((n) => n & 0xffff00ff), /"padding"/, RESERVED, ''],
    ['owns a field', PAIR, keeping(2), /"writeType"/, PAIR, `writeType: ${PAIR}`],
    ['never reads back', 'u32', (_, held) => held, /"writeType"/, 'u32', 'writeType: u32'],
    ['never reads back', 'u32', (_, held) => held, /leave "read" out/, 'u32', 'properties: [write]'],
  ])('that %s on purpose passes once the advice is followed', async (_, type, store, advice, mended, keys) => {
    expect((await probe(type, ZERO, store)).problems[0]).toMatch(advice);
    expect((await probe(mended, ZERO, store, keys)).problems).toEqual([]);
  });

  it('is sent whole frames, at each width of a framed command', async () => {
    const body = '{ union: u8, cases: { stop: { tag: 3 }, go: { tag: 4, type: { type: u8, min: 9, max: 9 } } } }';
    const type = `{ struct: { start: { const: 'hex:dd' }, body: ${body}, sum: { checksumOf: body, with: sum, as: u8 } } }`;
    const seen = [];
    const { problems } = await probe(type, 'dd 03 03', (bytes) => (seen.push(toHex(bytes)), bytes));
    expect([problems, new Set(seen)]).toEqual([[], new Set(['dd 03 03', 'dd 04 09 0d'])]);
  });

  it('passes if it cannot be read, and is said not to have been', async () => {
    const { problems, remark } = await probe('u32', ZERO, (bytes) => bytes, 'properties: [write]');
    expect([problems, remark]).toEqual([[], expect.stringContaining('not read back')]);
  });

  it.each([
    ['u32', ZERO],
    ['u32', '61 62 63 64'],
    ['f32', ZERO],
    ['{ type: u16, min: 1000, max: 1100 }', 'e8 03'],
    ['{ scaled: i16, step: 0.01, min: 5, max: 35 }', '66 08'],
    ['{ union: u8, cases: { a: { tag: 1, type: u8 }, b: { tag: 2, type: u8 } } }', '01 00'],
    ['{ struct: { n: u16, sum: { checksumOf: n, with: sum, as: u8 } } }', '00 00 00'],
    ['{ scaled: i16, step: 0.01 }', '00 00'],
    ['{ array: bool, count: 12 }', '00 01 00 00 01 01 00 01 00 00 00 01'],
    [
      '{ struct: { m: { enum: u8, values: { a: 0, b: 7 } }, f: { flags: u8, bits: { x: 5 } }, n: u16 } }',
      '07 00 61 62',
    ],
  ])('is sent a %s that differs from [%s] in every byte', async (type, start) => {
    const { problems, remark, first } = await probe(type, start, (bytes) => bytes);
    expect([problems, remark]).toEqual([[], undefined]);
    expect(hex(start).filter((byte, index) => byte === first[index])).toHaveLength(0);
  });
});
