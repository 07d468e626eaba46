import { Att } from '@gattkit/core/att/opcodes.ts';
import { u16Bytes } from '@gattkit/core/bytes/bytes.ts';
import { Command } from '@gattkit/core/hci/commands.ts';
import { Channel } from '@gattkit/core/hci/constants.ts';
import type { KeyId, Peripheral, PeripheralConnection } from '@gattkit/firmware-sim/controller/peripheral.ts';
import { command } from '../commands.ts';
import type { Connection, ConnectionUser } from '../connection.ts';

/** How many packets may wait for the controller's buffers. Past it, a notification is lost, as it is in firmware. */
const MAX_QUEUED = 1024;

/** One central's link to the device: it passes frames both ways, and finds the keys that the controller asks for. */
export class Visit implements ConnectionUser {
  readonly ended: Promise<void>;
  readonly #device: PeripheralConnection;
  #onEnd: (() => void) | undefined;
  /** What the controller was last given. It counts only once the controller says that the central has it too. */
  #offered: { readonly key: Uint8Array; readonly id: KeyId } | undefined;
  #dropped = false;
  #congested = false;

  constructor(
    readonly connection: Connection,
    peripheral: Peripheral,
    private readonly onTrouble: (message: string) => void,
  ) {
    this.ended = new Promise((resolve) => (this.#onEnd = resolve));
    connection.user = this;
    this.#device = peripheral.accept({
      central: connection.peer,
      send: (channel, payload) => this.#send(channel, payload),
      // noble queues a packet some ticks after it is given.
      drop: () =>
        void setImmediate(() => {
          this.#dropped = true;
          this.progress();
        }),
    });
  }

  /** The command that answers LE Long Term Key Request. */
  answerKeyRequest(id: KeyId): Uint8Array {
    const key = this.#device.keyFor?.(id);
    this.#offered = key && { key, id };
    const handle = u16Bytes(this.connection.handle);
    return key ? command(Command.replyWithKey, handle, key) : command(Command.replyWithoutKey, handle);
  }

  receive(channel: number, payload: Buffer): void {
    // A Buffer's `slice` does not copy, and the device keeps what it slices.
    if (!this.#dropped) this.#device.receive(channel, Uint8Array.from(payload));
  }

  encrypted(on: boolean): void {
    if (on && this.#offered) this.#device.encrypt?.(this.#offered.key, this.#offered.id);
    this.#offered = undefined;
  }

  progress(): void {
    const backlog = this.#dropped ? this.connection.backlog() : undefined;
    if (backlog?.queued === 0 && backlog.buffered === 0) this.connection.disconnect();
  }

  end(): void {
    this.#device.closed();
    this.#onEnd?.();
  }

  #send(channel: number, payload: Uint8Array): void {
    if (this.#dropped) return;
    const notifies = channel === Channel.att && payload[0] === Att.notification;
    if (!notifies || (this.connection.backlog()?.queued ?? 0) < MAX_QUEUED)
      return this.connection.send(channel, payload);
    if (!this.#congested)
      this.onTrouble('The device notifies faster than the link carries, so notifications are lost.');
    this.#congested = true;
  }
}
