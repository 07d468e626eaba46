import { filter, Subscription } from 'rxjs';
import { byteCount } from '../bytes/bytes.ts';
import type { Device } from '../client/device.ts';
import { Operation, type OperationOptions } from '../client/operation.ts';
import { AbortError, DisconnectedError, Mismatch, TimeoutError } from '../errors.ts';
import { Deadline, unlessTimedOut } from './deadline.ts';
import { receivedOf, sideOf } from './expectation.ts';
import type { Remark } from './journal.ts';
import type { Judge } from './judge.ts';
import type { Plan } from './plan.ts';
import { commandOf, PROGRAM_TIMEOUT, type RunProgram } from './program.ts';
import { expectRefusal } from './refusal.ts';
import type { Step } from './scenario.ts';
import type { StepKeys } from './schema.ts';
import type { Stage } from './stage.ts';
import { judgeStream } from './stream.ts';
import type { Variables } from './variables/variables.ts';
import { awaitNotification } from './wait.ts';

type Write = NonNullable<Plan['write']>;
type Source = NonNullable<Plan['source']>;

/** Carries out the steps of one scenario, and holds what passes from one to the next. */
export class Player {
  /** Why the link may be down: a step has seen it end, or a program has run since the last exchange. */
  #excuse: 'expected' | 'program' | undefined;

  constructor(
    private readonly stage: Stage,
    private readonly variables: Variables,
    private readonly runProgram: RunProgram | undefined,
  ) {}

  async play(step: Step, limits: OperationOptions): Promise<Remark | undefined> {
    const { keys } = step;
    if (keys.run) await this.#run(step, limits);
    else if (keys.reconnect) await this.#reconnect(keys, limits);
    else if (keys.pause !== undefined) await this.#pause({ ...limits, timeout: keys.pause }, step);
    else {
      const mended = await this.#mendLink(step, limits);
      const remark = await this.#exchange(keys, await this.stage.prepare(step, limits), limits);
      if (!mended) return remark;
      return { ...remark, text: ['on a new link', remark?.text ?? []].flat().join('; ') };
    }
    return undefined;
  }

  /** Connects again where a program has cost the link, or where a teardown needs one. Resolves with whether it did. */
  async #mendLink({ keys, phase }: Step, limits: OperationOptions): Promise<boolean> {
    const { stage } = this;
    const may = this.#excuse === 'program' || phase === 'teardown';
    if (this.#excuse === 'program') this.#excuse = undefined;
    const awaitsEnd = keys.expectDisconnect && keys.write === undefined;
    if (!may || awaitsEnd || !stage.device || (stage.connected && !stage.jammed)) return false;
    await this.#reconnect({}, limits);
    return true;
  }

  async #exchange(keys: StepKeys, { write, source }: Plan, limits: OperationOptions): Promise<Remark | undefined> {
    // Both come first, so that a variable which does not fit stops the step before it writes.
    const [bytes, judge] = [write?.encode(), source?.judge()];
    if (source && keys.silence !== undefined) await this.#silence(source, { ...limits, timeout: keys.for });
    if (source && (keys.discard ?? keys.stream ?? (write && keys.wait))) await this.stage.inbox(source).discard(limits);

    const deadline = new Deadline(keys.within, limits);
    if (write && bytes) await this.#request(deadline, (own) => this.#write(write, bytes, keys, own));
    if (keys.expectDisconnect) {
      await deadline.expect('The device did not disconnect', (own) => this.#linkEnd(own));
      this.#excuse = 'expected';
    }
    if (source === undefined || judge === undefined) return undefined;
    if (keys.read !== undefined) {
      const expectError = write ? undefined : keys.expectError;
      await this.#request(deadline, (own) => this.#read(source, judge, { ...keys, expectError }, own));
    } else if (keys.stream !== undefined) {
      return judgeStream(this.stage.inbox(source), judge.expectation, keys, deadline.start, limits);
    } else if (keys.wait !== undefined && keys.expectError === undefined) {
      const taken = await awaitNotification(this.stage.inbox(source), judge, deadline);
      this.#save(keys, source, taken.bytes);
      return taken.remark;
    }
    return undefined;
  }

  #request(deadline: Deadline, work: (limits: OperationOptions) => Promise<void>): Promise<void> {
    return deadline.bound((limits) =>
      work(limits).catch((error: unknown) => {
        this.stage.jammed ||= error instanceof TimeoutError || error instanceof AbortError;
        throw error;
      }),
    );
  }

  async #write(write: Write, bytes: Uint8Array, keys: StepKeys, limits: OperationOptions): Promise<void> {
    const { expectError, expectDisconnect } = keys;
    const writing = write.characteristic.write(bytes, { ...limits, ...write.checks });
    if (expectError !== undefined) {
      return expectRefusal(writing, `${byteCount(bytes.length)} on ${write.info.label}`, expectError);
    }
    try {
      if (!(await writing).acknowledged) await this.#device.flush(limits);
    } catch (error) {
      // A device that resets on a command need not acknowledge it first.
      if (!(expectDisconnect && error instanceof DisconnectedError && error.outcome !== 'not-sent')) throw error;
    }
  }

  async #read(source: Source, { expectation }: Judge, keys: StepKeys, limits: OperationOptions): Promise<void> {
    const { label } = source.info;
    const reading = source.characteristic.read({ ...limits, force: true });
    if (keys.expectError !== undefined) return expectRefusal(reading, `a read of ${label}`, keys.expectError);
    const bytes = await reading;
    expectation(bytes, label);
    this.#save(keys, source, bytes);
  }

  #save({ save }: StepKeys, { type }: Source, bytes: Uint8Array): void {
    if (save !== undefined) this.variables.save(save, receivedOf(bytes, type));
  }

  async #silence(source: Source, limits: OperationOptions): Promise<void> {
    const arrival = await unlessTimedOut(this.stage.inbox(source).take(limits));
    if (arrival === undefined) return;
    throw new Mismatch(`${source.info.label} sent a notification that no step has taken or discarded.`, {
      expected: { text: 'silence' },
      actual: sideOf(arrival.bytes, source.type),
    });
  }

  async #run(step: Step, { timeout = PROGRAM_TIMEOUT, signal }: OperationOptions): Promise<void> {
    const { within = timeout, save } = step.keys;
    const command = commandOf(step, this.variables);
    // A link that was lost before the program ran is not the program's doing.
    if (this.stage.connected || this.#excuse) this.#excuse = 'program';
    const printed = await (this.runProgram as RunProgram)(command, {
      timeout: within,
      signal,
      wanted: save !== undefined,
    });
    if (save !== undefined) this.variables.save(save, { tree: printed.replace(/\r?\n$/, ''), verbatim: true });
  }

  async #pause(limits: OperationOptions, { phase }: Step): Promise<void> {
    const never = (): Promise<never> => new Promise(() => undefined);
    const needsLink = this.stage.device && !this.#excuse && phase !== 'teardown';
    const ending = needsLink ? this.#linkEnd(limits) : new Operation('pausing', limits).run(never);
    if (await unlessTimedOut(ending)) throw new DisconnectedError('The link was lost, and no step expected that.');
  }

  async #reconnect({ within }: StepKeys, limits: OperationOptions): Promise<void> {
    await this.stage.relink(limits, (work) => new Deadline(within, limits).bound(work));
    this.#excuse = undefined;
  }

  #linkEnd(limits: OperationOptions): Promise<unknown> {
    const ended = this.#device.state$.pipe(filter((state) => state !== 'connected'));
    const watch = new Subscription();
    return new Operation('watching the link', limits).run(
      () => new Promise((resolve) => watch.add(ended.subscribe(resolve))),
      () => watch.unsubscribe(),
    );
  }

  get #device(): Device {
    return this.stage.device as Device;
  }
}
