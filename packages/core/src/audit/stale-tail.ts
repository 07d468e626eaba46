import { BorrowedTail } from './tails/borrowed-tail.ts';
import { EarlierWidth } from './tails/earlier-width.ts';
import { marksOf } from './tails/end-marks.ts';
import { MarkedEnd } from './tails/marked-end.ts';
import { OtherKind } from './tails/other-kind.ts';
import type { Rule, StaleTail, Written } from './tails/rule.ts';
import { changedLength } from './tails/telling.ts';

export type { Sign, StaleTail } from './tails/rule.ts';

/** How many of an attribute's earlier, narrower widths are remembered, and how many guesses at its end marks. */
const MAX_WIDTHS = 6;
const MAX_MARKS = 32;

/** The first write that looked stale, and how many did. */
type Suspicion<Write extends Written> = StaleTail<Write> & { count: number };

/**
 * Watches the writes to one attribute on one connection for the marks of a buffer that grows and never shrinks.
 * Its verdict can change with every write, and a single write that is shorter than the one before clears the app for good.
 */
export class StaleTailDetector<Write extends Written = Written> {
  readonly #marked = new Map<string, MarkedEnd<Write>>();
  /** A mark tells the end more exactly than the other rules, so marks go first. */
  readonly #rules: Rule<Write>[] = [new EarlierWidth(), new OtherKind(), new BorrowedTail()];
  readonly #suspicions = new Map<Rule<Write>, Suspicion<Write>>();
  /** Writes that set a new width, and so have no tail. Their marks are worked out only once they are needed. */
  #whole: Write[] = [];
  #narrower: Write[] = [];
  #previous: Write | undefined;
  #shrank = false;
  #writes = 0;

  /** That of the rule that explains the most writes, among those that all the writes so far bear out. */
  get suspicion(): Suspicion<Write> | undefined {
    if (this.#shrank) return undefined;
    const held = this.#rules.flatMap((rule) => (rule.convinced && this.#suspicions.get(rule)) || []);
    return held.sort((a, b) => b.count - a.count)[0];
  }

  /** The last write, if there were several and nothing in them clears the app or makes it suspect. */
  get undecided(): Write | undefined {
    return this.#writes > 1 && !this.#shrank && this.suspicion === undefined ? this.#previous : undefined;
  }

  /** Keeps `write`, whose bytes must not change. Returns the evidence if this one looks stale. */
  add(write: Write): StaleTail<Write> | undefined {
    const previous = this.#previous;
    this.#previous = write;
    this.#writes++;
    this.#shrank ||= write.bytes.length < (previous?.bytes.length ?? 0);
    if (this.#shrank) return undefined;
    if (write.bytes.length !== previous?.bytes.length) {
      if (previous?.bytes.length) this.#narrower = [...this.#narrower.slice(1 - MAX_WIDTHS), previous];
      this.#whole = [...this.#whole.slice(-MAX_WIDTHS), write];
      return undefined;
    }

    const step = { write, previous, changed: changedLength(write.bytes, previous.bytes), narrower: this.#narrower };
    // Until a write keeps the end of another, no mark has anything to show.
    if (this.#whole.length > 0 && step.changed > 0 && step.changed < write.bytes.length) this.#learn();
    let found: StaleTail<Write> | undefined;
    for (const rule of this.#rules) {
      const tail = rule.judge(step);
      if (tail === undefined) continue;
      const suspicion = this.#suspicions.get(rule) ?? { ...tail, count: 0 };
      this.#suspicions.set(rule, suspicion);
      suspicion.count++;
      if (rule.convinced) found ??= tail;
    }
    return found;
  }

  #learn(): void {
    for (const mark of this.#whole.splice(0).flatMap(({ bytes }) => marksOf(bytes))) {
      const known = this.#marked.get(mark.key);
      if (known) known.prove();
      else if (this.#marked.size < MAX_MARKS) {
        const rule = new MarkedEnd<Write>(mark);
        this.#rules.splice(this.#marked.size, 0, rule);
        this.#marked.set(mark.key, rule);
      }
    }
  }
}
