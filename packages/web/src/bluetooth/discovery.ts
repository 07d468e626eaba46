/// <reference types="web-bluetooth" />

import type { RemoteCharacteristic, RemoteService, ServiceChange } from '@gattkit/core/client/transport.ts';
import { AbortError } from '@gattkit/core/errors.ts';
import { exhaustMap, fromEvent, interval, Subject, takeUntil } from 'rxjs';
import { type Calls, sleepUntil } from './calls.ts';
import { areIntact, isIntact, sameObjects, survey, type Surveyed } from './survey.ts';
import { remoteCharacteristic } from './values.ts';

/** How often it looks for a change that no call has met, for the sake of streams. */
const LOOK_EVERY = 2000;

/** The system takes changed services away before it has discovered the new ones, and does not tell when it is done. */
const SETTLING = 1000;

/**
 * The services that the page may reach. The browser's objects last for one link, so each link fetches its own. It does
 * not subscribe to Service Changed, since a page cannot keep the system from pairing over that.
 */
export class Discovery {
  readonly changes$ = new Subject<ServiceChange>();
  readonly #remotes = new Map<BluetoothRemoteGATTCharacteristic, RemoteCharacteristic>();
  /** What was last discovered, unless it has changed since. */
  #found: readonly Surveyed[] | undefined;
  #changedAt: number | undefined;

  constructor(
    private readonly server: BluetoothRemoteGATTServer,
    private readonly calls: Calls,
    /** Ends the link, which is the only way to get new objects from the browser. */
    private readonly abandon: (reason: string) => void,
  ) {
    interval(LOOK_EVERY)
      .pipe(
        exhaustMap(() => this.#look()),
        takeUntil(fromEvent(calls.ended, 'abort')),
      )
      .subscribe();
  }

  async discover(): Promise<RemoteService[]> {
    const { server, calls } = this;
    if (this.#changedAt !== undefined) await sleepUntil(this.#changedAt + SETTLING);
    const found = await survey(server, (call) => calls.list(call));
    if (this.#changedAt !== undefined && !(await areIntact(server, found)))
      this.abandon('it has moved its characteristics, which a browser finds only on a new connection');
    this.#found = found;
    return found.map(({ service, characteristics }) => ({
      uuid: service.uuid,
      characteristics: characteristics.map((source) => this.#remoteOf(source)),
    }));
  }

  #remoteOf(source: BluetoothRemoteGATTCharacteristic): RemoteCharacteristic {
    const remote = this.#remotes.get(source) ?? remoteCharacteristic(source, this.calls, () => this.#confirm(source));
    this.#remotes.set(source, remote);
    return remote;
  }

  /** Without a link, the call itself fails, and says why. */
  async #confirm(source: BluetoothRemoteGATTCharacteristic): Promise<void> {
    if ((await isIntact(this.server, source)) || !this.server.connected) return;
    this.#changed();
    throw new AbortError('The services have changed.');
  }

  async #look(): Promise<void> {
    const { server } = this;
    const found = this.#found;
    if (found === undefined) return;
    const same = sameObjects(found, await survey(server)) && (await areIntact(server, found));
    if (!same && server.connected && this.#found === found) this.#changed();
  }

  /** A call that is under way was confirmed just before. */
  #changed(): void {
    this.#found = undefined;
    this.#changedAt = performance.now();
    this.changes$.next({ affects: () => true, crossed: false });
  }
}
