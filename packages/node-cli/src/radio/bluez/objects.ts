import { Subject } from 'rxjs';
import type { Bus, Incoming } from './bus.ts';

export const CHARACTERISTIC = 'org.bluez.GattCharacteristic1';
export const DESCRIPTOR = 'org.bluez.GattDescriptor1';

/** The properties that we use, of each of bluetoothd's interfaces. Any may be absent. */
interface Interfaces {
  Adapter1: { Address: string; Powered: boolean; Discovering: boolean };
  Device1: {
    Address: string;
    AddressType: 'public' | 'random';
    Name: string;
    Alias: string;
    /** Present from the first advertisement of a scan to the end of that scan, whoever's it is. */
    RSSI: number;
    TxPower: number;
    /** Those that it advertises, or all of its services once it has been connected. */
    UUIDs: string[];
    ManufacturerData: Record<string, Uint8Array>;
    ServiceData: Record<string, Uint8Array>;
    Connected: boolean;
    ServicesResolved: boolean;
    Paired: boolean;
    Trusted: boolean;
    Blocked: boolean;
  };
  GattService1: { UUID: string; Primary: boolean };
  GattCharacteristic1: { UUID: string; Flags: string[]; Notifying: boolean; Value: Uint8Array };
  GattDescriptor1: { UUID: string };
}

export type Kind = keyof Interfaces;
export type Properties<Of extends Kind> = Readonly<Partial<Interfaces[Of]>>;

export interface Change {
  readonly path: string;
  readonly what: 'added' | 'changed' | 'removed';
  /** The properties that were given a value. */
  readonly names: readonly string[];
}

type Described = Record<string, Record<string, unknown> | undefined>;

export const parentOf = (path: string): string => path.slice(0, path.lastIndexOf('/'));

/** A copy of bluetoothd's objects, kept up to date by its signals. */
export class Objects {
  /** Each comes after the copy has it. Fails with `BusError` when bluetoothd has gone. */
  readonly changes$ = new Subject<Change>();
  readonly #objects = new Map<string, Described>();
  readonly #old: Set<string>;
  readonly #children = new Map<string, Set<string>>();

  static async of(bus: Bus): Promise<Objects> {
    const all = await bus.call('/', 'org.freedesktop.DBus.ObjectManager.GetManagedObjects');
    return new Objects(bus, all as Record<string, Described>);
  }

  private constructor(bus: Bus, all: Record<string, Described>) {
    for (const [path, described] of Object.entries(all)) this.#put(path, described);
    this.#old = new Set(this.#objects.keys());
    bus.signals$.subscribe({ next: (signal) => this.#apply(signal), error: (error) => this.changes$.error(error) });
  }

  /** The same object, with the latest values, for as long as bluetoothd keeps its own. */
  get<Of extends Kind>(path: string, kind: Of): Properties<Of> | undefined {
    return this.#objects.get(path)?.[`org.bluez.${kind}`] as Properties<Of> | undefined;
  }

  /** Whether bluetoothd has had it since before we came. */
  isOld(path: string): boolean {
    return this.#old.has(path);
  }

  /** Those directly under `parent`, in the order of their paths, which for attributes is that of their handles. */
  under<Of extends Kind>(parent: string, kind: Of): [path: string, properties: Properties<Of>][] {
    return [...(this.#children.get(parent) ?? [])].sort().flatMap((path) => {
      const properties = this.get(path, kind);
      return properties ? [[path, properties]] : [];
    });
  }

  #put(path: string, described: Described): void {
    const parent = parentOf(path);
    this.#objects.set(path, described);
    this.#children.set(parent, (this.#children.get(parent) ?? new Set<string>()).add(path));
  }

  #delete(path: string): void {
    const parent = parentOf(path);
    this.#objects.delete(path);
    this.#old.delete(path);
    this.#children.get(parent)?.delete(path);
    if (this.#children.get(parent)?.size === 0) this.#children.delete(parent);
  }

  #apply({ path, member, body }: Incoming): void {
    if (member === 'InterfacesAdded') {
      const [at, added] = body as [string, Described];
      this.#put(at, { ...this.#objects.get(at), ...added });
      const names = Object.values(added).flatMap((properties = {}) => Object.keys(properties));
      this.changes$.next({ path: at, what: 'added', names });
    } else if (member === 'InterfacesRemoved') {
      const [at, removed] = body as [string, string[]];
      const left = Object.entries(this.#objects.get(at) ?? {}).filter(([name]) => !removed.includes(name));
      if (left.length > 0) this.#objects.set(at, Object.fromEntries(left));
      else this.#delete(at);
      this.changes$.next({ path: at, what: 'removed', names: [] });
    } else if (member === 'PropertiesChanged') {
      const [name, changed, dropped] = body as [string, Record<string, unknown>, string[]];
      const properties = this.#objects.get(path)?.[name];
      if (properties === undefined) return;
      Object.assign(properties, Object.fromEntries(dropped.map((each) => [each, undefined])), changed);
      this.changes$.next({ path, what: 'changed', names: Object.keys(changed) });
    }
  }
}
