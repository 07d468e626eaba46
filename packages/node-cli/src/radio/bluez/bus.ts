import type { EventEmitter } from 'node:events';
import type { Socket } from 'node:net';
import { messageOf } from '@gattkit/core/errors.ts';
import { Message, type MessageBus, MessageType, systemBus, Variant } from '@jellybrick/dbus-next';
import { Subject } from 'rxjs';

const DAEMON = 'org.freedesktop.DBus';
const BLUEZ = 'org.bluez';

/** A method that was called on us, or a signal. Variants in `body` have been replaced by their values. */
export interface Incoming {
  readonly path: string;
  readonly member: string;
  readonly body: readonly unknown[];
}

/** An argument or a result: its D-Bus signature, and its value. */
export type Typed = readonly [signature: string, value: unknown];

/** The `a{sv}` that most of bluetoothd's methods take. */
export function options(entries: Readonly<Record<string, Typed>> = {}): Typed {
  return ['a{sv}', Object.fromEntries(Object.entries(entries).map(([name, typed]) => [name, new Variant(...typed)]))];
}

/** An error that came over the bus. `kind` is the end of its name, such as `NotPermitted`. */
export class BusError extends Error {
  constructor(
    readonly kind: string,
    text: string,
  ) {
    super(text);
  }
}

/**
 * A connection to bluetoothd, which hears nobody else. Each message is given a turn of the event loop to itself, so
 * whoever awaits a reply has seen it before the signal that followed it.
 */
export class Bus {
  /** Fails with `BusError` when bluetoothd or the bus has gone. */
  readonly signals$ = new Subject<Incoming>();
  /** Answers bluetoothd's calls. It may throw `BusError`. */
  onCall: ((call: Incoming) => Promise<readonly Typed[]>) | undefined;

  readonly #bus: MessageBus = systemBus();
  /** The library neither tells of its socket's end nor lets go of one whose other end is stuck. */
  readonly #wire = (this.#bus as unknown as { _connection: EventEmitter & { stream?: Socket } })._connection;
  readonly #calls = new Map<number | null, { resolve(body: unknown[]): void; reject(error: BusError): void }>();
  /** Its unique name. A call to the well-known one would start a bluetoothd that has been stopped. */
  #owner = '';
  #ended: BusError | undefined;

  constructor() {
    this.#bus.on('message', (message) => setImmediate(() => this.#receive(message)));
    (this.#bus as EventEmitter).on('error', (error: unknown) => this.#end(messageOf(error)));
    this.#wire.on('end', () => setImmediate(() => this.#end('the system bus has closed the connection')));
    this.#bus.addMethodHandler(({ sender }) => sender === this.#owner);
  }

  /** `undefined` if bluetoothd does not run. */
  static async reach(signal: AbortSignal): Promise<Bus | undefined> {
    signal.throwIfAborted();
    const bus = new Bus();
    const close = (): void => bus.close();
    signal.addEventListener('abort', close);
    await bus.findDaemon().catch(close);
    signal.removeEventListener('abort', close);
    signal.throwIfAborted();
    return bus.#ended ? undefined : bus;
  }

  /** Rejects if bluetoothd does not run. Once it has been found, this asks nothing. */
  async findDaemon(): Promise<void> {
    if (this.#owner) return;
    const ask = (member: string, text: string): Promise<unknown[]> =>
      this.#call(DAEMON, '/org/freedesktop/DBus', `${DAEMON}.${member}`, [['s', text]]);
    const [, , [owner]] = await Promise.all([
      ask('AddMatch', `type='signal',sender='${DAEMON}',member='NameOwnerChanged',arg0='${BLUEZ}'`),
      ask('AddMatch', `type='signal',sender='${BLUEZ}'`),
      ask('GetNameOwner', BLUEZ),
    ]);
    this.#owner = owner as string;
  }

  /** `method` has its interface in front. Rejects with `BusError`. Calls arrive in their order. */
  async call(path: string, method: string, ...args: Typed[]): Promise<unknown> {
    return (await this.#call(this.#owner, path, method, args))[0];
  }

  /** For tidying up, where nothing can be done about a failure. */
  async attempt(path: string, method: string, ...args: Typed[]): Promise<void> {
    await this.call(path, method, ...args).catch(() => undefined);
  }

  /** Resolves when all that bluetoothd has said so far has arrived. */
  catchUp(): Promise<void> {
    return this.attempt('/', 'org.freedesktop.DBus.Peer.Ping');
  }

  /** What has been sent still arrives. */
  close(): void {
    this.signals$.complete();
    this.#end('the connection to bluetoothd has been closed');
  }

  #call(destination: string, path: string, method: string, args: readonly Typed[]): Promise<unknown[]> {
    return new Promise((resolve, reject) => {
      const dot = method.lastIndexOf('.');
      const [signature, body] = unzip(args);
      const names = { interface: method.slice(0, dot), member: method.slice(dot + 1) };
      const message = new Message({ destination, path, ...names, signature, body });
      this.#send(message);
      if (this.#ended) reject(this.#ended);
      else this.#calls.set(message.serial, { resolve, reject });
    });
  }

  #send(message: Message): void {
    if (this.#ended === undefined && this.#wire.stream?.writable === false) this.#end('the system bus has gone');
    if (this.#ended === undefined) this.#bus.send(message);
  }

  #receive(message: Message): void {
    const { type, sender, path, member, errorName, replySerial = null } = message;
    const body = message.body.map(plain);
    if (type === MessageType.METHOD_RETURN || type === MessageType.ERROR) {
      const call = this.#calls.get(replySerial);
      this.#calls.delete(replySerial);
      if (type === MessageType.METHOD_RETURN) call?.resolve(body);
      else call?.reject(new BusError(errorName.replace(/.*\./, ''), typeof body[0] === 'string' ? body[0] : errorName));
    } else if (sender === DAEMON && member === 'NameOwnerChanged' && body[1] === this.#owner) {
      this.#end('bluetoothd has stopped');
    } else if (sender === this.#owner && type === MessageType.SIGNAL) {
      this.signals$.next({ path, member, body });
    } else if (sender === this.#owner) {
      this.onCall?.({ path, member, body }).then(
        (results) => this.#send(Message.newMethodReturn(message, ...unzip(results))),
        (error: unknown) => {
          const { kind, message: text } = error as BusError;
          this.#send(Message.newError(message, `${BLUEZ}.Error.${kind}`, text));
        },
      );
    }
  }

  #end(reason: string): void {
    if (this.#ended) return;
    this.#ended = new BusError('Gone', reason);
    this.#wire.stream?.unref().destroySoon();
    this.signals$.error(this.#ended);
    for (const call of this.#calls.values()) call.reject(this.#ended);
    this.#calls.clear();
  }
}

function unzip(args: readonly Typed[]): [signature: string, body: unknown[]] {
  return [args.map(([signature]) => signature).join(''), args.map(([, value]) => value)];
}

function plain(value: unknown): unknown {
  if (value instanceof Variant) return plain(value.value);
  if (value instanceof Uint8Array) return new Uint8Array(value);
  if (Array.isArray(value)) return value.map(plain);
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([name, inner]) => [name, plain(inner)]));
}
