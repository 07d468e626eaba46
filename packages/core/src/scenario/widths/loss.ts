import { byteCount, sameBytes } from '../../bytes/bytes.ts';
import { type Span, spansOf } from '../../codec/spans.ts';
import { isNumeric } from '../../codec/traits.ts';
import { formatPath, Mismatch } from '../../errors.ts';
import { sideOf } from '../expectation.ts';
import type { Subject } from './subjects.ts';
import { unlessRefused } from './values.ts';

/** A write that the firmware did not refuse, and what it held on either side. */
export interface Trial {
  readonly before: Uint8Array;
  readonly written: Uint8Array;
  readonly after: Uint8Array;
}

/** A value this close to the written one, as a share of it, has been rounded. */
const ROUNDING = 0.02;

const IF_UNREAD = 'If it is not meant to read back, give it a "writeType", or leave "read" out of its properties';
const IF_MASKED = 'If it is meant to, say so in its type: give it a "max", or make the unused bytes "padding"';

/**
 * Looks for what clamping and rounding cannot explain: a value or a field that no write moves, or a field of which
 * some bytes follow the writes while others stand still. `patterns` are those of the trials that differ in every byte.
 */
export function findLoss(subject: Subject, patterns: readonly Trial[], trials: readonly Trial[]): Mismatch | undefined {
  const moving = trials.filter(({ before, after }) => !sameBytes(before, after));
  if (moving.length === 0) {
    const ignored = trials.find(({ written, after }) => !sameBytes(after.subarray(0, written.length), written));
    return (
      ignored && mismatchOf(subject, `ignores writes of ${byteCount(ignored.written.length)}. ${IF_UNREAD}`, ignored)
    );
  }

  const [first, second] = patterns;
  if (first === undefined) return undefined;
  for (const span of spansOf(subject.type, subject.type.decode(first.written)).filter(({ computed }) => !computed)) {
    const cut = (bytes: Uint8Array): Uint8Array => bytes.subarray(span.offset, span.offset + span.size);
    const name = formatPath(span.path);
    const asked = moving.filter(({ before, written }) => !sameBytes(cut(before), cut(written)));
    // One refusal is no proof: a field at its limit stays there when it is asked to go further.
    if (name && asked.length > 1 && trials.every(({ before, after }) => sameBytes(cut(before), cut(after)))) {
      return mismatchOf(subject, `ignores what is written to ${name}. ${IF_UNREAD}`, asked[0] as Trial);
    }
    if (second === undefined) continue;
    const told = Array.from({ length: span.size }, (_, index) => span.offset + index).filter(
      (index) => first.written[index] !== second.written[index],
    );
    const following = told.filter((index) => patterns.every(({ written, after }) => after[index] === written[index]));
    const still = told.filter((index) => first.after[index] === second.after[index]);
    const isHole = still.some((index) => index > Math.min(...following) && index < Math.max(...following));
    if (following.length > 0 && still.length > 0 && (isHole || !isRounded(span, cut(first.after), still))) {
      const share = `${span.size - still.length} of ${byteCount(span.size)}`;
      return mismatchOf(subject, `keeps only ${share}${name && ` of ${name}`}. ${IF_MASKED}`, first);
    }
  }
  return undefined;
}

/** A big-endian number that loses its last bytes is close to what it was too, but a short copy is the likelier cause. */
function isRounded({ codec, value, offset, size }: Span, held: Uint8Array, still: readonly number[]): boolean {
  if (!isNumeric(codec) || still.includes(offset + size - 1)) return false;
  return Math.abs(Number(unlessRefused(() => codec.decode(held))) / Number(value) - 1) < ROUNDING;
}

export function mismatchOf(
  { label, type }: Subject,
  problem: string,
  { written, after }: Pick<Trial, 'written' | 'after'>,
): Mismatch {
  return new Mismatch(`${label} ${problem}.`, { expected: sideOf(written, type), actual: sideOf(after, type) });
}
