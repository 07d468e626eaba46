import type { Device } from '@gattkit/core/client/device.ts';
import type { Failure } from '@gattkit/core/scenario/failure.ts';
import { mostTelling, type StepResult, type Turn } from '@gattkit/core/scenario/journal.ts';
import { parseScenario } from '@gattkit/core/scenario/parse.ts';
import { runScenario } from '@gattkit/core/scenario/run.ts';
import type { Scenario } from '@gattkit/core/scenario/scenario.ts';
import { Model } from '../model.ts';

/** How far one step has got, over all of its repeats. */
export interface Progress {
  readonly state: 'running' | 'passed' | 'failed' | 'skipped';
  readonly rounds: number;
  /** In milliseconds. */
  readonly duration: number;
  /** Of its rounds so far, the one that has most to say. */
  readonly result: StepResult | undefined;
}

/** The loaded scenario, and the results of its last run. It keeps one result for each step, however often that runs. */
export class Runner extends Model {
  scenario: Scenario | undefined;
  /** By the `location` of a step, which is an object of its own for each. */
  readonly progress = new Map<Turn['location'], Progress>();
  /** The file's own `vars`. */
  declared: Scenario['vars'] = new Map();
  /** What has been typed in their place. */
  readonly vars = new Map<string, string>();
  /** On the values of the last run, which only the device's types could show. */
  readonly warnings: string[] = [];
  /** Set once a run has ended. A teardown can add failures to the first. */
  verdict: { readonly failures: readonly Failure[] } | undefined;
  #content: Uint8Array | string = '';
  #run: AbortController | undefined;

  get running(): boolean {
    return this.#run !== undefined;
  }

  /** Throws `FileError`, and then keeps the scenario that it had. */
  load(file: string, content: Uint8Array | string): void {
    this.scenario = parseScenario(content, { file });
    this.declared = this.scenario.vars;
    this.#content = content;
    this.vars.clear();
    this.clear();
  }

  /** With no text, it is the file's own again. */
  setVariable(name: string, text: string): void {
    if (text === '') this.vars.delete(name);
    else this.vars.set(name, text);
    this.changed();
  }

  /** Ends a run and forgets its results, which hold for one scenario on one device. */
  clear(): void {
    this.stop();
    this.#reset(undefined);
  }

  /** Rejects with `FileError` if a variable does not suit its place. */
  async run(device: Device): Promise<void> {
    if (this.scenario === undefined || this.running) return;
    this.scenario = parseScenario(this.#content, { file: this.scenario.file, vars: this.vars });
    const run = new AbortController();
    const failures = new Set<Failure | undefined>();
    this.#reset(run);
    try {
      const failure = await runScenario(this.scenario, device, {
        signal: run.signal,
        onStart: (turn) => this.#advance(run, turn),
        onWarning: (warning) => this.#run === run && this.warnings.push(warning),
        onStep: (result) => {
          failures.add(result.failure);
          this.#advance(run, result, result);
        },
      });
      if (this.#run === run)
        this.verdict = { failures: [...failures.add(failure)].filter((each) => each !== undefined) };
    } finally {
      if (this.#run === run) this.#run = undefined;
      this.changed();
    }
  }

  stop(): void {
    this.#run?.abort();
  }

  #reset(run: AbortController | undefined): void {
    this.#run = run;
    this.progress.clear();
    this.warnings.length = 0;
    this.verdict = undefined;
    this.changed();
  }

  #advance(run: AbortController, { location, round }: Turn, result?: StepResult): void {
    if (this.#run !== run) return;
    const earlier = this.progress.get(location);
    this.progress.set(location, {
      state: stateOf(result),
      rounds: round,
      duration: (earlier?.duration ?? 0) + (result?.duration ?? 0),
      result: result ? mostTelling(earlier?.result, result) : earlier?.result,
    });
    this.changedSoon();
  }
}

function stateOf(result: StepResult | undefined): Progress['state'] {
  if (result === undefined) return 'running';
  return result.skipped === undefined ? (result.failure ? 'failed' : 'passed') : 'skipped';
}
