import { AmbiguousError, NotFoundError } from '../errors.ts';
import { nameKey, standardCharacteristics, type StandardNames, standardServices } from '../standard/names.ts';
import { didYouMean } from '../suggest.ts';
import { type Catalog, type CatalogEntry, entriesOf, type Named } from './catalog.ts';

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
export function candidates<A>(catalog: Catalog<A>, selector: string): CatalogEntry<A>[] {
  const slash = selector.indexOf('/');
  const services = slash < 0 ? catalog : matching(catalog, selector.slice(0, slash), standardServices);
  return matching(entriesOf(services), selector.slice(slash + 1), standardCharacteristics);
}

/** A profile's names come first, so that one may be `feed` or `temperature` without being taken for a UUID. */
export function matching<Item extends Named>(items: readonly Item[], text: string, standard: StandardNames): Item[] {
  const [, name = '', ordinal] = /^(.*?)(?:#(\d+))?$/s.exec(text.trim()) ?? [];
  const key = nameKey(name);
  let found = items.filter(({ ownName }) => ownName === key);
  if (found.length === 0) {
    const wanted = standard.uuidOf(name);
    found = items.filter(({ uuid }) => uuid === wanted);
  }
  return ordinal === undefined ? found : found.filter((_, index) => index + 1 === Number(ordinal));
}
