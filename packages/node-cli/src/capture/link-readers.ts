import { Unsupported } from './format.ts';
import { emit, emitMonitored, type LinkReader } from './link-types.ts';
import { nordicReader } from './sniffer/sniffer.ts';

/** A reader for one interface of a pcap link type. The types' own headers are alike in a file of either byte order. */
export function linkReader(linkType: number): LinkReader | undefined {
  switch (linkType) {
    case 187: // BLUETOOTH_HCI_H4
      return (source, record) => emit(source, record, 1, source.bytes[record.start] ?? 0, undefined);
    case 201: // BLUETOOTH_HCI_H4_WITH_PHDR
      return (source, record) => {
        const { bytes } = source;
        emit(source, record, 5, bytes[record.start + 4] ?? 0, ((bytes[record.start + 3] ?? 0) & 1) === 0);
      };
    case 254: // BLUETOOTH_LINUX_MONITOR
      return (source, record) => {
        if (record.start + 4 <= record.end) emitMonitored(source, record, 4, source.view.getUint32(record.start));
      };
    case 272: // NORDIC_BLE
      return nordicReader();
    default:
      return undefined;
  }
}

const OTHER_LINKS: readonly (readonly [name: string, ...types: number[]])[] = [
  ['Ethernet', 1],
  ['IP', 0, 101, 113, 228, 229, 276],
  ['Wi-Fi', 105, 127],
  ['USB', 186, 189, 220, 249, 266],
  ["another sniffer's Bluetooth", 251, 255, 256],
];

export function unsupportedLink(linkType: number): Unsupported {
  const name = OTHER_LINKS.find(([, ...types]) => types.includes(linkType))?.[0] ?? 'other';
  return new Unsupported(
    `This capture holds ${name} packets (link type ${linkType}), not HCI packets (187, 201 or 254) or an nRF ` +
      "Sniffer's (272). Record on the phone or computer that runs the app.",
  );
}
