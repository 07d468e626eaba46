import { concatBytes } from '../bytes/bytes.ts';
import { PairingFailure, Reason } from './failure.ts';
import { codeOf, PDUS, Smp, type SmpCode } from './pdus.ts';

/** From the last PDU that we sent, or the other side's last keypress (3.4). */
const TIMEOUT = 30_000;

/** More than a person needs for six digits. Without a limit, keypresses could keep a pairing open for ever. */
const MAX_KEYPRESSES = 40;

/** The most PDUs that either side sends in a row: all of its keys. */
const MAX_UNREAD = 5;

/** The PDUs of one pairing, for a procedure to send and await in turn. Each wait rejects once the pairing has failed. */
export class Conversation {
  /** After that, the link may carry no more of SMP. */
  timedOut = false;

  readonly #unread: { readonly code: SmpCode; readonly data: Uint8Array }[] = [];
  readonly #end = new AbortController();
  #timer: ReturnType<typeof setTimeout> | undefined;
  #keypresses = 0;
  #wake: (() => void) | undefined;

  constructor(private readonly transmit: (pdu: Uint8Array) => void) {}

  /** Fires when the pairing has ended, either way. */
  get signal(): AbortSignal {
    return this.#end.signal;
  }

  /** Tells the other side if `procedure` fails. */
  async run<Result>(procedure: () => Promise<Result>): Promise<Result> {
    this.#restartTimer();
    try {
      return await procedure();
    } catch (error) {
      this.#fail(error);
      throw error;
    } finally {
      this.end();
    }
  }

  send(code: SmpCode, data: ArrayLike<number>): void {
    this.signal.throwIfAborted();
    this.#restartTimer();
    this.transmit(concatBytes([[code], data]));
  }

  /** What follows the code in the next PDU, which must be of this kind. */
  async receive(code: SmpCode): Promise<Uint8Array> {
    let next;
    while (!(next = this.#unread.shift())) await this.wait(new Promise<void>((resolve) => (this.#wake = resolve)));
    this.signal.throwIfAborted();
    if (next.code === code) return next.data;
    throw new PairingFailure(`it sent ${PDUS[next.code].name} in place of ${PDUS[code].name}`, Reason.unspecified);
  }

  /** Fails if the other side has run ahead. */
  expectSilence(): void {
    const [early] = this.#unread;
    if (early) throw new PairingFailure(`it sent ${PDUS[early.code].name} too early`, Reason.unspecified);
  }

  /** Waits for something else, such as a person, but no longer than the pairing lasts. */
  wait<Result>(event: Promise<Result>): Promise<Result> {
    const { signal } = this;
    return new Promise((resolve, reject) => {
      const ended = (): void => reject(signal.reason as Error);
      if (signal.aborted) ended();
      signal.addEventListener('abort', ended);
      void event.then(resolve, reject).finally(() => signal.removeEventListener('abort', ended));
    });
  }

  /** Takes whatever arrives on the security channel. */
  deliver(pdu: Uint8Array): void {
    const code = codeOf(pdu);
    // A Security Request may cross our Pairing Request (2.4.6).
    if (code === undefined || code === Smp.securityRequest || this.signal.aborted) return;
    const data = Uint8Array.from(pdu.subarray(1));
    if (code === Smp.failed) {
      this.end(new PairingFailure('it declined', data[0] ?? Reason.unspecified));
    } else if (data.length !== PDUS[code].length) {
      this.#fail(new PairingFailure(`it sent a malformed ${PDUS[code].name}`, Reason.invalidParameters));
    } else if (code === Smp.keypress) {
      if (++this.#keypresses <= MAX_KEYPRESSES) this.#restartTimer();
    } else if (this.#unread.push({ code, data }) > MAX_UNREAD) {
      this.#fail(new PairingFailure(`it sent ${PDUS[code].name} out of turn`, Reason.unspecified));
    }
    this.#wake?.();
  }

  /** Ends it without a word to the other side. Only the first call counts. */
  end(failure?: unknown): void {
    clearTimeout(this.#timer);
    this.#end.abort(failure);
  }

  #fail(error: unknown): void {
    if (this.signal.aborted) return;
    this.send(Smp.failed, [(error instanceof PairingFailure && error.reason) || Reason.unspecified]);
    this.end(error);
  }

  #restartTimer(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.timedOut = true;
      this.end(new PairingFailure(`there was no answer within the ${TIMEOUT / 1000}s that SMP allows`));
    }, TIMEOUT);
  }
}
