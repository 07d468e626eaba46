import { tryParseUuid, type Uuid } from '@gattkit/core/att/uuid.ts';
import { tryParseAddress, type TypedAddress } from '@gattkit/core/hci/address.ts';

/** What a device says of itself. All of it is the device's own word, and `name` may hold control characters. */
export interface Advertisement {
  /** What `connect` takes: the address, or the platform's id where it hides addresses. */
  readonly id: string;
  readonly addressType: 'public' | 'random' | undefined;
  /** The address that it advertises with, if a bond has resolved that to `id`. */
  readonly privateAddress?: string | undefined;
  readonly name: string | undefined;
  /** Whether the device says that `name` is only the start of its name. */
  readonly nameIsShortened?: boolean | undefined;
  /** In dBm. */
  readonly rssi: number;
  readonly connectable: boolean;
  readonly txPower: number | undefined;
  readonly services: readonly Uuid[];
  readonly serviceData: readonly { readonly uuid: Uuid; readonly data: Uint8Array }[];
  /** Starts with the company's identifier, in two bytes. */
  readonly manufacturerData: Uint8Array | undefined;
  /** The other such fields, if it has several, as when its scan response has one too. */
  readonly moreManufacturerData?: readonly Uint8Array[] | undefined;
}

export function addressOnAir({ id, addressType = 'public', privateAddress }: Advertisement): TypedAddress {
  return privateAddress === undefined
    ? { address: id, addressType }
    : { address: privateAddress, addressType: 'random' };
}

interface NobleAdvertisement {
  readonly localName?: string | undefined;
  readonly txPowerLevel?: number | undefined;
  readonly manufacturerData?: Uint8Array | undefined;
  readonly serviceUuids?: readonly string[] | undefined;
  readonly serviceData?: readonly { readonly uuid: string; readonly data: Uint8Array }[] | undefined;
}

interface NobleDiscovery {
  readonly id: string;
  readonly address: string | undefined;
  readonly addressType: string | undefined;
  readonly connectable: boolean;
  readonly rssi: number;
  readonly advertisement: NobleAdvertisement;
}

/** noble drops the leading zeros of a 16-bit UUID. */
export function uuidFromNoble(text: string): Uuid | undefined {
  return tryParseUuid(text.padStart(4, '0'));
}

/** A copy, because noble goes on changing the object that it reports. */
export function fromNoble({
  id,
  address,
  addressType,
  connectable,
  rssi,
  advertisement,
}: NobleDiscovery): Advertisement {
  const { localName, txPowerLevel, manufacturerData, serviceUuids = [], serviceData = [] } = advertisement;
  return {
    id: tryParseAddress(address ?? '') ?? id,
    addressType: addressType === 'public' || addressType === 'random' ? addressType : undefined,
    // Firmware often pads a name with NULs.
    name: localName?.replace(/\0+$/, '') || undefined,
    rssi,
    connectable,
    txPower: txPowerLevel,
    services: serviceUuids.flatMap((text) => uuidFromNoble(text) ?? []),
    serviceData: serviceData.flatMap((entry) => {
      const uuid = uuidFromNoble(entry.uuid);
      return uuid === undefined ? [] : { uuid, data: new Uint8Array(entry.data) };
    }),
    manufacturerData: manufacturerData && new Uint8Array(manufacturerData),
  };
}
