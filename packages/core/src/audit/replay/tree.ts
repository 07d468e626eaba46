import { PROPERTIES, type Property } from '../../att/properties.ts';
import { type Uuid, uuid16 } from '../../att/uuid.ts';
import { type Catalog, catalogOf, entriesOf } from '../../profile/catalog.ts';
import type { Profile } from '../../profile/profile.ts';
import type { Declared } from '../attribute-table.ts';
import type { AccessKind } from '../traffic.ts';
import type { Recording } from './recorder.ts';

/** Stands for a service whose discovery the capture does not hold. */
export const UNKNOWN_SERVICE = /* @__PURE__ */ uuid16(0);

const NEEDED: Readonly<Record<AccessKind, Property>> = {
  read: 'read',
  write: 'write',
  'long-write': 'write',
  prepare: 'write',
  'write-command': 'writeWithoutResponse',
  notification: 'notify',
  indication: 'indicate',
};

/** A characteristic, with its name in the user's profile. */
export type Shown = Declared & { readonly ownName: string | undefined };

/**
 * What discovery has shown, and the handles that the user has named. Selectors rest on UUIDs alone, so that they hold
 * with any profile or none.
 */
export function treeOf({ table, operations }: Recording, profile: Profile | undefined): Catalog<Shown> {
  const services = table.tree();
  const byHandle = new Map(services.flatMap((each) => each.characteristics).map((each) => [each.handle, each]));
  const discovered = new Set(byHandle.keys());
  for (const { access, refusal } of operations) {
    const { handle, attribute, kind } = access;
    if (!byHandle.has(handle) && attribute?.uuid && !attribute.isDescriptor) {
      const named = { handle, uuid: attribute.uuid, properties: [], descriptors: [] };
      const uuid = serviceIn(profile, named.uuid);
      const service = services.find((each) => each.uuid === uuid);
      if (service) service.characteristics.push(named);
      else services.push({ uuid, characteristics: [named] });
      byHandle.set(handle, named);
    }
    // What a device has done, it can do, whatever it declares. A command is never answered, and so proves nothing.
    const proven = refusal === undefined && kind !== 'write-command';
    const own = byHandle.get(handle);
    if (own && (proven || !discovered.has(handle)))
      own.properties = PROPERTIES.filter((each) => each === NEEDED[kind] || own.properties.includes(each));
  }
  for (const { characteristics } of services) characteristics.sort((a, b) => a.handle - b.handle);
  const names = new Map(entriesOf(catalogOf(services, profile)).map((each) => [each.attribute, each.profile?.name]));
  return catalogOf(
    services.map(({ uuid, characteristics }) => ({
      uuid: uuid || UNKNOWN_SERVICE,
      characteristics: characteristics.map((each) => ({ ...each, ownName: names.get(each) })),
    })),
  );
}

export function permits({ properties }: Declared, kind: AccessKind): boolean {
  return properties.includes(NEEDED[kind]);
}

function serviceIn(profile: Profile | undefined, uuid: Uuid): Uuid {
  return (
    profile?.services.find(({ characteristics }) => characteristics.some((each) => each.uuid === uuid))?.uuid ?? ''
  );
}
