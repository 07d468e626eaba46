import { PROPERTIES, type Property } from '@gattkit/core/att/properties.ts';
import { shortUuid, type Uuid } from '@gattkit/core/att/uuid.ts';
import { standardServices } from '@gattkit/core/standard/names.ts';
import type { Bearer } from './bearer.ts';
import { pastBluetoothd } from './refusal.ts';

/** bluetoothd's word for each property: `writeWithoutResponse` is `write-without-response`. */
const FLAGS = PROPERTIES.map((property) => property.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`));

export interface FoundAttribute {
  readonly path: string;
  readonly uuid: Uuid;
  readonly handle: number;
}

export interface FoundCharacteristic extends FoundAttribute {
  readonly properties: readonly Property[];
  readonly descriptors: readonly FoundAttribute[];
  /** The same for as long as bluetoothd keeps it. A path may be given to another. */
  readonly object: object;
}

export interface FoundService extends FoundAttribute {
  readonly secondary: boolean;
  readonly characteristics: readonly FoundCharacteristic[];
}

/** What bluetoothd has discovered, in the device's order. Each path ends in the handle of a declaration. */
export function servicesOf({ daemon: { objects }, path: device }: Bearer): FoundService[] {
  return objects.under(device, 'GattService1').map(([service, { UUID, Primary }]) => ({
    ...attribute(service, UUID),
    secondary: Primary === false,
    characteristics: objects.under(service, 'GattCharacteristic1').map(([path, object]) => ({
      object,
      // A value comes right after its declaration.
      ...attribute(path, object.UUID, 1),
      properties: PROPERTIES.filter((_, index) => object.Flags?.includes(FLAGS[index] ?? '')),
      descriptors: objects.under(path, 'GattDescriptor1').map(([at, { UUID }]) => attribute(at, UUID)),
    })),
  }));
}

/** Names the services that the device has and bluetoothd's own drivers have claimed, such as Generic Access and HID. */
export function omissionsOf(bearer: Bearer): string | undefined {
  const shown = servicesOf(bearer).map(({ uuid }) => uuid);
  const all = bearer.device.UUIDs ?? [];
  const kept = all.filter((uuid) => !shown.includes(uuid));
  if (kept.length === 0) return undefined;
  const names = kept.map((uuid) => standardServices.nameOf(uuid) ?? shortUuid(uuid)).join(', ');
  const [services, them] = kept.length === 1 ? ['service', 'it'] : ['services', 'them'];
  return `bluetoothd keeps the ${services} ${names} for itself; ${pastBluetoothd(bearer.path)} reaches ${them}.`;
}

function attribute(path: string, uuid = '', offset = 0): FoundAttribute {
  return { path, uuid, handle: parseInt(path.slice(-4), 16) + offset };
}
