import { concatBytes, u16Bytes } from '@gattkit/core/bytes/bytes.ts';
import { Boundary, PacketType } from '@gattkit/core/hci/constants.ts';
import { Phy, SHORTEST_DATA } from '@gattkit/core/hci/link-layer.ts';

// The parts of a packet, in bytes. Core specification Vol 6 Part B 2.1 and 2.4.
const [ACCESS_ADDRESS, HEADER, MIC, CRC] = [4, 2, 4, 3];

interface Parcel {
  /** What has yet to cross. */
  data: Uint8Array;
  boundary: number;
  readonly since: number;
}

/** One direction of a link. Data is cut as it leaves, so what already waits gains from a longer packet too. */
export class Lane {
  phy: number = Phy.le1M;
  limit = SHORTEST_DATA;
  readonly #parcels: Parcel[] = [];

  constructor(private readonly handle: number) {}

  /** How many parcels have not wholly crossed. */
  get waiting(): number {
    return this.#parcels.length;
  }

  /** When the first of them came, on `performance`'s clock. */
  get since(): number {
    return this.#parcels[0]?.since ?? Infinity;
  }

  /** The payload of the next packet, in bytes. */
  get nextLength(): number {
    return Math.min(this.#parcels[0]?.data.length ?? 0, this.#longest);
  }

  push(data: Uint8Array, boundary: number): void {
    this.#parcels.push({ data, boundary, since: performance.now() });
  }

  /** Up to `count` packets, each in the form of an ACL packet. None joins two parcels. */
  take(count: number): Uint8Array[] {
    const packets: Uint8Array[] = [];
    let crossed = 0;
    for (let parcel; packets.length < count && (parcel = this.#parcels[crossed]);) {
      const data = parcel.data.subarray(0, this.#longest);
      const header = [PacketType.acl, ...u16Bytes(this.handle | (parcel.boundary << 12)), ...u16Bytes(data.length)];
      packets.push(concatBytes([header, data]));
      if (data.length === parcel.data.length) crossed++;
      else [parcel.data, parcel.boundary] = [parcel.data.subarray(data.length), Boundary.continuation];
    }
    this.#parcels.splice(0, crossed);
    return packets;
  }

  /** In microseconds. An empty packet has no MIC. */
  airTime(payload: number, encrypted: boolean): number {
    const [preamble, perByte] = this.phy === Phy.le2M ? [2, 4] : [1, 8];
    return (preamble + ACCESS_ADDRESS + HEADER + payload + (encrypted && payload > 0 ? MIC : 0) + CRC) * perByte;
  }

  /** It leaves room for a MIC, whether or not the link is encrypted. */
  get #longest(): number {
    const { octets, time } = this.limit;
    const perByte = this.airTime(1, false) - this.airTime(0, false);
    return Math.min(octets, 1 + Math.floor((time - this.airTime(1, true)) / perByte));
  }
}
