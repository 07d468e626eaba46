import { seededRandom } from '@gattkit/firmware-sim/device/faults.ts';
import { hex, toHex } from '@gattkit/test/support/hex.ts';
import { describe, expect, it } from 'vitest';
import { StaleTailDetector } from './stale-tail.ts';

function judge(writes) {
  const detector = new StaleTailDetector();
  for (const bytes of writes) detector.add({ bytes });
  return detector.suspicion;
}

/** What Delphi's SetValueAs<T> transmits. */
function throughGrowOnlyBuffer(values) {
  let buffer = [];
  return values.map((value) => Uint8Array.from((buffer = [...value, ...buffer.slice(value.length)])));
}

const le = (value, size) =>
  Uint8Array.from({ length: size }, (_, at) => Number((BigInt(value) >> BigInt(8 * at)) & 255n));
const text = (string) => new TextEncoder().encode(string);
const times = (length, make) => Array.from({ length }, (_, index) => make(index));

function dice(seed) {
  const random = seededRandom(seed);
  const between = (low, high) => low + Math.floor(random() * (high - low + 1));
  const bytes = (length) => Uint8Array.from({ length }, () => between(0, 255));
  return { between, bytes, pick: (...choices) => choices[between(0, choices.length - 1)] };
}

const SESSIONS = 1000;
const reportedOf = (session) => times(SESSIONS, (seed) => judge(session(dice(seed)))).filter(Boolean).length;

const sum = (bytes) => [...bytes].reduce((total, byte) => total + byte, 0) & 255;
const xor = (bytes) => [...bytes].reduce((total, byte) => total ^ byte, 0);
const modbus = (bytes) => {
  let crc = 0xffff;
  for (const byte of bytes) for (let bit = 0; bit < 8; bit++) crc = (crc >> 1) ^ ((crc ^ (byte >> bit)) & 1 && 0xa001);
  return le(crc, 2);
};

/** Ways to wrap an opcode and its payload, with the sign that each gives. */
const FRAMINGS = [
  ['a length byte', 'length', (op, data) => [0xa5, op, data.length, ...data]],
  ['a length of it all', 'length', (op, data) => [0x55, 0xaa, data.length + 5, 0, op, ...data]],
  ['a line ending', 'terminator', (op, data) => [0x3a, op + 64, ...data, 0x0d, 0x0a]],
  ['one closing byte', 'terminator', (op, data) => [0x7e, op + 64, ...data, 0xef]],
  ['a closing 0xff', 'terminator', (op, data) => [0xaa, op + 64, ...data.map((byte) => byte >> 1), 0xff]],
  ['a sum', 'checksum', (op, data) => [0xab, op + 64, ...data, sum([op + 64, ...data])]],
  ['an XOR', 'checksum', (op, data) => [0xab, op + 64, ...data, xor([0xab, op + 64, ...data])]],
  ['a CRC', 'checksum', (op, data) => [0x41, op + 64, ...data, ...modbus([0x41, op + 64, ...data])]],
];

describe('an app with the bug', () => {
  it.each([
    ['the widest came first', 'length', ['a506112233445566', 'a5020107', 'a503090807']],
    ['they are wider than any narrow one before', 'other-kind', ['c101', 'c211223344556677', 'c3050607', 'c409080706']],
    ['a short line follows a long one', 'terminator', ['41542b4e414d453d50756d700d0a', '41542b5253540d0a']],
    ['the tail is zeros, but the length has held before', 'length', ['a50107', 'a50409000000', 'a50108']],
  ])('is caught where %s', (_, sign, values) => {
    const sent = throughGrowOnlyBuffer(values.map(hex));
    const first = sent.findIndex(({ length }, index) => length > hex(values[index]).length);
    expect(judge(sent)).toMatchObject({
      sign,
      stale: { bytes: sent[first] },
      meant: hex(values[first]).length,
      count: values.length - first,
    });
  });

  it('is caught where a bare opcode comes with the last argument of another', () => {
    const moves = times(12, (index) => [Uint8Array.of(0x21, index, 0), Uint8Array.of(0x21, 90, index), hex('21ff00')]);
    const values = [hex('30'), ...moves.flatMap((move, index) => [...move, Uint8Array.of(0x21, index, 0), hex('40')])];
    expect(judge(throughGrowOnlyBuffer(values))).toMatchObject({ sign: 'borrowed-tail', meant: 1 });
  });

  it.each(FRAMINGS)('is caught by %s, with the widest message first', (_, sign, frame) => {
    const right = times(200, (seed) => {
      const d = dice(seed);
      const ops = [9, ...times(8, () => d.pick(1, 2, 4, 9)), 2];
      const values = ops.map((op) => Uint8Array.from(frame(op, d.bytes(op + 1))));
      const sent = throughGrowOnlyBuffer(values);
      const found = judge(sent);
      return found && values[sent.indexOf(found.stale.bytes)].length === found.meant && found.sign;
    });
    expect(right.filter(Boolean).length).toBeGreaterThanOrEqual(190);
    expect(right).toContain(sign);
  });

  it.each([
    ['u32, u64, u32', ['44332211', '0807060504030201', 'ddccbbaa']],
    ['u16, u32, u16', ['2211', '04030201', 'bbaa']],
    ['u8, u16, u8', ['11', '3412', 'aa']],
    ['u32, u40, u32', ['44332211', '0504030201', 'ddccbbaa']],
    ['u40, u48, u40', ['5544332211', '060504030201', 'eeddccbbaa']],
    ['a wide value that ends in the narrow one', ['44332211', '8877665544332211', 'ddccbbaa']],
    ['numbers whose bytes happen to be printable', ['11111111', '2222222222222222', '33333333']],
    ['two commands around the largest u64', ['efbeadde', 'ffffffffffffffff', '78563412']],
    ['small numbers around a large one', ['01000000', '0807060504030201', '02000000']],
    ['small numbers around 5 000 000 000', ['01000000', '00f2052a01000000', '07000000']],
    ['small numbers around 2⁶³', ['64000000', '0000000000000080', '07000000']],
    ['a command around a time in milliseconds', ['01000000', '0068e5cf8b010000', '02000000']],
    ['the same command around a small wide one', ['44332211', '0500000000000000', '44332211']],
    ['the same command around a negative wide one', ['44332211', 'fbffffffffffffff', '44332211']],
    ['a small u32 after the usual two', ['44332211', '0807060504030201', '07000000']],
    ['a small u32 that starts as the u64 did', ['44332211', '0807060504030201', '08000000']],
    ['a u40 whose top is that of the u32', ['44332211', '5544332211', '07000000']],
    ['a u48 whose top is that of the u32', ['78563412', 'bc9a78563412', 'ddccbbaa']],
    ['a small u16 after a u32', ['2211', '04030201', '0700']],
    ['a small u16 after the largest u32', ['0100', 'ffffffff', '0200']],
    ['the same u16 around a u32 that is near it', ['e803', '04030201', 'e803']],
    ['the same large command around a time', ['efbeadde', '0068e54f8b010000', 'efbeadde']],
    ['the narrowest of three widths', ['2211', '44332211', '0807060504030201', 'bbaa']],
    ['the middle of three widths', ['2211', '44332211', '0807060504030201', 'ddccbbaa']],
  ])('is caught in %s', (_, values) => {
    const sent = throughGrowOnlyBuffer(values.map(hex));
    const { meant, wide, stale, count } = judge(sent);
    expect([wide.bytes, stale.bytes, count]).toEqual([sent.at(-2), sent.at(-1), 1]);
    expect(toHex(stale.bytes.subarray(0, meant))).toBe(toHex(hex(values.at(-1))));
  });

  it('has every stale write counted, and the first shown', () => {
    const values = ['44332211', '0807060504030201', 'ddccbbaa', '01000000', '1817161514131211', '02000000'];
    const { stale, count } = judge(throughGrowOnlyBuffer(values.map(hex)));
    expect([toHex(stale.bytes), count]).toEqual(['dd cc bb aa 04 03 02 01', 3]);
  });

  it.each([
    ['u32', ['44332211', '0807060504030201', '07000000', '08000000', '09000000', '0a000000']],
    ['u16', ['0100', '04030201', '0300', '0400', '0500', '0600']],
  ])('has each of several %s after one wide write counted', (_, values) => {
    const { wide, count } = judge(throughGrowOnlyBuffer(values.map(hex)));
    expect([wide.bytes, count]).toEqual([hex(values[1]), 4]);
  });

  const noise = (d, size) => () => d.bytes(size);
  const around = (length, { pick }, narrow, wide) => [
    narrow(),
    wide(),
    narrow(),
    ...times(length, () => pick(narrow, wide)()),
  ];

  it.each([
    ['one round of random u32 and u64', 950, (d) => around(0, d, noise(d, 4), noise(d, 8))],
    ['many random u32 and u64', 1000, (d) => around(20, d, noise(d, 4), noise(d, 8))],
    ['many random u16 and u48', 1000, (d) => around(20, d, noise(d, 2), noise(d, 6))],
    [
      'small commands among random u64',
      1000,
      (d) =>
        around(
          20,
          d,
          () => le(d.between(0, 20), 4),
          () => d.bytes(8),
        ),
    ],
    [
      'small commands among timestamps',
      980,
      (d) => {
        let now = 1.7e12 + d.between(0, 1e10);
        return around(
          20,
          d,
          () => le(d.between(1, 20), 4),
          () => le((now += d.between(1, 5000)), 8),
        );
      },
    ],
    [
      'opcodes with payloads',
      1000,
      (d) =>
        around(
          20,
          d,
          () => Uint8Array.of(1, ...d.bytes(1)),
          () => Uint8Array.of(2, ...d.bytes(4)),
        ),
    ],
  ])('is caught with %s in at least %i of 1000 sessions', (_, least, session) => {
    expect(reportedOf((d) => throughGrowOnlyBuffer(session(d)))).toBeGreaterThanOrEqual(least);
  });

  it.each([
    ['the tail is zeros, as that of a small wide value is', ['01000000', 'c800000000000000', '64000000']],
    ['no narrow write came first, and nothing marks the end', ['0807060504030201', 'ddccbbaa']],
  ])('cannot be told from a sound one where %s', (_, values) => {
    expect(judge(throughGrowOnlyBuffer(values.map(hex)))).toBeUndefined();
  });
});

describe('a sound app', () => {
  const hello = (d) => d.bytes(d.pick(1, 2, 4));
  const walk = (d, start, step, size, length = d.pick(2, 3, 10, 300)) =>
    times(length, () => le((start += step()), size));
  const pure = (d) => times(3, () => d.pick(0, 255));
  const words = ['on', 'off', 'status', 'led 1 on', 'fan 2 on', 'set speed 10', 'get speed 10', 'grüße', 'größe'];

  it.each([
    ['a counter of constant width', (d) => walk(d, d.between(0, 2 ** 40), () => d.between(1, 1000), 8)],
    [
      'a counter from zero after a narrow write',
      (d) => [le(d.between(0, 5), d.pick(1, 2, 4)), ...walk(d, -1, () => 1, 8)],
    ],
    [
      'a large counter after a narrow write',
      (d) => [hello(d), ...walk(d, d.between(0, 2 ** 48), () => d.between(1, 10), 8)],
    ],
    ['a countdown after a narrow write', (d) => [hello(d), ...walk(d, d.between(2 ** 20, 2 ** 40), () => -1, 6)]],
    [
      'a slider after a narrow write',
      (d) => [d.bytes(1), ...walk(d, d.between(5000, 60000), () => d.between(-8, 8), 2)],
    ],
    [
      'times in seconds',
      (d) => [hello(d), ...walk(d, 1.7e9 + d.between(0, 1e8), () => d.between(1, 600), d.pick(4, 8))],
    ],
    ['times in milliseconds', (d) => [hello(d), ...walk(d, 1.7e12 + d.between(0, 1e11), () => d.between(1, 6e4), 8)]],
    ['times in microseconds', (d) => [hello(d), ...walk(d, 1.7e15 + d.between(0, 1e14), () => d.between(1, 6e8), 8)]],
    [
      'a long run of uptimes',
      (d) => [d.bytes(d.pick(1, 2)), ...walk(d, d.between(0, 1e9), () => d.between(1, 5000), 4, 100)],
    ],
    [
      'big-endian times',
      (d) => [hello(d), ...walk(d, 1.7e12, () => d.between(1, 6e4), 8).map((bytes) => bytes.reverse())],
    ],
    ['small numbers in a wide type', (d) => [d.bytes(4), ...times(d.between(2, 50), () => le(d.between(0, 1e5), 8))]],
    ['small negative numbers', (d) => [d.bytes(4), ...times(d.between(2, 50), () => le(-d.between(1, 1e5), 8))]],
    [
      'many numbers that only just outgrow a narrow write',
      (d) => [d.bytes(2), ...times(50, () => le(d.between(0, 1e5), 8))],
    ],
    ['one wide value again and again', (d) => [hello(d), ...new Array(10).fill(d.bytes(8))]],
    ['lines of text', (d) => times(d.between(3, 30), () => text(`${d.pick(...words)}\r\n`))],
    ['text that only grows', (d) => times(8, () => text(d.pick(...words))).sort((a, b) => a.length - b.length)],
    [
      'a firmware image in numbered blocks',
      (d) => [
        hello(d),
        ...times(80, (block) =>
          Uint8Array.of(...le(block, 2), ...(block < 60 ? d.bytes(18) : new Array(18).fill(255))),
        ),
      ],
    ],
    [
      'opcodes with payloads of varying lengths',
      (d) => {
        const payloads = [
          () => [],
          () => d.bytes(1),
          () => le(d.between(0, 999), 4),
          () => [...d.bytes(1), 0x10, 0x27, 3, 9],
        ];
        return times(d.between(3, 12), () => d.between(0, 3)).map((opcode) =>
          Uint8Array.of(opcode + 1, ...payloads[opcode]()),
        );
      },
    ],
    [
      'frames with a start, a length and a terminator',
      (d) =>
        times(d.between(3, 12), () => d.pick(1, 4)).map((size) =>
          Uint8Array.of(0xaa, size, ...d.bytes(size), 0x0d, 0x0a),
        ),
    ],
    [
      'a return to narrow writes after a look-alike',
      (d) => [...throughGrowOnlyBuffer([d.bytes(4), d.bytes(8), d.bytes(4)]), d.bytes(4), d.bytes(8)],
    ],
    [
      'frames with a length byte, padded to one width',
      (d) => {
        const filler = d.pick(0, 0xff);
        const padded = (size) => Uint8Array.of(0xa5, size, ...d.bytes(size), ...new Array(10 - size).fill(filler));
        return times(d.between(3, 20), () => padded(d.pick(1, 3, 10)));
      },
    ],
    [
      'a state of which one field changes at a time',
      (d) => {
        const state = Uint8Array.from(times(8, () => d.pick(d.between(0, 8), d.between(0, 255))));
        return times(d.between(3, 40), () => ((state[d.between(0, 7)] = d.between(0, 9)), state.slice()));
      },
    ],
    [
      'colours between a constant start and a constant end',
      (d) => times(d.between(3, 40), () => Uint8Array.of(0x56, ...d.bytes(3), 0x10, 0xf0, 0xaa)),
    ],
    [
      'pure colours after a greeting of three bytes',
      (d) => [hex('ef0177'), ...times(20, () => Uint8Array.of(0x56, ...pure(d), 0x00, 0xf0, 0xaa))],
    ],
    ['lines padded with spaces', (d) => times(20, () => text(`${'abcdefghij'.slice(d.between(0, 9))}\n`.padEnd(16)))],
    [
      'commands that end in one token',
      (d) => {
        const token = d.bytes(6);
        return times(d.between(3, 20), (count) => Uint8Array.of(0xc0, count, d.between(1, 5), d.pick(0, 1), ...token));
      },
    ],
    ...FRAMINGS.map(([name, , frame]) => [
      `ever wider frames with ${name}`,
      (d) =>
        times(d.between(3, 8), () => d.pick(1, 4, 9))
          .sort()
          .map((op) => Uint8Array.from(frame(op, [...d.bytes(1), ...new Array(op).fill(op * 17)]))),
    ]),
    ['random u32 and u64', (d) => times(d.between(3, 30), () => d.bytes(d.pick(4, 8)))],
    ['many random values, one byte wider than the first', (d) => [d.bytes(4), ...times(300, () => d.bytes(5))]],
  ])('is never reported for %s', (_, session) => {
    expect(reportedOf(session)).toBe(0);
  });

  it('is reported by chance, in under 1 of 100 sessions, where a single byte is all the evidence', () => {
    expect(reportedOf((d) => [d.bytes(4), d.bytes(5), d.bytes(5)])).toBeLessThan(10);
  });

  it('is reported by chance, in under 1 of 100 sessions, for a row of pixels that change one at a time', () => {
    const session = (d) => {
      const row = Uint8Array.of(...d.bytes(12), 0, 255, 0, ...pure(d));
      return times(40, () => (row.set(pure(d), 3 * d.between(0, 5)), row.slice()));
    };
    expect(reportedOf(session)).toBeLessThan(10);
  });

  it('cannot be told from one with the bug by two numbers that only just outgrow a narrow write', () => {
    expect(judge([le(7, 2), le(70_000, 4), le(90_000, 4)])).toBeDefined();
  });
});
