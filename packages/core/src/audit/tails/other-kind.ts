import { isCount, isText } from './look-alikes.ts';
import { opcodeAt, type Rule, type StaleTail, type Step, type Written } from './rule.ts';
import { countDifferences, varietyOf } from './telling.ts';

/** The least that has to change at the start, and to stay at the end. */
const LEAST = 3;

/** Messages of other kinds overwrite the start to different depths, and each keeps the end of the write before. */
export class OtherKind<Write extends Written> implements Rule<Write> {
  #first: StaleTail<Write> | undefined;
  #depthVaries = false;
  #lengthVaries = false;
  #endingVaries = false;

  /** Where all writes have one length and one ending, that may simply be how the messages end. */
  get convinced(): boolean {
    return this.#depthVaries && (this.#lengthVaries || this.#endingVaries);
  }

  judge(step: Step<Write>): StaleTail<Write> | undefined {
    const { write, previous, changed, narrower } = step;
    if (!isOverwritten(step)) return undefined;
    const narrow = narrower.find(({ bytes }) => bytes.length === changed);
    const tail = { sign: 'other-kind', meant: changed, narrow, wide: previous, stale: write } as const;
    const { meant, stale } = (this.#first ??= tail);
    // A head of one length seems a byte shorter whenever its last byte happens to stay.
    this.#depthVaries ||= changed > meant || changed < meant - 1;
    this.#lengthVaries ||= narrower.length > 0;
    this.#endingVaries ||= countDifferences(write.bytes.subarray(-LEAST), stale.bytes.subarray(-LEAST)) === LEAST;
    return tail;
  }
}

function isOverwritten(step: Step<Written>): boolean {
  const { write, previous, changed } = step;
  const { bytes } = write;
  if (changed < LEAST || bytes.length - changed < LEAST) return false;
  const kind = opcodeAt(step);
  if (bytes[kind] === previous.bytes[kind]) return false;
  if (countDifferences(bytes, previous.bytes) < Math.max(LEAST, (changed - kind) * (2 / 3))) return false;
  return varietyOf(bytes.subarray(changed)) >= LEAST && !isCount(previous.bytes, bytes) && !isText(bytes);
}
