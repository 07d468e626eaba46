import type { Codec } from '../codec/codec.ts';
import type { Direction, KnownTypes } from '../codec/direction.ts';
import { RefusedError } from '../errors.ts';
import type { CatalogEntry } from '../profile/catalog.ts';
import { declaredTypes, PRESENTATION_FORMAT, type TypeQuery } from '../profile/declared-type.ts';
import { framingType } from '../profile/framing.ts';
import type { CharacteristicProfile, DescriptorProfile } from '../profile/profile.ts';
import { type Callee, exchange, type Traffic } from './calls.ts';
import { checkNotifies } from './checks.ts';
import { type CharacteristicInfo, infoOf } from './info.ts';
import type { Operation } from './operation.ts';
import { Place } from './place.ts';
import { Replies } from './replies.ts';
import type { Strays } from './strays.ts';
import { Subscription } from './subscription.ts';
import type { Link, RemoteAttribute, RemoteCharacteristic } from './transport.ts';
import { Writes } from './writes.ts';

type Entry = CatalogEntry<RemoteCharacteristic>;

/**
 * One characteristic on one connection, in bytes, wherever a change of services takes it. Its asynchronous methods are
 * for tasks that hold the queue.
 */
export class Endpoint implements Callee {
  info: CharacteristicInfo;
  profile: CharacteristicProfile | undefined;
  readonly replies = new Replies();
  readonly place: Place;
  readonly subscription: Subscription;
  readonly writes: Writes;
  #descriptors: readonly RemoteAttribute[] | undefined;
  #formats: readonly DescriptorProfile[] | undefined;

  constructor(
    entry: Entry,
    readonly owner: Callee['owner'],
    link: Link,
    strays: Strays,
    settle: () => Promise<void>,
  ) {
    this.info = infoOf(entry);
    this.profile = entry.profile;
    this.writes = new Writes(this, link, strays);
    this.place = new Place(entry.attribute, { device: owner.label, label: () => this.info.label, settle });
    this.subscription = new Subscription({
      place: this.place,
      subscribe: async (operation, sink) => {
        const check = (): void => checkNotifies(this.info);
        await exchange(this, operation, { kind: 'subscribe', check }, (remote, caller) =>
          remote.subscribe(sink(), caller),
        );
        strays.expect();
      },
      unsubscribe: (operation) =>
        exchange(this, operation, { kind: 'unsubscribe' }, (remote, caller) => remote.unsubscribe(caller)),
      framing: () => this.framing,
      notified: (piece, framing) => {
        if (framing === this.framing && owner.exchanges.observed) {
          const { bytes, error } = piece;
          owner.exchanges.next({ time: Date.now(), kind: 'notification', characteristic: this.info, bytes, error });
        }
        this.replies.offer(piece, framing);
      },
    });
  }

  /** The type that cuts its notifications into messages, where the profile says that they are a stream. */
  get framing(): Codec | undefined {
    return framingType(this.profile, 'notify');
  }

  /** Takes its entry among the device's new services, where it has one. */
  become(entry: Entry | undefined): void {
    const { doubted } = this.place;
    const stayed = this.place.arrive(entry?.attribute);
    this.#formats = undefined;
    if (doubted || !stayed) {
      this.#descriptors = undefined;
      this.subscription.lapse({ stayed });
    }
    if (entry === undefined) {
      this.subscription.fail(this.place.gone());
      return;
    }
    this.profile = entry.profile;
    this.info = infoOf(entry);
  }

  /** Reads the characteristic's value, or that of one of its descriptors. */
  read(operation: Operation, descriptor?: RemoteAttribute): Promise<Uint8Array> {
    const traffic = { kind: 'read', ...(descriptor && this.#at(operation, descriptor)) } as const;
    return exchange(this, operation, traffic, (remote, caller) => (descriptor ?? remote).read(caller));
  }

  async writeDescriptor(operation: Operation, descriptor: RemoteAttribute, bytes: Uint8Array): Promise<void> {
    const traffic = { kind: 'write', sent: bytes, ...this.#at(operation, descriptor) } as const;
    await exchange(this, operation, traffic, (_, caller) => descriptor.write(bytes, caller));
  }

  async descriptors(operation: Operation): Promise<readonly RemoteAttribute[]> {
    while (this.#descriptors === undefined || this.place.doubted) {
      await this.place.reach(operation, 'query', async (remote) => (this.#descriptors = await remote.descriptors()));
    }
    return this.#descriptors;
  }

  /** Asks for the 0x2904 descriptor only if nothing else gives a type to one of `wanted`, as that costs round trips. */
  async knownTypes(operation: Operation, wanted: readonly Direction[], query: TypeQuery): Promise<KnownTypes> {
    const described = this.profile ?? { uuid: this.info.uuid };
    const declared = declaredTypes(described);
    if (wanted.every((direction) => declared[direction])) return declared;
    this.#formats ??= await this.#readFormats(operation);
    return declaredTypes({ ...described, descriptors: this.#formats }, query);
  }

  /** Several give no type, so only a lone one is read. */
  async #readFormats(operation: Operation): Promise<DescriptorProfile[]> {
    try {
      const [format, another] = (await this.descriptors(operation)).filter(({ uuid }) => uuid === PRESENTATION_FORMAT);
      return format && !another ? [{ uuid: format.uuid, value: await this.read(operation, format) }] : [];
    } catch (error) {
      if (error instanceof RefusedError) return [];
      throw error;
    }
  }

  /** A descriptor that was found before a change of services may now be another attribute. */
  #at(operation: Operation, descriptor: RemoteAttribute): Pick<Traffic, 'descriptor' | 'check'> {
    const check = (): void => {
      if (!this.#descriptors?.includes(descriptor)) throw this.place.outdated(operation);
    };
    return { descriptor, check };
  }
}
