import type { Uuid } from '../att/uuid.ts';
import type { Codec } from '../codec/codec.ts';
import type { KnownTypes } from '../codec/direction.ts';
import type { Framed } from '../profile/framing.ts';

/** Where something stands in a capture. */
export interface Place {
  /** As Wireshark numbers it, from 1. */
  readonly frame: number;
  /** In milliseconds since 1970. */
  readonly time: number;
}

/** An HCI packet from a capture. */
export interface CapturedPacket extends Place {
  /** Tells the controllers of one capture apart, since each has connection handles of its own. */
  readonly adapter: number;
  /** A `PacketType`, `ADAPTER_GONE` or `GAP`. */
  readonly type: number;
  readonly gap?: Gap;
  /** Whether it went from the host to the controller, if the capture says. */
  readonly sent: boolean | undefined;
  /** Without the type byte. They may be overwritten once the packet has been handled. */
  readonly bytes: Uint8Array;
}

/** In place of a packet type: the controller was closed or unplugged, and its connections went with it. */
export const ADAPTER_GONE = -1;

/** In place of a packet type: a sniffer's capture lacks something here. The bytes are the connection's handle. */
export const GAP = -2;

/** The sniffer did not hear some packets, they were left out when the capture was saved, or it had no key for one. */
export type Gap = 'missed' | 'filtered' | 'encrypted';

export interface Connection {
  /** Counts from 1 through the capture, so that it stays unique when a handle is used again. */
  readonly number: number;
  /** Not known if the capture starts after the connection did. */
  readonly address: string | undefined;
  /** What the device advertised. */
  readonly name: string | undefined;
  /** Whether the other end made the connection, so that it is the app and the capturing host the device. */
  readonly hostIsPeripheral: boolean;
}

/** What is known of a handle. */
export interface Attribute extends Framed {
  /** `command` or `fff1` */
  readonly selector: string;
  /** `command (fff1)` */
  readonly label: string;
  readonly uuid?: Uuid | undefined;
  readonly isDescriptor?: boolean | undefined;
  readonly types?: KnownTypes | undefined;
  /** Whether the types are a profile's, and so forbid other lengths. */
  readonly binding?: boolean | undefined;
}

type WriteKind = 'write' | 'write-command' | 'long-write';
export type AccessKind = WriteKind | 'prepare' | 'read' | 'notification' | 'indication';

/** A value on its way to or from an attribute, or a request for one. */
export interface Access extends Place {
  readonly kind: AccessKind;
  readonly connection: Connection;
  /** Whether the attribute is the capturing host's own, and the device its client. */
  readonly local: boolean;
  readonly handle: number;
  readonly attribute: Attribute | undefined;
  /** Where in the value the bytes start. */
  readonly offset: number;
  readonly length: number;
  /** Missing if the capture does not hold all of them. Only those of a write may be kept. */
  readonly bytes: Uint8Array | undefined;
  /** The link's MTU at the time, if the capture shows it. */
  readonly mtu: number | undefined;
  /** The most bytes that a packet of this kind holds at that MTU. */
  readonly room: number | undefined;
}

/** Hears what a capture holds, in the order of its frames. */
export interface TrafficListener {
  connected?(connection: Connection, place: Place): void;
  /** Comes once for every connection. There is a reason only if the capture shows the disconnection. */
  ended?(connection: Connection, place: Place, reason: number | undefined): void;
  mtu?(connection: Connection, place: Place, mtu: number): void;
  /** A write is heard as it is sent, and a read when it is answered. */
  access?(access: Access): void;
  accepted?(request: Access): void;
  refused?(request: Access, place: Place, attCode: number): void;
}

/** One listener that tells each of these, in their order. */
export function allOf(listeners: readonly TrafficListener[]): TrafficListener {
  return {
    connected: (connection, place) => listeners.forEach((each) => each.connected?.(connection, place)),
    ended: (connection, place, reason) => listeners.forEach((each) => each.ended?.(connection, place, reason)),
    mtu: (connection, place, mtu) => listeners.forEach((each) => each.mtu?.(connection, place, mtu)),
    access: (access) => listeners.forEach((each) => each.access?.(access)),
    accepted: (request) => listeners.forEach((each) => each.accepted?.(request)),
    refused: (request, place, attCode) => listeners.forEach((each) => each.refused?.(request, place, attCode)),
  };
}

export function isWrite(kind: AccessKind): kind is WriteKind {
  return kind === 'write' || kind === 'write-command' || kind === 'long-write';
}

/** The attribute's type in the direction of this access. */
export function typeOf({ kind, attribute }: Access): Codec | undefined {
  const notified = kind === 'notification' || kind === 'indication';
  return attribute?.types?.[kind === 'read' ? 'read' : notified ? 'notify' : 'write'];
}
