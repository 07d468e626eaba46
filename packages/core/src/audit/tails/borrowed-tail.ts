import { opcodeAt, type Rule, type StaleTail, type Step, type Written } from './rule.ts';

const ENOUGH_TAILS = 3;
/** A byte with more values than this is a counter or a quantity. */
const MAX_OPCODES = 24;

interface Opcode {
  /** How far its writes have ever changed anything. */
  readonly depth: number;
  /** The first byte of each different tail. */
  readonly tails: Set<number | undefined>;
}

/** Once the writes have grown, one opcode keeps coming with whatever tail the write before had, and never with its own. */
export class BorrowedTail<Write extends Written> implements Rule<Write> {
  readonly #opcodes = new Map<number | undefined, Opcode>();
  #at: number | undefined;
  #suspect: number | undefined;

  get convinced(): boolean {
    return this.#opcodes.size <= MAX_OPCODES && this.#opcodes.get(this.#suspect)?.tails.size === ENOUGH_TAILS;
  }

  judge(step: Step<Write>): StaleTail<Write> | undefined {
    const { write, previous, changed, narrower } = step;
    if (narrower.length === 0 || this.#opcodes.size > MAX_OPCODES) return undefined;
    const byte = write.bytes[(this.#at ??= opcodeAt(step))];
    const known = this.#opcodes.get(byte);
    const opcode = known && known.depth >= changed ? known : { depth: changed, tails: new Set<number | undefined>() };
    this.#opcodes.set(byte, opcode);
    const { depth, tails } = opcode;
    if (byte === previous.bytes[this.#at] || depth === write.bytes.length) return undefined;
    if (tails.size < ENOUGH_TAILS) tails.add(write.bytes[depth]);
    if (tails.size < ENOUGH_TAILS || (this.#suspect ??= byte) !== byte) return undefined;
    const narrow = narrower.find(({ bytes }) => bytes.length === depth);
    return { sign: 'borrowed-tail', meant: depth, narrow, wide: previous, stale: write };
  }
}
