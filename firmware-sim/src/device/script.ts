import { sameBytes } from '@gattkit/core/bytes/bytes.ts';
import type { CharacteristicSimulation, SimulatedAnswer } from '@gattkit/core/profile/simulation.ts';

/** Where one characteristic stands in its `reads` and `answers`. Each goes round and round, across connections. */
export class Script {
  #reads = 0;
  /** By the first answer to those bytes. */
  readonly #turns = new WeakMap<SimulatedAnswer, number>();

  nextRead({ reads = [] }: CharacteristicSimulation = {}): Uint8Array | undefined {
    return reads[this.#reads++ % reads.length];
  }

  nextAnswer(written: Uint8Array, { answers = [] }: CharacteristicSimulation = {}): SimulatedAnswer | undefined {
    const fitting = answers.filter(({ to }) => sameBytes(to, written));
    if (fitting[0] === undefined) return undefined;
    const turn = this.#turns.get(fitting[0]) ?? 0;
    this.#turns.set(fitting[0], turn + 1);
    return fitting[turn % fitting.length];
  }
}
