import type { Uuid } from '../att/uuid.ts';
import type { Profile } from '../profile/profile.ts';

// Attributes that share a UUID are told apart only by their order, which means nothing once one has come or gone.

interface Attribute {
  readonly uuid: Uuid;
}

interface Service<Characteristic extends Attribute = Attribute> extends Attribute {
  readonly characteristics: readonly Characteristic[];
}

export function twinsOf<Item extends Attribute>(all: readonly Item[], { uuid }: Attribute): Item[] {
  return all.filter((other) => other.uuid === uuid);
}

/** Each characteristic under a key that it keeps through a change of services, unless it or a twin comes or goes. */
export function byIdentity<Item extends Attribute>(services: readonly Service<Item>[]): Map<string, Item> {
  const keyAmong = (all: readonly Attribute[], attribute: Attribute): string => {
    const twins = twinsOf(all, attribute);
    return `${attribute.uuid} ${twins.indexOf(attribute)} of ${twins.length}`;
  };
  return new Map(
    services.flatMap((service) => {
      const prefix = keyAmong(services, service);
      return service.characteristics.map((each) => [`${prefix}/${keyAmong(service.characteristics, each)}`, each]);
    }),
  );
}

/** `profile`, without the twins whose names could have passed to one another between `first` and `now`. */
export function stillDescribed(profile: Profile, first: readonly Service[], now: readonly Service[]): Profile {
  const services = profile.services.flatMap((service) => {
    if (!isSure(service, profile.services, first, now)) return [];
    const place = twinsOf(profile.services, service).indexOf(service);
    const within = (all: readonly Service[]): readonly Attribute[] =>
      twinsOf(all, service)[place]?.characteristics ?? [];
    const characteristics = service.characteristics.filter((each, _, described) =>
      isSure(each, described, within(first), within(now)),
    );
    return [{ ...service, characteristics }];
  });
  return { ...profile, services };
}

function isSure(attribute: Attribute, ...lists: (readonly Attribute[])[]): boolean {
  const [described = 0, first = 0, now = 0] = lists.map((list) => twinsOf(list, attribute).length);
  return now === first || now === described || Math.max(now, described) === 1;
}

/** Tells whether a selector that is in two listings means the same in both, which one such as `fff1#2` may not. */
export function keepsMeaning<Item extends Attribute>(
  before: readonly Service<Item>[],
  now: readonly Service<Item>[],
): (selector: string, old: Item, current: Item) => boolean {
  const identities = new Map([...byIdentity(before), ...byIdentity(now)].map(([identity, item]) => [item, identity]));
  return (selector, old, current) => !selector.includes('#') || identities.get(old) === identities.get(current);
}
