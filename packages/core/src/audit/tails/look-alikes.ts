// A write ends in the same bytes as the wide one before it. Is that the bug, or is there an innocent reason?
// The head is as long as an earlier, narrower write, and the tail is the rest.

import { countTelling, isTelling } from './telling.ts';

/** How many values a head of each length can have. No counter takes steps of more than 64 bits. */
const RANGES = /* @__PURE__ */ Array.from({ length: 8 }, (_, length) => 256 ** length);

/** A counter of any width may move by this much. */
const SMALL_STEP = 16;

const WHITE_SPACE = [0x09, 0x0a, 0x0d];
const utf8 = /* @__PURE__ */ new TextDecoder();

/**
 * The odds against `write` ending like `wide` by chance. It is `innocent` if it reads as another value of the wide
 * kind, and a `doubt` if it only shows that values of this attribute are padded anyway.
 */
export function evidenceFor(narrow: Uint8Array, wide: Uint8Array, write: Uint8Array): number | 'innocent' | 'doubt' {
  const head = narrow.length;
  const tailEnd = write.length - sharedEnding(narrow, wide);
  // Negative numbers end in 0xff, but those that fill four bytes, or leap from -1 to the far end of the head, are rare.
  const maybeNegative = head < 4 && !(wide[head - 1] === 0xff && write[head - 1] === 0);
  const telling = countTelling(write, head, tailEnd, maybeNegative ? 0xff : 0);
  const repeated = startsWith(write, narrow) ? countTelling(narrow, 0, head) : 0;
  // 7 in 4 bytes with a tail of zeros is just what 7 in 8 bytes looks like. It takes the narrow write over again.
  if (telling === 0) return repeated > 0 && !isStep(wide, write, head) && !isText(write) ? odds(repeated) : 'doubt';
  if (isText(write) && isText(wide) && isText(narrow)) return 'innocent';
  // A counter creeps through every value and soon hits any one byte, but it seldom leaps onto a longer value.
  if (repeated > 0 && head > 1 && Math.abs(difference(write, wide)) > SMALL_STEP) return odds(telling);
  // Two zeros in a head of three bytes are as likely a pure colour after an opcode.
  const emptied = head > 3 && isHollow(write, head) && !isHollow(wide, head);
  if (!emptied && likeness(write, wide, head) > likeness(write, narrow, head)) return 'innocent';
  return isStep(wide, write, head) || isLaterTime(wide, write) ? 'innocent' : odds(telling);
}

/** `a - b`, for two little-endian numbers of one length. */
export function difference(a: Uint8Array, b: Uint8Array): number {
  let result = 0;
  for (let index = a.length - 1; index >= 0; index--) result = result * 256 + (a[index] ?? 0) - (b[index] ?? 0);
  return result;
}

/** Real values are far from random, so a byte that matches counts as only 16 to 1. */
function odds(telling: number): number {
  return 1 << Math.min(30, 4 * telling);
}

function startsWith(bytes: Uint8Array, start: Uint8Array): boolean {
  for (let index = 0; index < start.length; index++) if (bytes[index] !== start[index]) return false;
  return true;
}

/** The length of a terminator, such as a line ending, that narrow and wide messages both have. It is never a whole one. */
function sharedEnding(narrow: Uint8Array, wide: Uint8Array): number {
  const last = narrow.length - 1;
  let length = 0;
  while (length <= last && narrow[last - length] === wide[wide.length - 1 - length]) length++;
  return length <= last && isTelling(narrow[last]) ? length : 0;
}

/** Messages of one kind share an opcode, a length field or the upper bytes of a number. */
function likeness(a: Uint8Array, b: Uint8Array, head: number): number {
  let same = 0;
  for (let index = 0; index < head; index++) if (a[index] === b[index] && isTelling(a[index])) same++;
  return same;
}

/** Whether a value has a run of zeros in its middle, where the head ends. */
function isHollow(bytes: Uint8Array, head: number): boolean {
  return head > 2 && bytes[head - 1] === 0 && bytes[head - 2] === 0 && countTelling(bytes, head, bytes.length) > 0;
}

/** Whether `write` is as near to `wide` as the next value of a counter or a slider is. */
function isStep(wide: Uint8Array, write: Uint8Array, head: number): boolean {
  const step = difference(write, wide);
  // A hollow number, such as 2⁶³, is a constant rather than a count.
  if (isHollow(wide, head)) return step === 1;
  const range = RANGES[head] ?? 2 ** 64;
  return step <= Math.max(SMALL_STEP, range / 64) && -step <= Math.max(SMALL_STEP, range / 256);
}

/** Whether two values read as a number that has room to grow, or as a time that has moved on. */
export function isCount(before: Uint8Array, after: Uint8Array): boolean {
  return after.length <= 8 && (after.at(-1) === 0 || isLaterTime(before, after));
}

export function isLaterTime(wide: Uint8Array, write: Uint8Array): boolean {
  let time = 0;
  for (let index = wide.length - 1; index >= 0; index--) time = time * 256 + (wide[index] ?? 0);
  return (isRecent(time) || isRecent(time / 1e3) || isRecent(time / 1e6)) && difference(write, wide) > 0;
}

/** The years 2020 to 2039. */
function isRecent(unixSeconds: number): boolean {
  return unixSeconds >= 1_577_836_800 && unixSeconds < 2_208_988_800;
}

/** UTF-8 with no control characters but white space, and perhaps a NUL at the end. */
export function isText(bytes: Uint8Array): boolean {
  for (let index = bytes.length - (bytes[bytes.length - 1] === 0 ? 2 : 1); index >= 0; index--) {
    const byte = bytes[index] ?? 0;
    if (byte < 0x20 && !WHITE_SPACE.includes(byte)) return false;
  }
  return !utf8.decode(bytes).includes('\ufffd');
}
