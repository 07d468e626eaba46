import { filter, Subscription } from 'rxjs';
import { byteCount } from '../bytes/bytes.ts';
import type { Device } from '../client/device.ts';
import { Operation, type OperationOptions } from '../client/operation.ts';
import { DisconnectedError, Mismatch, TimeoutError } from '../errors.ts';
import { Deadline } from './deadline.ts';
import { sideOf } from './expectation.ts';
import { Inbox } from './inbox.ts';
import { type Plan, planStep, type Target } from './plan.ts';
import { expectRefusal, needRefusals } from './refusal.ts';
import type { Step } from './scenario.ts';
import type { StepKeys } from './schema.ts';

type Write = NonNullable<Plan['write']>;
type Source = NonNullable<Plan['source']>;

/** Carries out the steps of one scenario, and holds what passes from one to the next. */
export class Player {
  readonly #plans = new Map<Step, Plan>();
  readonly #inboxes = new Map<string, Inbox>();
  #disconnectExpected = false;

  constructor(
    private readonly device: Device,
    private readonly limits: OperationOptions,
  ) {}

  /** For every step, before the first is played. From here on, no notification that it may want is missed. */
  async prepare(step: Step): Promise<void> {
    const plan = await planStep(step, this.device, this.limits);
    if (plan.write && step.keys.expectError !== undefined) needRefusals(this.device, 'expectError');
    this.#plans.set(step, plan);
    const { source } = plan;
    if (source === undefined || step.keys.read !== undefined || this.#inboxes.has(source.info.selector)) return;
    const inbox = new Inbox(source.characteristic, source.info.label);
    this.#inboxes.set(source.info.selector, inbox);
    await inbox.open(this.limits);
  }

  async play(step: Step): Promise<void> {
    const { keys } = step;
    const { write, source } = this.#plans.get(step) as Plan;
    if (keys.reconnect) return this.#reconnect(keys);
    if (keys.pause !== undefined) return this.#pause(keys.pause);
    if (source && keys.for !== undefined) return this.#silence(source, keys.for);
    if (source && (keys.discard ?? (write && keys.wait))) await this.#inbox(source).discard(this.limits);

    const deadline = new Deadline(keys.within, this.limits);
    if (write) await deadline.bound((limits) => this.#write(write, keys, limits));
    if (keys.expectDisconnect) {
      await deadline.expect('The device did not disconnect', (limits) => this.#linkEnd(limits));
      this.#disconnectExpected = true;
    } else if (source && keys.read !== undefined) {
      await deadline.bound((limits) => read(source, write ? undefined : keys.expectError, { ...limits, force: true }));
    } else if (source && keys.wait !== undefined && keys.expectError === undefined) {
      const { label } = source.info;
      const take = (limits: OperationOptions): Promise<Uint8Array> => this.#inbox(source).take(limits);
      source.expectation(await deadline.expect(`No notification came on ${label}`, take), label);
    }
  }

  close(): void {
    for (const inbox of this.#inboxes.values()) inbox.close();
  }

  async #write(write: Write, { expectError, expectDisconnect }: StepKeys, limits: OperationOptions): Promise<void> {
    const writing = write.characteristic.write(write.bytes, { ...limits, ...write.checks });
    if (expectError !== undefined) {
      return expectRefusal(writing, `${byteCount(write.bytes.length)} on ${write.info.label}`, expectError);
    }
    try {
      if (!(await writing).acknowledged) await this.device.flush(limits);
    } catch (error) {
      // A device that resets on a command need not acknowledge it first.
      if (!(expectDisconnect && error instanceof DisconnectedError && error.outcome !== 'not-sent')) throw error;
    }
  }

  async #silence(source: Source, timeout: number): Promise<void> {
    const bytes = await unlessTimedOut(this.#inbox(source).take({ ...this.limits, timeout }));
    if (bytes === undefined) return;
    throw new Mismatch(`${source.info.label} sent a notification that no step has taken or discarded.`, {
      expected: { text: 'silence' },
      actual: sideOf(bytes, source.type),
    });
  }

  async #pause(timeout: number): Promise<void> {
    const limits = { ...this.limits, timeout };
    const never = (): Promise<never> => new Promise(() => undefined);
    const ending = this.#disconnectExpected ? new Operation('pausing', limits).run(never) : this.#linkEnd(limits);
    if (await unlessTimedOut(ending)) throw new DisconnectedError('The link was lost, and no step expected that.');
  }

  async #reconnect({ within }: StepKeys): Promise<void> {
    await this.device.disconnect();
    await new Deadline(within, this.limits).bound((limits) => this.device.reconnect(limits));
    this.#disconnectExpected = false;
    // Discovery is done here, so that it counts against no later step's deadline.
    await this.device.services(this.limits);
    for (const inbox of this.#inboxes.values()) await inbox.open(this.limits);
  }

  #linkEnd(limits: OperationOptions): Promise<unknown> {
    const ended = this.device.state$.pipe(filter((state) => state !== 'connected'));
    const watch = new Subscription();
    return new Operation('watching the link', limits).run(
      () => new Promise((resolve) => watch.add(ended.subscribe(resolve))),
      () => watch.unsubscribe(),
    );
  }

  #inbox({ info }: Target): Inbox {
    return this.#inboxes.get(info.selector) as Inbox;
  }
}

async function read(
  { characteristic, info, expectation }: Source,
  expectError: number | undefined,
  options: OperationOptions & { readonly force: boolean },
): Promise<void> {
  const reading = characteristic.read(options);
  if (expectError === undefined) expectation(await reading, info.label);
  else await expectRefusal(reading, `a read of ${info.label}`, expectError);
}

async function unlessTimedOut<Result>(work: Promise<Result>): Promise<Result | undefined> {
  try {
    return await work;
  } catch (error) {
    if (error instanceof TimeoutError) return undefined;
    throw error;
  }
}
