import { u16Bytes } from '@gattkit/core/bytes/bytes.ts';
import { typedAddressToBytes } from '@gattkit/core/hci/address.ts';
import { HciEvent, LeEvent } from '@gattkit/core/hci/constants.ts';
import { event, zeros } from './packets.ts';
import { addressOf, type Peripheral } from './peripheral.ts';

// Advertising reports. Core specification Vol 4 Part E 7.7.65.2 and 7.7.65.13.

/** Each kind of packet, with its type in a legacy report and in an extended one. */
const Kind = {
  connectable: { legacy: 0, extended: 0x13 },
  scannable: { legacy: 2, extended: 0x12 },
  broadcast: { legacy: 3, extended: 0x10 },
  responseOfConnectable: { legacy: 4, extended: 0x1b },
  responseOfScannable: { legacy: 4, extended: 0x1a },
} as const;

const MORE_TO_COME = 0x20;
const LEGACY_PACKET = 0x10;
/** What is left of an event's 255 bytes. */
const PART_LENGTH = 229;
const NO_SET = 0xff;
const NO_TX_POWER = 0x7f;

interface Scan {
  readonly active: boolean;
  readonly extended: boolean;
}

/** The events that tell a host of one advertising event. */
export function advertisingReports(peripheral: Peripheral, { active, extended }: Scan): Uint8Array[] {
  const { advertisingData, scanResponseData, connectable = true } = peripheral;
  if (peripheral.extended) return extendedReports(peripheral, connectable ? 1 : 0, advertisingData);
  const report = (kind: (typeof Kind)[keyof typeof Kind], data: Uint8Array): Uint8Array[] =>
    extended ? extendedReports(peripheral, kind.extended, data) : [legacyReport(peripheral, kind.legacy, data)];
  if (!connectable && scanResponseData.length === 0) return report(Kind.broadcast, advertisingData);
  return [
    ...report(connectable ? Kind.connectable : Kind.scannable, advertisingData),
    ...(active ? report(connectable ? Kind.responseOfConnectable : Kind.responseOfScannable, scanResponseData) : []),
  ];
}

function legacyReport(peripheral: Peripheral, type: number, data: Uint8Array): Uint8Array {
  const address = typedAddressToBytes(addressOf(peripheral));
  return event(HciEvent.le, [LeEvent.advertisingReport, 1, type, ...address, data.length, ...data, peripheral.rssi]);
}

function extendedReports(peripheral: Peripheral, type: number, data: Uint8Array): Uint8Array[] {
  const physicalLayersAndSet = type & LEGACY_PACKET ? [1, 0, NO_SET] : [1, 1, 0];
  const count = Math.max(1, Math.ceil(data.length / PART_LENGTH));
  return Array.from({ length: count }, (_, index) => {
    const part = data.subarray(index * PART_LENGTH, (index + 1) * PART_LENGTH);
    return event(HciEvent.le, [
      LeEvent.extendedAdvertisingReport,
      1,
      ...u16Bytes(index < count - 1 ? type | MORE_TO_COME : type),
      ...typedAddressToBytes(addressOf(peripheral)),
      ...physicalLayersAndSet,
      NO_TX_POWER,
      peripheral.rssi,
      // It is neither periodic nor directed.
      ...zeros(9),
      part.length,
      ...part,
    ]);
  });
}
