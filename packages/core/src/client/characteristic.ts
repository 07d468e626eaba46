import { type BehaviorSubject, defer, type Observable } from 'rxjs';
import { byteCount } from '../bytes/bytes.ts';
import { bytes as rawBytes } from '../codec/bytes.ts';
import { type Codec, type DefaultInput, describeGiven } from '../codec/codec.ts';
import type { Direction, KnownTypes } from '../codec/direction.ts';
import { type AtOffset, decodeAt, patch, place } from '../codec/offset.ts';
import { UsageError } from '../errors.ts';
import { declaredType, type TypeQuery } from '../profile/declared-type.ts';
import { checkShowsEnd, type Framed } from '../profile/framing.ts';
import type { TextTree } from '../text/syntax.ts';
import { usesAlias } from '../text/typed.ts';
import { codecOf } from '../text/types.ts';
import { callOptions, selectorOf } from './arguments.ts';
import { checkProperty, type WriteChecks } from './checks.ts';
import { Descriptor, describeDescriptors, type DescriptorInfo } from './descriptor.ts';
import type { Endpoint } from './endpoint.ts';
import type { CharacteristicInfo, Written } from './info.ts';
import { type ConnectionChange, decoded, type NotificationOptions, notifications } from './notifications.ts';
import { Operation, type OperationOptions } from './operation.ts';
import { acceptor, request } from './request.ts';

export interface ReadOptions extends OperationOptions {
  /** Decodes only the field that starts here. */
  readonly offset?: number | undefined;
  /** Asks the device even if the properties forbid reading. */
  readonly force?: boolean | undefined;
}

export interface WriteOptions extends OperationOptions, WriteChecks {
  /** Places the value after this many zero bytes. */
  readonly offset?: number | undefined;
}

export interface RequestOptions<Reply> extends WriteOptions {
  /** The characteristic that notifies the reply. */
  readonly reply: Characteristic<Reply, never>;
  /** Picks the reply out of other notifications, and lets requests overlap. It never sees one that does not decode. */
  readonly match?: ((reply: Reply) => boolean) | undefined;
}

export type { Written };

/**
 * A characteristic, seen as one type: bytes, until `as` gives it another. It is looked up on first use, and stays
 * valid when the device reconnects or changes its services. Operations reach the device in the order of the calls, except that a request
 * which waits for its turn holds nothing else up.
 */
export class Characteristic<Value = Uint8Array, Input = DefaultInput<Value>> {
  readonly #changes: BehaviorSubject<ConnectionChange>;
  readonly #selector: string;
  readonly #codec: Codec<Value, Input>;
  readonly #framing: Framed['framing'];

  /** @internal */
  constructor(
    changes: BehaviorSubject<ConnectionChange>,
    selector: string,
    codec: Codec<Value, Input>,
    { framing }: Framed = {},
  ) {
    this.#changes = changes;
    this.#selector = selector;
    this.#codec = codec;
    this.#framing = framing;
  }

  /** With `framing: 'stream'`, writes are cut to fit the MTU, and `codec` cuts notifications into messages. */
  as<NewValue, NewInput>(codec: Codec<NewValue, NewInput>, options: Framed = {}): Characteristic<NewValue, NewInput> {
    return new Characteristic(this.#changes, this.#selector, codecOf('as', codec), callOptions(options));
  }

  /** Its `selector` holds on the whole device. That takes a look at every service, unless the profile gives it a name. */
  async info(options: OperationOptions = {}): Promise<CharacteristicInfo> {
    const { connection } = this.#changes.value;
    const identify = (): Promise<CharacteristicInfo> => connection.tree.identify(this.#selector);
    return connection.exclusively(`looking up ${this.#selector}`, callOptions(options), identify);
  }

  /**
   * `info` for people to read, with no more discovery than a write takes. Its `selector` may lack the `#2` that a twin
   * in another service would give it.
   * @internal
   */
  glance(options: OperationOptions = {}): Promise<CharacteristicInfo> {
    return this.#use(new Operation(`looking up ${this.#selector}`, options), ({ info }) => Promise.resolve(info));
  }

  /** In one direction: the profile's type, or else the standard's, or else that of its Presentation Format descriptor. */
  async knownType(options: OperationOptions & TypeQuery = {}): Promise<Codec | undefined> {
    options = callOptions(options);
    const { direction = 'read' } = options;
    return (await this.knownTypes(options, [direction]))[direction];
  }

  /**
   * The type that a value with a type of its own is held against, for a note. The descriptors are asked only for a
   * value that may well be text, so that any other write costs no more than itself.
   * @internal
   */
  async typeBehind(typed: TextTree, options: OperationOptions = {}): Promise<Codec | undefined> {
    const query = { ...options, direction: 'write' } as const;
    if (usesAlias(typed)) return this.knownType(query);
    return this.#use(new Operation(`looking up ${this.#selector}`, options), ({ info, profile }) =>
      Promise.resolve(declaredType(profile ?? { uuid: info.uuid }, query)),
    );
  }

  /** @internal */
  knownTypes(
    options: OperationOptions & TypeQuery = {},
    wanted: readonly Direction[] = ['read', 'write', 'notify'],
  ): Promise<KnownTypes> {
    const operation = new Operation(`looking up the type of ${this.#selector}`, options);
    return this.#use(operation, (endpoint) => endpoint.knownTypes(operation, wanted, options));
  }

  async read(options: ReadOptions = {}): Promise<Value> {
    const { offset, force, ...limits } = callOptions(options);
    const operation = new Operation(`reading ${this.#selector}`, limits);
    return this.#use(operation, async (endpoint) => {
      if (!force) checkProperty(endpoint.info, 'read', ['read']);
      const bytes = await endpoint.read(operation);
      return offset === undefined ? this.#codec.decode(bytes) : decodeAt(this.#codec, bytes, { offset });
    });
  }

  /** The device receives exactly the bytes of `value`, once. */
  async write(value: Input, options: WriteOptions = {}): Promise<Written> {
    options = callOptions(options);
    const bytes = this.#encode(value, options);
    const operation = this.#writing(bytes, options);
    const checks = { ...options, framing: this.#framing };
    const acknowledged = await this.#use(operation, (endpoint) => endpoint.writes.write(operation, bytes, checks));
    return { bytes, acknowledged };
  }

  /** Reads the characteristic, replaces the field at `offset` and writes it back. Its length never changes. */
  async patch(value: Input, options: OperationOptions & WriteChecks & AtOffset): Promise<Written> {
    options = callOptions(options);
    const field = this.#codec.encode(value);
    const operation = this.#writing(field, options);
    return this.#use(operation, async (endpoint) => {
      checkProperty(endpoint.info, 'read to patch it', ['read']);
      return endpoint.writes.rewrite(operation, (value) => patch(value, field, options), options);
    });
  }

  /**
   * Writes, and resolves with the notification that answers. Without `match` that is the first one after the write,
   * so such requests take turns, and each one's `timeout` runs from its turn.
   */
  async request<Reply>(value: Input, options: RequestOptions<Reply>): Promise<Reply> {
    options = callOptions(options);
    const { match } = options;
    const reply = this.#replyFrom(options.reply);
    const bytes = this.#encode(value, options);
    const { connection } = this.#changes.value;
    const operation = this.#writing(bytes, options);
    const accepts = match && acceptor(operation, reply.#codec, match);
    const route = {
      target: this.#selector,
      reply: reply.#selector,
      framing: reply.#framer(),
      accepts,
    };
    const answer = await connection.perform(operation, () =>
      request(connection, operation, { ...route, bytes, checks: { ...options, framing: this.#framing } }),
    );
    return reply.#codec.decode(answer);
  }

  /**
   * The first subscriber turns notifications on, and the last to leave turns them off. The stream completes on
   * `disconnect`, and ends with an error if the link is lost or a value is damaged.
   */
  get notifications$(): Observable<Value> {
    return this.notifications();
  }

  /** `notifications$`, with options. */
  notifications(options: NotificationOptions = {}): Observable<Value> {
    options = callOptions(options);
    const pieces = defer(() => notifications(this.#changes, this.#selector, { ...options, framing: this.#framer() }));
    return pieces.pipe(decoded(this.#codec, options));
  }

  async descriptors(options: OperationOptions = {}): Promise<DescriptorInfo[]> {
    const operation = new Operation(`listing the descriptors of ${this.#selector}`, callOptions(options));
    return this.#use(operation, async (endpoint) => describeDescriptors(await endpoint.descriptors(operation)));
  }

  /** By UUID or standard name, with `#2` for the second of several. */
  descriptor(selector: string): Descriptor {
    return new Descriptor(selectorOf(selector), (operation, task) => this.#use(operation, task));
  }

  /**
   * Resolves when all notifications that the device has sent so far have arrived, and a message that they began has ended.
   * @internal
   */
  catchUp(options: OperationOptions = {}): Promise<void> {
    const { strays } = this.#changes.value.connection;
    const operation = new Operation(`catching up with the notifications on ${this.#selector}`, options);
    return this.#use(operation, async ({ place, subscription, framing, info }) => {
      await strays.catchUp(operation, place);
      await subscription.inflow(this.#framer() ?? framing).settle(operation, info.label);
    });
  }

  /** In plain JavaScript it may be a selector, and then the reply is bytes. */
  #replyFrom<Reply>(given: Characteristic<Reply, never>): Characteristic<Reply, never> {
    if (typeof given === 'string' || typeof given === 'number')
      return new Characteristic(this.#changes, selectorOf(given), rawBytes as Codec as Codec<Reply, never>);
    if (!(given instanceof Characteristic))
      throw new UsageError(`"reply" takes the characteristic that notifies the answer, not ${describeGiven(given)}.`);
    if (given.#changes !== this.#changes) throw new UsageError('A request and its reply must be on one device.');
    return given;
  }

  #framer(): Codec | undefined {
    if (this.#framing === undefined) return undefined;
    checkShowsEnd(this.#codec);
    return this.#codec;
  }

  #encode(value: Input, { offset }: WriteOptions): Uint8Array {
    const bytes = this.#codec.encode(value);
    return offset === undefined ? bytes : place(bytes, { offset });
  }

  #writing(bytes: Uint8Array, options: OperationOptions): Operation {
    const operation = new Operation(`writing ${byteCount(bytes.length)} to ${this.#selector}`, options);
    operation.outcome = 'not-sent';
    return operation;
  }

  #use<Result>(operation: Operation, task: (endpoint: Endpoint) => Promise<Result>): Promise<Result> {
    const { connection } = this.#changes.value;
    return connection.perform(operation, () =>
      connection.enqueue(operation, () => connection.tree.find(this.#selector).then(task)),
    );
  }
}
