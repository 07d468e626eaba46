import type { EndMark } from './end-marks.ts';
import { isLaterTime } from './look-alikes.ts';
import type { Rule, StaleTail, Step, Written } from './rule.ts';
import { countDifferences, countTelling, varietyOf } from './telling.ts';

/** Evidence is counted in the different telling bytes of a tail. Sound messages of one width often share their last three. */
const ENOUGH = 4;
/** A long tail may be one constant, so it outweighs only one write that speaks against it. */
const MOST_OF_ONE_TAIL = 6;
const MAX_TAILS = 16;
/** Past it, the guess is given up. */
const MAX_MISFITS = 63;

/** How far past its last changed byte the end of a message is looked for. */
const REACH = 16;

/** A length byte, a terminator or a checksum ends the message early, and the write before shows past it. */
export class MarkedEnd<Write extends Written> implements Rule<Write> {
  /** Each different tail counts once. */
  readonly #tails = new Set<string>();
  #evidence = 0;
  /** Writes that bear no such mark. */
  #misfits = 0;
  /** Messages that bear it, besides the one that it was guessed from. */
  #sightings = 0;
  #proven = false;
  /** The last write's, if it looked stale. */
  #last: StaleTail<Write> | undefined;

  constructor(private readonly mark: EndMark) {}

  get convinced(): boolean {
    if (this.mark.faint && this.#sightings < 2) return false;
    return this.#evidence >= ENOUGH + 2 * Math.log2(1 + this.#misfits);
  }

  /** A whole message of another width bears the mark too, so it is no chance. */
  prove(): void {
    if (!this.#proven) this.#evidence += this.mark.faint ? 1 : this.mark.sign === 'length' ? 3 : 2;
    this.#proven = true;
    this.#sightings++;
  }

  judge(step: Step<Write>): StaleTail<Write> | undefined {
    const { write, previous, changed, narrower } = step;
    const last = this.#last?.stale === previous ? this.#last : undefined;
    if (changed === 0) return (this.#last = last && { ...last, stale: write });
    if (this.#misfits > MAX_MISFITS && !this.convinced) return undefined;

    const meant = this.#endOf(write.bytes, changed, last?.meant);
    if (meant === undefined) {
      // An ending that has merely stayed bears nothing out. If it is faint, this was one more try at chance.
      if (!this.mark.endsAt(write.bytes, write.bytes.length)) this.#misfits++;
      else if (this.mark.sign === 'checksum') this.#sightings++;
      else if (this.#isFaintEnding && !this.#proven) this.#misfits++;
      return undefined;
    }
    this.#weigh(step, meant);
    const narrow = narrower.find(({ bytes }) => bytes.length === meant);
    const wide = last && last.meant <= meant ? last.wide : previous;
    return (this.#last = { sign: this.mark.sign, meant, narrow, wide, stale: write });
  }

  get #isFaintEnding(): boolean {
    return this.mark.sign === 'terminator' && this.mark.faint === true;
  }

  /** The first end that leaves every change inside the message, and something outside. */
  #endOf(bytes: Uint8Array, changed: number, lastEnd: number | undefined): number | undefined {
    // Any old message may hold a faint ending somewhere, so that counts only where it is new.
    const farthest = Math.min(bytes.length - 1, changed + (this.#isFaintEnding ? 0 : REACH));
    for (let end = changed; end <= farthest; end++) if (this.mark.endsAt(bytes, end)) return end;
    return lastEnd && lastEnd >= changed && this.mark.endsAt(bytes, lastEnd) ? lastEnd : undefined;
  }

  /** One field that takes a new value is no evidence. A new message is: its changes run right up to its end. */
  #weigh({ write: { bytes }, previous, changed }: Step<Write>, end: number): void {
    if (this.#tails.size >= MAX_TAILS || this.mark.endsAt(previous.bytes, end)) return;
    const isNew = countDifferences(bytes, previous.bytes) > (this.#isFaintEnding ? 2 : 1);
    // A length that has held for two widths needs no more than its own word.
    const trusted = this.#proven && this.mark.sign === 'length';
    if (!(trusted || (isNew && countTelling(bytes, changed, end) === 0)) || isLaterTime(previous.bytes, bytes)) return;
    this.#sightings++;
    const tail = bytes.subarray(end).join();
    if (this.#tails.has(tail)) return;
    const telling = Math.min(MOST_OF_ONE_TAIL, varietyOf(bytes.subarray(end)));
    this.#tails.add(tail);
    this.#evidence += trusted ? Math.max(1, telling) : telling;
  }
}
