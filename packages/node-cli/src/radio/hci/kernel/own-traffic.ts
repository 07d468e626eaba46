import { RecentMap } from '@gattkit/core/audit/recent-map.ts';
import { readU16 } from '@gattkit/core/bytes/bytes.ts';
import { addressFromBytes } from '@gattkit/core/hci/address.ts';
import { CONNECTION_EVENTS, HciEvent, LeEvent, PacketType } from '@gattkit/core/hci/constants.ts';
import type { PacketListener } from '../../radio.ts';
import type { KernelLink } from './adapters.ts';

/** In a crowd, only the latest advertisers are kept in case we connect to one. */
const MOST_ADVERTISERS = 1000;

// Where each packet that is about one link holds its handle (Core specification Vol 4 Part E 7).

/** Disconnect, Read Remote Version, Read RSSI, and LE's connection update, features, encryption, length and PHY. */
const LINK_COMMANDS = [0x0406, 0x041d, 0x1405, 0x2013, 0x2016, 0x2019, 0x2020, 0x2021, 0x2022, 0x2032];

const EVENT_HANDLE_AT: Readonly<Record<number, number>> = {
  [HciEvent.disconnectionComplete]: 4,
  [HciEvent.encryptionChange]: 4,
  [HciEvent.remoteVersionComplete]: 4,
  [HciEvent.keyRefreshComplete]: 4,
};

/** Connection update, remote features, parameter request, data length and PHY. */
const LE_EVENT_HANDLE_AT: Readonly<Record<number, number>> = { 0x03: 5, 0x04: 5, 0x06: 4, 0x07: 4, 0x0c: 5 };

const REPORT_ADDRESS_AT: Readonly<Record<number, number>> = {
  [LeEvent.advertisingReport]: 7,
  [LeEvent.extendedAdvertisingReport]: 8,
};

export interface Connected {
  readonly status: number;
  readonly handle: number;
  readonly address: string;
  readonly random: boolean;
}

export function connectionIn(packet: Uint8Array): Connected | undefined {
  if (!CONNECTION_EVENTS.includes(subeventOf(packet))) return undefined;
  const address = addressFromBytes(packet.subarray(9, 15));
  return { status: packet[4] ?? 0, handle: readU16(packet, 5), address, random: ((packet[8] ?? 0) & 1) === 1 };
}

/**
 * Picks, out of all that passes an adapter, what belongs to the devices that it is told to follow. What it cannot
 * place is left out, since it could be a keyboard's.
 */
export class OwnTraffic {
  /** Whether every device's advertisements are wanted, as by a scan. */
  surveying = false;

  readonly #followed = new Set<{ readonly address: string }>();
  /** By handle. A link keeps the event that began it until it is known whether it is ours. */
  readonly #links = new Map<number, { address: string; unplaced?: Uint8Array | undefined }>();
  readonly #reports = new RecentMap<string, Uint8Array[]>(MOST_ADVERTISERS);

  constructor(
    private readonly linksNow: () => readonly KernelLink[],
    private readonly onPacket: PacketListener,
  ) {
    for (const { handle, address, lowEnergy } of linksNow()) if (lowEnergy) this.#links.set(handle, { address });
  }

  /** Begins with the device's last advertisement and scan response. Returns a function that stops following. */
  follow(address: string): () => void {
    const entry = { address };
    this.#followed.add(entry);
    for (const report of this.#reports.get(address) ?? []) this.onPacket(report, 'received');
    this.#reports.delete(address);
    return () => this.#followed.delete(entry);
  }

  readonly take: PacketListener = (packet, direction) => {
    const reportAt = REPORT_ADDRESS_AT[subeventOf(packet)];
    const connected = connectionIn(packet);
    if (reportAt !== undefined) {
      this.#advertised(packet, addressFromBytes(packet.subarray(reportAt, reportAt + 6)));
    } else if (connected) {
      const { status, handle, address } = connected;
      const ours = this.#follows(address);
      if (status === 0) this.#links.set(handle, { address, unplaced: ours ? undefined : packet });
      if (ours) this.onPacket(packet, direction);
    } else {
      const handle = handleIn(packet);
      if (this.#isOurs(handle)) this.onPacket(packet, direction);
      if (eventOf(packet) === HciEvent.disconnectionComplete && packet[3] === 0) this.#links.delete(handle);
    }
  };

  #advertised(packet: Uint8Array, address: string): void {
    if (this.surveying) {
      this.onPacket(packet, 'received');
    } else if (packet[4] === 1) {
      const earlier = this.#reports.get(address)?.findLast((report) => report[5] !== packet[5]);
      this.#reports.set(address, earlier ? [earlier, packet] : [packet]);
    }
  }

  /** A link that began under a private address is known by its identity once the kernel has seen the event too. */
  #isOurs(handle: number): boolean {
    const link = this.#links.get(handle);
    if (link?.unplaced) {
      link.address = this.linksNow().find((each) => each.lowEnergy && each.handle === handle)?.address ?? link.address;
      if (this.#follows(link.address)) this.onPacket(link.unplaced, 'received');
      link.unplaced = undefined;
    }
    return link !== undefined && this.#follows(link.address);
  }

  #follows(address: string): boolean {
    return [...this.#followed].some((entry) => entry.address === address);
  }
}

function eventOf(packet: Uint8Array): number {
  return packet[0] === PacketType.event ? (packet[1] ?? -1) : -1;
}

function subeventOf(packet: Uint8Array): number {
  return eventOf(packet) === HciEvent.le ? (packet[3] ?? -1) : -1;
}

/** The link that a packet is about, or −1. */
function handleIn(packet: Uint8Array): number {
  if (packet[0] === PacketType.acl) return readU16(packet, 1) & 0x0fff;
  if (packet[0] === PacketType.command) return LINK_COMMANDS.includes(readU16(packet, 1)) ? readU16(packet, 4) : -1;
  // Its count of packets may be for several links at once.
  if (eventOf(packet) === HciEvent.completedPackets) return packet[3] === 1 ? readU16(packet, 4) : -1;
  const at = EVENT_HANDLE_AT[eventOf(packet)] ?? LE_EVENT_HANDLE_AT[subeventOf(packet)];
  return at === undefined ? -1 : readU16(packet, at);
}
