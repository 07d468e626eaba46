import { concatBytes, readU16, u16Bytes } from '@gattkit/core/bytes/bytes.ts';
import type { TypedAddress } from '@gattkit/core/hci/address.ts';
import { Boundary, HeaderLength } from '@gattkit/core/hci/constants.ts';
import { frameJoiner } from '@gattkit/core/hci/frames.ts';
import { soon } from '../scheduler.ts';
import { PacingByAirTime } from './air-time.ts';
import { Lane } from './lane.ts';
import { type Pacing, PacingByCount, type Traffic } from './pacing.ts';
import type { Peripheral, PeripheralConnection } from './peripheral.ts';

/** What a link needs of its controller. */
interface LinkHost {
  deliver(packet: Uint8Array): void;
  /** This many of the host's packets have crossed, and their buffers are free. */
  completed(count: number): void;
  dropped(): void;
}

/** The air between the controller and one peripheral: a lane each way, and the pace at which they empty. */
export class AclLink implements Traffic {
  readonly outbound: Lane;
  readonly inbound: Lane;
  readonly pacing: Pacing;
  readonly connection: PeripheralConnection;
  encrypted = false;
  longestEvent = Infinity;
  readonly #reassemble = frameJoiner((channel, payload) => this.connection.receive(channel, payload));
  #open = true;

  constructor(
    readonly handle: number,
    readonly peripheral: Peripheral,
    central: TypedAddress,
    private readonly host: LinkHost,
  ) {
    const { radio, interval } = peripheral;
    this.outbound = new Lane(handle);
    this.inbound = new Lane(handle);
    this.pacing = radio && interval ? new PacingByAirTime(this, interval) : new PacingByCount(this, interval);
    this.connection = peripheral.accept({
      central,
      send: (channel, payload) => this.#answer(channel, payload),
      drop: () => {
        this.pacing.stop();
        soon(() => this.#drop());
      },
    });
  }

  /** Takes the 12 bytes of link parameters that a command has. A Max_CE_Length of 0 sets no limit. */
  setParameters(parameters: Uint8Array): void {
    this.longestEvent = readU16(parameters, 10) * 625 || Infinity;
  }

  transmit(packet: Uint8Array): void {
    this.outbound.push(packet.subarray(1 + HeaderLength.acl), (readU16(packet, 1) >> 12) & 3);
    this.pacing.wake();
  }

  cross(outbound: number, inbound: number): void {
    for (const packet of this.inbound.take(inbound)) this.host.deliver(packet);
    const buffered = this.outbound.waiting;
    const crossing = this.outbound.take(outbound);
    if (this.outbound.waiting < buffered) this.host.completed(buffered - this.outbound.waiting);
    for (const packet of crossing) this.#reassemble(packet);
  }

  /** What has not crossed yet is lost, as on a real controller. */
  close(): void {
    this.#open = false;
    this.pacing.stop();
    this.connection.closed();
  }

  #drop(): void {
    if (!this.#open) return;
    this.cross(0, Infinity);
    this.host.dropped();
  }

  #answer(channel: number, payload: Uint8Array): void {
    if (!this.#open) return;
    this.inbound.push(concatBytes([[...u16Bytes(payload.length), ...u16Bytes(channel)], payload]), Boundary.start);
    this.pacing.wake();
  }
}
