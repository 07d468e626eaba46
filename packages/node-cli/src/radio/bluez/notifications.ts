import { messageOf } from '@gattkit/core/errors.ts';
import type { Bearer } from './bearer.ts';
import { CHARACTERISTIC } from './objects.ts';

type Listener = (bytes: Uint8Array) => void;

interface Subscription {
  /** The link listens too, to Service Changed. */
  readonly listeners: Map<'client' | 'link', Listener>;
  /** False while it is another program that has asked bluetoothd. */
  ours: boolean;
}

/**
 * One link's notifications. bluetoothd announces each to everybody, once for every program that has subscribed, and
 * announces a value that it has read in the same way. So we listen in on another program's subscription rather than add
 * ours, and a value waits for bluetoothd's next answer. By then it is known whether it was our read's, and any copies
 * have come, which would otherwise pass for the reply to the next request.
 */
export class Notifications {
  /** By the characteristic's path. */
  readonly #subscriptions = new Map<string, Subscription>();
  readonly #waiting: { readonly path: string; readonly value: Uint8Array }[] = [];

  constructor(private readonly bearer: Bearer) {
    const { objects } = bearer.daemon;
    const watch = objects.changes$.subscribe({
      next: ({ path, what, names }) => {
        if (what !== 'changed' || !this.#subscriptions.has(path)) return;
        const value = objects.get(path, 'GattCharacteristic1')?.Value;
        if (value && names.includes('Value')) this.#announced(path, value);
        if (names.includes('Notifying')) void this.#takeOver(path);
      },
      error: () => undefined,
    });
    void bearer.ended.then(() => {
      watch.unsubscribe();
      this.release();
    });
  }

  async subscribe(path: string, who: 'client' | 'link', listener: Listener): Promise<void> {
    const subscription = this.#subscriptions.get(path) ?? { listeners: new Map(), ours: false };
    this.#subscriptions.set(path, subscription);
    subscription.listeners.set(who, listener);
    if (!this.#isNotifying(path)) await this.#start(path, subscription);
  }

  async unsubscribe(path: string): Promise<void> {
    const subscription = this.#subscriptions.get(path);
    subscription?.listeners.delete('client');
    if (subscription?.listeners.size) return;
    this.#subscriptions.delete(path);
    if (subscription?.ours) await this.bearer.request(path, `${CHARACTERISTIC}.StopNotify`);
  }

  /** For when the link has ended. bluetoothd would renew them on the next. */
  forget(): void {
    for (const [path, { ours }] of this.#subscriptions)
      if (ours) void this.bearer.daemon.bus.attempt(path, `${CHARACTERISTIC}.StopNotify`);
  }

  /** Passes on the values that have come. Call it when bluetoothd has answered, with `read` if it has read that path. */
  release(read?: string): void {
    if (this.#waiting.at(-1)?.path === read) this.#waiting.pop();
    for (const { path, value } of this.#waiting.splice(0))
      this.#subscriptions.get(path)?.listeners.get('client')?.(value);
  }

  #announced(path: string, value: Uint8Array): void {
    // Service Changed cannot wait: the objects that bluetoothd makes after it would be taken for old ones.
    this.#subscriptions.get(path)?.listeners.get('link')?.(value);
    if (this.#waiting.push({ path, value }) === 1) void this.bearer.daemon.bus.catchUp().then(() => this.release());
  }

  async #start(path: string, subscription: Subscription): Promise<void> {
    subscription.ours = true;
    try {
      await this.bearer.request(path, `${CHARACTERISTIC}.StartNotify`);
    } catch (error) {
      this.#subscriptions.delete(path);
      throw error;
    } finally {
      this.release();
    }
  }

  /** The program that we were listening in on may have left. */
  async #takeOver(path: string): Promise<void> {
    const subscription = this.#subscriptions.get(path);
    if (subscription === undefined || subscription.ours || this.#isNotifying(path)) return;
    await this.#start(path, subscription).catch((error: unknown) =>
      this.bearer.end(`another program ended a subscription, and renewing it failed: ${messageOf(error)}`),
    );
  }

  #isNotifying(path: string): boolean {
    return this.bearer.daemon.objects.get(path, 'GattCharacteristic1')?.Notifying === true;
  }
}
