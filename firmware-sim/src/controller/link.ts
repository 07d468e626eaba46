import { concatBytes, u16Bytes } from '@gattkit/core/bytes/bytes.ts';
import type { TypedAddress } from '@gattkit/core/hci/address.ts';
import { Boundary, PacketType } from '@gattkit/core/hci/constants.ts';
import { frameJoiner } from '@gattkit/core/hci/frames.ts';
import { soon } from '../scheduler.ts';
import type { Peripheral, PeripheralConnection } from './peripheral.ts';

/** The most data in one ACL packet: that of a controller with no data length extension. */
export const ACL_LENGTH = 27;

/** How many packets cross in each direction in one connection event. */
export const PACKETS_PER_EVENT = 6;

/** What a link needs of its controller. */
export interface LinkHost {
  deliver(packet: Uint8Array): void;
  /** This many of the host's packets have crossed, and their buffers are free. */
  completed(count: number): void;
  dropped(): void;
}

/** The air between the controller and one peripheral: fragments, reassembly and the connection interval. */
export class AclLink {
  readonly connection: PeripheralConnection;
  encrypted = false;
  #outbound: Uint8Array[] = [];
  #inbound: Uint8Array[] = [];
  readonly #reassemble = frameJoiner((channel, payload) => this.connection.receive(channel, payload));
  #open = true;
  /** From then on, nothing more reaches the peripheral. */
  #dropped = false;
  #scheduled = false;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #lastEvent = 0;
  readonly #anchor = performance.now();

  constructor(
    readonly handle: number,
    readonly peripheral: Peripheral,
    central: TypedAddress,
    private readonly host: LinkHost,
  ) {
    this.connection = peripheral.accept({
      central,
      send: (channel, payload) => this.#fragment(channel, payload),
      drop: () => {
        this.#dropped = true;
        soon(() => this.#drop());
      },
    });
  }

  /** The host's packets that are still in the controller's buffers. */
  get buffered(): number {
    return this.#outbound.length;
  }

  transmit(packet: Uint8Array): void {
    this.#outbound.push(packet);
    this.#schedule();
  }

  /** What has not crossed yet is lost, as on a real controller. */
  close(): void {
    this.#open = false;
    clearTimeout(this.#timer);
    this.connection.closed();
  }

  #drop(): void {
    if (!this.#open) return;
    for (const packet of this.#inbound.splice(0)) this.host.deliver(packet);
    this.host.dropped();
  }

  #fragment(channel: number, payload: Uint8Array): void {
    if (!this.#open) return;
    const frame = concatBytes([[...u16Bytes(payload.length), ...u16Bytes(channel)], payload]);
    for (let offset = 0; offset < frame.length; offset += ACL_LENGTH) {
      const data = frame.slice(offset, offset + ACL_LENGTH);
      const boundary = offset === 0 ? Boundary.start : Boundary.continuation;
      this.#inbound.push(
        concatBytes([[PacketType.acl, ...u16Bytes(this.handle | (boundary << 12)), ...u16Bytes(data.length)], data]),
      );
    }
    this.#schedule();
  }

  #schedule(): void {
    if (this.#scheduled || !this.#open) return;
    this.#scheduled = true;
    const { interval } = this.peripheral;
    if (interval === undefined) {
      soon(() => this.#event(Infinity));
      return;
    }
    // Events fall on a fixed grid, so the rate holds even though timers run late.
    const elapsed = performance.now() - this.#anchor;
    this.#lastEvent = Math.max(this.#lastEvent + 1, Math.ceil(elapsed / interval));
    this.#timer = setTimeout(() => this.#event(PACKETS_PER_EVENT), this.#lastEvent * interval - elapsed);
  }

  /** One connection event. An answer to what crosses in it goes in the next. */
  #event(limit: number): void {
    this.#scheduled = false;
    if (!this.#open || this.#dropped) return;
    for (const packet of this.#inbound.splice(0, limit)) this.host.deliver(packet);
    const crossing = this.#outbound.splice(0, limit);
    if (crossing.length > 0) this.host.completed(crossing.length);
    for (const packet of crossing) this.#reassemble(packet);
    if (this.#inbound.length + this.#outbound.length > 0) this.#schedule();
  }
}
