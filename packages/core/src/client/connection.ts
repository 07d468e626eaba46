import type { Subject } from 'rxjs';
import { DisconnectedError, RefusedError, type WriteOutcome } from '../errors.ts';
import { type Catalog, type CatalogEntry, catalogOf } from '../profile/catalog.ts';
import type { Profile } from '../profile/profile.ts';
import { select } from '../profile/select.ts';
import { Endpoint } from './endpoint.ts';
import type { Exchange, ServiceInfo } from './info.ts';
import { Operation, type OperationOptions } from './operation.ts';
import { Queue } from './queue.ts';
import { Strays } from './strays.ts';
import type { Link, RemoteCharacteristic } from './transport.ts';

/** What a connection needs of its device. */
export interface Owner {
  /** For messages. */
  readonly label: string;
  readonly profile: Profile | undefined;
  readonly exchanges: Subject<Exchange>;
  /** The connection has ended; `reason` is left out if that was asked for. */
  ended(reason: string | undefined): void;
}

/** One link, from connecting to its end, with all that is only true for that long: handles, queue, subscriptions. */
export class Connection {
  readonly strays: Strays;
  readonly #queue = new Queue(() => {
    this.end('it left a request unanswered for 30s');
    void this.link.close();
  });
  readonly #operations = new Set<Operation>();
  readonly #endpoints = new Map<CatalogEntry<RemoteCharacteristic>, Endpoint>();
  readonly #selected = new Map<string, Endpoint>();
  #catalog: Catalog<RemoteCharacteristic> | undefined;
  #pairing = false;
  #ending: { readonly reason: string | undefined } | undefined;

  constructor(
    readonly link: Link,
    readonly owner: Owner,
  ) {
    this.strays = new Strays(link);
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
    return this.#queue.add(operation, task);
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

  /** For a queued task. The first call discovers the device, and later ones cost no round trip. */
  async find(selector: string): Promise<Endpoint> {
    let endpoint = this.#selected.get(selector);
    if (endpoint === undefined) {
      endpoint = this.#endpointOf(select(await this.#discover(), selector, this.owner.label));
      this.#selected.set(selector, endpoint);
    }
    return endpoint;
  }

  /** For a queued task. */
  async services(): Promise<ServiceInfo[]> {
    return (await this.#discover()).map(({ uuid, name, characteristics }) => ({
      uuid,
      name,
      characteristics: characteristics.map((entry) => this.#endpointOf(entry).info),
    }));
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
    for (const endpoint of this.#endpoints.values()) endpoint.replies.clear();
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

  async #discover(): Promise<Catalog<RemoteCharacteristic>> {
    try {
      return (this.#catalog ??= catalogOf(await this.link.discover(), this.owner.profile));
    } catch (error) {
      if (!(error instanceof RefusedError)) throw error;
      throw error.about(`${this.owner.label} refused to list its services`);
    }
  }

  #endpointOf(entry: CatalogEntry<RemoteCharacteristic>): Endpoint {
    const endpoint = this.#endpoints.get(entry) ?? new Endpoint(entry, this.owner, this.link, this.strays);
    this.#endpoints.set(entry, endpoint);
    return endpoint;
  }
}
