import type { Subject } from 'rxjs';
import { DisconnectedError, type WriteOutcome } from '../errors.ts';
import type { Profile } from '../profile/profile.ts';
import type { Exchange } from './info.ts';
import { Operation, type OperationOptions } from './operation.ts';
import { Queue } from './queue.ts';
import { Strays } from './strays.ts';
import type { Subscription } from './subscription.ts';
import type { Link, ServiceChange } from './transport.ts';
import { Tree } from './tree.ts';

/** How long subscriptions may take to follow a change of services. Their own timeouts were only for starting. */
const FOLLOW_TIMEOUT = 60_000;

/** What a connection needs of its device. */
export interface Owner {
  /** For messages. */
  readonly label: string;
  readonly profile: Profile | undefined;
  readonly exchanges: Subject<Exchange>;
  readonly serviceChanges: Subject<void>;
  /** The connection has ended; `reason` is left out if that was asked for. */
  ended(reason: string | undefined): void;
}

/** One link, from connecting to its end, with all that is only true for that long: handles, queue, subscriptions. */
export class Connection {
  readonly strays: Strays;
  readonly tree: Tree;
  readonly #queue = new Queue(() => {
    this.end('it left a request unanswered for 30s');
    void this.link.close();
  });
  readonly #operations = new Set<Operation>();
  #pairing = false;
  #ending: { readonly reason: string | undefined } | undefined;

  constructor(
    readonly link: Link,
    readonly owner: Owner,
  ) {
    this.strays = new Strays(link);
    this.tree = new Tree(link, owner, this.strays);
    link.changes$?.subscribe((change) => this.#follow(change));
    link.pairing$?.subscribe((pairing) => {
      this.#pairing = pairing;
      for (const operation of this.#operations) operation.holdClock('pairing', pairing);
    });
  }

  get open(): boolean {
    return this.#ending === undefined;
  }

  /** Runs `work` under a deadline, until the link ends. */
  perform<Result>(operation: Operation, work: () => Promise<Result>): Promise<Result> {
    if (!this.open) return Promise.reject(this.notConnected(operation.outcome));
    this.#operations.add(operation);
    operation.holdClock('pairing', this.#pairing);
    return operation.run(work, () => {
      this.#operations.delete(operation);
      if (operation.abandoned && this.open) this.#queue.abandon(operation);
    });
  }

  /** Gives `task` the link, after all that were queued before it. */
  enqueue<Result>(operation: Operation, task: () => Promise<Result>): Promise<Result> {
    return this.#queue.add(operation, () => {
      this.tree.beginTask();
      return task();
    });
  }

  /** An operation that is one task. */
  exclusively<Result>(
    activity: string,
    options: OperationOptions,
    task: (operation: Operation) => Promise<Result>,
  ): Promise<Result> {
    const operation = new Operation(activity, options);
    return this.perform(operation, () => this.enqueue(operation, () => task(operation)));
  }

  /** Rejects if writes without response have met a change of services, and may have gone astray. */
  async vouchForCommands(options: OperationOptions): Promise<void> {
    const places = this.tree.endpoints.map(({ place }) => place);
    if (this.open && places.some(({ commandsInDoubt }) => commandsInDoubt))
      await this.exclusively('checking where writes without response have gone', options, this.tree.settle);
    this.tree.vouchForCommands();
  }

  /** Rejects all that is running or queued. `reason` says why the link was lost, and is left out if it was closed. */
  end(reason?: string): void {
    if (!this.open) return;
    this.#ending = { reason };
    this.#queue.release();
    for (const operation of this.#operations) {
      const what = reason === undefined ? `Disconnected from ${this.owner.label}` : this.#lost(reason);
      operation.interrupt(new DisconnectedError(`${what} while ${operation.activity}.`, operation.outcome));
    }
    for (const { replies, subscription } of this.tree.endpoints) {
      replies.clear();
      subscription.end();
    }
    this.owner.ended(reason);
  }

  notConnected(outcome?: WriteOutcome): DisconnectedError {
    const reason = this.#ending?.reason;
    return new DisconnectedError(
      `${reason === undefined ? `${this.owner.label} is not connected` : this.#lost(reason)}.`,
      outcome,
    );
  }

  #lost(reason: string): string {
    return `The link to ${this.owner.label} was lost (${reason})`;
  }

  /** The next operation would discover by itself, but a stream has none coming. */
  #follow(change: ServiceChange): void {
    if (!this.open) return;
    this.tree.doubt(change);
    const endangered = (): Subscription[] =>
      this.tree.endpoints.map(({ subscription }) => subscription).filter((each) => each.endangered);
    if (endangered().length > 0) {
      this.exclusively('following a change of services', { timeout: FOLLOW_TIMEOUT }, this.tree.settle).catch(
        (error: unknown) => {
          if (this.open) for (const subscription of endangered()) subscription.fail(error as Error);
        },
      );
    }
    this.owner.serviceChanges.next();
  }
}
