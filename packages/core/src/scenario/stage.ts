import type { Device } from '../client/device.ts';
import type { OperationOptions } from '../client/operation.ts';
import { AmbiguousError, NotFoundError } from '../errors.ts';
import { Inbox } from './inbox.ts';
import { type Plan, planStep, type Target } from './plan.ts';
import { needRefusals } from './refusal.ts';
import type { Step } from './scenario.ts';
import type { Variables } from './variables/variables.ts';

/** Finds the device and connects to it, for a scenario whose `setup` may have to bring it into being first. */
export type Connect = (limits: OperationOptions) => Promise<Device>;

/** The device of one run, with what has been looked up on it and subscribed to. */
export class Stage {
  /** Set where a request was given up. It holds the link, and only a new one is free of it. */
  jammed = false;
  readonly #plans = new Map<Step, Plan>();
  readonly #inboxes = new Map<string, Inbox>();
  /** Of what the plans write and read. */
  readonly #selectors = new Set<string>();
  #device: Device | undefined;
  #relinking = false;

  constructor(
    private readonly connectFirst: Connect,
    private readonly variables: Variables,
    private readonly warn: (reason: string, step: Step) => void,
  ) {}

  /** `undefined` until it has been connected to. */
  get device(): Device | undefined {
    return this.#device;
  }

  get connected(): boolean {
    return this.#device?.state === 'connected';
  }

  /** Whether someone else has ended the link on purpose, as the panel's user can. That is not ours to undo. */
  get dismissed(): boolean {
    return this.#device?.state === 'disconnected' && !this.#relinking;
  }

  /** Whether the last attempt to connect has failed. */
  get unreachable(): boolean {
    return this.#device === undefined || this.#relinking;
  }

  async connect(limits: OperationOptions): Promise<Device> {
    return (this.#device ??= await this.connectFirst(limits));
  }

  /** Looks a step up, unless that has been done. From here on, no notification that it may want is missed. */
  async prepare(step: Step, limits: OperationOptions): Promise<Plan> {
    const known = this.#plans.get(step);
    if (known) return known;
    const device = await this.connect(limits);
    const plan = await planStep(step, device, this.variables, limits, (reason) => this.warn(reason, step));
    if (plan.write && step.keys.expectError !== undefined) needRefusals(device, 'expectError');
    const { source } = plan;
    if (source && step.keys.read === undefined && !this.#inboxes.has(source.info.selector)) {
      const inbox = new Inbox(source.characteristic, source.info.label);
      await inbox.open(limits).catch((error: unknown) => {
        inbox.close();
        throw error;
      });
      this.#inboxes.set(source.info.selector, inbox);
    }
    this.#plans.set(step, plan);
    for (const selector of [step.keys.write, step.keys.read]) if (selector !== undefined) this.#selectors.add(selector);
    return plan;
  }

  inbox({ info }: Target): Inbox {
    return this.#inboxes.get(info.selector) as Inbox;
  }

  /** Makes a new link, and subscribes again. `bound` times the connecting alone. */
  async relink(
    limits: OperationOptions,
    bound = (work: (own: OperationOptions) => Promise<unknown>) => work(limits),
  ): Promise<void> {
    const old = this.#device;
    this.#relinking = true;
    await old?.disconnect();
    await bound((own) => (old ? old.reconnect(own) : this.connect(own)));
    this.#relinking = this.jammed = false;
    // Discovery is done here, so that it counts against no later step's deadline.
    for (const selector of this.#selectors)
      await this.#device?.characteristic(selector).glance(limits).catch(unlessLacking);
    for (const inbox of this.#inboxes.values()) await inbox.open(limits);
  }

  /** Forgets what was looked up, and stops listening. */
  clear(): void {
    for (const inbox of this.#inboxes.values()) inbox.close();
    this.#inboxes.clear();
    this.#plans.clear();
    this.#selectors.clear();
  }
}

/** A device may come back with other services. That fails only a step that still needs what has gone. */
function unlessLacking(error: unknown): void {
  if (!(error instanceof NotFoundError || error instanceof AmbiguousError)) throw error;
}
