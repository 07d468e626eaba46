import { AmbiguousError, NotFoundError } from '../errors.ts';
import { nameKey, standardCharacteristics, type StandardNames, standardServices } from '../standard/names.ts';
import { didYouMean } from '../suggest.ts';
import { type Catalog, type CatalogEntry, entriesOf, groups, type Named } from './catalog.ts';

/**
 * Finds the one characteristic that `selector` means: a UUID, a profile's or a standard name, `SERVICE/CHAR`, or
 * either part with `#2` for the second of several. `owner` names the device in errors, and `omissions`
 * tells what the catalog is known to lack.
 */
export function select<A>(
  catalog: Catalog<A>,
  selector: string,
  owner: string,
  omissions?: () => string | undefined,
): CatalogEntry<A> {
  const found = candidates(catalog, selector);
  const [first, second] = found;
  if (second) {
    // Not every platform shows secondary services, so a twin in one does not count against a primary's.
    const primary = entriesOf(catalog.filter(({ secondary }) => !secondary));
    if (first && primary.includes(first) && !primary.includes(second)) return first;
    const choices = found.map((entry) => entry.selector);
    throw new AmbiguousError(`${owner} has ${found.length} characteristics "${selector}".`, choices);
  }
  if (first) return first;
  const known = entriesOf(catalog).map((entry) => entry.selector);
  const hint = didYouMean(
    selector,
    known.filter((choice) => choice !== selector),
  );
  const listed = [`It has ${known.join(', ') || 'none'}.`, omissions?.()].filter(Boolean).join(' ');
  throw new NotFoundError(`${owner} has no characteristic "${selector}".${hint || ` ${listed}`}`);
}

/** All that `selector` could mean. */
export function candidates<A>(catalog: Catalog<A>, selector: string): readonly CatalogEntry<A>[] {
  const slash = selector.indexOf('/');
  const services = slash < 0 ? catalog : matching(catalog, selector.slice(0, slash), standardServices);
  const entries = remembered(entryLists, services, entriesOf);
  return matching(entries as CatalogEntry<A>[], selector.slice(slash + 1), standardCharacteristics);
}

/** A profile's names come first, so that one may be `feed` or `temperature` without being taken for a UUID. */
export function matching<Item extends Named>(
  items: readonly Item[],
  text: string,
  standard: StandardNames,
): readonly Item[] {
  const [, name = '', ordinal] = /^(.*?)(?:#(\d+))?$/s.exec(text.trim()) ?? [];
  const { byName, byUuid } = remembered(indexes, items, indexOf) as Index<Item>;
  const found = byName.get(nameKey(name)) ?? byUuid.get(standard.uuidOf(name)) ?? [];
  const nth = found[Number(ordinal) - 1];
  return ordinal === undefined ? found : nth ? [nth] : [];
}

type Index<Item> = Record<'byName' | 'byUuid', ReadonlyMap<string | undefined, readonly Item[]>>;

// A file may name a characteristic on every line, so a list is gone through once, and not for each.
const entryLists = /* @__PURE__ */ new WeakMap<Catalog<unknown>, readonly Named[]>();
const indexes = /* @__PURE__ */ new WeakMap<readonly Named[], Index<Named>>();

function indexOf(items: readonly Named[]): Index<Named> {
  return { byName: groups(items, ({ ownName }) => ownName), byUuid: groups(items, ({ uuid }) => uuid) };
}

function remembered<Key extends object, Value>(
  memory: WeakMap<Key, Value>,
  key: Key,
  make: (key: Key) => Value,
): Value {
  const value = memory.get(key) ?? make(key);
  memory.set(key, value);
  return value;
}
