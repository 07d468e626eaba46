import { readU16 } from '@gattkit/core/bytes/bytes.ts';
import { type TypedAddress, typedAddressFromBytes } from '@gattkit/core/hci/address.ts';
import { LeEvent } from '@gattkit/core/hci/constants.ts';

// Advertising reports, legacy and extended. Core specification Vol 4 Part E 7.7.65.2 and 7.7.65.13.

/** The bits of an extended report's type. */
const Is = { connectable: 0x01, scannable: 0x02, response: 0x08, continued: 0x20 } as const;

/** Those bits for ADV_IND, ADV_DIRECT_IND, ADV_SCAN_IND, ADV_NONCONN_IND and SCAN_RSP. */
const LEGACY_TYPES = [Is.connectable | Is.scannable, Is.connectable, Is.scannable, 0, Is.response];

/** Sets are numbered from 0 to 15, and legacy packets belong to none. */
const NO_SET = 16;
const ANONYMOUS = 0xff;

/** One packet of an advertiser, or a part of one. */
export interface Report extends TypedAddress, Readonly<Record<keyof typeof Is, boolean>> {
  /** Which of the device's advertising sets it is from. */
  readonly set: number;
  readonly rssi: number;
  readonly data: Uint8Array;
}

/** The reports in an LE event, as far as they are whole. One with no address is left out. */
export function* reportsIn(event: Uint8Array): Generator<Report> {
  const extended = event[3] === LeEvent.extendedAdvertisingReport;
  let rest = event.subarray(5);
  for (let left = event[4] ?? 0; left > 0; left--) {
    const dataAt = extended ? 24 : 9;
    const dataEnd = dataAt + (rest[dataAt - 1] ?? 0);
    const end = extended ? dataEnd : dataEnd + 1;
    if (end > rest.length) return;
    const type = extended ? readU16(rest, 0) : LEGACY_TYPES[rest[0] ?? 0];
    const address = rest.subarray(extended ? 2 : 1);
    if (type !== undefined && address[0] !== ANONYMOUS) {
      yield {
        ...typedAddressFromBytes(address),
        connectable: (type & Is.connectable) !== 0,
        scannable: (type & Is.scannable) !== 0,
        response: (type & Is.response) !== 0,
        continued: (type & Is.continued) !== 0,
        set: Math.min((extended ? rest[11] : undefined) ?? NO_SET, NO_SET),
        rssi: signed(rest[extended ? 13 : dataEnd] ?? 0),
        data: Uint8Array.from(rest.subarray(dataAt, dataEnd)),
      };
    }
    rest = rest.subarray(end);
  }
}

export function signed(byte: number): number {
  return (byte << 24) >> 24;
}
