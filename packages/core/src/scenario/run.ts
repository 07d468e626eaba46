import { Device } from '../client/device.ts';
import type { OperationOptions } from '../client/operation.ts';
import { checkPrograms, checkScenario } from './check.ts';
import type { Failure } from './failure.ts';
import { Journal, type RunOptions, type Turn } from './journal.ts';
import { Player } from './player.ts';
import type { RunProgram } from './program.ts';
import { actsOf, needsDevice, preludeOf, type Scenario, type Step, unroll } from './scenario.ts';
import { type Connect, Stage } from './stage.ts';
import { Variables } from './variables/variables.ts';

interface ScenarioOptions extends RunOptions {
  /** Without it, a scenario that has a `run` fails before its first step. */
  readonly runProgram?: RunProgram | undefined;
}

/**
 * Runs a scenario up to its first failure, and then its teardown, even after `signal` has fired. Resolves with the
 * first failure, or with nothing if it passed; any later one goes to `onStep` alone. Steps are looked up and encoded
 * before the first runs, so a failure there comes with no call of `onStep`, and needs no teardown.
 */
export async function runScenario(
  scenario: Scenario,
  device: Device | Connect,
  options: ScenarioOptions = {},
): Promise<Failure | undefined> {
  const run = new Run(scenario, device instanceof Device ? () => Promise.resolve(device) : device, options);
  try {
    const failure = await run.perform();
    const untidy = await run.tearDown();
    return failure ?? untidy;
  } finally {
    run.close();
  }
}

class Run {
  readonly #journal: Journal;
  readonly #variables: Variables;
  readonly #stage: Stage;
  readonly #player: Player;
  readonly #rounds = new Map<Step, number>();

  constructor(
    private readonly scenario: Scenario,
    connect: Connect,
    private readonly options: ScenarioOptions,
  ) {
    this.#journal = new Journal(options);
    this.#variables = new Variables(scenario.vars);
    this.#stage = new Stage(
      async (limits) => this.#journal.follow(await connect(limits)),
      this.#variables,
      (reason, { location }) => this.#journal.warn(reason, location),
    );
    this.#player = new Player(this.#stage, this.#variables, options.runProgram);
  }

  async perform(): Promise<Failure | undefined> {
    const { scenario, options } = this;
    const limits = { timeout: options.timeout, signal: options.signal };
    const [prelude, acts] = [new Set(preludeOf(scenario)), actsOf(scenario)];
    let current: readonly Step[] | undefined;
    let failure = await this.#journal.attempt({ file: scenario.file }, () => {
      if (!options.runProgram) checkPrograms(scenario, 'No program may be run here.');
    });

    for (const step of unroll(scenario.sequence)) {
      if (failure) break;
      const act = acts.get(step) as readonly Step[];
      // Such a step makes the first connection itself, and so can give a board more time to start.
      const connects = step.keys.reconnect && prelude.size > 0 && !this.#stage.device;
      if (act !== current && !prelude.has(step) && !connects) failure = await this.#prepare((current = act), limits);
      if (failure) break;
      if (step.phase === 'setup' && step.keys.reconnect) {
        this.#stage.clear();
        current = undefined;
      }
      failure = await this.#journal.step(this.#turnOf(step), () => this.#player.play(step, limits));
    }
    return failure;
  }

  /** Every step is tried, whatever became of the one before. */
  async tearDown(): Promise<Failure | undefined> {
    if (this.#rounds.size === 0) return undefined;
    const stage = this.#stage;
    let first: Failure | undefined;
    let unreachable = false;
    for (const step of unroll(this.scenario.teardown)) {
      const unsaved = step.needs.find((name) => !this.#variables.has(name));
      if (step.keys.run ?? step.keys.reconnect) unreachable = false;
      const reason =
        (unsaved && `\${${unsaved}} was never saved`) ??
        (needsDevice(step) && (unreachable || stage.dismissed) && 'the device is not connected');
      if (reason) {
        this.#journal.skip(this.#turnOf(step), reason);
        continue;
      }
      const play = (): ReturnType<Player['play']> => this.#player.play(step, { timeout: this.options.timeout });
      const failure = await this.#journal.step(this.#turnOf(step), play);
      // Looking for it again would cost every later step the whole timeout.
      unreachable ||= failure !== undefined && needsDevice(step) && stage.unreachable;
      first ??= failure;
    }
    return first;
  }

  close(): void {
    this.#journal.close();
    this.#stage.clear();
  }

  async #prepare(act: readonly Step[], limits: OperationOptions): Promise<Failure | undefined> {
    const { scenario } = this;
    const [journal, stage] = [this.#journal, this.#stage];
    let failure = await journal.attempt({ file: scenario.file }, async () => {
      checkScenario(scenario, (await stage.connect(limits)).profile);
    });
    for (const step of act) failure ??= await journal.attempt(step.location, () => stage.prepare(step, limits));
    if (failure && this.#rounds.size > 0) journal.fail('connect, and look up the steps to come', failure);
    return failure;
  }

  #turnOf(step: Step): Turn {
    const { title, location, times, phase } = step;
    const round = (this.#rounds.get(step) ?? 0) + 1;
    this.#rounds.set(step, round);
    return { title, location, times, round, phase };
  }
}
