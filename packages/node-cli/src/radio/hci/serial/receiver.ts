import { concatBytes } from '@gattkit/core/bytes/bytes.ts';
import { h4Splitter } from '@gattkit/core/hci/h4.ts';

/** Command Complete for Reset, with any number of commands allowed and any status. */
const RESET_COMPLETE = [0x04, 0x0e, 0x04, undefined, 0x03, 0x0c, undefined];

/**
 * Cuts a serial port's bytes into packets. H4 has no mark for where one starts, and a port may begin with a boot
 * message or with the rest of an earlier host's packet. So all is passed over up to the answer to Reset, as the Core
 * specification has it in Vol 4 Part A 4.
 */
export class Receiver {
  inStep = false;
  /** Whether anything at all has come. */
  heard = false;
  #recent: Uint8Array = new Uint8Array(0);
  readonly #split: (chunk: Uint8Array) => void;

  constructor(onPacket: (packet: Uint8Array) => void) {
    this.#split = h4Splitter(onPacket);
  }

  /** Throws `ProtocolError` if the stream falls out of step again. */
  add(chunk: Uint8Array): void {
    this.heard = true;
    if (this.inStep) return this.#split(chunk);
    const bytes = concatBytes([this.#recent, chunk]);
    const start = bytes.findIndex(
      (_, at) =>
        at + RESET_COMPLETE.length <= bytes.length &&
        RESET_COMPLETE.every((byte, index) => byte === undefined || byte === bytes[at + index]),
    );
    this.#recent = bytes.subarray(-RESET_COMPLETE.length);
    this.inStep = start >= 0;
    if (this.inStep) this.#split(bytes.subarray(start));
  }
}
