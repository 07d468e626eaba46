import { MIN_MTU } from '../att/limits.ts';
import { readU16 } from '../bytes/bytes.ts';
import { addressFromBytes } from '../hci/address.ts';
import { Command } from '../hci/commands.ts';
import { CONNECTION_EVENTS, HciEvent, HciStatus, PacketType } from '../hci/constants.ts';
import { DEMO_NAME, demoProfile } from '../profile/demo.ts';
import type { Profile } from '../profile/profile.ts';
import { AdvertisedNames } from './advertised-names.ts';
import { AttributeTable } from './attribute-table.ts';
import { Gaps } from './gaps.ts';
import { type Coverage, Link, type Tables } from './link.ts';
import { RecentMap } from './recent-map.ts';
import {
  ADAPTER_GONE,
  type Attribute,
  type CapturedPacket,
  type Connection,
  GAP,
  type Place,
  type TrafficListener,
} from './traffic.ts';

/** Past these, the oldest is forgotten, and later traffic on it is taken for that of a connection under way. */
const MAX_LINKS = 256;
const MAX_DEVICES = 64;

const HANDLES = 0x1000;
/** The role in a Connection Complete event. */
const PERIPHERAL = 1;

export interface DecoderOptions {
  readonly profile?: Profile | undefined;
  readonly handles?: ReadonlyMap<number, Attribute> | undefined;
  /** An address in its normal form, or an advertised name. Other devices are passed over. */
  readonly device?: string | undefined;
  /** Is told of each connection, with the table in which discovery will enter its peripheral's attributes. */
  readonly onOpen?: ((connection: Connection, table: AttributeTable) => void) | undefined;
}

/** Turns the HCI packets of a capture into connections, reads and writes. No packet makes it throw. */
export class Decoder {
  readonly coverage: Coverage = { packets: 0, cut: 0, enhanced: 0, classic: 0, unasked: 0 };
  readonly gaps = new Gaps();
  readonly #links = new RecentMap<number, Link | 'ignored'>(MAX_LINKS, (link) => this.#report(link));
  /** A phone that reconnects does not discover again, so what it found outlives the connection. */
  readonly #devices = new RecentMap<string, Tables>(MAX_DEVICES);
  readonly #names = new AdvertisedNames();
  #connections = 0;
  #place: Place = { frame: 0, time: 0 };

  constructor(
    private readonly listener: TrafficListener,
    private readonly options: DecoderOptions = {},
  ) {}

  get connections(): number {
    return this.#connections;
  }

  add(packet: CapturedPacket): void {
    const { type, bytes, adapter } = packet;
    this.#place = packet;
    if (type === PacketType.acl || type === GAP) {
      const key = keyAt(packet, 0);
      const link = this.#links.get(key) ?? this.#open(key);
      if (link === 'ignored') return;
      if (packet.gap === undefined) return link.add(packet);
      this.gaps.note(link.bearer.connection, packet.gap, packet.frame);
      if (packet.gap !== 'filtered') link.interrupt();
    } else if (type === PacketType.event) {
      this.#event(packet);
    } else if (type === ADAPTER_GONE || (type === PacketType.command && readU16(bytes, 0) === Command.reset)) {
      for (const key of this.#links.keys()) if (Math.floor(key / HANDLES) === adapter) this.#close(key);
    }
  }

  /** Ends the connections that outlast the capture. */
  finish(): void {
    for (const key of this.#links.keys()) this.#close(key);
  }

  #event(packet: CapturedPacket): void {
    const { bytes } = packet;
    if (bytes[0] === HciEvent.disconnectionComplete && bytes[2] === HciStatus.success) {
      this.#close(keyAt(packet, 3), bytes[5]);
    } else if (bytes[0] === HciEvent.le && !CONNECTION_EVENTS.includes(bytes[2])) {
      this.#names.observe(bytes);
    } else if (bytes[0] === HciEvent.le && bytes[3] === HciStatus.success && bytes.length >= 14) {
      const key = keyAt(packet, 4);
      this.#close(key);
      const link = this.#open(
        key,
        addressFromBytes(bytes.subarray(8, 14)),
        this.#names.nameAt(bytes, 8),
        bytes[6] === PERIPHERAL,
      );
      if (link === 'ignored') return;
      link.bearer.mtu = MIN_MTU;
      this.listener.connected?.(link.bearer.connection, packet);
    }
  }

  #open(key: number, address?: string, name?: string, hostIsPeripheral = false): Link | 'ignored' {
    const { device, handles, onOpen } = this.options;
    let link: Link | 'ignored' = 'ignored';
    if (device === undefined || device === address || device.toLowerCase() === name?.toLowerCase()) {
      const connection = { number: ++this.#connections, address, name, hostIsPeripheral };
      const bearer = { connection, listener: this.listener, handles, mtu: undefined };
      const tables = this.#tablesOf(address, name);
      link = new Link(bearer, tables, this.coverage);
      onOpen?.(connection, hostIsPeripheral ? tables.local : tables.remote);
    }
    this.#links.set(key, link);
    return link;
  }

  #tablesOf(address: string | undefined, name: string | undefined): Tables {
    const { profile } = this.options;
    const tables = this.#devices.get(address ?? '') ?? {
      remote: new AttributeTable(profile ?? (name === DEMO_NAME ? demoProfile() : undefined)),
      local: new AttributeTable(profile),
    };
    if (address !== undefined) this.#devices.set(address, tables);
    return tables;
  }

  #close(key: number, reason?: number): void {
    this.#report(this.#links.get(key), reason);
    this.#links.delete(key);
  }

  #report(link: Link | 'ignored' | undefined, reason?: number): void {
    if (link instanceof Link) this.listener.ended?.(link.bearer.connection, this.#place, reason);
  }
}

/** Stands for the connection whose handle is at `offset`. */
function keyAt({ adapter, bytes }: CapturedPacket, offset: number): number {
  return adapter * HANDLES + (readU16(bytes, offset) % HANDLES);
}
