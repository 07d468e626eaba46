import { readU16 } from '@gattkit/core/bytes/bytes.ts';

/** A link-layer packet, as a radio heard it. Core specification Vol 6 Part B 2. */
export interface AirPacket {
  /** The sniffer numbers all that it reports, and both numbers wrap at 16 bits. */
  readonly counter: number;
  /** Which of its link's connection events it was in. */
  readonly event: number;
  readonly accessAddress: number;
  readonly advertising: boolean;
  readonly fromCentral: boolean;
  /** If its CRC is wrong, nothing below can be trusted. */
  readonly intact: boolean;
  /** `deciphered` if the sniffer had the key. */
  readonly cipher: 'none' | 'deciphered' | 'enciphered';
  /** The first byte of its header. */
  readonly header: number;
  readonly length: number;
  /** Shorter than `length` if the capture has cut it. */
  readonly payload: Uint8Array;
}

/** Where each field stands in versions 1 to 3 of the sniffer's protocol. */
const At = { counter: 4, id: 6, flags: 8, event: 11, accessAddress: 17, header: 21 } as const;
const Id = { advertising: 2, packet: 6 } as const;
const Flag = { crcOk: 1, fromCentral: 2, encrypted: 4, micOk: 8 } as const;
const CODED_PHY = 2;
const ADVERTISING_ADDRESS = 0x8e89bed6;

/** In a data packet's header: a byte about direction finding follows the length. */
const HAS_TONE = 0x20;

/** Reads a record of Nordic's nRF Sniffer (link type 272), unless it holds no packet. */
export function parseNordic(record: Uint8Array): AirPacket | undefined {
  const [id, flags = 0] = [record[At.id], record[At.flags]];
  // On the coded PHY, a byte for the coding follows the access address.
  const at = At.header + Number(((flags >> 4) & 7) === CODED_PHY);
  const [header, length] = [record[at], record[at + 1]];
  if (header === undefined || length === undefined || (id !== Id.advertising && id !== Id.packet)) return undefined;

  const accessAddress = readU16(record, At.accessAddress) + readU16(record, At.accessAddress + 2) * 0x10000;
  const advertising = id === Id.advertising || accessAddress === ADVERTISING_ADDRESS;
  const start = at + 2 + Number(!advertising && (header & HAS_TONE) !== 0);
  return {
    counter: readU16(record, At.counter),
    event: readU16(record, At.event),
    accessAddress,
    advertising,
    fromCentral: (flags & Flag.fromCentral) !== 0,
    intact: (flags & Flag.crcOk) !== 0,
    cipher: flags & Flag.encrypted ? (flags & Flag.micOk ? 'deciphered' : 'enciphered') : 'none',
    header,
    length,
    payload: record.subarray(start, start + length),
  };
}
