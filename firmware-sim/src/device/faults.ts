import { SERVICE_CHANGED } from '@gattkit/core/att/service-changed.ts';
import type { Fault, SimulatedOperation } from '@gattkit/core/profile/simulation.ts';
import type { Cell } from './cell.ts';

interface Armed {
  readonly fault: Fault;
  readonly cell: Cell | undefined;
  matches: number;
}

/** Numbers from 0 to 1 that are the same for the same seed: a counter, mixed by MurmurHash3's finaliser. */
export function seededRandom(seed: number): () => number {
  let counter = seed;
  return () => {
    let mixed = (counter = (counter + 0x9e3779b9) | 0);
    mixed = Math.imul(mixed ^ (mixed >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return ((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32;
  };
}

/** The faults that a device has been given. They count operations across connections. */
export class Faults {
  readonly #armed = new Set<Armed>();
  readonly #random: () => number;

  constructor(seed: number) {
    this.#random = seededRandom(seed);
  }

  /** Returns a function that takes the fault away again. */
  add(fault: Fault, cell: Cell | undefined): () => void {
    const armed = { fault, cell, matches: 0 };
    this.#armed.add(armed);
    return () => this.#armed.delete(armed);
  }

  /** Counts the operation for every fault that it matches, and returns the first that strikes. */
  strike(operation: SimulatedOperation, cell: Cell): Fault | undefined {
    let struck: Fault | undefined;
    // A client subscribes to Service Changed by itself, which must not use up a fault that is meant for the user.
    const onlyByName = operation === 'subscribe' && cell.profile.uuid === SERVICE_CHANGED;
    for (const armed of this.#armed) {
      const { on, nth, chance } = armed.fault;
      if ((on ? on !== operation : operation === 'prepare') || (armed.cell ? armed.cell !== cell : onlyByName))
        continue;
      armed.matches++;
      if ((nth ?? armed.matches) === armed.matches && (chance === undefined || this.#random() < chance)) {
        struck ??= armed.fault;
      }
    }
    return struck;
  }
}
