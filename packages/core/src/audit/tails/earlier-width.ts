import { difference, evidenceFor } from './look-alikes.ts';
import type { Rule, StaleTail, Step, Written } from './rule.ts';
import { changedLength } from './telling.ts';

/** The evidence that outweighs one write that speaks against the bug: that of one telling byte. */
const WEIGHT_OF_DOUBT = 16;

/** A write differs from a wide one only within the width of an earlier, narrow one, and is no likely next wide value. */
export class EarlierWidth<Write extends Written> implements Rule<Write> {
  /** The last write that looked stale. */
  #last: StaleTail<Write> | undefined;
  #evidence = 0;
  #doubts = 0;
  /** Whether the writes have only ever risen as numbers, and whether they did so by a carry into the tail. */
  #rising = true;
  #carried = false;

  /** Among many wide values, two may end alike by chance. So the evidence has to grow with the number that did not. */
  get convinced(): boolean {
    return !(this.#rising && this.#carried) && this.#evidence >= WEIGHT_OF_DOUBT * (1 + this.#doubts);
  }

  judge({ write, previous, narrower }: Step<Write>): StaleTail<Write> | undefined {
    const head = narrower.at(-1)?.bytes.length;
    if (head === undefined) return undefined;
    const wide = this.#last?.stale === previous ? this.#last.wide : previous;
    this.#rising &&= difference(write.bytes, previous.bytes) >= 0;
    const changed = changedLength(write.bytes, wide.bytes);
    if (changed === 0) return undefined;
    const narrow = narrower.find(({ bytes }) => bytes.length >= changed);
    if (narrow === undefined) {
      this.#doubts++;
      this.#carried ||= this.#rising && difference(write.bytes.subarray(head), previous.bytes.subarray(head)) <= 2;
      return undefined;
    }
    let evidence = evidenceFor(narrow.bytes, wide.bytes, write.bytes);
    // What could pass for another wide value is more likely the next narrow one, if it is a step from a stale write.
    if (evidence === 'innocent' && previous !== wide && Math.abs(difference(write.bytes, previous.bytes)) === 1) {
      evidence = 0;
    }
    if (evidence === 'doubt') this.#doubts++;
    if (typeof evidence !== 'number') return undefined;
    this.#evidence += evidence;
    return (this.#last = { sign: 'earlier-width', meant: narrow.bytes.length, narrow, wide, stale: write });
  }
}
