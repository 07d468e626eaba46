import type { Gap } from '@gattkit/core/audit/traffic.ts';
import { sameBytes } from '@gattkit/core/bytes/bytes.ts';
import type { AirPacket } from './nordic.ts';

const NESN = 0x04;
const SN = 0x08;

/** Between two packets of one side that have the same sequence number lie a reply, a packet and a reply. */
const FULL_TURN = 4;

/** What one end of the link was last heard to send. */
interface Side {
  readonly counter: number;
  readonly event: number;
  /** The sequence number that it waits for from the other end. */
  readonly expects: boolean;
  sequence: boolean;
  /** Missing if its last packet is known only by the acknowledgement. */
  payload: Uint8Array | undefined;
  /** Whether the capture has jumped since. */
  jumped: boolean;
}

export interface Verdict {
  /** What is missing before this packet. */
  readonly gap: Gap | undefined;
  readonly retransmitted: boolean;
  /** Whether it is known to be the next after its sender's last. */
  readonly follows: boolean;
}

/**
 * Follows the acknowledgements of one link (Core specification Vol 6 Part B 4.5.9), to tell which packets are sent again
 * and where some are missing. A sequence number is one bit, so the sniffer's counters have to help.
 */
export class Sequence {
  readonly #sides = new Map<boolean, Side>();
  #counter: number | undefined;
  #centralWasLast = true;
  /** A link fills every pause with empty packets. A capture that has none was saved through a filter. */
  #unfiltered = false;

  /** `event` is the one before the link's first, if the capture has its start. */
  constructor(private event?: number) {}

  add(packet: AirPacket): Verdict {
    const { counter, event, fromCentral, header, payload } = packet;
    this.#unfiltered ||= packet.intact && packet.length === 0;
    const jump = this.#jumpsTo(packet) ? (this.#unfiltered ? 'missed' : 'filtered') : undefined;
    if (jump) for (const side of this.#sides.values()) side.jumped = true;
    // It is sent again, or else what follows shows the loss.
    if (!packet.intact) return { gap: jump, retransmitted: false, follows: false };

    const [sequence, expects] = [(header & SN) !== 0, (header & NESN) !== 0];
    const last = this.#sides.get(fromCentral);
    this.#sides.set(fromCentral, { counter, event, expects, sequence, payload: payload.slice(), jumped: false });
    if (last === undefined) return { gap: jump, retransmitted: false, follows: false };

    const near = !last.jumped || (distance(last.counter, counter) < FULL_TURN && distance(last.event, event) <= 1);
    const sameNumber = sequence === last.sequence && (near || this.#unfiltered);
    const retransmitted = sameNumber && last.payload !== undefined && sameBytes(payload, last.payload);
    const unheard = expects !== last.expects && this.#acknowledgesUnheard(!fromCentral, last.expects);
    const missed = unheard || (sameNumber && !retransmitted);
    return { gap: missed ? 'missed' : jump, retransmitted, follows: near && !missed };
  }

  /** One packet that goes unheard shows in the sequence numbers, but two in a row may not. */
  #jumpsTo({ counter, event, fromCentral, intact }: AirPacket): boolean {
    const skipped = distance(this.#counter, counter) > 1;
    this.#counter = counter;
    if (!intact) return skipped;
    // The central starts each event, so this lacks both the last event's reply and this one's start.
    const straddled = this.#unfiltered && this.#centralWasLast && !fromCentral;
    const events = distance(this.event, event);
    [this.event, this.#centralWasLast] = [event, fromCentral];
    return skipped || events > (straddled ? 0 : 1);
  }

  #acknowledgesUnheard(ofCentral: boolean, sequence: boolean): boolean {
    const sender = this.#sides.get(ofCentral);
    if (!this.#unfiltered || sender?.sequence === sequence) return false;
    if (sender) [sender.sequence, sender.payload] = [sequence, undefined];
    return true;
  }
}

function distance(from: number | undefined, to: number): number {
  return (to - (from ?? to)) & 0xffff;
}
