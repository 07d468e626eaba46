import { setTimeout as sleep } from 'node:timers/promises';
import type { Link } from '@gattkit/core/client/transport.ts';
import { AdapterError, messageOf, UsageError } from '@gattkit/core/errors.ts';
import { Observable, Subject } from 'rxjs';
import type { Advertisement } from '../advertisement.ts';
import { findDevice } from '../find.ts';
import { tapKernel } from '../hci/kernel/tap.ts';
import type { Attempt, Bonds, PacketListener, Radio, Tap } from '../radio.ts';
import { BusAgent } from './agent.ts';
import type { Bearer, Daemon } from './bearer.ts';
import { bluezBonds } from './bonds.ts';
import { Bus } from './bus.ts';
import { advertisementOf, type DeviceProperties, idOf, isRemembered } from './device.ts';
import { connectAfresh } from './fresh.ts';
import { leave } from './leave.ts';
import { type Change, Objects } from './objects.ts';
import { Scanner } from './scanner.ts';

/** The properties of a device that change when it has been heard. */
const ADVERTISED = ['RSSI', 'Name', 'TxPower', 'UUIDs', 'ManufacturerData', 'ServiceData'];

/** How long our scan may take to stop before we leave without waiting for it. */
const STOP_TIMEOUT = 2000;

/** A Linux adapter, through bluetoothd: `hciN`, or the first that is switched on. */
export class BluezRadio implements Radio {
  readonly started: Promise<void>;
  name: string;
  alive = true;
  closed: Promise<void> | undefined;
  bonds: Bonds | undefined;

  readonly #bus: Bus;
  readonly #advertisements = new Subject<Advertisement>();
  readonly #bearers = new Map<string, Bearer>();
  readonly #connecting = new Set<string>();
  readonly #ours = new Set<string>();
  readonly #leaving = new Set<Promise<void>>();
  #daemon!: Daemon;
  #path = '';
  #scanner: Scanner | undefined;

  constructor(index: number | undefined, bus = new Bus()) {
    this.#bus = bus;
    this.name = index === undefined ? "the system's Bluetooth" : `hci${index}`;
    this.started = this.#start(index).catch((error: unknown) => {
      throw new AdapterError(`Cannot use ${this.name}: ${messageOf(error)}.`);
    });
    process.on('exit', this.#leaveAll);
  }

  get scanTrouble(): string | undefined {
    return this.#scanner?.trouble;
  }

  readonly advertisements$ = new Observable<Advertisement>((subscriber) => {
    const subscription = this.#advertisements.subscribe(subscriber);
    // A scan that is running has heard these. bluetoothd drops a stranger after 30 seconds of silence, and no other.
    for (const device of this.#heard()) if (!isRemembered(device)) subscriber.next(advertisementOf(device));
    const update = (): void => this.#scanner?.want(this.#advertisements.observed);
    update();
    subscription.add(update);
  });

  /** Also those that a running scan has heard at some time, since bluetoothd repeats none whose signal holds steady. */
  held(): Advertisement[] {
    const connected = this.#devices().filter(({ Connected }) => Connected);
    return [...new Set([...connected, ...this.#heard()])].map(advertisementOf);
  }

  async connect({ id, name = id }: Advertisement, attempt: Attempt): Promise<Link> {
    if (this.#connecting.has(id) || this.#bearers.get(id)?.signal.aborted === false)
      throw new UsageError(`${name} is already connected on this adapter. Use that connection, or close it first.`);
    const connecting = connectAfresh(this.#daemon, () => this.#pathOf(id, attempt.signal), attempt);
    this.#connecting.add(id);
    const { link, bearer } = await connecting.finally(() => this.#connecting.delete(id));
    this.#bearers.set(id, bearer);
    return link;
  }

  tap(onPacket: PacketListener): Tap {
    return tapKernel(Number(/\d+$/.exec(this.#path)), onPacket);
  }

  /** bluetoothd ends our subscriptions and agent when we leave the bus. */
  close(): void {
    this.alive = false;
    process.off('exit', this.#leaveAll);
    this.#scanner?.want(false);
    const scanned = Promise.race([this.#scanner?.settled, sleep(STOP_TIMEOUT, undefined, { ref: false })]);
    this.closed = Promise.all([scanned, ...this.#leaving]).then(() => this.#bus.close());
  }

  /** bluetoothd would keep the links of a program that throws, or calls `process.exit`. */
  readonly #leaveAll = (): void => {
    for (const path of this.#ours) void leave(this.#daemon, path);
  };

  async #start(index: number | undefined): Promise<void> {
    await this.#bus.findDaemon();
    const objects = await Objects.of(this.#bus);
    const agent = new BusAgent(this.#bus);
    const daemon = (this.#daemon = { bus: this.#bus, objects, agent, ours: this.#ours, leaving: this.#leaving });
    const adapters = objects
      .under('/org/bluez', 'Adapter1')
      .filter(([path]) => index === undefined || path.endsWith(`/hci${index}`));
    const [path, adapter] = adapters.find(([, { Powered }]) => Powered) ?? adapters[0] ?? [];
    if (path === undefined) throw new Error(`bluetoothd has no adapter hci${index ?? 0}`);
    this.#path = path;
    this.name = `${path.replace(/.*\//, '')} through bluetoothd`;
    if (!adapter?.Powered)
      throw new Error('it is switched off. Run "rfkill unblock bluetooth" and "bluetoothctl power on"');
    this.#scanner = new Scanner(this.#bus, path);
    this.bonds = bluezBonds(daemon, path, this.#bearers);
    objects.changes$.subscribe({
      next: (change) => this.#changed(change),
      error: (error) => this.#lose(messageOf(error)),
    });
  }

  #changed({ path, names }: Change): void {
    const { objects } = this.#daemon;
    if (path === this.#path && !objects.get(path, 'Adapter1')?.Powered)
      this.#lose('it has been switched off or unplugged');
    const device = path.startsWith(`${this.#path}/`) ? objects.get(path, 'Device1') : undefined;
    if (device?.RSSI !== undefined && names.some((name) => ADVERTISED.includes(name)))
      this.#advertisements.next(advertisementOf(device));
  }

  #lose(reason: string): void {
    this.alive = false;
    for (const bearer of this.#bearers.values()) bearer.end(reason);
    this.#advertisements.error(new AdapterError(`Cannot use ${this.name}: ${reason}.`));
  }

  #devices(): DeviceProperties[] {
    return this.#daemon.objects.under(this.#path, 'Device1').map(([, device]) => device);
  }

  #heard(): DeviceProperties[] {
    const running = this.#daemon.objects.get(this.#path, 'Adapter1')?.Discovering;
    return running ? this.#devices().filter(({ RSSI }) => RSSI !== undefined) : [];
  }

  /** Scans for it if bluetoothd has no object for it, as after it has been forgotten. */
  async #pathOf(id: string, signal: AbortSignal): Promise<string> {
    for (;;) {
      await Promise.all([this.#scanner?.settled, ...this.#leaving]);
      await this.#bus.catchUp();
      const [path] = this.#daemon.objects.under(this.#path, 'Device1').find(([, each]) => idOf(each) === id) ?? [];
      if (path !== undefined) return path;
      await findDevice(this, id, { timeout: Infinity, settleTime: 0, signal });
    }
  }
}
