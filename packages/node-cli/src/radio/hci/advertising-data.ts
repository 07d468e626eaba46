import { uuidFromBytes } from '@gattkit/core/att/uuid.ts';
import { sameBytes } from '@gattkit/core/bytes/bytes.ts';
import { AdType } from '@gattkit/core/hci/constants.ts';
import type { Advertisement } from '../advertisement.ts';
import { signed } from './reports.ts';

// The fields of advertising data. Supplement to the Core specification, Part A 1.

/** The size of a UUID in each type of list, and in each type of service data. */
const LISTS: Readonly<Record<number, number>> = { 0x02: 2, 0x03: 2, 0x04: 4, 0x05: 4, 0x06: 16, 0x07: 16 };
const SERVICE_DATA: Readonly<Record<number, number>> = { 0x16: 2, 0x20: 4, 0x21: 16 };

interface Field {
  readonly type: number;
  readonly data: Uint8Array;
}

export type Contents = Omit<Advertisement, 'id' | 'addressType' | 'rssi' | 'connectable'>;

/** What a device's packets say together. A field that runs past its packet's end is left out. */
export function contentsOf(packets: readonly Uint8Array[]): Contents {
  const fields = packets
    .flatMap((packet) => [...fieldsOf(packet)])
    .filter((field, index, all) => all.findIndex((other) => isSame(field, other)) === index);
  const all = (wanted: number): Uint8Array[] => fields.flatMap(({ type, data }) => (type === wanted ? [data] : []));

  const [name, shortened] = [nameIn(all(AdType.name)), nameIn(all(AdType.shortenedName))];
  const power = all(AdType.txPower)[0]?.[0];
  const [manufacturerData, ...more] = all(AdType.manufacturer);
  return {
    name: name ?? shortened,
    ...(name === undefined && shortened !== undefined && { nameIsShortened: true }),
    txPower: power === undefined ? undefined : signed(power),
    services: [...new Set(fields.flatMap(listedServices))],
    serviceData: fields.flatMap(({ type, data }) => {
      const size = SERVICE_DATA[type] ?? Infinity;
      return size > data.length ? [] : { uuid: uuidFromBytes(data.subarray(0, size)), data: data.slice(size) };
    }),
    manufacturerData,
    ...(more.length > 0 && { moreManufacturerData: more }),
  };
}

/** Each is its length, its type and its data. A length of zero starts the padding. */
function* fieldsOf(packet: Uint8Array): Generator<Field> {
  for (let rest = packet; ;) {
    const [length = 0, type = 0] = rest;
    if (length === 0 || length >= rest.length) return;
    yield { type, data: rest.slice(2, length + 1) };
    rest = rest.subarray(length + 1);
  }
}

function isSame(a: Field, b: Field): boolean {
  return a.type === b.type && sameBytes(a.data, b.data);
}

/** Firmware often pads a name with NULs. */
function nameIn(fields: readonly Uint8Array[]): string | undefined {
  return fields.map((data) => Buffer.from(data).toString().replace(/\0+$/, '')).findLast(Boolean);
}

function listedServices({ type, data }: Field): string[] {
  const size = LISTS[type] ?? Infinity;
  return Array.from({ length: data.length / size }, (_, index) =>
    uuidFromBytes(data.subarray(index * size, (index + 1) * size)),
  );
}
