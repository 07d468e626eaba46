import { readU16 } from '../bytes/bytes.ts';
import { Boundary, Channel, Signal } from '../hci/constants.ts';
import type { AttributeTable } from './attribute-table.ts';
import { type Bearer, Conversation } from './conversation.ts';
import { type Frame, Reassembly } from './reassembly.ts';
import type { CapturedPacket } from './traffic.ts';

const EATT_PSM = 0x27;
/** Bluetooth Classic's signaling, by which a channel for ATT is asked for. Vol 3 Part A 4.2 and 4.3. */
const CLASSIC = { signaling: 1, request: 0x02, response: 0x03, attPsm: 0x1f, firstRefusal: 2 } as const;
const FIRST_DYNAMIC_CHANNEL = 0x40;

/** How many ATT packets a capture has, and how many of them could not be looked into. */
export interface Coverage {
  packets: number;
  /** The capture holds only their start. */
  cut: number;
  /** They went over Enhanced ATT channels. */
  enhanced: number;
  /** Channels for ATT over Bluetooth Classic that were asked for, and not refused. */
  classic: number;
  /** Responses to writes that the capture does not have. */
  unasked: number;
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
  /** The identifier of the last request for ATT over Bluetooth Classic. */
  #classicRequest: number | undefined;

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
    else if (channel === CLASSIC.signaling) this.#classicSignal(bytes);
    else if (channel === Channel.signaling)
      this.#askedForEatt ||= bytes[0] === Signal.creditConnection && readU16(bytes, 4) === EATT_PSM;
    else if (channel >= FIRST_DYNAMIC_CHANNEL && this.#askedForEatt) this.coverage.enhanced++;
  }

  /** Packets are missing here. */
  interrupt(): void {
    this.#withRemote.interrupt();
    this.#withLocal.interrupt();
  }

  #classicSignal(signal: Uint8Array): void {
    const [code, identifier] = signal;
    if (code === CLASSIC.request && readU16(signal, 4) === CLASSIC.attPsm) {
      this.#classicRequest = identifier;
      this.coverage.classic++;
    } else if (code === CLASSIC.response && identifier === this.#classicRequest) {
      if (readU16(signal, 8) < CLASSIC.firstRefusal) return;
      this.#classicRequest = undefined;
      this.coverage.classic--;
    }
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
    if (!pdu.cut && conversation.lacksRequestFor(pdu)) this.coverage.unasked++;
    if (fromClient) conversation.fromClient(pdu, packet);
    else conversation.fromServer(pdu, packet);
  }
}
