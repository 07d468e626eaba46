import { CLIENT_CONFIGURATION, isDeclaration } from '@gattkit/core/att/opcodes.ts';
import type { Property } from '@gattkit/core/att/properties.ts';
import { ALL_HANDLES } from '@gattkit/core/att/service-changed.ts';
import { shortUuid, type Uuid } from '@gattkit/core/att/uuid.ts';
import { hadNoEffect } from '@gattkit/core/client/place.ts';
import type { Caller, RemoteAttribute, RemoteCharacteristic } from '@gattkit/core/client/transport.ts';
import { AbortError, ProtocolError } from '@gattkit/core/errors.ts';
import type { Bearer } from './bearer.ts';
import { type ChangeWatch, isSetTo } from './discovery/change-watch.ts';
import { findAttributes, type FoundAttribute } from './discovery/declarations.ts';
import type { FoundCharacteristic } from './discovery/services.ts';
import { proceed, readValue, writeValue } from './values.ts';

const OFF = Uint8Array.of(0, 0);

class HciAttribute implements RemoteAttribute {
  readonly uuid: Uuid;
  readonly handle: number;

  constructor(
    protected readonly bearer: Bearer,
    protected readonly watch: ChangeWatch,
    { uuid, handle }: FoundAttribute,
  ) {
    this.uuid = uuid;
    this.handle = handle;
  }

  read(caller: Caller): Promise<Uint8Array> {
    return this.watched((wary) => readValue(this.bearer, this.handle, wary), caller);
  }

  write(bytes: Uint8Array, caller: Caller): Promise<void> {
    return this.watched((wary) => writeValue(this.bearer, this.handle, bytes, wary), caller);
  }

  /**
   * A device that keeps Service Changed for encrypted links may change its services on pairing, unheard. So it is asked
   * again as soon as the link is encrypted, even before the request that led to pairing is sent once more.
   */
  protected async watched<Result>(call: (caller: Caller) => Promise<Result>, caller?: Caller): Promise<Result> {
    const { watch } = this;
    if (watch.worthRetrying) {
      await watch.retry();
      if (watch.subscribed) throw new AbortError('The services may have changed.');
    }
    const wary = {
      get abandoned() {
        return Boolean(caller?.abandoned) || watch.worthRetrying;
      },
    };
    return watch
      .noticing(() => call(wary))
      .catch((error: unknown) => {
        if (watch.worthRetrying && hadNoEffect(error) && !caller?.abandoned) return this.watched(call, caller);
        throw error;
      });
  }
}

/** Everything goes by handle, so twins stay apart. */
export class HciCharacteristic extends HciAttribute implements RemoteCharacteristic {
  readonly properties: readonly Property[];
  #descriptors: { readonly changes: number; readonly all: readonly HciAttribute[] } | undefined;
  #subscribed = false;

  constructor(
    bearer: Bearer,
    watch: ChangeWatch,
    /** Its `end` may change while it stays in its place. */
    public found: FoundCharacteristic,
  ) {
    super(bearer, watch, found);
    this.properties = found.properties;
  }

  writeWithoutResponse(bytes: Uint8Array, caller: Caller): Promise<void> {
    const { bearer } = this;
    return this.watched(async (wary) => {
      if (bearer.security.hasUnusedPasskey) await bearer.security.usePasskey().finally(() => proceed(wary));
      await bearer.command(bearer.requests.writeRequest(this.handle, Buffer.from(bytes), true));
    }, caller);
  }

  async subscribe(listener: (bytes: Uint8Array) => void, caller: Caller): Promise<void> {
    const { bearer, watch } = this;
    if (this.handle === watch.handle) {
      watch.listener = listener;
      if (watch.subscribed) return;
    } else {
      bearer.listeners.set(this.handle, listener);
    }
    const on = Uint8Array.of(this.properties.includes('notify') ? 1 : 2, 0);
    const configuration = await this.#configuration(caller);
    if (this.#subscribed && (await isSetTo(bearer, configuration.handle, on).finally(() => proceed(caller)))) return;
    await configuration.write(on, caller);
    this.#subscribed = true;
  }

  async unsubscribe(caller: Caller): Promise<void> {
    this.#subscribed = false;
    if (this.handle === this.watch.handle) this.watch.listener = undefined;
    else await (await this.#configuration(caller)).write(OFF, caller);
  }

  async descriptors(): Promise<readonly HciAttribute[]> {
    const { bearer, watch } = this;
    const changes = watch.count;
    if (this.#descriptors?.changes !== changes) {
      const found = await this.watched(() => this.#findDescriptors());
      this.#descriptors = { changes, all: found.map((each) => new HciAttribute(bearer, watch, each)) };
    }
    return this.#descriptors.all;
  }

  /** A hash leaves vendors' descriptors out, so a remembered characteristic may have gained one at its end. */
  async #findDescriptors(): Promise<FoundAttribute[]> {
    const { remembered, end } = this.found;
    const range = { start: this.handle + 1, end: remembered ? ALL_HANDLES.end : end };
    const found = await findAttributes(this.bearer, range, { until: isDeclaration });
    const next = found.findIndex(isDeclaration);
    return next < 0 ? found : found.slice(0, next);
  }

  /** What a search finds, or fails with, means nothing once the caller has given up over a change. */
  async #configuration(caller: Caller): Promise<HciAttribute> {
    const descriptors = await this.descriptors().finally(() => proceed(caller));
    const configuration = descriptors.find(({ uuid }) => uuid === CLIENT_CONFIGURATION);
    if (configuration) return configuration;
    throw new ProtocolError(`${shortUuid(this.uuid)} has no 0x2902 descriptor to subscribe with.`);
  }
}
