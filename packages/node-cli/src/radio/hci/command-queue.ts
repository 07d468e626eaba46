import { readU16 } from '@gattkit/core/bytes/bytes.ts';
import { HciEvent } from '@gattkit/core/hci/constants.ts';

/** How long a command holds up the next. Controllers answer in milliseconds, but some leave a command unanswered. */
const PATIENCE = 1000;

/** The same for a command that we can do without. */
const BRIEF_PATIENCE = 50;

export interface Answer {
  readonly status: number;
  /** What Command Complete returns after the status. */
  readonly result: Uint8Array;
}

type OnAnswer = (answer: Answer) => void;

interface Waiting {
  readonly packet: Uint8Array;
  readonly onAnswer: OnAnswer | undefined;
  readonly patience: number;
}

/** Sends commands one at a time, since a bare controller may take no more, and hands each its answer. */
export class CommandQueue {
  readonly #waiting: Waiting[] = [];
  /** By opcode. An answer still counts when it comes late. */
  readonly #unanswered = new Map<number, OnAnswer | undefined>();
  /** What the next command waits for: an answer, or with no `opcode` only the controller's leave to send. */
  #hold: { opcode: number | undefined; readonly timer: NodeJS.Timeout } | undefined;
  #onIdle: (() => void) | undefined;
  #closed = false;

  constructor(private readonly write: (packet: Uint8Array) => void) {}

  /** `onAnswer` is called before any later event is looked at. It may never be. */
  send(packet: Uint8Array, onAnswer?: OnAnswer): void {
    this.#add({ packet, onAnswer, patience: PATIENCE });
  }

  /** For a command that is not worth a wait, least of all by a disconnection. */
  sendOptional(packet: Uint8Array, onAnswer: OnAnswer): void {
    this.#add({ packet, onAnswer, patience: BRIEF_PATIENCE });
  }

  ask(packet: Uint8Array): Promise<Answer> {
    return new Promise((resolve) => this.send(packet, resolve));
  }

  /** Takes a Command Complete or a Command Status. A controller may refuse any command with either. */
  receive(event: Uint8Array): void {
    const complete = event[1] === HciEvent.commandComplete;
    const opcode = readU16(event, complete ? 4 : 5);
    const status = event[complete ? 6 : 3];
    const onAnswer = this.#unanswered.get(opcode);
    this.#unanswered.delete(opcode);
    if (this.#hold?.opcode === opcode) this.#hold.opcode = undefined;
    const maySend = event[complete ? 3 : 4] !== 0;
    if (maySend && this.#hold?.opcode === undefined) this.#next();
    if (status !== undefined) onAnswer?.({ status, result: event.subarray(7) });
  }

  /** Calls back once all have been sent, which may be at once. */
  whenSent(callback: () => void): void {
    if (this.#waiting.length === 0) callback();
    else this.#onIdle = callback;
  }

  close(): void {
    this.#closed = true;
    this.#waiting.length = 0;
    this.#unanswered.clear();
    clearTimeout(this.#hold?.timer);
  }

  #add(waiting: Waiting): void {
    if (this.#closed) return;
    this.#waiting.push(waiting);
    if (this.#hold === undefined) this.#next();
  }

  #next(): void {
    clearTimeout(this.#hold?.timer);
    this.#hold = undefined;
    const next = this.#waiting.shift();
    if (next === undefined) return;
    const opcode = readU16(next.packet, 1);
    this.#unanswered.set(opcode, next.onAnswer);
    this.#hold = { opcode, timer: setTimeout(() => this.#next(), next.patience) };
    this.write(next.packet);
    if (this.#waiting.length === 0) this.#onIdle?.();
  }
}
