import type { Codec } from '../codec/codec.ts';
import type { Piece } from '../codec/reassembler.ts';

/** How long a request that got no reply keeps its place, so that a late one is not taken for the next request's. */
const LATE_REPLY_GRACE = 2000;

/** A request's place in the line for one characteristic's notifications. */
export class Ticket {
  state: 'waiting' | 'admitted' | 'listening' | 'overdue' = 'waiting';
  readonly admitted: Promise<void>;
  /** Its reply, or the damaged bytes that came in place of one. */
  readonly reply: Promise<Piece>;
  /** A message that starts before this was on its way before the write. */
  since = 0;
  admit: () => void = () => undefined;
  deliver: (piece: Piece) => void = () => undefined;
  grace: ReturnType<typeof setTimeout> | undefined;

  constructor(
    readonly framing: Codec | undefined,
    /** Never throws. */
    readonly accepts: ((bytes: Uint8Array) => boolean) | undefined,
    readonly onLeave: () => void,
  ) {
    this.admitted = new Promise((resolve) => (this.admit = resolve));
    this.reply = new Promise((resolve) => (this.deliver = resolve));
  }
}

/**
 * Decides whose reply a notification is, and gives it to that request alone. Requests with a matcher may overlap.
 * One without takes the first notification after its write, so it has the characteristic to itself.
 */
export class Replies {
  readonly #line = new Set<Ticket>();

  join(ticket: Ticket): void {
    this.#line.add(ticket);
    this.#admit();
  }

  /** Damaged bytes fail a request that has no matcher. It keeps its place, as they may not be all that is coming. */
  offer(piece: Piece, framing: Codec | undefined): void {
    if (this.#line.size === 0) return;
    const { bytes, start, error } = piece;
    const fits = ({ accepts }: Ticket): boolean => accepts === undefined || (!error && accepts(bytes));
    const first = (state: Ticket['state']): Ticket | undefined =>
      [...this.#line].find(
        (each) => each.state === state && each.framing === framing && start >= each.since && fits(each),
      );
    const ticket = first('listening') ?? first('overdue');
    if (ticket === undefined) return;
    ticket.deliver(piece);
    if (!error) this.#remove(ticket);
  }

  /** `replyDue` is whether the device may have taken the write, and so may still answer it. */
  leave(ticket: Ticket, { replyDue }: { readonly replyDue: boolean }): void {
    if (!this.#line.has(ticket)) return;
    if (!replyDue) {
      this.#remove(ticket);
      return;
    }
    ticket.state = 'overdue';
    ticket.grace = setTimeout(() => this.#remove(ticket), LATE_REPLY_GRACE);
  }

  clear(): void {
    for (const ticket of this.#line) clearTimeout(ticket.grace);
    this.#line.clear();
  }

  #remove(ticket: Ticket): void {
    clearTimeout(ticket.grace);
    this.#line.delete(ticket);
    ticket.onLeave();
    this.#admit();
  }

  #admit(): void {
    let first = true;
    for (const ticket of this.#line) {
      if (ticket.state === 'waiting' && (first || ticket.accepts)) {
        ticket.state = 'admitted';
        ticket.admit();
      }
      if (!ticket.accepts) return;
      first = false;
    }
  }
}
