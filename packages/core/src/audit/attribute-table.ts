import { propertiesFromBits, type Property } from '../att/properties.ts';
import { shortUuid, type Uuid } from '../att/uuid.ts';
import { type CatalogEntry, catalogOf, entriesOf } from '../profile/catalog.ts';
import { declaredTypes } from '../profile/declared-type.ts';
import type { Profile } from '../profile/profile.ts';
import { standardDescriptors } from '../standard/names.ts';
import { RecentMap } from './recent-map.ts';
import type { Attribute } from './traffic.ts';

/** Of each kind, on one device. Past it, the attributes that were found first go by their handles. */
const MAX_ENTRIES = 256;

interface Service {
  readonly end: number;
  readonly uuid: Uuid;
}

/** A characteristic as discovery shows it. */
export interface Declared {
  /** Of its value. */
  readonly handle: number;
  readonly uuid: Uuid;
  properties: readonly Property[];
  readonly descriptors: readonly Uuid[];
}

/** Its UUID is empty if the capture does not show it. */
interface DeclaredService {
  readonly uuid: Uuid;
  readonly characteristics: Declared[];
}

/** One device's attributes, as far as discovery in the capture has shown them. */
export class AttributeTable {
  readonly #services = new RecentMap<number, Service>(MAX_ENTRIES);
  /** By the handle of the value. */
  readonly #characteristics = new RecentMap<number, Uuid>(MAX_ENTRIES);
  readonly #properties = new RecentMap<number, number>(MAX_ENTRIES);
  readonly #descriptors = new RecentMap<number, Uuid>(MAX_ENTRIES);
  #named: Map<number, Attribute> | undefined;

  constructor(private readonly profile: Profile | undefined) {}

  addService(start: number, end: number, uuid: Uuid): void {
    const known = this.#services.get(start);
    if (known?.uuid === uuid && known.end === end) return;
    // A service where another one was means that the firmware has changed, and what was known there no longer holds.
    for (const [first, { end: last }] of this.#services) {
      if (first > end || last < start) continue;
      for (const entries of [this.#services, this.#characteristics, this.#descriptors]) {
        for (const handle of entries.keys()) if (handle >= first && handle <= last) entries.delete(handle);
      }
    }
    this.#services.set(start, { end, uuid });
    this.#named = undefined;
  }

  addCharacteristic(valueHandle: number, uuid: Uuid, properties: number): void {
    this.#properties.set(valueHandle, properties);
    this.#add(this.#characteristics, valueHandle, uuid);
  }

  addDescriptor(handle: number, uuid: Uuid): void {
    this.#add(this.#descriptors, handle, uuid);
  }

  at(handle: number): Attribute | undefined {
    return (this.#named ??= this.#name()).get(handle);
  }

  /** A new copy, in the order of the handles. */
  tree(): DeclaredService[] {
    const services = new Map<unknown, DeclaredService & { readonly start: number }>();
    for (const [start, service] of this.#services)
      services.set(service, { start, uuid: service.uuid, characteristics: [] });
    const characteristics = [...this.#characteristics].sort(([a], [b]) => a - b);
    for (const [index, [handle, uuid]] of characteristics.entries()) {
      const owner = this.#serviceOf(handle, uuid);
      const service = services.get(owner) ?? { start: handle, uuid: owner?.uuid ?? '', characteristics: [] };
      services.set(owner, service);
      const next = characteristics[index + 1]?.[0] ?? Infinity;
      const descriptors = [...this.#descriptors].flatMap(([at, each]) => (at > handle && at < next ? each : []));
      const properties = propertiesFromBits(this.#properties.get(handle) ?? 0);
      service.characteristics.push({ handle, uuid, properties, descriptors });
    }
    return [...services.values()].sort((a, b) => a.start - b.start);
  }

  #add(entries: Map<number, Uuid>, handle: number, uuid: Uuid): void {
    if (entries.get(handle) === uuid) return;
    entries.set(handle, uuid);
    this.#named = undefined;
  }

  #name(): Map<number, Attribute> {
    const entries = entriesOf(catalogOf(this.tree(), this.profile));
    const named = new Map<number, Attribute>();
    for (const [handle, uuid] of this.#descriptors) {
      const owner = entries.findLast(({ attribute }) => attribute.handle < handle);
      const name = standardDescriptors.nameOf(uuid) ?? shortUuid(uuid);
      const selector = owner ? `${name} of ${owner.selector}` : name;
      named.set(handle, { selector, label: selector, uuid, types: declaredTypes({ uuid }), isDescriptor: true });
    }
    for (const entry of entries) named.set(entry.attribute.handle, attributeOf(entry));
    return named;
  }

  /** If the capture has missed the discovery of services, the profile tells, unless it has twins that were missed too. */
  #serviceOf(handle: number, uuid: Uuid): { readonly uuid: Uuid } | undefined {
    for (const [start, service] of this.#services) if (handle >= start && handle <= service.end) return service;
    const homes = (this.profile?.services ?? []).flatMap((service) =>
      service.characteristics.flatMap((each) => (each.uuid === uuid ? service : [])),
    );
    const seen = [...this.#characteristics].filter(([, each]) => each === uuid);
    return seen.length >= homes.length ? homes[0] : undefined;
  }
}

export function attributeOf({ selector, label, uuid, profile }: CatalogEntry<unknown>): Attribute {
  return {
    selector,
    label,
    uuid,
    types: declaredTypes(profile ?? { uuid }),
    binding: !!profile,
    framing: profile?.framing,
  };
}
