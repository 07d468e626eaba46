import { AttributeType } from '../att/opcodes.ts';
import { shortUuid, uuid16 } from '../att/uuid.ts';
import { AttError } from '../att-errors.ts';
import { byteCount, sameBytes } from '../bytes/bytes.ts';
import type { Codec } from '../codec/codec.ts';
import { GattkitError, RefusedError, VerifyError } from '../errors.ts';
import type { CatalogEntry } from '../profile/catalog.ts';
import { declaredType, describeType } from '../profile/declared-type.ts';
import { presentedType } from '../standard/presentation-format.ts';
import { standardType } from '../standard/types.ts';
import { checkNotifies, checkWrite, type WriteChecks } from './checks.ts';
import type { Owner } from './connection.ts';
import { type CharacteristicInfo, type Exchange, infoOf, type Written } from './info.ts';
import type { Operation } from './operation.ts';
import { type Call, Place } from './place.ts';
import { Replies } from './replies.ts';
import type { Strays } from './strays.ts';
import { Subscription } from './subscription.ts';
import type { Link, RemoteAttribute, RemoteCharacteristic } from './transport.ts';

type Entry = CatalogEntry<RemoteCharacteristic>;

/** An unsubscription is a write too, of two bytes to the 0x2902 descriptor. */
const CALL_KINDS = {
  read: 'query',
  write: 'write',
  writeWithoutResponse: 'command',
  subscribe: 'write',
  unsubscribe: 'write',
} as const;

interface Traffic {
  readonly kind: keyof typeof CALL_KINDS;
  readonly descriptor?: RemoteAttribute | undefined;
  readonly sent?: Uint8Array;
  /** Throws if it must not be made after all. It is asked again wherever the characteristic has moved to. */
  readonly check?: () => void;
}

/**
 * One characteristic on one connection, in bytes, wherever a change of services takes it. Its asynchronous methods are
 * for tasks that hold the queue.
 */
export class Endpoint {
  info: CharacteristicInfo;
  readonly replies = new Replies();
  readonly place: Place;
  readonly subscription: Subscription;
  #descriptors: readonly RemoteAttribute[] | undefined;
  #type: { readonly codec: Codec | undefined } | undefined;

  constructor(
    private entry: Entry,
    private readonly owner: Pick<Owner, 'label' | 'exchanges'>,
    private readonly link: Link,
    private readonly strays: Strays,
    settle: () => Promise<void>,
  ) {
    this.info = infoOf(entry);
    this.place = new Place(entry.attribute, { device: owner.label, label: () => this.info.label, settle });
    this.subscription = new Subscription({
      place: this.place,
      subscribe: async (operation, sink) => {
        const check = (): void => checkNotifies(this.info);
        await this.#exchange(operation, { kind: 'subscribe', check }, (remote, caller) =>
          remote.subscribe(sink(), caller),
        );
        strays.expect();
      },
      unsubscribe: (operation) =>
        this.#exchange(operation, { kind: 'unsubscribe' }, (remote, caller) => remote.unsubscribe(caller)),
      notified: (bytes) => {
        if (owner.exchanges.observed)
          owner.exchanges.next({ time: Date.now(), kind: 'notification', characteristic: this.info, bytes });
        this.replies.offer(bytes);
      },
    });
  }

  /** Takes its entry among the device's new services, where it has one. */
  become(entry: Entry | undefined): void {
    const { doubted } = this.place;
    const stayed = this.place.arrive(entry?.attribute);
    this.#type = undefined;
    if (doubted || !stayed) {
      this.#descriptors = undefined;
      this.subscription.lapse({ stayed });
    }
    if (entry === undefined) {
      this.subscription.fail(this.place.gone());
      return;
    }
    this.entry = entry;
    this.info = infoOf(entry);
  }

  /** Reads the characteristic's value, or that of one of its descriptors. */
  read(operation: Operation, descriptor?: RemoteAttribute): Promise<Uint8Array> {
    return this.#exchange(operation, { kind: 'read', descriptor }, (remote, caller) =>
      (descriptor ?? remote).read(caller),
    );
  }

  /** Returns whether the write would be acknowledged. */
  check(bytes: Uint8Array, checks: WriteChecks): boolean {
    return checkWrite(bytes, { info: this.info, type: this.entry.profile?.type, mtu: this.link.mtu }, checks);
  }

  /** Returns whether the write was acknowledged. */
  write(operation: Operation, bytes: Uint8Array, checks: WriteChecks, guard?: () => void): Promise<boolean> {
    this.strays.expect();
    return this.send(operation, bytes, checks, guard);
  }

  /** Writes what `change` makes of the value, unless the characteristic moves in between and may have another. */
  async rewrite(
    operation: Operation,
    change: (value: Uint8Array) => Uint8Array,
    checks: WriteChecks,
  ): Promise<Written> {
    const bytes = change(await this.read(operation));
    const { moves } = this.place;
    const acknowledged = await this.write(operation, bytes, checks, () => {
      if (this.place.moves !== moves) throw this.place.outdated(operation);
    });
    return { bytes, acknowledged };
  }

  /** `write`, for a request, which takes the reply itself. */
  async send(operation: Operation, bytes: Uint8Array, checks: WriteChecks, guard?: () => void): Promise<boolean> {
    const acknowledged = this.check(bytes, checks);
    const check = (): void => {
      guard?.();
      this.check(bytes, { ...checks, response: acknowledged });
    };
    await (acknowledged
      ? this.#exchange(operation, { kind: 'write', sent: bytes, check }, (remote, caller) =>
          remote.write(bytes, caller),
        )
      : this.#exchange(operation, { kind: 'writeWithoutResponse', sent: bytes, check }, (remote) =>
          remote.writeWithoutResponse(bytes),
        ));
    if (checks.verify) {
      const readBack = await this.read(operation);
      if (!sameBytes(bytes, readBack)) throw new VerifyError(this.info.label, bytes, readBack);
    }
    return acknowledged && !this.link.hidesRefusals;
  }

  async writeDescriptor(operation: Operation, descriptor: RemoteAttribute, bytes: Uint8Array): Promise<void> {
    await this.#exchange(operation, { kind: 'write', descriptor, sent: bytes }, (_, caller) =>
      descriptor.write(bytes, caller),
    );
  }

  async descriptors(operation: Operation): Promise<readonly RemoteAttribute[]> {
    while (this.#descriptors === undefined || this.place.doubted) {
      await this.place.reach(operation, 'query', async (remote) => (this.#descriptors = await remote.descriptors()));
    }
    return this.#descriptors;
  }

  /** The profile's type, then the standard's, then that of the 0x2904 descriptor, which costs round trips. */
  async knownType(operation: Operation): Promise<Codec | undefined> {
    const { profile, uuid } = this.entry;
    this.#type ??= {
      codec: (profile ? declaredType(profile) : standardType(uuid)) ?? (await this.#presented(operation)),
    };
    return this.#type.codec;
  }

  async #presented(operation: Operation): Promise<Codec | undefined> {
    try {
      const formatUuid = uuid16(AttributeType.presentationFormat);
      const [format, another] = (await this.descriptors(operation)).filter(({ uuid }) => uuid === formatUuid);
      // Several formats describe the fields of an aggregate, and none of them the whole value.
      return format && !another ? presentedType(await this.read(operation, format)) : undefined;
    } catch (error) {
      if (error instanceof RefusedError) return undefined;
      throw error;
    }
  }

  /** Makes one call of the transport, reports it once, and puts a refusal into context. */
  async #exchange<Result>(operation: Operation, traffic: Traffic, call: Call<Result>): Promise<Result> {
    const { kind, sent } = traffic;
    const descriptor = traffic.descriptor?.uuid;
    operation.proceed();
    const time = Date.now();
    let made = false;
    const report = (bytes: Uint8Array | undefined, error?: unknown): void => {
      operation.onInterrupt = undefined;
      const { exchanges } = this.owner;
      if (!made || !exchanges.observed) return;
      exchanges.next({
        time,
        kind,
        characteristic: this.info,
        descriptor,
        bytes,
        error: error instanceof GattkitError ? error : undefined,
      });
    };
    operation.onInterrupt = (error) => report(sent, error);
    try {
      const result = await this.place.reach(operation, CALL_KINDS[kind], (remote, caller) => {
        if (traffic.descriptor && !this.#descriptors?.includes(traffic.descriptor))
          throw this.place.outdated(operation);
        traffic.check?.();
        if (sent) {
          this.place.vouchForCommands();
          operation.outcome = 'unknown';
        }
        made = true;
        return call(remote, caller);
      });
      if (sent) operation.outcome = 'sent';
      if (!operation.abandoned) report(result instanceof Uint8Array ? result : sent);
      return result;
    } catch (thrown) {
      const error = thrown instanceof RefusedError ? this.#explain(thrown, kind, descriptor, sent) : thrown;
      if (sent && error instanceof RefusedError) operation.outcome = 'not-sent';
      if (!operation.abandoned) report(sent, error);
      throw error;
    }
  }

  #explain(
    refusal: RefusedError,
    kind: Exchange['kind'],
    descriptor: string | undefined,
    sent: Uint8Array | undefined,
  ): RefusedError {
    const target = descriptor ? `descriptor ${shortUuid(descriptor)} of ${this.info.label}` : this.info.label;
    const what = sent ? `${byteCount(sent.length)} on` : kind === 'read' ? 'a read of' : `to ${kind} on`;
    const type = descriptor ? undefined : this.entry.profile?.type;
    const aboutLength = sent && type && refusal.attCode === AttError.invalidLength;
    return refusal.about(
      `${this.owner.label} refused ${what} ${target}`,
      aboutLength ? `The profile says ${describeType(type)}.` : undefined,
    );
  }
}
