import { BehaviorSubject } from 'rxjs';
import type { Agent } from '../agent.ts';
import { type Bus, BusError, type Incoming, type Typed } from './bus.ts';

const PATH: Typed = ['o', '/gattkit/agent'];

/** How long the agent stays after a call has ended: for the next call, and for a device that asks to pair by itself. */
const LINGER = 2000;

/** A pairing in which nothing happens for this long has failed (Core specification Vol 3 Part H 3.4). */
const PAIRING_TIMEOUT = 30_000;

/** One device's pairing, as far as bluetoothd lets us see it: by its questions. */
export class Pairing {
  /** From the first question to the end of the call that led to it. */
  readonly underWay$ = new BehaviorSubject(false);
  /** Whether there has been a question since the device last answered a call. */
  unproven = false;
  #ended = new AbortController();
  #asking = false;
  #timer: NodeJS.Timeout | undefined;

  constructor(readonly agent: Agent) {}

  /** Resolves with the method's results, or with `undefined` to decline. */
  async answer(member: string, number: number): Promise<Typed[] | undefined> {
    if (!this.underWay$.value) this.underWay$.next(true);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.end(), PAIRING_TIMEOUT).unref();
    this.#asking = this.unproven = true;
    return this.#ask(member, number, this.#ended.signal).finally(() => (this.#asking = false));
  }

  /** No call is under way any more. A device that has asked to pair by itself may still wait for its answer. */
  idle(): void {
    if (!this.#asking) this.end();
  }

  end(): void {
    if (!this.underWay$.value) return;
    clearTimeout(this.#timer);
    this.#ended.abort();
    this.#ended = new AbortController();
    this.underWay$.next(false);
  }

  async #ask(member: string, number: number, signal: AbortSignal): Promise<Typed[] | undefined> {
    switch (member) {
      case 'RequestAuthorization':
        return [];
      case 'RequestConfirmation':
        return (await this.agent.compare(number, signal)) ? [] : undefined;
      case 'RequestPasskey': {
        const passkey = await this.agent.passkey(signal);
        return passkey === undefined ? undefined : [['u', passkey]];
      }
      case 'DisplayPasskey':
        this.agent.display(number, signal);
        return [];
      default:
        return undefined;
    }
  }
}

interface Served {
  readonly pairing: Pairing;
  calls: number;
  leave?: NodeJS.Timeout;
}

/**
 * What bluetoothd asks when a device demands pairing. Only its default agent is asked, and about every device. So ours
 * takes that place only while a call of ours is under way, and declines all that is not about that call's device.
 */
export class BusAgent {
  readonly #served = new Map<string, Served>();
  #registered: Agent['capability'] | undefined;

  constructor(private readonly bus: Bus) {
    bus.onCall = (call) => this.#answer(call);
  }

  /** Makes a call that may lead the device at `path` to pair. */
  async during<Result>(path: string, pairing: Pairing, call: () => Promise<Result>): Promise<Result> {
    const earlier = this.#served.get(path);
    clearTimeout(earlier?.leave);
    const served: Served = earlier?.pairing === pairing ? earlier : { pairing, calls: 0 };
    this.#served.set(path, served);
    served.calls++;
    this.#register(pairing.agent.capability);
    try {
      return await call();
    } finally {
      if (--served.calls === 0) {
        pairing.idle();
        served.leave = setTimeout(() => {
          if (pairing.underWay$.value) served.leave?.refresh();
          else if (this.#served.get(path) === served) this.#served.delete(path);
          if (this.#served.size === 0) this.#register(undefined);
        }, LINGER).unref();
      }
    }
  }

  /** Calls arrive in their order, so nothing need wait for these. */
  #register(capability: Agent['capability'] | undefined): void {
    if (capability === this.#registered) return;
    const tell = (member: string, ...more: Typed[]): void =>
      void this.bus.attempt('/org/bluez', `org.bluez.AgentManager1.${member}`, PATH, ...more);
    if (this.#registered) tell('UnregisterAgent');
    this.#registered = capability;
    if (capability === undefined) return;
    tell('RegisterAgent', ['s', capability]);
    tell('RequestDefaultAgent');
  }

  async #answer({ member, body }: Incoming): Promise<Typed[]> {
    if (member === 'Cancel' || member === 'Release') {
      for (const { pairing } of this.#served.values()) pairing.end();
      return [];
    }
    const [path, number] = body as [string, number];
    const pairing = this.#served.get(path)?.pairing;
    const results = await pairing?.answer(member, number).catch(() => undefined);
    if (results === undefined) throw new BusError('Rejected', 'Declined by gattkit');
    return results;
  }
}
