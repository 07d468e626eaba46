import { shortUuid, type Uuid } from '@gattkit/core/att/uuid.ts';
import { readU16 } from '@gattkit/core/bytes/bytes.ts';
import { formatHex, hexNumber } from '@gattkit/core/bytes/hex.ts';
import { standardServices } from '@gattkit/core/standard/names.ts';
import { bytesRecord } from '@gattkit/core/text/record.ts';
import type { Advertisement } from '../radio/advertisement.ts';

/** The makers of the chips and gadgets that are most often in range, by their assigned company identifier. */
// prettier-ignore
const COMPANIES: Readonly<Record<number, string>> = {
  0x0002: 'Intel', 0x0006: 'Microsoft', 0x000d: 'Texas Instruments', 0x000f: 'Broadcom', 0x0025: 'NXP',
  0x0030: 'STMicroelectronics', 0x004c: 'Apple', 0x0059: 'Nordic', 0x005d: 'Realtek', 0x006b: 'Polar',
  0x0075: 'Samsung', 0x0087: 'Garmin', 0x00e0: 'Google', 0x02e5: 'Espressif', 0x02ff: 'Silicon Labs', 0x0499: 'Ruuvi',
};

/** What an advertisement says besides its name, on one line. */
export function describeFields(advertisement: Advertisement): string {
  const { connectable, services, txPower, serviceData } = advertisement;
  return [
    !connectable && 'not connectable',
    services.map(serviceName).join(', '),
    txPower !== undefined && `tx ${txPower} dBm`,
    ...makersOf(advertisement).map((maker) => `${makerName(maker)} [${formatHex(maker.data)}]`),
    ...serviceData.map(({ uuid, data }) => `${serviceName(uuid)} [${formatHex(data)}]`),
  ]
    .filter(Boolean)
    .join('; ');
}

export function advertisementRecord(advertisement: Advertisement): object {
  const { id, name, rssi, addressType, connectable, txPower, services, serviceData } = advertisement;
  const [manufacturer, ...more] = makersOf(advertisement).map(({ data, ...maker }) => ({
    ...maker,
    ...bytesRecord(data),
  }));
  return {
    id,
    name,
    rssi,
    addressType,
    connectable,
    txPower,
    services,
    serviceData: serviceData.map(({ uuid, data }) => ({ uuid, ...bytesRecord(data) })),
    manufacturer,
    moreManufacturers: more.length > 0 ? more : undefined,
  };
}

/** The signal as one to four bars, in four columns. */
export function signalBars(rssi: number): string {
  return '▂▄▆█'.slice(0, 1 + [-85, -72, -60].filter((least) => rssi >= least).length).padEnd(4);
}

function serviceName(uuid: Uuid): string {
  return standardServices.nameOf(uuid) ?? shortUuid(uuid);
}

interface Maker {
  readonly id?: number;
  readonly company?: string | undefined;
  readonly data: Uint8Array;
}

function makersOf({ manufacturerData, moreManufacturerData = [] }: Advertisement): Maker[] {
  return (manufacturerData ? [manufacturerData, ...moreManufacturerData] : []).map((data) => {
    const id = readU16(data, 0);
    return data.length < 2 ? { data } : { id, company: COMPANIES[id], data: data.subarray(2) };
  });
}

function makerName({ id, company }: Maker): string {
  return company ?? (id === undefined ? 'maker' : `maker ${hexNumber(id, 4)}`);
}
