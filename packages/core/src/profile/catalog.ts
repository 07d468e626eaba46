import { shortUuid, type Uuid } from '../att/uuid.ts';
import {
  isSelectedByUuid,
  nameKey,
  standardCharacteristics,
  type StandardNames,
  standardServices,
} from '../standard/names.ts';
import type { CharacteristicProfile, Profile, ServiceProfile } from './profile.ts';

interface Attribute {
  readonly uuid: Uuid;
  readonly name?: string | undefined;
}

interface Service<A> extends Attribute {
  readonly secondary?: boolean;
  readonly characteristics: readonly A[];
}

/** A service or characteristic, under the names that it answers to. */
export interface Named {
  readonly uuid: Uuid;
  /** The profile's name for it, as `nameKey` spells it. */
  readonly ownName: string | undefined;
  /** The profile's name, or else the standard one. */
  readonly name: string | undefined;
}

export interface CatalogService<A> extends Named {
  readonly secondary: boolean;
  readonly characteristics: readonly CatalogEntry<A>[];
}

export interface CatalogEntry<A> extends Named {
  readonly attribute: A;
  readonly profile: CharacteristicProfile | undefined;
  /** Selects this one and no other: `command`, `fff1` or `fff1#2`. */
  readonly selector: string;
  /** For messages: `command (fff1)`. */
  readonly label: string;
}

/** The characteristics of a device, a profile or a capture, ready to be selected by name or UUID. */
export type Catalog<A> = readonly CatalogService<A>[];

/** Names what was found on a device. The Nth attribute with a UUID is the Nth with that UUID in the profile. */
export function catalogOf<A extends Attribute>(services: readonly Service<A>[], profile?: Profile): Catalog<A> {
  const describeService = matcher<ServiceProfile>(profile?.services ?? []);
  const named = services.map((service) => {
    const described = describeService(service);
    const describe = matcher(described?.characteristics ?? []);
    const characteristics = service.characteristics.map((attribute) => {
      const own = describe(attribute);
      const { uuid, ownName, name } = nameOf(attribute, own, standardCharacteristics);
      return { uuid, ownName, name, attribute, profile: own, selector: '', label: '' };
    });
    return { ...nameOf(service, described, standardServices), secondary: service.secondary ?? false, characteristics };
  });

  const all = named.flatMap(({ characteristics }) => characteristics);
  const goesByName = ({ ownName, uuid }: Named): boolean => ownName !== undefined || !isSelectedByUuid(uuid);
  const keyOf = ({ ownName, name = '' }: Named): string => ownName ?? nameKey(name);
  const byName = groups(all.filter(goesByName), keyOf);
  for (const twins of groups(all, ({ uuid }) => uuid).values()) {
    twins.forEach((entry, index) => {
      const short = shortUuid(entry.uuid);
      // A name such as `feed` would hide the UUID that is spelled the same.
      const id = (byName.has(short) ? '0x' : '') + short + (twins.length > 1 ? `#${index + 1}` : '');
      // A standard name stands for a UUID, and so for its twins too.
      const unique =
        goesByName(entry) &&
        byName.get(keyOf(entry))?.length === 1 &&
        (entry.ownName !== undefined || twins.length === 1);
      entry.selector = (unique && entry.name) || id;
      entry.label = entry.name ? `${entry.name} (${id})` : id;
    });
  }
  return named;
}

export function entriesOf<A>(catalog: Catalog<A>): CatalogEntry<A>[] {
  const entries: CatalogEntry<A>[] = [];
  for (const { characteristics } of catalog) for (const entry of characteristics) entries.push(entry);
  return entries;
}

function nameOf(attribute: Attribute, described: Attribute | undefined, standard: StandardNames): Named {
  const ownName = described?.name ?? attribute.name;
  return {
    uuid: attribute.uuid,
    ownName: ownName && nameKey(ownName),
    name: ownName ?? standard.nameOf(attribute.uuid),
  };
}

/** Hands out each of `described` once, in order, to attributes with its UUID. */
function matcher<D extends Attribute>(described: readonly D[]): (attribute: Attribute) => D | undefined {
  const waiting = groups(described.toReversed(), ({ uuid }) => uuid);
  return ({ uuid }) => waiting.get(uuid)?.pop();
}

export function groups<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const byKey = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = byKey.get(key);
    if (group) group.push(item);
    else byKey.set(key, [item]);
  }
  return byKey;
}
