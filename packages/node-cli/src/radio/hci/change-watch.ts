import { Att, AttributeType } from '@gattkit/core/att/opcodes.ts';
import {
  ALL_HANDLES,
  decodeChangedRange,
  GENERIC_ATTRIBUTE,
  type HandleRange,
  SERVICE_CHANGED,
} from '@gattkit/core/att/service-changed.ts';
import { uuid16 } from '@gattkit/core/att/uuid.ts';
import { AttError } from '@gattkit/core/att-errors.ts';
import { RefusedError } from '@gattkit/core/errors.ts';
import { Subject } from 'rxjs';
import type { Bearer } from './bearer.ts';
import {
  findAttributes,
  findCharacteristics,
  findPrimaryServices,
  type FoundAttribute,
  type ServiceDeclaration,
} from './declarations.ts';
import { unlessMalformed } from './discovery.ts';

const INDICATE = Buffer.of(2, 0);

export const isConfiguration = ({ uuid }: FoundAttribute): boolean =>
  uuid === uuid16(AttributeType.clientConfiguration);

export const overlap = (a: HandleRange, b: HandleRange): boolean => a.start <= b.end && b.start <= a.end;

/** The link's own subscription to Service Changed. A device that refuses it is used without, and is not paired with. */
export class ChangeWatch {
  readonly changes = new Subject<{ readonly range: HandleRange; readonly crossed: boolean }>();
  /** How many there have been. */
  count = 0;
  /** That of the value of Service Changed. */
  handle: number | undefined;
  /** The user's, who shares the subscription. */
  listener: ((bytes: Uint8Array) => void) | undefined;
  subscribed = false;
  /** Where the Generic Attribute service is known to be. */
  #home: HandleRange | undefined;
  /** The handle of a 0x2902 that refused on a link with no encryption. */
  #refusedInClear: number | undefined;

  constructor(private readonly bearer: Bearer) {}

  /** Whether the link has been encrypted since the device refused. */
  get worthRetrying(): boolean {
    return this.#refusedInClear !== undefined && this.bearer.secure;
  }

  /** Lists the primary services. What it had heard before it subscribed is asked again, so that no change slips by. */
  async primaryServices(): Promise<ServiceDeclaration[]> {
    const { bearer } = this;
    const wanted = ({ uuid, start, end }: ServiceDeclaration): boolean => uuid === GENERIC_ATTRIBUTE && end > start;
    const head = await findPrimaryServices(bearer, ALL_HANDLES, { until: this.#home ? undefined : wanted });
    const home = this.#home ? undefined : head.find(wanted);
    if (home === undefined) return head;
    this.#home = home;
    await this.#subscribeIn(home).catch(unlessMalformed);
    const kept = this.subscribed ? [] : head;
    return [...kept, ...(await findPrimaryServices(bearer, { ...ALL_HANDLES, start: (kept.at(-1)?.end ?? 0) + 1 }))];
  }

  /** If that succeeds it tells of a change, since one may have gone unheard. */
  async retry(): Promise<void> {
    if (this.#refusedInClear !== undefined) await this.#turnOn(this.#refusedInClear);
    if (this.subscribed) this.#tell(ALL_HANDLES);
  }

  /** Takes Database Out Of Sync for the news of a change. */
  async noticing<Result>(call: () => Promise<Result>): Promise<Result> {
    try {
      return await call();
    } catch (error) {
      if (error instanceof RefusedError && error.attCode === AttError.databaseOutOfSync) this.#tell(ALL_HANDLES);
      throw error;
    }
  }

  #tell(range: HandleRange): void {
    this.count++;
    if (this.#home && overlap(this.#home, range)) this.#home = this.#refusedInClear = undefined;
    this.changes.next({ range, crossed: this.bearer.awaiting });
  }

  async #subscribeIn(home: HandleRange): Promise<void> {
    const { bearer } = this;
    const again = this.subscribed;
    this.subscribed = false;
    const isAnnouncer = ({ uuid }: FoundAttribute): boolean => uuid === SERVICE_CHANGED;
    const found = (await findCharacteristics(bearer, home, { until: isAnnouncer, optional: true })).find(isAnnouncer);
    if (this.handle !== undefined) bearer.listeners.delete(this.handle);
    this.handle = found?.handle;
    if (found === undefined) return;
    // A device that knows us from before may indicate whatever it answers below.
    bearer.listeners.set(found.handle, (bytes) => {
      this.listener?.(bytes);
      this.#tell(decodeChangedRange(bytes));
    });

    const until = (each: FoundAttribute): boolean =>
      isConfiguration(each) || each.uuid === uuid16(AttributeType.characteristic);
    const rest = { start: found.handle + 1, end: home.end };
    const descriptor = (await findAttributes(bearer, rest, { until, optional: true })).find(until);
    if (descriptor === undefined || !isConfiguration(descriptor)) return;
    this.subscribed = again && (await isSetTo(bearer, descriptor.handle, INDICATE));
    if (!this.subscribed) await this.#turnOn(descriptor.handle);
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
