import { VALUE_HEADER_LENGTH } from '@gattkit/core/att/limits.ts';
import type { Caller } from '@gattkit/core/client/transport.ts';
import { AbortError, UsageError } from '@gattkit/core/errors.ts';
import type { Bearer } from './bearer.ts';
import { options, type Typed } from './bus.ts';
import type { FoundCharacteristic } from './discovery.ts';
import type { Notifications } from './notifications.ts';
import { CHARACTERISTIC, DESCRIPTOR } from './objects.ts';
import { pastBluetoothd } from './refusal.ts';

/** One link's reads and writes. Each settles after the notifications that came before its answer have been passed on. */
export class Values {
  constructor(
    private readonly bearer: Bearer,
    private readonly notifications: Notifications,
  ) {}

  async read(path: string, kind: string, offset = 0): Promise<Uint8Array> {
    try {
      const from = options(offset > 0 ? { offset: ['q', offset] } : {});
      const value = await this.bearer.request(path, `${kind}.ReadValue`, from);
      this.notifications.release(path);
      return value as Uint8Array;
    } finally {
      this.notifications.release();
    }
  }

  /** A long value goes as a reliable write, the one kind whose echoes bluetoothd compares. */
  async write(path: string, bytes: Uint8Array): Promise<void> {
    const long = bytes.length > (this.bearer.mtu ?? Infinity) - VALUE_HEADER_LENGTH;
    await this.#write(path, CHARACTERISTIC, bytes, { type: ['s', long ? 'reliable' : 'request'] });
  }

  /** Resolves when bluetoothd has queued it. */
  async command({ path, properties }: FoundCharacteristic, bytes: Uint8Array, caller: Caller): Promise<void> {
    // A device that wants the passkey which we were given could only drop it.
    if (this.bearer.pairing.agent.capability === 'KeyboardOnly') await this.bearer.pair();
    if (caller.abandoned) throw new AbortError('The write was cancelled.');
    if (properties.includes('authenticatedSignedWrites') && !this.bearer.device.Paired) {
      throw new UsageError(
        'bluetoothd would send this as a signed write with no signature, which a device drops. ' +
          `Write with response, run "gattkit pair" first, or use ${pastBluetoothd(path)}.`,
      );
    }
    await this.#write(path, CHARACTERISTIC, bytes, { type: ['s', 'command'] });
  }

  async writeDescriptor(path: string, bytes: Uint8Array): Promise<void> {
    await this.#write(path, DESCRIPTOR, bytes, {});
  }

  async #write(path: string, kind: string, bytes: Uint8Array, how: Record<string, Typed>): Promise<void> {
    await this.bearer
      .request(path, `${kind}.WriteValue`, ['ay', Buffer.from(bytes)], options(how))
      .finally(() => this.notifications.release());
  }
}
