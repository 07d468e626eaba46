import { CLIENT_CONFIGURATION } from '@gattkit/core/att/opcodes.ts';
import { PROPERTIES, type Property } from '@gattkit/core/att/properties.ts';
import { shortUuid, type Uuid } from '@gattkit/core/att/uuid.ts';
import type { RemoteAttribute, RemoteCharacteristic } from '@gattkit/core/client/transport.ts';
import { RefusedError, UsageError } from '@gattkit/core/errors.ts';
import type { Characteristic, Descriptor } from '@stoprocent/noble';
import { remoteDescriptor } from './descriptor.ts';
import { uuidOf } from './naming.ts';
import type { Outbox } from './outbox.ts';
import type { Peer } from './peer.ts';
import { MACOS } from './system.ts';
import { Values } from './values.ts';

export class NativeCharacteristic implements RemoteCharacteristic {
  readonly uuid: Uuid;
  readonly properties: readonly Property[];
  readonly #values: Values;
  #descriptors: readonly RemoteAttribute[] | undefined;

  constructor(
    private readonly peer: Peer,
    private readonly native: Characteristic,
    private readonly outbox: Outbox,
  ) {
    this.uuid = uuidOf(native);
    this.properties = PROPERTIES.filter((property) => (native.properties as string[]).includes(property));
    this.#values = new Values(peer, native, () => this.roundTrip());
  }

  read(): Promise<Uint8Array> {
    return this.#values.read();
  }

  write(bytes: Uint8Array): Promise<void> {
    return this.peer.call((done) => this.native.write(Buffer.from(bytes), false, done));
  }

  async writeWithoutResponse(bytes: Uint8Array): Promise<void> {
    if (this.peer.system === MACOS && !this.properties.includes('writeWithoutResponse')) {
      throw new UsageError(`macOS drops a write without response to ${shortUuid(this.uuid)}, which does not offer it.`);
    }
    await this.outbox.send(() => this.peer.call((done) => this.native.write(Buffer.from(bytes), true, done)));
  }

  async subscribe(listener: (bytes: Uint8Array) => void): Promise<void> {
    this.#values.listener = listener;
    try {
      await this.peer.call((done) => this.native.subscribe(done));
    } catch (error) {
      this.#values.listener = undefined;
      throw error;
    }
  }

  async unsubscribe(): Promise<void> {
    await this.peer.call((done) => this.native.unsubscribe(done));
    this.#values.listener = undefined;
  }

  async descriptors(): Promise<readonly RemoteAttribute[]> {
    const { peer, native } = this;
    return (this.#descriptors ??= (await peer.call<Descriptor[]>((done) => native.discoverDescriptors(done))).map(
      (descriptor, _, all) => remoteDescriptor(peer, descriptor, all),
    ));
  }

  /** Reads the 0x2902 descriptor, which changes nothing and needs no pairing. Resolves with whether that worked. */
  async roundTrip(): Promise<boolean> {
    try {
      const configuration = (await this.descriptors()).find(({ uuid }) => uuid === CLIENT_CONFIGURATION);
      return (await configuration?.read({ abandoned: false })) !== undefined;
    } catch (error) {
      if (error instanceof RefusedError || error instanceof UsageError) return false;
      throw error;
    }
  }
}
