import type { FileLocation } from '../errors.ts';
import type { At } from '../file/locator.ts';
import type { StepKeys } from './schema.ts';
import type { Written } from './variables/variable.ts';

/** A hardware-in-loop test. Its values are still text: their types come from a profile or from the device. */
export interface Scenario {
  readonly name: string;
  readonly file: string;
  readonly device: string | undefined;
  /** The path as written, which is relative to `file`. */
  readonly profile: { readonly path: string; readonly location: FileLocation } | undefined;
  /** By name. One that the file leaves empty has to be given for each run. */
  readonly vars: ReadonlyMap<string, Written | undefined>;
  /** Each step once: the setup, the steps and the teardown. A table gives one for each row. */
  readonly steps: readonly Step[];
  /** The setup and the steps, with their repeats. */
  readonly sequence: Sequence;
  readonly teardown: Sequence;
  /** What may not be meant as it is written. Each starts with `file:line`. */
  readonly warnings: readonly string[];
}

/** The makings of a warning. */
export interface Note {
  readonly reason: string;
  readonly location: FileLocation;
}

export interface Sequence {
  readonly repeat: number;
  readonly items: readonly (Step | Sequence)[];
}

export interface Step {
  /** Its name, or else what it does: `write command u32:7, wait status`. */
  readonly title: string;
  readonly location: FileLocation;
  /** How often it runs, with all the repeats around it multiplied. */
  readonly times: number;
  readonly phase: 'setup' | 'teardown' | undefined;
  /** Its values still have their `${…}`. */
  readonly keys: Readonly<StepKeys>;
  /** The saved names in its values. With any, those can be encoded only when its turn comes. */
  readonly needs: readonly string[];
  /** Takes a path from the step, such as `['value']`. */
  readonly at: At;
}

/** The steps in the order that they run. */
export function* unroll({ repeat, items }: Sequence): Generator<Step> {
  for (let round = 0; round < repeat; round++) {
    for (const item of items) {
      if ('items' in item) yield* unroll(item);
      else yield item;
    }
  }
}

export function needsDevice({ keys }: Step): boolean {
  return keys.run === undefined && keys.pause === undefined;
}

/** The programs and pauses that a setup starts with. They run before the device is looked for. */
export function preludeOf({ steps }: Scenario): readonly Step[] {
  const opening = steps.slice(
    0,
    steps.findIndex((step) => step.phase !== 'setup' || needsDevice(step)),
  );
  return opening.some(({ keys }) => keys.run) ? opening : [];
}

/** For each step, all that are looked up with it. After a `reconnect` in the setup, the firmware may be another. */
export function actsOf({ steps }: Scenario): ReadonlyMap<Step, readonly Step[]> {
  const acts = new Map<Step, Step[]>();
  let act: Step[] = [];
  for (const step of steps) {
    act.push(step);
    acts.set(step, act);
    if (step.phase === 'setup' && step.keys.reconnect) act = [];
  }
  return acts;
}
