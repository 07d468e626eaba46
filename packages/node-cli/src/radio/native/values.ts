import { sameBytes } from '@gattkit/core/bytes/bytes.ts';
import type { Characteristic } from '@stoprocent/noble';
import type { Peer } from './peer.ts';

/**
 * Sorts what arrives for one characteristic into a read's answer and notifications. On macOS noble's word on that is
 * no use: one flag says whether any read is pending, so whatever comes first, for any characteristic, is the answer.
 */
export class Values {
  /** Set while notifications are on. */
  listener: ((bytes: Uint8Array) => void) | undefined;
  #onAnswer: ((error: Error | null, bytes?: Uint8Array) => void) | undefined;
  #latest: Uint8Array | undefined;

  constructor(
    private readonly peer: Peer,
    private readonly native: Characteristic,
    private readonly roundTrip: () => Promise<unknown>,
  ) {
    native.on('data', (data: Buffer | null, isNotification: boolean, error: Error | null) => {
      const bytes = data ? new Uint8Array(data) : undefined;
      if (this.#onAnswer && (peer.system.mixesReads || !isNotification)) this.#onAnswer(error, bytes);
      else if (bytes) this.#notify(bytes);
    });
  }

  async read(): Promise<Uint8Array> {
    if (this.listener && this.peer.system.mixesReads) return this.#readAmongNotifications();
    return this.peer.call((done) => {
      this.#onAnswer = (error, bytes) => {
        this.#onAnswer = undefined;
        done(error, bytes);
      };
      this.native.read();
    });
  }

  /**
   * Core Bluetooth itself does not say which value is the answer. A second request, queued behind the read, shows when
   * the answer must be among those that came, and all the others are passed on as notifications.
   */
  async #readAmongNotifications(): Promise<Uint8Array> {
    const values: Uint8Array[] = [];
    try {
      await this.peer.call((done) => {
        let refusal: Error | null = null;
        let behind = false;
        const settle = (): void => {
          if (behind && (refusal ?? values.length > 0)) done(refusal);
        };
        this.#onAnswer = (error, bytes) => {
          if (bytes) values.push(bytes);
          refusal ??= error;
          settle();
        };
        this.native.read();
        this.roundTrip().then(() => {
          behind = true;
          settle();
        }, done);
      });
      return values.splice(this.#answerIn(values), 1)[0] as Uint8Array;
    } finally {
      this.#onAnswer = undefined;
      for (const bytes of values) this.#notify(bytes);
    }
  }

  /** Most firmware answers a read with what it last notified. Failing such a repeat, it is the freshest value. */
  #answerIn(values: readonly Uint8Array[]): number {
    const repeat = values.findIndex((bytes, index) => {
      const before = values[index - 1] ?? this.#latest;
      return before !== undefined && sameBytes(bytes, before);
    });
    return repeat < 0 ? values.length - 1 : repeat;
  }

  #notify(bytes: Uint8Array): void {
    this.#latest = bytes;
    this.listener?.(bytes);
  }
}
