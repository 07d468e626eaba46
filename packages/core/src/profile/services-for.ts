import type { Uuid } from '../att/uuid.ts';
import { nameKey, standardCharacteristics, standardServices } from '../standard/names.ts';
import type { CharacteristicProfile, Profile } from './profile.ts';

// What a profile and a selector tell before a device has been asked.

/** The UUIDs of the services to look in first, or `undefined` if it could be in any, or is one of several twins. */
export function servicesFor(selector: string, profile: Profile | undefined): Uuid[] | undefined {
  if (selector.includes('#')) return undefined;
  const services = profile?.services ?? [];
  const [name = '', ...rest] = selector.split('/').map((part) => part.trim());
  if (rest.length > 0) {
    const uuid = services.find(isNamed(name))?.uuid ?? standardServices.uuidOf(name);
    return uuid ? [uuid] : undefined;
  }
  const holding = (test: (each: CharacteristicProfile) => boolean): Uuid[] | undefined => {
    const uuids = services.filter(({ characteristics }) => characteristics.some(test)).map(({ uuid }) => uuid);
    return uuids.length > 0 ? uuids : undefined;
  };
  const wanted = standardCharacteristics.uuidOf(name);
  return holding(isNamed(name)) ?? holding(({ uuid }) => uuid === wanted);
}

/** Whether no other characteristic can go by this one's name, whatever else the device turns out to have. */
export function hasSoleName({ name }: CharacteristicProfile, { services }: Profile): boolean {
  if (name === undefined || standardCharacteristics.uuidOf(name)) return false;
  return services.flatMap(({ characteristics }) => characteristics.filter(isNamed(name))).length === 1;
}

function isNamed(text: string): (item: { readonly name?: string | undefined }) => boolean {
  const key = nameKey(text);
  return ({ name }) => name !== undefined && nameKey(name) === key;
}
