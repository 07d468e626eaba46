import { type Checksum, computeChecksum, SUMS } from '../../codec/checksum.ts';
import { type CrcName, namedCrc } from '../../codec/crc-catalogue.ts';
import { isText } from './look-alikes.ts';
import type { Sign } from './rule.ts';
import { countTelling } from './telling.ts';

/** Anything shorter bears some mark by chance. */
const LEAST_MESSAGE = 3;
/** A length byte stands among the first this many, and leaves out at most this many of those that follow it. */
const MAX_HEADER = 8;
/** How many bytes a checksum may leave out at the start, and how many at the end, itself included. */
const MAX_UNCHECKED = 4;
const MAX_AFTER = 3;

const LINE_FEED = 0x0a;

const CRCS: readonly CrcName[] = [
  'crc-8/smbus',
  'crc-8/maxim-dow',
  'crc-16/modbus',
  'crc-16/xmodem',
  'crc-16/ccitt-false',
];

/** Each with the size of its field. */
const CHECKSUMS = /* @__PURE__ */ ((): (readonly [Checksum, number])[] => [
  ...SUMS.map((sum) => [sum, 1] as const),
  ...SUMS.filter((sum) => sum !== 'xor').map((sum) => [sum, 2] as const),
  ...CRCS.map((name) => namedCrc(name, [])).map((crc) => [crc, crc.width / 8] as const),
])();

/** A guess at how an attribute's messages show their end. */
export interface EndMark {
  readonly sign: Sign;
  /** The same for the same guess, whichever write it was made from. */
  readonly key: string;
  /** Whether fields often show it by chance, as they do a single byte or two small numbers. */
  readonly faint?: boolean;
  /** Whether the first `end` bytes are a message. */
  endsAt(bytes: Uint8Array, end: number): boolean;
}

/** Every mark that a whole message bears. Some will be chance, which later writes show. */
export function marksOf(whole: Uint8Array): EndMark[] {
  return whole.length < LEAST_MESSAGE ? [] : [...lengths(whole), ...terminators(whole), ...checksums(whole)];
}

function* lengths(whole: Uint8Array): Generator<EndMark> {
  for (const [at, count] of whole.subarray(0, MAX_HEADER).entries()) {
    const uncounted = whole.length - count;
    if (uncounted < 0 || uncounted > at + MAX_HEADER) continue;
    yield {
      sign: 'length',
      key: `length ${at} ${uncounted}`,
      endsAt: (bytes, end) => end > at && bytes[at] === end - uncounted,
    };
  }
}

function* terminators(whole: Uint8Array): Generator<EndMark> {
  if (endsInFiller(whole)) return;
  for (const size of [2, 1]) {
    const ending = whole.subarray(-size);
    if (ending.includes(0)) continue;
    yield {
      sign: 'terminator',
      key: `terminator ${ending.join()}`,
      faint: (size === 1 || ending.every((byte) => byte < LINE_FEED)) && !(ending[0] === LINE_FEED && isText(whole)),
      endsAt: (bytes, end) => ending.every((byte, index) => bytes[end - size + index] === byte),
    };
  }
}

/** A run of one byte is padding, and a 0xff that is also among the data is one more full value. */
function endsInFiller(whole: Uint8Array): boolean {
  return new Set(whole.subarray(-3)).size === 1 || (whole.at(-1) === 0xff && whole.subarray(1, -2).includes(0xff));
}

function checksums(whole: Uint8Array): EndMark[] {
  const marks: EndMark[] = [];
  for (let start = 0; start <= MAX_UNCHECKED; start++) {
    for (let after = 1; after <= MAX_AFTER; after++) {
      // The sum of one byte and some padding is just that byte.
      if (countTelling(whole, start, whole.length - after) < 2) break;
      const covered = whole.subarray(start, -after);
      CHECKSUMS.forEach(([checksum, size], index) => {
        if (size > after || !holds(whole, whole.length - after, size, computeChecksum(checksum, covered, size))) return;
        marks.push({
          sign: 'checksum',
          key: `checksum ${index} ${start} ${after}`,
          faint: size === 1,
          endsAt: (bytes, end) =>
            end - after >= start + 2 &&
            holds(bytes, end - after, size, computeChecksum(checksum, bytes.subarray(start, end - after), size)),
        });
      });
    }
  }
  return marks;
}

/** In either byte order. */
function holds(bytes: Uint8Array, at: number, size: number, value: number): boolean {
  const [first = 0, second = 0] = [bytes[at], bytes[at + 1]];
  return size === 1 ? first === value : first * 256 + second === value || second * 256 + first === value;
}
