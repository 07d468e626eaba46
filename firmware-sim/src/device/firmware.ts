import { ALL_HANDLES, DATABASE_HASH, encodeChangedRange } from '@gattkit/core/att/service-changed.ts';
import { UsageError } from '@gattkit/core/errors.ts';
import type { Profile, ServiceProfile } from '@gattkit/core/profile/profile.ts';
import type { DeviceSimulation, Fault } from '@gattkit/core/profile/simulation.ts';
import { SERVICE_CHANGED_ADVICE, toggledAmong } from '@gattkit/core/profile/toggled.ts';
import { Subject } from 'rxjs';
import { layOut } from '../att/database.ts';
import { databaseHash } from '../att/hash.ts';
import type { Cell } from './cell.ts';
import type { DeviceEvent } from './events.ts';
import { Faults } from './faults.ts';
import { handleCount, type ServiceCells, ServiceTable } from './services.ts';

const DEFAULT_MTU = 247;

/** A connected client, as the firmware sees it. */
export interface Client {
  isSubscribed(cell: Cell): boolean;
  /** Does nothing unless it is subscribed. */
  notify(cell: Cell, bytes: Uint8Array): void;
  /** The services have changed, and these cells have been taken down, though some may be up again. */
  servicesChanged(takenDown: ReadonlySet<Cell>): void;
  drop(): void;
}

/** The state of a simulated device, which outlives connections and is shared by all of them. */
export class Firmware {
  readonly clients = new Set<Client>();
  readonly events = new Subject<DeviceEvent>();
  /** How many clients have ever connected. */
  connections = 0;
  readonly mtu: number;
  readonly faults: Faults;
  readonly #hidden = new Set<ServiceProfile>();
  #profile: Profile;
  #table: ServiceTable;

  constructor(profile: Profile, { mtu = DEFAULT_MTU, seed = 1, faults = [] }: DeviceSimulation) {
    this.mtu = mtu;
    this.#profile = profile;
    this.#table = new ServiceTable(profile);
    this.faults = new Faults(seed);
    for (const fault of faults) this.addFault(fault);
  }

  get services(): readonly ServiceCells[] {
    return this.#table.services;
  }

  find(selector: string): Cell {
    return this.#table.find(selector);
  }

  /** What a read gives, unless a handler answers it. A Database Hash that has been given no value follows the services. */
  read(cell: Cell): Uint8Array | Promise<Uint8Array> {
    const value = cell.script.nextRead(cell.profile.sim) ?? cell.value;
    return cell.profile.uuid === DATABASE_HASH && value.length === 0 ? databaseHash(layOut(this.services)) : value;
  }

  changeServices(profile: Profile): void {
    if (this.#table.announcer === undefined && this.clients.size > 0)
      throw new UsageError(
        `A device needs Service Changed to tell a client of new services. ${SERVICE_CHANGED_ADVICE}`,
      );
    this.#serve(profile);
    this.#profile = profile;
    this.#hidden.clear();
  }

  /** Takes a service of the profile away, or brings it back. */
  toggle(selector: string): void {
    const { services } = this.#profile;
    const service = toggledAmong(services)(selector);
    if (!this.#hidden.delete(service)) this.#hidden.add(service);
    this.#serve({ ...this.#profile, services: services.filter((each) => !this.#hidden.has(each)) });
  }

  addFault(fault: Fault): () => void {
    return this.faults.add(fault, fault.characteristic === undefined ? undefined : this.find(fault.characteristic));
  }

  /** Stores the value, and sends it to every client that is subscribed. */
  notify(cell: Cell, bytes: Uint8Array): void {
    cell.value = bytes;
    for (const client of this.clients) client.notify(cell, bytes);
  }

  /** Takes down every service from the first that differs, puts up the new ones, and indicates that range. */
  #serve(profile: Profile): void {
    const { announcer, services } = this.#table;
    const table = new ServiceTable(profile, services);
    const kept = table.sharedWith(this.#table);
    this.#table = table;
    const range = encodeChangedRange({ ...ALL_HANDLES, start: handleCount(services.slice(0, kept)) + 1 });
    const takenDown = new Set(services.slice(kept).flatMap(({ cells }) => cells));
    for (const client of this.clients) {
      // First, as Service Changed may itself be about to move.
      if (announcer) client.notify(announcer, range);
      client.servicesChanged(takenDown);
    }
  }
}
