import { seededRandom } from '@gattkit/firmware-sim/device/faults.ts';
import { hex, toHex } from '@gattkit/test/support/hex.ts';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { concatBytes } from '../bytes/bytes.ts';
import { array, checksumOf, constant, lengthOf, struct, terminated, u16, u16be, u8, utf8 } from '../index.ts';
import { MAX_MESSAGE_LENGTH, Reassembler } from './reassembler.ts';

const line = terminated(utf8, [0x0d, 0x0a]);
const frame = struct({
  start: constant([0xdd]),
  register: u8,
  status: u8,
  length: lengthOf('cells', u8),
  cells: array(u16be),
  sum: checksumOf('status..cells', 'negated-sum', u16be),
  end: constant([0x77]),
});

// A JBD battery's replies: four cells, and none.
const CELLS = 'dd 04 00 08 0f 45 0f 3d 0f 37 0f 3d fe c6 77';
const EMPTY = 'dd 03 00 00 00 00 77';
const text = (string) => toHex(new TextEncoder().encode(string));

/** The pieces of a stream that is cut at these places, with `!` before what was dropped. */
function piecesOf(type, stream, places) {
  const reassembler = new Reassembler(type);
  const pieces = [0, ...places].flatMap((from, index) => reassembler.push(stream.subarray(from, places[index])));
  pieces.push(...reassembler.recover(), ...reassembler.drop('the test ended'));
  return pieces.reduce((all, { bytes, error }) => {
    if (error && all.at(-1)?.startsWith('!')) return [...all.slice(0, -1), `${all.at(-1)} ${toHex(bytes)}`];
    return [...all, (error ? '!' : '') + toHex(bytes)];
  }, []);
}

describe('a stream that is split at every place, and at every two', () => {
  it.each([
    ['frames', frame, [CELLS, EMPTY, CELLS]],
    ['noise between frames', frame, ['!00 77', EMPTY, '!ff', CELLS]],
    ['a wrong checksum', frame, [`!${CELLS.replace('c6', 'c7')}`, EMPTY]],
    ['a frame that has lost its end', frame, ['!dd 04 00 08 0f 45', EMPTY, CELLS]],
    ['a length that is too great', frame, [`!${CELLS.replace('08', 'f8')}`, EMPTY, CELLS]],
    ['a last frame that is unfinished', frame, [EMPTY, '!dd 04 00']],
    ['characters of several bytes', line, [text('21 °C\r\n'), text('\r\n'), text('🌡\r€\r\n')]],
    ['a line that is not UTF-8', line, [`!61 ff ${text('bc\r\n')}`, text('ok\r\n')]],
    ['values of a fixed size', u16, ['01 02', '03 04', '!05']],
  ])('gives the same pieces for %s', (_, type, expected) => {
    const stream = hex(expected.join(' ').replaceAll('!', ''));
    for (let first = 0; first <= stream.length; first++) {
      for (let second = first; second <= stream.length; second++) {
        expect(piecesOf(type, stream, [first, second]), `cut at ${first} and ${second}`).toEqual(expected);
      }
    }
  });
});

describe('a damaged stream', () => {
  it('accounts for every byte, and yields only what decodes, wherever it is split', () => {
    const random = seededRandom(fc.readConfigureGlobal().seed);
    const below = (limit) => Math.floor(random() * limit);
    for (let round = 0; round < 100; round++) {
      const sound = concatBytes(Array.from({ length: 5 }, () => hex(below(2) ? CELLS : EMPTY)));
      const stream = sound.map((byte) => (below(20) ? byte : below(256))).filter(() => below(30));
      const pieces = piecesOf(frame, stream, []);
      expect(pieces.join(' ').replaceAll('!', '')).toBe(toHex(stream));
      for (const piece of pieces) if (!piece.startsWith('!')) frame.decode(hex(piece));
      expect(piecesOf(frame, stream, [...stream.keys()])).toEqual(pieces);
    }
  });

  it('names the fault and the bytes', () => {
    const [{ error }] = new Reassembler(frame).push(hex(CELLS.replace('c6', 'c7')));
    expect(error.message).toMatch(/^sum: .* Dropped 15 bytes: \[dd 04 00 08 0f/);
  });
});

describe('the limit', () => {
  const lineOf = (length) => line.encode('x'.repeat(length - 2));

  it('lets the longest message through', () => {
    const pieces = new Reassembler(line).push(lineOf(MAX_MESSAGE_LENGTH));
    expect(pieces.map(({ bytes, error }) => [bytes.length, error])).toEqual([[16_384, undefined]]);
  });

  it.each([1, 2, 20_000])('drops all of a line that is %i bytes over, and keeps the next', (excess) => {
    const stream = concatBytes([lineOf(MAX_MESSAGE_LENGTH + excess), line.encode('ok')]);
    const reassembler = new Reassembler(line);
    const pieces = [];
    for (let at = 0; at < stream.length; at += 512) {
      pieces.push(...reassembler.push(stream.subarray(at, at + 512)));
      expect(reassembler.unfinished.length).toBeLessThan(MAX_MESSAGE_LENGTH);
    }
    expect(pieces[0].error.message).toMatch(/has not ended within 16384 bytes/);
    expect(pieces.filter(({ error }) => !error).map(({ bytes }) => line.decode(bytes))).toEqual(['ok']);
  });
});

it('reads each held message only a few times when it looks for a way past a damaged length', () => {
  const block = struct({ start: constant([0xaa]), length: lengthOf('data', u16), data: array(u8) });
  let reads = 0;
  const reassembler = new Reassembler({ ...block, take: (bytes, supply) => (reads++, block.take(bytes, supply)) });
  const stream = hex(`aa ff ff${' aa 00 00'.repeat(200)} aa 00`);
  expect([reassembler.push(stream), reassembler.recover()]).toEqual([[], []]);
  expect(reads).toBeLessThan(2 * stream.length);
  expect(reassembler.push(hex('00'))).toEqual([]);
  expect(reassembler.recover()).toHaveLength(1 + 201);
});
