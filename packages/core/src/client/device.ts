/// <reference lib="esnext.disposable" preserve="true" />
import { BehaviorSubject, distinctUntilChanged, map, type Observable, Subject } from 'rxjs';
import { bytes } from '../codec/bytes.ts';
import { DisconnectedError } from '../errors.ts';
import { DEMO_NAME, demoProfile } from '../profile/demo.ts';
import type { Profile } from '../profile/profile.ts';
import { callOptions, selectorOf } from './arguments.ts';
import { Characteristic } from './characteristic.ts';
import { Connection, type Owner } from './connection.ts';
import type { Exchange, ServiceInfo } from './info.ts';
import type { ConnectionChange } from './notifications.ts';
import { Operation, type OperationOptions } from './operation.ts';
import type { Transport } from './transport.ts';

export interface DeviceOptions extends OperationOptions {
  /** Gives characteristics their names and types. That of the built-in device is always known. */
  readonly profile?: Profile | undefined;
}

/** `lost` is a link that ended without being asked to. */
export type DeviceState = 'connected' | 'disconnected' | 'lost';

/** A device that has been connected to. It is the same over every transport, and lasts through reconnecting. */
export class Device implements AsyncDisposable {
  /** An address, or the platform's id where it hides addresses. */
  readonly id: string;
  readonly name: string | undefined;
  readonly profile: Profile | undefined;

  readonly #transport: Transport;
  readonly #owner: Owner;
  #changes!: BehaviorSubject<ConnectionChange>;
  #closing: Promise<void> = Promise.resolve();
  #connecting: { readonly operation: Operation; readonly done: Promise<void> } | undefined;

  /** Connects over any transport. `connect` in `gattkit/node` and `gattkit/web` finds the device and calls this. @internal */
  static async connect(transport: Transport, options: DeviceOptions = {}): Promise<Device> {
    const device = new Device(transport, options.profile);
    await device.#connect(options, (first) => (device.#changes = new BehaviorSubject(first)));
    return device;
  }

  private constructor(transport: Transport, profile: Profile | undefined) {
    this.#transport = transport;
    this.id = transport.id;
    this.name = transport.name;
    this.profile = profile ?? (transport.name === DEMO_NAME ? demoProfile() : undefined);
    this.#owner = {
      label: transport.name ?? transport.id,
      profile: this.profile,
      exchanges: new Subject(),
      serviceChanges: new Subject(),
      ended: (reason) => this.#changes.next({ connection: this.#connection, lost: reason !== undefined }),
    };
  }

  get state(): DeviceState {
    const { connection, lost } = this.#changes.value;
    return connection.open ? 'connected' : lost ? 'lost' : 'disconnected';
  }

  /** The state now, and then each change. */
  get state$(): Observable<DeviceState> {
    // A subscriber may change the state while others have yet to hear of the last change, so each is told the latest.
    return this.#changes.pipe(
      map(() => this.state),
      distinctUntilChanged(),
    );
  }

  /** Every read, write, subscription and notification, for a log. */
  get exchanges$(): Observable<Exchange> {
    return this.#owner.exchanges.asObservable();
  }

  /** Fires when the device says that its services have changed. `services` then lists the new ones. */
  get servicesChanged$(): Observable<void> {
    return this.#owner.serviceChanges.asObservable();
  }

  /** `undefined` where the platform does not tell. */
  get mtu(): number | undefined {
    return this.#connection.link.mtu;
  }

  /** True on Windows' own Bluetooth, where a refused write or subscription passes for one that was taken. */
  get hidesRefusals(): boolean {
    return this.#connection.link.hidesRefusals ?? false;
  }

  /** A sentence on the services that the platform hides, if it hides any. @internal */
  get omissions(): string | undefined {
    return this.#connection.link.omissions?.();
  }

  async services(options: OperationOptions = {}): Promise<ServiceInfo[]> {
    const connection = this.#connection;
    return connection.exclusively('listing services', callOptions(options), () => connection.tree.services());
  }

  /** By UUID, by its name in the profile or the standard, as `SERVICE/CHAR`, or with `#2` for the second of several. */
  characteristic(selector: string): Characteristic {
    return new Characteristic(this.#changes, selectorOf(selector), bytes);
  }

  /** Resolves when all writes without response so far have left the host. Rejects if some may not have arrived. */
  async flush(options: OperationOptions = {}): Promise<void> {
    options = callOptions(options);
    const connection = this.#connection;
    const operation = new Operation('sending writes without response', options);
    const flush = (): Promise<void> => connection.link.flush().then(() => connection.vouchForCommands(options));
    // A device may reset on the last command, so the link's end is a failure only if something was still on its way.
    return operation.run(() =>
      connection.exclusively(operation.activity, options, () => Promise.resolve()).then(flush, flush),
    );
  }

  /** Connects again, unless it is connected. Resolves when streams that asked to be restored have been. */
  async reconnect(options: OperationOptions = {}): Promise<void> {
    options = callOptions(options);
    const attempt = this.#connecting;
    if (attempt) await new Operation(attempt.operation.activity, options).run(() => attempt.done);
    else if (!this.#connection.open) await this.#connect(options, (next) => this.#changes.next(next));
    await this.#connection.exclusively('restoring subscriptions', options, () => Promise.resolve());
  }

  /** Rejects what is running or queued, lets writes without response leave, and closes the link. Never rejects. */
  disconnect(): Promise<void> {
    this.#connecting?.operation.interrupt(
      new DisconnectedError(`Disconnected from ${this.#owner.label} while connecting.`),
    );
    this.#connecting = undefined;
    const connection = this.#connection;
    if (connection.open) {
      const close = (): Promise<void> => connection.link.close();
      connection.end();
      this.#closing = connection.link.flush().then(close, close);
    } else if (this.state === 'lost') {
      this.#owner.ended(undefined);
    }
    return this.#closing;
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.disconnect();
  }

  get #connection(): Connection {
    return this.#changes.value.connection;
  }

  #connect(options: OperationOptions, publish: (change: ConnectionChange) => void): Promise<void> {
    const operation = new Operation(`connecting to ${this.#owner.label}`, options);
    const giveUp = new AbortController();
    operation.onInterrupt = () => giveUp.abort();

    const work = async (): Promise<void> => {
      await this.#closing;
      operation.proceed();
      let onLost = (reason: string): void => {
        operation.interrupt(
          new DisconnectedError(`The link to ${this.#owner.label} was lost (${reason}) while connecting.`),
        );
      };
      const onSetback = (what: string): void => void (operation.setback = what);
      const link = await this.#transport.connect((reason) => onLost(reason), giveUp.signal, onSetback);
      if (operation.abandoned) return link.close();
      const connection = new Connection(link, this.#owner);
      onLost = (reason) => connection.end(reason);
      publish({ connection, lost: false });
    };
    const done = operation.run(work).finally(() => {
      if (this.#connecting?.operation === operation) this.#connecting = undefined;
    });
    this.#connecting = { operation, done };
    return done;
  }
}
