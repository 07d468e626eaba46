import { VALUE_HEADER_LENGTH } from '@gattkit/core/att/limits.ts';
import type { Caller } from '@gattkit/core/client/transport.ts';
import { AbortError } from '@gattkit/core/errors.ts';
import type { Bearer } from './bearer.ts';
import { options, type Typed } from './bus.ts';

export const CHARACTERISTIC = 'org.bluez.GattCharacteristic1';
export const DESCRIPTOR = 'org.bluez.GattDescriptor1';

type Listener = (bytes: Uint8Array) => void;

/**
 * One link's reads, writes and notifications. bluetoothd announces a value that it has read just as it does a
 * notification, right before it answers the read. So during a read, each value waits until it is known which it is.
 */
export class Values {
  /** By the characteristic's path. The link listens too, to Service Changed. */
  readonly #listeners = new Map<string, Map<'client' | 'link', Listener>>();
  #reading: { readonly path: string; held?: Uint8Array | undefined } | undefined;

  constructor(private readonly bearer: Bearer) {
    const { objects } = bearer.daemon;
    const watch = objects.changes$.subscribe({
      next: ({ path, what, names }) => {
        const value = objects.get(path, 'GattCharacteristic1')?.Value;
        if (value && what === 'changed' && names.includes('Value')) this.#announced(path, value);
      },
      error: () => undefined,
    });
    void bearer.ended.then(() => watch.unsubscribe());
  }

  async read(path: string, kind: string, offset = 0): Promise<Uint8Array> {
    const reading = (this.#reading = { path, held: undefined });
    try {
      const from = options(offset > 0 ? { offset: ['q', offset] } : {});
      const value = await this.bearer.request(path, `${kind}.ReadValue`, from);
      reading.held = undefined;
      return value as Uint8Array;
    } finally {
      this.#release();
      this.#reading = undefined;
    }
  }

  /** A long value goes as a reliable write, the one kind whose echoes bluetoothd compares. */
  async write(path: string, bytes: Uint8Array): Promise<void> {
    const long = bytes.length > (this.bearer.mtu ?? Infinity) - VALUE_HEADER_LENGTH;
    await this.#write(path, CHARACTERISTIC, bytes, { type: ['s', long ? 'reliable' : 'request'] });
  }

  /** Resolves when bluetoothd has queued it. */
  async command(path: string, bytes: Uint8Array, caller: Caller): Promise<void> {
    // A device that wants the passkey which we were given could only drop it.
    if (this.bearer.pairing.agent.capability === 'KeyboardOnly') await this.bearer.pair();
    if (caller.abandoned) throw new AbortError('The write was cancelled.');
    await this.#write(path, CHARACTERISTIC, bytes, { type: ['s', 'command'] });
  }

  async writeDescriptor(path: string, bytes: Uint8Array): Promise<void> {
    await this.#write(path, DESCRIPTOR, bytes, {});
  }

  async subscribe(path: string, who: 'client' | 'link', listener: Listener): Promise<void> {
    const listeners = this.#listeners.get(path) ?? new Map<typeof who, Listener>();
    this.#listeners.set(path, listeners.set(who, listener));
    await this.bearer.request(path, `${CHARACTERISTIC}.StartNotify`);
  }

  async unsubscribe(path: string): Promise<void> {
    this.#listeners.get(path)?.delete('client');
    if (this.#listeners.get(path)?.size) return;
    this.#listeners.delete(path);
    await this.bearer.request(path, `${CHARACTERISTIC}.StopNotify`);
  }

  /** For when the link has ended. bluetoothd would renew them on the next. */
  forgetSubscriptions(): void {
    for (const path of this.#listeners.keys())
      void this.bearer.daemon.bus.attempt(path, `${CHARACTERISTIC}.StopNotify`);
  }

  #write(path: string, kind: string, bytes: Uint8Array, how: Record<string, Typed>): Promise<unknown> {
    return this.bearer.request(path, `${kind}.WriteValue`, ['ay', Buffer.from(bytes)], options(how));
  }

  #announced(path: string, value: Uint8Array): void {
    const reading = this.#reading;
    if (!this.#listeners.has(path)) return;
    this.#release();
    if (reading?.path !== path) return this.#notify(path, value);
    reading.held = value;
    // If anything else is answered before the read is, this was a notification.
    void this.bearer.daemon.bus.catchUp().then(() => {
      if (reading.held === value) this.#release();
    });
  }

  #release(): void {
    const reading = this.#reading;
    const held = reading?.held;
    if (reading === undefined || held === undefined) return;
    reading.held = undefined;
    this.#notify(reading.path, held);
  }

  #notify(path: string, value: Uint8Array): void {
    for (const listener of this.#listeners.get(path)?.values() ?? []) listener(value);
  }
}
