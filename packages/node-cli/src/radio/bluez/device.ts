import { tryParseUuid, uuid16 } from '@gattkit/core/att/uuid.ts';
import { concatBytes, u16Bytes } from '@gattkit/core/bytes/bytes.ts';
import type { Advertisement } from '../advertisement.ts';
import type { Properties } from './objects.ts';

export type DeviceProperties = Properties<'Device1'>;

/** HCI's value for a signal strength that is not known. */
const NO_RSSI = 127;

/** Generic Access and Generic Attribute. Devices have them, and few advertise them. */
const UNADVERTISED = [0x1800, 0x1801].map(uuid16);

export function idOf({ Address = '' }: DeviceProperties): string {
  return Address.toLowerCase();
}

/** bluetoothd does not tell whether an advertisement is connectable, or whether its name is shortened. */
export function advertisementOf(device: DeviceProperties): Advertisement {
  const { AddressType, Name, RSSI = NO_RSSI, TxPower, UUIDs = [], ManufacturerData = {}, ServiceData = {} } = device;
  const [company, data] = Object.entries(ManufacturerData)[0] ?? [];
  return {
    id: idOf(device),
    addressType: AddressType,
    name: Name || undefined,
    rssi: RSSI,
    connectable: true,
    txPower: TxPower,
    services: UUIDs.flatMap((text) => tryParseUuid(text) ?? []),
    serviceData: Object.entries(ServiceData).map(([uuid, bytes]) => ({ uuid, data: bytes })),
    manufacturerData: data && concatBytes([u16Bytes(Number(company)), data]),
  };
}

/** Whether bluetoothd seems to have been connected to it, and so has a copy of its attributes. */
export function isRemembered({ UUIDs = [], Paired, Trusted }: DeviceProperties): boolean {
  return Paired === true || Trusted === true || UUIDs.some((uuid) => UNADVERTISED.includes(uuid));
}

/** Whether bluetoothd holds nothing on it that somebody would miss: a key, trust, a block, or a name that they gave it. */
export function isForgettable(device: DeviceProperties): boolean {
  const { Paired, Trusted, Blocked, Connected, Alias, Name, Address = '' } = device;
  const renamed = ![undefined, Name, Address.replaceAll(':', '-')].includes(Alias);
  return !(Paired || Trusted || Blocked || Connected || renamed);
}
