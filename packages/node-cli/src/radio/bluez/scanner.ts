import { messageOf } from '@gattkit/core/errors.ts';
import { type Bus, options, type Typed } from './bus.ts';

/** Our share of an adapter's scan. bluetoothd scans for as long as any program wants it to. */
export class Scanner {
  /** Why it did not start. */
  trouble: string | undefined;
  /** Resolves when bluetoothd has caught up. It refuses to stop a scan that it is still starting. */
  settled: Promise<void> = Promise.resolve();
  #wanted = false;

  constructor(
    private readonly bus: Bus,
    private readonly adapter: string,
  ) {}

  want(wanted: boolean): void {
    if (wanted === this.#wanted) return;
    this.#wanted = wanted;
    this.settled = this.settled.then(() => (wanted ? this.#start() : this.#stop()));
  }

  async #start(): Promise<void> {
    try {
      await this.#call('SetDiscoveryFilter', options({ Transport: ['s', 'le'], DuplicateData: ['b', true] }));
      await this.#call('StartDiscovery');
      this.trouble = undefined;
    } catch (error) {
      this.trouble = messageOf(error);
    }
  }

  async #stop(): Promise<void> {
    await this.#call('StopDiscovery').catch(() => undefined);
    // If we left the bus with a filter still set, bluetoothd would stop another program's scan.
    await this.#call('SetDiscoveryFilter', options()).catch(() => undefined);
  }

  #call(member: string, ...args: Typed[]): Promise<unknown> {
    return this.bus.call(this.adapter, `org.bluez.Adapter1.${member}`, ...args);
  }
}
