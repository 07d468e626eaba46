import type { Uuid } from '../att/uuid.ts';
import { NotFoundError, RefusedError, ServicesChangedError } from '../errors.ts';
import { type Catalog, type CatalogEntry, catalogOf, entriesOf } from '../profile/catalog.ts';
import { candidates, select } from '../profile/select.ts';
import { hasSoleName, servicesFor } from '../profile/services-for.ts';
import type { Owner } from './connection.ts';
import { Endpoint } from './endpoint.ts';
import type { CharacteristicInfo, ServiceInfo } from './info.ts';
import type { Strays } from './strays.ts';
import type { Link, RemoteCharacteristic, RemoteService, ServiceChange } from './transport.ts';
import { byIdentity, stillDescribed, twinsOf } from './twins.ts';

/** For one task, so that no device can keep it going for ever. */
const MAX_DISCOVERIES = 5;

/** To search for more services than this, one by one, takes about as long as to list them all. */
const MAX_SCOPE = 4;

type Entry = CatalogEntry<RemoteCharacteristic>;
type Found = Catalog<RemoteCharacteristic>;

/** A device's services on one link, through all their changes. Its asynchronous methods are for queued tasks. */
export class Tree {
  readonly #selected = new Map<string, Endpoint>();
  #endpoints = new Map<Entry, Endpoint>();
  /** Those that went while writes without response were on their way to them. */
  readonly #gone: Endpoint[] = [];
  #catalog: Found = [];
  /** The services that the catalog is to hold, until it is to hold all. It only grows. */
  #scope: readonly Uuid[] | undefined = [];
  /** What was discovered before the first change, and what the user was last shown. */
  #first: Found | undefined;
  #listed: Found | undefined;
  #changes = 0;
  /** How many changes the catalog takes in. */
  #discoveredAt: number | undefined;
  #firstAt: number | undefined;
  #discoveries = 0;

  constructor(
    private readonly link: Link,
    private readonly owner: Owner,
    private readonly strays: Strays,
  ) {}

  /** Those that have been looked up. */
  get endpoints(): Endpoint[] {
    return [...this.#endpoints.values()];
  }

  beginTask(): void {
    this.#discoveries = 0;
  }

  doubt(change: ServiceChange): void {
    this.#changes++;
    for (const { place } of this.endpoints) place.doubt(change);
  }

  vouchForCommands(): void {
    for (const { place } of [...this.#gone.splice(0), ...this.endpoints]) place.vouchForCommands();
  }

  /** Discovers the device, and moves subscriptions along. Costs no round trip unless something has changed since. */
  readonly settle = async (): Promise<void> => {
    while (this.#discoveredAt !== this.#changes) {
      const changes = this.#changes;
      const services = await this.#discover();
      if (services === undefined) continue;
      this.#discoveredAt = changes;
      this.#firstAt ??= changes;
      this.#adopt(services);
      for (const { subscription } of this.endpoints) await subscription.restore();
    }
  };

  /** Discovers only the services that `selector` or the profile names, if that shows one characteristic with no twin. */
  async find(selector: string): Promise<Endpoint> {
    const known = this.#discoveredAt === this.#changes ? this.#selected.get(selector) : undefined;
    if (known) return known;
    const named = servicesFor(selector, this.owner.profile);
    await this.#widen(named);
    // A twin's number is counted over the whole device, and an error lists all that it has.
    if (this.#soleIn(named, selector)?.selector.includes('#') ?? true) await this.#widen(undefined);
    const sole = this.#soleIn(named, selector);
    await this.#confirm(sole ?? candidates(this.#catalog, selector)[0]);
    if (this.#discoveredAt !== this.#changes) return this.find(selector);
    const endpoint = this.#endpointOf(sole ?? this.#select(selector));
    this.#selected.set(selector, endpoint);
    return endpoint;
  }

  /** With a selector that holds on the whole device, which takes all of its services unless the profile shows that. */
  async identify(selector: string): Promise<CharacteristicInfo> {
    const { profile, info } = await this.find(selector);
    if (profile && this.owner.profile && hasSoleName(profile, this.owner.profile)) return info;
    await this.#widen(undefined);
    return (await this.find(selector)).info;
  }

  async services(): Promise<ServiceInfo[]> {
    await this.#confirm(undefined);
    await this.#widen(undefined);
    this.#listed = this.#catalog;
    return this.#catalog.map(({ uuid, name, characteristics }) => ({
      uuid,
      name,
      characteristics: characteristics.map((entry) => this.#endpointOf(entry).info),
    }));
  }

  /** Settles with these services in the catalog too, or else with all. */
  #widen(uuids: readonly Uuid[] | undefined): Promise<void> {
    const scope = this.#scope;
    if (scope && !uuids?.every((uuid) => scope.includes(uuid))) {
      const wider = uuids && this.link.discoverOnly && [...new Set([...scope, ...uuids])];
      this.#scope = wider && wider.length <= MAX_SCOPE ? wider : undefined;
      this.#discoveredAt = undefined;
      this.#discoveries = 0;
    }
    return this.settle();
  }

  /** Neither a listing, nor a write, nor the word that there is no such characteristic rests on an earlier run alone. */
  async #confirm(entry: Entry | undefined): Promise<void> {
    if ((await this.link.confirm?.(entry?.attribute)) === false) this.#discoveredAt = undefined;
  }

  /** `undefined` if a change came in between, as the answers may then be of two different tables. */
  async #discover(): Promise<readonly RemoteService[] | undefined> {
    const { label } = this.owner;
    if (++this.#discoveries > MAX_DISCOVERIES) throw new ServicesChangedError(`${label} keeps changing its services.`);
    const changes = this.#changes;
    try {
      const services = await ((this.#scope && this.link.discoverOnly?.(this.#scope)) ?? this.link.discover());
      // Not every platform shows secondary services. They go last, so that `#2` and a profile count alike on all.
      const rank = ({ secondary = false }: RemoteService): number => Number(secondary);
      return changes === this.#changes ? services.toSorted((a, b) => rank(a) - rank(b)) : undefined;
    } catch (error) {
      if (changes !== this.#changes) return undefined;
      throw error instanceof RefusedError ? error.about(`${label} refused to list its services`) : error;
    }
  }

  /** Gives each endpoint its characteristic's new entry, or tells it that there is none. */
  #adopt(services: readonly RemoteService[]): void {
    const { profile } = this.owner;
    const [before, endpoints] = [this.#catalog, this.#endpoints];
    const first = this.#firstAt === this.#changes ? undefined : this.#first;
    this.#catalog = catalogOf(services, profile && first ? stillDescribed(profile, first, services) : profile);
    this.#first = first ?? this.#catalog;
    this.#selected.clear();
    this.#endpoints = new Map();
    if (endpoints.size === 0) return;

    const successors = byIdentity(this.#catalog);
    const unmoved = new Map(entriesOf(this.#catalog).map((entry) => [entry.attribute, entry]));
    for (const [identity, old] of byIdentity(before)) {
      const endpoint = endpoints.get(old);
      if (endpoint === undefined) continue;
      const entry = (endpoint.place.doubted ? undefined : unmoved.get(old.attribute)) ?? successors.get(identity);
      const free = entry && !this.#endpoints.has(entry) ? entry : undefined;
      if (free) this.#endpoints.set(free, endpoint);
      else if (endpoint.place.commandsInDoubt) this.#gone.push(endpoint);
      endpoint.become(free);
    }
  }

  /** Other services do not count, so that a selector means the same whether or not they have been discovered. */
  #soleIn(services: readonly Uuid[] | undefined, selector: string): Entry | undefined {
    const within = this.#catalog.filter(({ uuid }) => services?.includes(uuid));
    const [entry, twin] = candidates(within, selector);
    return twin ? undefined : entry;
  }

  /** `#2` was counted in the services that the user has seen, so it must mean the same in those as in these. */
  #select(selector: string): Entry {
    const entry = select(this.#catalog, selector, this.owner.label, () => this.link.omissions?.());
    const seen = this.#listed ?? this.#first ?? [];
    if (!selector.includes('#') || seen === this.#catalog) return entry;
    const service = this.#catalog.find(({ characteristics }) => characteristics.includes(entry)) ?? entry;
    const counts = (catalog: Found): string =>
      [twinsOf(catalog, service).length, twinsOf(entriesOf(catalog), entry).length].join();
    if (counts(seen) === counts(this.#catalog)) return entry;
    throw new NotFoundError(
      `${this.owner.label} has changed its services, so "${selector}" may now mean another characteristic. List them again.`,
    );
  }

  #endpointOf(entry: Entry): Endpoint {
    const endpoint = this.#endpoints.get(entry) ?? new Endpoint(entry, this.owner, this.link, this.strays, this.settle);
    this.#endpoints.set(entry, endpoint);
    return endpoint;
  }
}
