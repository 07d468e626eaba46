import { DATABASE_HASH } from '../att/service-changed.ts';
import type { Profile } from './profile.ts';

/** For whoever simulates the profile. Clients remember services by the hash, so a fixed one would hide an edit. */
export function fixedHashWarning(profile: Profile | undefined): string | undefined {
  const characteristics = profile?.services.flatMap((service) => service.characteristics) ?? [];
  if (!characteristics.some(({ uuid, value }) => uuid === DATABASE_HASH && value?.length)) return undefined;
  return 'The profile gives its Database Hash (2b2a) a value, so clients may miss a change to its services. Leave the value out, and the simulator works it out.';
}
