import { SERVICE_CHANGED } from '../att/service-changed.ts';
import { UsageError } from '../errors.ts';
import { standardServices } from '../standard/names.ts';
import { catalogOf } from './catalog.ts';
import type { ServiceProfile } from './profile.ts';
import { matching } from './select.ts';

/** Finds the service that `toggles: selector` means. It must leave Service Changed behind, to tell of its going. */
export function toggledAmong(services: readonly ServiceProfile[]): (selector: string) => ServiceProfile {
  const catalog = catalogOf(services.map(({ name, uuid }) => ({ name, uuid, characteristics: [] })));
  const serviceOf = new Map(catalog.map((entry, index) => [entry, services[index]]));
  const announcers = services.filter(({ characteristics }) =>
    characteristics.some(({ uuid, properties }) => uuid === SERVICE_CHANGED && properties.includes('indicate')),
  );
  return (selector) => {
    const found = matching(catalog, selector, standardServices);
    const service = found.length === 1 && found[0] ? serviceOf.get(found[0]) : undefined;
    if (service === undefined)
      throw new UsageError(`"toggles" needs one service, and the profile has ${found.length} that are "${selector}".`);
    if (announcers.some((other) => other !== service)) return service;
    throw new UsageError(`"toggles" needs Service Changed, in a service that stays. ${SERVICE_CHANGED_ADVICE}`);
  };
}

export const SERVICE_CHANGED_ADVICE =
  'Give the profile the service 1801, with the characteristic 2a05 and the property indicate.';
