import { Att } from '@gattkit/core/att/opcodes.ts';
import { ALL_HANDLES, decodeChangedRange, type HandleRange } from '@gattkit/core/att/service-changed.ts';
import { AttError } from '@gattkit/core/att-errors.ts';
import { RefusedError } from '@gattkit/core/errors.ts';
import { Subject } from 'rxjs';
import type { Bearer } from '../bearer.ts';
import type { GenericAttribute } from './generic-attribute.ts';

const INDICATE = Buffer.of(2, 0);

export const overlap = (a: HandleRange, b: HandleRange): boolean => a.start <= b.end && b.start <= a.end;

/** The link's own subscription to Service Changed. A device that refuses it is used without, and is not paired with. */
export class ChangeWatch {
  readonly changes = new Subject<{ readonly range: HandleRange; readonly crossed: boolean }>();
  /** How many there have been. */
  count = 0;
  /** Until a change affects it. */
  home: GenericAttribute | undefined;
  /** That of the value of Service Changed. */
  handle: number | undefined;
  /** The user's, who shares the subscription. */
  listener: ((bytes: Uint8Array) => void) | undefined;
  subscribed = false;
  /** The handle of a 0x2902 that refused on a link with no encryption. */
  #refusedInClear: number | undefined;

  constructor(private readonly bearer: Bearer) {}

  /** Whether the link has been encrypted since the device refused. */
  get worthRetrying(): boolean {
    return this.#refusedInClear !== undefined && this.bearer.secure;
  }

  async subscribeIn(home: GenericAttribute): Promise<void> {
    const { bearer, subscribed: again } = this;
    const { announcer, configuration } = home;
    if (this.handle !== undefined) bearer.listeners.delete(this.handle);
    [this.home, this.handle, this.subscribed] = [home, announcer, false];
    if (announcer === undefined) return;
    // A device that knows us from before may indicate whatever it answers below.
    bearer.listeners.set(announcer, (bytes) => {
      this.listener?.(bytes);
      this.tell(decodeChangedRange(bytes));
    });
    if (configuration === undefined) return;
    this.subscribed = again && (await isSetTo(bearer, configuration, INDICATE));
    if (!this.subscribed) await this.#turnOn(configuration);
  }

  /** If that succeeds it tells of a change, since one may have gone unheard. */
  async retry(): Promise<void> {
    if (this.#refusedInClear !== undefined) await this.#turnOn(this.#refusedInClear);
    if (this.subscribed) this.tell(ALL_HANDLES);
  }

  /** Takes Database Out Of Sync for the news of a change. */
  async noticing<Result>(call: () => Promise<Result>): Promise<Result> {
    try {
      return await call();
    } catch (error) {
      if (error instanceof RefusedError && error.attCode === AttError.databaseOutOfSync) this.tell(ALL_HANDLES);
      throw error;
    }
  }

  /** Also for a change that the device has not announced, and that has shown in another way. */
  tell(range: HandleRange): void {
    this.count++;
    if (this.home && overlap(this.home, range)) this.home = this.#refusedInClear = undefined;
    this.changes.next({ range, crossed: this.bearer.awaiting });
  }

  async #turnOn(handle: number): Promise<void> {
    const { bearer } = this;
    const { secure } = bearer;
    this.subscribed = (await bearer.tryRequest(bearer.requests.writeRequest(handle, INDICATE, false))) !== undefined;
    this.#refusedInClear = this.subscribed || secure ? undefined : handle;
  }
}

/** Firmware may act on each write to a 0x2902, even by telling of a change, so one that has lasted is not renewed. */
export async function isSetTo(bearer: Bearer, handle: number, value: Uint8Array): Promise<boolean> {
  const response = await bearer.tryRequest(bearer.requests.readRequest(handle));
  return response?.equals(Buffer.of(Att.readResponse, ...value)) ?? false;
}
