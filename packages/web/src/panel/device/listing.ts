import { shortUuid, type Uuid } from '@gattkit/core/att/uuid.ts';
import type { Device } from '@gattkit/core/client/device.ts';
import { keepsMeaning } from '@gattkit/core/client/twins.ts';
import { typeFor } from '@gattkit/core/codec/direction.ts';
import { editableType } from '@gattkit/core/edit/read.ts';
import { UsageError } from '@gattkit/core/errors.ts';
import { catalogOf } from '@gattkit/core/profile/catalog.ts';
import { standardServices } from '@gattkit/core/standard/names.ts';
import { Channel } from './channel.ts';

export interface ListedService {
  readonly uuid: Uuid;
  readonly title: string;
  readonly channels: readonly Channel[];
}

/** Lists what the device has now. A channel that it had before is kept, with its subscription and its plot. */
export async function listServices(device: Device, before: readonly ListedService[]): Promise<ListedService[]> {
  const services = await device.services();
  const old = before.flatMap(({ channels }) => channels);
  const isSame = keepsMeaning(
    before.map(({ uuid, channels }) => ({ uuid, characteristics: channels.map(({ facts }) => facts.info) })),
    services,
  );
  const all = services.flatMap(({ characteristics }) => characteristics);
  const described = catalogOf(services, device.profile).flatMap(({ characteristics }) => characteristics);
  const knownTypes = await Promise.all(
    all.map(({ selector }) => device.characteristic(selector).knownTypes({ suggested: true }).catch(unlessBarred)),
  );

  return services.map((service) => ({
    uuid: service.uuid,
    title: titleOf(service.uuid, service.name),
    channels: service.characteristics.map((info) => {
      // `fff1#2` counts across services, whose order a browser does not keep.
      const unique = !idAmong(all, info).includes('#');
      const id = unique
        ? shortUuid(info.uuid)
        : `${idAmong(services, service)}/${idAmong(service.characteristics, info)}`;
      const index = all.indexOf(info);
      const types = knownTypes[index] ?? {};
      const editable = editableType(info, types);
      const facts = {
        info,
        types,
        profileType: typeFor(described[index]?.profile, 'write'),
        editableType: editable instanceof UsageError ? undefined : editable,
      };
      const channel =
        old.find((each) => each.id === id && isSame(id, each.facts.info, info)) ?? new Channel(device, id, facts);
      channel.facts = facts;
      return channel;
    }),
  }));
}

/** A characteristic that the browser keeps from the page is still listed. Using it says why it cannot be used. */
function unlessBarred(error: unknown): undefined {
  if (error instanceof UsageError) return undefined;
  throw error;
}

function titleOf(uuid: Uuid, name: string | undefined): string {
  return (name === standardServices.nameOf(uuid) ? standardServices.titleOf(uuid) : name) ?? 'Service';
}

function idAmong(all: readonly { readonly uuid: Uuid }[], attribute: { readonly uuid: Uuid }): string {
  const twins = all.filter(({ uuid }) => uuid === attribute.uuid);
  return shortUuid(attribute.uuid) + (twins.length > 1 ? `#${twins.indexOf(attribute) + 1}` : '');
}
