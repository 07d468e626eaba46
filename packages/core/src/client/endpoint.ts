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
import { checkProperty, checkWrite, type WriteChecks } from './checks.ts';
import type { Owner } from './connection.ts';
import type { CharacteristicInfo, Exchange } from './info.ts';
import type { Operation } from './operation.ts';
import { Replies } from './replies.ts';
import type { Strays } from './strays.ts';
import type { Link, RemoteAttribute, RemoteCharacteristic } from './transport.ts';

export type Listener = (bytes: Uint8Array) => void;

/** One characteristic on one connection, in bytes. Its asynchronous methods are for tasks that hold the queue. */
export class Endpoint {
  readonly info: CharacteristicInfo;
  readonly replies = new Replies();
  readonly #remote: RemoteCharacteristic;
  readonly #listeners = new Set<Listener>();
  #subscribed = false;
  #descriptors: readonly RemoteAttribute[] | undefined;
  #type: { readonly codec: Codec | undefined } | undefined;

  constructor(
    private readonly entry: CatalogEntry<RemoteCharacteristic>,
    private readonly owner: Pick<Owner, 'label' | 'exchanges'>,
    private readonly link: Link,
    private readonly strays: Strays,
  ) {
    const { uuid, name, selector, label, profile, attribute } = entry;
    const { properties, handle } = (this.#remote = attribute);
    this.info = { uuid, name, selector, label, description: profile?.description, properties, handle };
  }

  /** Reads the characteristic's value, or that of one of its descriptors. */
  async read(operation: Operation, attribute: RemoteAttribute = this.#remote): Promise<Uint8Array> {
    return this.#exchange(operation, 'read', attribute, undefined, () => attribute.read(operation));
  }

  /** Returns whether the write would be acknowledged. */
  check(bytes: Uint8Array, checks: WriteChecks): boolean {
    return checkWrite(bytes, { info: this.info, type: this.entry.profile?.type, mtu: this.link.mtu }, checks);
  }

  /** Returns whether the write was acknowledged. */
  write(operation: Operation, bytes: Uint8Array, checks: WriteChecks): Promise<boolean> {
    this.strays.expect();
    return this.send(operation, bytes, checks);
  }

  /** `write`, for a request, which takes the reply itself. */
  async send(operation: Operation, bytes: Uint8Array, checks: WriteChecks): Promise<boolean> {
    const remote = this.#remote;
    const acknowledged = this.check(bytes, checks);
    await (acknowledged
      ? this.#exchange(operation, 'write', remote, bytes, () => remote.write(bytes, operation))
      : this.#exchange(operation, 'writeWithoutResponse', remote, bytes, () => remote.writeWithoutResponse(bytes)));
    if (checks.verify) {
      const readBack = await this.read(operation);
      if (!sameBytes(bytes, readBack)) throw new VerifyError(this.info.label, bytes, readBack);
    }
    return acknowledged && !this.link.hidesRefusals;
  }

  async writeDescriptor(operation: Operation, descriptor: RemoteAttribute, bytes: Uint8Array): Promise<void> {
    await this.#exchange(operation, 'write', descriptor, bytes, () => descriptor.write(bytes, operation));
  }

  async descriptors(): Promise<readonly RemoteAttribute[]> {
    return (this.#descriptors ??= await this.#remote.descriptors());
  }

  /** The profile's type, then the standard's, then that of the 0x2904 descriptor, which costs round trips. */
  async knownType(operation: Operation): Promise<Codec | undefined> {
    const { profile, uuid } = this.entry;
    this.#type ??= {
      codec: (profile ? declaredType(profile) : standardType(uuid)) ?? (await this.#presented(operation)),
    };
    return this.#type.codec;
  }

  /** Adds a listener, and turns notifications on for the first. The caller removes it, also if this fails. */
  async listen(operation: Operation, listener: Listener): Promise<void> {
    checkProperty(this.info, 'subscribed to', ['notify', 'indicate']);
    this.#listeners.add(listener);
    if (this.#subscribed) return;
    await this.#exchange(operation, 'subscribe', this.#remote, undefined, async () => {
      await this.#remote.subscribe(this.#notified, operation);
      this.#subscribed = true;
      this.strays.expect();
    });
  }

  removeListener(listener: Listener): void {
    this.#listeners.delete(listener);
  }

  /** Turns notifications off, unless someone has begun to listen since the last listener left. */
  async quieten(operation: Operation): Promise<void> {
    if (!this.#subscribed || this.#listeners.size > 0) return;
    this.#subscribed = false;
    await this.#exchange(operation, 'unsubscribe', this.#remote, undefined, () => this.#remote.unsubscribe(operation));
  }

  readonly #notified = (bytes: Uint8Array): void => {
    const { exchanges } = this.owner;
    if (exchanges.observed)
      exchanges.next({ time: Date.now(), kind: 'notification', characteristic: this.info, bytes });
    this.replies.offer(bytes);
    for (const listener of this.#listeners) listener(bytes);
  };

  async #presented(operation: Operation): Promise<Codec | undefined> {
    try {
      const formatUuid = uuid16(AttributeType.presentationFormat);
      const [format, another] = (await this.descriptors()).filter(({ uuid }) => uuid === formatUuid);
      // Several formats describe the fields of an aggregate, and none of them the whole value.
      return format && !another ? presentedType(await this.read(operation, format)) : undefined;
    } catch (error) {
      if (error instanceof RefusedError) return undefined;
      throw error;
    }
  }

  /** Makes one call of the transport, reports it once, and puts a refusal into context. */
  async #exchange<Result>(
    operation: Operation,
    kind: Exchange['kind'],
    attribute: RemoteAttribute,
    sent: Uint8Array | undefined,
    call: () => Promise<Result>,
  ): Promise<Result> {
    operation.proceed();
    const time = Date.now();
    const descriptor = attribute === this.#remote ? undefined : attribute.uuid;
    const report = (bytes: Uint8Array | undefined, error?: unknown): void => {
      operation.onInterrupt = undefined;
      const { exchanges } = this.owner;
      if (!exchanges.observed) return;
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
    if (sent) operation.outcome = 'unknown';
    try {
      const result = await call();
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
