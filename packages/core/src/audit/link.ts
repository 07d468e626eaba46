import { readU16 } from '../bytes/bytes.ts';
import { Boundary, Channel, Signal } from '../hci/constants.ts';
import type { AttributeTable } from './attribute-table.ts';
import { type Bearer, Conversation } from './conversation.ts';
import { type Frame, Reassembly } from './reassembly.ts';
import type { CapturedPacket } from './traffic.ts';

const EATT_PSM = 0x27;
const FIRST_DYNAMIC_CHANNEL = 0x40;

/** How many ATT packets a capture has, and how many of them could not be looked into. */
export interface Coverage {
  packets: number;
  /** The capture holds only their start. */
  cut: number;
  /** They went over Enhanced ATT channels. */
  enhanced: number;
}

/** The attributes of a device, and those that the capturing host has shown to it. */
export interface Tables {
  readonly remote: AttributeTable;
  readonly local: AttributeTable;
}

/** Takes the ACL packets of one connection to its two ATT conversations. */
export class Link {
  readonly #outbound = new Reassembly();
  readonly #inbound = new Reassembly();
  readonly #withRemote: Conversation;
  readonly #withLocal: Conversation;
  #askedForEatt = false;

  constructor(
    readonly bearer: Bearer,
    tables: Tables,
    private readonly coverage: Coverage,
  ) {
    this.#withRemote = new Conversation(bearer, tables.remote, false);
    this.#withLocal = new Conversation(bearer, tables.local, true);
  }

  add(packet: CapturedPacket): void {
    const boundary = ((packet.bytes[1] ?? 0) >> 4) & 3;
    const starts = boundary !== Boundary.continuation;
    // On LE, only a controller starts a frame with this flag, which serves where a capture has no directions.
    const sent = packet.sent ?? (starts ? boundary !== Boundary.start : !this.#inbound.inProgress);
    const frame = (sent ? this.#outbound : this.#inbound).add(packet.bytes, starts);
    if (frame === undefined) return;
    const { channel = Channel.att, bytes } = frame;
    if (channel === Channel.att) this.#att(frame, packet);
    else if (channel === Channel.signaling)
      this.#askedForEatt ||= bytes[0] === Signal.creditConnection && readU16(bytes, 4) === EATT_PSM;
    else if (channel >= FIRST_DYNAMIC_CHANNEL && this.#askedForEatt) this.coverage.enhanced++;
  }

  /** Packets are missing here. */
  interrupt(): void {
    this.#withRemote.interrupt();
    this.#withLocal.interrupt();
  }

  #att(pdu: Frame, packet: CapturedPacket): void {
    this.coverage.packets++;
    if (pdu.cut) this.coverage.cut++;
    const opcode = pdu.bytes[0];
    if (opcode === undefined) {
      // It may have been an MTU exchange.
      if (pdu.cut) this.bearer.mtu = undefined;
      return;
    }
    // Clients send the even opcodes, and servers the odd ones.
    const fromClient = opcode % 2 === 0;
    const conversation = (packet.sent ?? fromClient) === fromClient ? this.#withRemote : this.#withLocal;
    if (fromClient) conversation.fromClient(pdu, packet);
    else conversation.fromServer(pdu, packet);
  }
}
