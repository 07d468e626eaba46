import { AttError } from '@gattkit/core/att-errors.ts';
import { RefusedError } from '@gattkit/core/errors.ts';
import { Channel, describeHciStatus, HciStatus } from '@gattkit/core/hci/constants.ts';
import { isIdentity } from '@gattkit/core/smp/address.ts';
import { Conversation } from '@gattkit/core/smp/conversation.ts';
import { PairingFailure, Reason } from '@gattkit/core/smp/failure.ts';
import { initiate } from '@gattkit/core/smp/pairing.ts';
import type { LinkKey, Paired } from '@gattkit/core/smp/party.ts';
import { Auth, Smp } from '@gattkit/core/smp/pdus.ts';
import { BehaviorSubject } from 'rxjs';
import type { Agent } from '../../agent.ts';
import type { Connection } from '../connection.ts';
import { adviceOn, wantOfAuthentication } from './advice.ts';

/** How long a Security Request waits on a link that nothing has used yet. */
const GRACE = 1000;

export const Level = { open: 0, encrypted: 1, authenticated: 2 } as const;

/** Takes the keys of a pairing on a bonded link. */
export type Keep<Kept = unknown> = (paired: Paired) => Promise<Kept>;

/** The central's security manager on one link: when to pair, and what to ask for. */
export class SecurityManager {
  readonly pairing$ = new BehaviorSubject(false);
  level: number = Level.open;

  #turn: Promise<unknown> = Promise.resolve();
  #talk: Conversation | undefined;
  /** Set while the link is bonded, since a new pairing makes the device replace its keys. */
  #keep: Keep | undefined;
  /** Each level is tried once on a link, so that no device can have a person asked again and again. */
  readonly #attempts = new Map<number, Promise<unknown>>();
  /** Why this link can pair no more. */
  #bar: string | undefined;
  #used = false;
  #heldRequest: { readonly auth: number; readonly timer: NodeJS.Timeout } | undefined;

  constructor(
    private readonly connection: Connection,
    readonly agent: Agent,
  ) {
    if (!isIdentity(connection.own))
      this.#bar = "only the kernel knows this adapter's address, so it takes direct:hciN";
  }

  /** Encrypts the link with a bond's key. Resolves with the HCI status. */
  resume(key: LinkKey, keep: Keep): Promise<number> {
    return this.#inTurn(async () => {
      const status = await this.#encrypt(key);
      if (status === HciStatus.success) this.#keep = keep;
      else this.#bar = 'its bond does not hold';
      return status;
    });
  }

  /** Pairs so as to bond. Rejects with `PairingFailure`. */
  bond<Kept>(keep: Keep<Kept>): Promise<Kept> {
    this.#dropHeldRequest();
    return this.#inTurn(async () => {
      const kept = await keep(await this.#pair(this.#aim(true), true));
      this.#keep = keep;
      return kept;
    });
  }

  /**
   * Takes the refusal of a request that was sent at the level `from`. Resolves with `true` if the link is now more secure
   * than that, and else with what the caller should know, if anything.
   */
  async cure(attCode: number, from: number): Promise<true | string | undefined> {
    const authenticate = attCode === AttError.insufficientAuthentication;
    if (!authenticate && attCode !== AttError.insufficientEncryption) return undefined;
    try {
      await this.#inTurn(async () => (this.level > from ? undefined : this.#reach(this.#aim(authenticate))));
    } catch (error) {
      if (!(error instanceof PairingFailure)) throw error;
      return this.level > from || `Pairing failed: ${error.message}. ${adviceOn(error, this.agent)}`.trim();
    }
    return this.level > from || this.explain(attCode);
  }

  get hasUnusedPasskey(): boolean {
    return this.agent.capability === 'KeyboardOnly' && this.level === Level.open;
  }

  /**
   * For a write without response, which a device that wants the passkey could only drop. Rejects with `RefusedError` if
   * pairing fails, unless the device does not pair at all.
   */
  async usePasskey(): Promise<void> {
    try {
      await this.#inTurn(() => this.#reach(this.#aim(false)));
    } catch (error) {
      if (!(error instanceof PairingFailure)) throw error;
      if (error.reason === Reason.pairingNotSupported) return;
      throw new RefusedError({ detail: `pairing failed, as ${error.message}`, advice: adviceOn(error, this.agent) });
    }
  }

  /** For a refusal that stands although the link is encrypted. */
  explain(attCode: number): string | undefined {
    const wanting = attCode === AttError.insufficientAuthentication && this.level === Level.encrypted;
    return wanting ? wantOfAuthentication(this.#attempts.has(Level.authenticated)) : undefined;
  }

  /**
   * Runs discovery, which every use of a link starts with, and resolves once the device has the security that it has
   * asked for meanwhile. A write without response would be lost without a word if it came sooner.
   */
  async alongside<Result>(discover: () => Promise<Result>): Promise<Result> {
    this.#use();
    const result = await discover();
    await this.#turn;
    return result;
  }

  receive(pdu: Uint8Array): void {
    const [code, auth] = pdu;
    if (code !== Smp.securityRequest) return this.#talk?.deliver(pdu);
    // On a shared controller it is the kernel's to answer.
    if (auth === undefined || this.connection.shared || this.pairing$.value) return;
    if (this.#used) return this.#answer(auth);
    // Many devices ask as soon as they are connected. Were `bond` to follow, a person would have to pair twice.
    this.#heldRequest ??= { auth, timer: setTimeout(() => this.#use(), GRACE) };
  }

  /** A kernel may encrypt the link too, with keys that we know nothing of. */
  encrypted(on: boolean): void {
    this.level = on ? Math.max(this.level, Level.encrypted) : Level.open;
  }

  end(reason: string): void {
    this.#dropHeldRequest();
    this.#bar = `the link was lost (${reason})`;
    this.#talk?.end(new PairingFailure(this.#bar));
  }

  /** Nobody waits for this. Its failure is told with the refusal that it leads to, if it leads to any. */
  #answer(auth: number): void {
    this.#inTurn(() => this.#reach(this.#aim((auth & Auth.mitm) !== 0))).catch(() => undefined);
  }

  /** The link was not made just to bond. */
  #use(): void {
    this.#used = true;
    const held = this.#heldRequest;
    this.#dropHeldRequest();
    if (held) this.#answer(held.auth);
  }

  #dropHeldRequest(): void {
    clearTimeout(this.#heldRequest?.timer);
    this.#heldRequest = undefined;
  }

  /** A passkey that was given is always offered. A person is troubled only if the device may need that. */
  #aim(authenticate: boolean): number {
    const { capability } = this.agent;
    const can = capability === 'KeyboardOnly' || (capability === 'KeyboardDisplay' && authenticate);
    return can && (authenticate || this.level === Level.open) ? Level.authenticated : Level.encrypted;
  }

  async #reach(level: number): Promise<void> {
    if (this.level >= level) return;
    const keep = this.#keep;
    if (!this.#attempts.has(level)) this.#attempts.set(level, this.#pair(level, keep !== undefined).then(keep));
    await this.#attempts.get(level);
  }

  async #pair(level: number, bonding: boolean): Promise<Paired> {
    const { connection, agent } = this;
    if (this.#talk?.timedOut) this.#bar ??= 'an earlier one has timed out, so it takes a new connection';
    if (this.#bar !== undefined) throw new PairingFailure(this.#bar);
    this.#talk = new Conversation((pdu) => connection.send(Channel.security, pdu));
    this.pairing$.next(true);
    try {
      return await initiate(this.#talk, {
        addresses: { central: connection.own, peripheral: connection.peer },
        user: agent,
        auth:
          Auth.secureConnections |
          (bonding ? Auth.bonding : 0) |
          (level === Level.authenticated ? Auth.mitm : 0) |
          (agent.capability === 'KeyboardDisplay' ? Auth.keypress : 0),
        encrypt: async (key) => {
          const status = await this.#encrypt(key);
          if (status !== HciStatus.success)
            throw new PairingFailure(`the link could not be encrypted (${describeHciStatus(status)})`);
        },
      });
    } finally {
      this.pairing$.next(false);
    }
  }

  async #encrypt(key: LinkKey): Promise<number> {
    const status = await this.connection.encrypt(key);
    if (status === HciStatus.success) this.level = key.authenticated ? Level.authenticated : Level.encrypted;
    return status;
  }

  #inTurn<Result>(task: () => Promise<Result>): Promise<Result> {
    const result = this.#turn.then(task);
    this.#turn = result.catch(() => undefined);
    return result;
  }
}
