import { RecentMap } from '@gattkit/core/audit/recent-map.ts';
import { GAP, type Gap } from '@gattkit/core/audit/traffic.ts';
import { concatBytes, readU16, u16Bytes } from '@gattkit/core/bytes/bytes.ts';
import { Boundary, HciEvent, HciStatus, LeEvent, PacketType } from '@gattkit/core/hci/constants.ts';
import type { Source } from '../format.ts';
import type { Extent, LinkReader } from '../link-types.ts';
import { type AirPacket, parseNordic } from './nordic.ts';
import { Sequence } from './sequence.ts';

// Core specification Vol 6 Part B 2.3 and 2.4.
const Advertising = { connectable: 0, scanResponse: 4, connect: 5 } as const;
const Content = { continuation: 1, start: 2, control: 3 } as const;
const Control = { terminate: 0x02, startEncryption: 0x05 } as const;
const CONNECT_LENGTH = 34;

/** A sniffer follows one link at a time. */
const MAX_LINKS = 8;
const HANDLES = 0xf00;

interface Link {
  readonly handle: number;
  readonly sequence: Sequence;
  /** The sides, by whether each is the central, of whose frame in progress nothing is missing. */
  readonly joining: Set<boolean>;
  state: 'plain' | 'encrypted' | 'ended';
}

/** Reads one nRF Sniffer's records. */
export function nordicReader(): LinkReader {
  let sniffer: Sniffer | undefined;
  return (source, record) => {
    const packet = parseNordic(source.bytes.subarray(record.start, record.end));
    if (packet) (sniffer ??= new Sniffer(source)).add(packet, record);
  };
}

/** Turns what was heard on the air into the HCI packets that the central's host would have seen. */
class Sniffer {
  readonly #links = new RecentMap<number, Link>(MAX_LINKS);
  #opened = 0;

  constructor(private readonly source: Source) {}

  add(packet: AirPacket, place: Extent): void {
    const { accessAddress, advertising, intact } = packet;
    if (advertising) return intact ? this.#advertising(packet, place) : undefined;
    const link = this.#links.get(accessAddress) ?? (intact ? this.#open(accessAddress) : undefined);
    if (link === undefined || link.state === 'ended') return;

    const { gap, retransmitted, follows } = link.sequence.add(packet);
    if (gap) this.#gap(link, gap, place);
    if (!intact || retransmitted) return;
    if (!follows) link.joining.delete(packet.fromCentral);
    if (packet.length > 0) this.#data(link, packet, place);
  }

  #advertising({ header, payload }: AirPacket, place: Extent): void {
    const kind = header & 0x0f;
    if (kind === Advertising.connect && payload.length === CONNECT_LENGTH) {
      const { handle } = this.#open(readU16(payload, 12) + readU16(payload, 14) * 0x10000, -1);
      const start = [LeEvent.connectionComplete, HciStatus.success, ...u16Bytes(handle), 0, header >> 7];
      this.#event(place, HciEvent.le, start, payload.subarray(6, 12));
    } else if ((kind === Advertising.connectable || kind === Advertising.scanResponse) && payload.length > 6) {
      const [address, data] = [payload.subarray(0, 6), payload.subarray(6)];
      const start = [LeEvent.advertisingReport, 1, kind, (header >> 6) & 1];
      this.#event(place, HciEvent.le, start, address, [data.length], data, [0]);
    }
  }

  #data(link: Link, { header, length, payload, fromCentral, cipher }: AirPacket, place: Extent): void {
    if (cipher === 'enciphered' || (cipher === 'none' && link.state === 'encrypted'))
      return this.#gap(link, 'encrypted', place);
    const content = header & 3;
    if (content === Content.control) return this.#control(link, payload, place);
    if (content === Content.start) link.joining.add(fromCentral);
    else if (content !== Content.continuation || !link.joining.has(fromCentral)) return;
    const boundary = content === Content.start ? Boundary.start : Boundary.continuation;
    const bytes = concatBytes([u16Bytes(link.handle | (boundary << 12)), u16Bytes(length), payload]);
    this.source.onPacket({ ...place, type: PacketType.acl, sent: fromCentral, bytes });
  }

  #control(link: Link, [opcode, reason = 0]: Uint8Array, place: Extent): void {
    if (opcode === Control.startEncryption) link.state = 'encrypted';
    if (opcode !== Control.terminate) return;
    link.state = 'ended';
    this.#event(place, HciEvent.disconnectionComplete, [HciStatus.success, ...u16Bytes(link.handle), reason]);
  }

  #open(accessAddress: number, event?: number): Link {
    const handle = this.#opened++ % HANDLES;
    const link: Link = { handle, sequence: new Sequence(event), joining: new Set(), state: 'plain' };
    this.#links.set(accessAddress, link);
    return link;
  }

  #gap({ handle, joining }: Link, gap: Gap, place: Extent): void {
    if (gap !== 'filtered') joining.clear();
    this.source.onPacket({ ...place, type: GAP, gap, sent: undefined, bytes: Uint8Array.from(u16Bytes(handle)) });
  }

  #event(place: Extent, code: number, ...fields: ArrayLike<number>[]): void {
    const parameters = concatBytes(fields);
    const bytes = concatBytes([[code, parameters.length], parameters]);
    this.source.onPacket({ ...place, type: PacketType.event, sent: false, bytes });
  }
}
