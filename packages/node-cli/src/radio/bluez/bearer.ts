import { setTimeout as sleep } from 'node:timers/promises';
import { AttError } from '@gattkit/core/att-errors.ts';
import { messageOf, RefusedError } from '@gattkit/core/errors.ts';
import type { BusAgent, Pairing } from './agent.ts';
import { type Bus, BusError, type Typed } from './bus.ts';
import type { DeviceProperties } from './device.ts';
import { CHARACTERISTIC, type Objects } from './objects.ts';
import { attCodeOf, explain, pastBluetoothd } from './refusal.ts';

/** How far the news of a link's end may lag behind the failure of the call that was under way. */
const NEWS_DELAY = 250;

/** What all links of one radio share. */
export interface Daemon {
  readonly bus: Bus;
  readonly objects: Objects;
  readonly agent: BusAgent;
  /** The paths of the devices whose link we have made, or are making. */
  readonly ours: Set<string>;
  /** The links that are being ended. */
  readonly leaving: Set<Promise<void>>;
}

/** Calls on one device's attributes, for as long as its link lasts. */
export class Bearer {
  /** Resolves with the reason. */
  readonly ended: Promise<string>;
  /** Fires with `ended`. */
  readonly signal: AbortSignal;
  /** Known after `learnMtu`, except that bluetoothd leaves it out before 5.62. */
  mtu: number | undefined;
  readonly #end = new AbortController();
  #calls = 0;

  constructor(
    readonly daemon: Daemon,
    /** The device's. */
    readonly path: string,
    readonly pairing: Pairing,
  ) {
    const { objects } = daemon;
    const signal = (this.signal = this.#end.signal);
    const watch = objects.changes$.subscribe({
      next: (change) => {
        if (change.path !== path) return;
        const device = objects.get(path, 'Device1');
        if (!device || (change.names.includes('Connected') && !device.Connected)) this.end();
      },
      error: (error: BusError) => this.end(error.message),
    });
    this.ended = new Promise((resolve) => {
      const finish = (): void => {
        watch.unsubscribe();
        pairing.end();
        resolve(signal.reason as string);
      };
      if (signal.aborted) finish();
      else signal.addEventListener('abort', finish);
    });
  }

  get device(): DeviceProperties {
    return this.daemon.objects.get(this.path, 'Device1') ?? {};
  }

  /** bluetoothd does not announce it for the characteristics that it has kept from an earlier link. */
  async learnMtu(): Promise<void> {
    this.mtu = await this.#askMtu();
  }

  /** Makes a bond, unless there is one: bluetoothd would then go on to Bluetooth Classic. Rejects with `RefusedError`. */
  async pair(): Promise<void> {
    const { daemon, path, pairing } = this;
    if (this.device.Paired) return;
    try {
      await daemon.agent.during(path, pairing, () => daemon.bus.call(path, 'org.bluez.Device1.Pair'));
    } catch (error) {
      throw new RefusedError({
        detail: `pairing failed (${messageOf(error)})`,
        advice: `Check the passkey, or give one with --passkey. bluetoothd hides the reason, which ${pastBluetoothd(path)} shows.`,
      });
    }
  }

  /** A call that reaches the device. It never settles if the link ends first. */
  async request(path: string, method: string, ...args: Typed[]): Promise<unknown> {
    const { bus, agent } = this.daemon;
    if (this.signal.aborted) return never();
    this.#calls++;
    try {
      const result = await agent.during(this.path, this.pairing, () => bus.call(path, method, ...args));
      this.pairing.unproven = false;
      return result;
    } catch (error) {
      if (!(error instanceof BusError)) throw error;
      if (!(await this.#wasCutOff(error))) throw explain(error, path);
      this.end();
      return await never();
    } finally {
      this.#calls--;
    }
  }

  end(reason = this.#likelyReason()): void {
    this.#end.abort(reason);
  }

  /** bluetoothd answers a demand for security by pairing, and a failure of that by ending the link without a word. */
  #likelyReason(): string {
    const way = pastBluetoothd(this.path);
    if (this.pairing.unproven) return `pairing failed: give the right --passkey, or see why with ${way}`;
    return this.#calls > 0
      ? `bluetoothd gives no reason. It may be a demand for pairing that failed, which ${way} would show`
      : 'bluetoothd gives no reason';
  }

  /** bluetoothd fails a request whose link has gone with Unlikely Error, just as if the device had sent that. */
  async #wasCutOff(error: BusError): Promise<boolean> {
    if (error.message.toLowerCase() === 'not connected') return true;
    if (attCodeOf(error) !== AttError.unlikely && error.kind !== 'NoReply') return this.signal.aborted;
    await sleep(NEWS_DELAY, undefined, { signal: this.signal }).catch(() => undefined);
    return this.signal.aborted || !(await this.#hasChannel());
  }

  /** The link can outlast its ATT channel, as after a request that timed out. The MTU goes with the channel. */
  async #hasChannel(): Promise<boolean> {
    return this.mtu === undefined || (await this.#askMtu()) !== undefined;
  }

  async #askMtu(): Promise<number | undefined> {
    const { bus, objects } = this.daemon;
    const services = objects.under(this.path, 'GattService1');
    const [path] = services.flatMap(([service]) => objects.under(service, 'GattCharacteristic1'))[0] ?? [];
    if (path === undefined) return undefined;
    return bus.call(path, 'org.freedesktop.DBus.Properties.GetAll', ['s', CHARACTERISTIC]).then(
      (now) => (now as { MTU?: number }).MTU,
      () => undefined,
    );
  }
}

function never(): Promise<never> {
  return new Promise(() => undefined);
}
