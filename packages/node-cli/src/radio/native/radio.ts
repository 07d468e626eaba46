import type { Link } from '@gattkit/core/client/transport.ts';
import { AdapterError, DisconnectedError, messageOf, RefusedError } from '@gattkit/core/errors.ts';
import type { Noble, Peripheral } from '@stoprocent/noble';
import { Observable, Subject } from 'rxjs';
import type { Advertisement } from '../advertisement.ts';
import type { Attempt, Radio, Tap } from '../radio.ts';
import { Addon } from './addon.ts';
import { nativeLink } from './link.ts';
import { Peer } from './peer.ts';
import { afterReport } from './sighting.ts';
import type { System } from './system.ts';

/** By noble's name for the adapter's state. */
const TROUBLE = {
  poweredOff: 'Bluetooth is switched off.',
  unauthorized: 'this terminal is not allowed to use Bluetooth.',
  unsupported: 'the system finds no Bluetooth LE adapter.',
} as const;

/** The system's adapter on macOS and Windows, through the prebuilt addons of `@stoprocent/noble`. */
export class NativeRadio implements Radio {
  readonly started: Promise<void>;
  alive = true;
  readonly #addon: Addon;
  readonly #seen = new Map<Peripheral, Advertisement>();
  readonly #peers = new Map<string, Peer>();
  readonly #advertisements = new Subject<Advertisement>();

  constructor(
    private readonly noble: Noble,
    system: System,
  ) {
    this.#addon = new Addon(noble, system);
    this.started = new Promise((resolve, reject) => {
      let wasOn = false;
      const onState = (state: string): void => {
        if (state === 'poweredOn') {
          wasOn = true;
          resolve();
        } else if (wasOn || state in TROUBLE) {
          const trouble = state in TROUBLE ? TROUBLE[state as keyof typeof TROUBLE] : 'the system has restarted it.';
          const error = new AdapterError(`Cannot use the system's Bluetooth: ${trouble}`);
          this.alive = false;
          reject(error);
          this.#advertisements.error(error);
        }
      };
      // Reading the state starts the addon at once. A listener alone would start it later, perhaps after `close`.
      onState(noble.state);
      noble.on('stateChange', onState).on('discover', this.#onDiscover);
    });
  }

  readonly advertisements$ = new Observable<Advertisement>((subscriber) => {
    const first = !this.#advertisements.observed;
    const subscription = this.#advertisements.subscribe(subscriber);
    if (first && this.alive) this.noble.startScanning([], true);
    subscription.add(() => {
      if (this.alive && !this.#advertisements.observed) this.noble.stopScanning();
    });
  });

  async connect({ id }: Advertisement, { onLost, signal }: Attempt): Promise<Link> {
    signal.throwIfAborted();
    const failure = (why: string): DisconnectedError => new DisconnectedError(`Could not connect to ${id} (${why}).`);
    const [peripheral] = [...this.#seen].find(([, seen]) => seen.id === id) ?? [];
    if (peripheral === undefined || !this.alive) throw failure('Bluetooth went off');
    if (this.#peers.has(id)) throw failure('this program is connected to it already');

    const peer = new Peer(this.#addon, peripheral);
    this.#peers.set(id, peer);
    const forget = (): boolean => this.#peers.get(id) === peer && this.#peers.delete(id);
    void peer.ended.then(forget);
    let giveUp = (): void => undefined;
    try {
      return await new Promise<Link>((resolve, reject) => {
        giveUp = () => reject(new Error('given up'));
        signal.addEventListener('abort', giveUp);
        void peer.ended.then((reason) => reject(new Error(`the link was lost: ${reason}`)));
        nativeLink(peer, onLost).then(resolve, reject);
      });
    } catch (error) {
      await peer.close();
      forget();
      throw failure((error instanceof RefusedError && (error.attName ?? error.detail)) || messageOf(error));
    } finally {
      signal.removeEventListener('abort', giveUp);
    }
  }

  tap(): Tap {
    process.emitWarning(`${this.#addon.system.name} shows no HCI packets, so onPacket is never called.`);
    const nothing = (): void => undefined;
    return { follow: () => nothing, survey: nothing, close: nothing };
  }

  close(): void {
    if (this.alive && this.#advertisements.observed) this.noble.stopScanning();
    this.alive = false;
    void this.#addon.stop();
  }

  readonly #onDiscover = (peripheral: Peripheral): void => {
    const advertisement = afterReport(this.#seen.get(peripheral), peripheral);
    if (advertisement === undefined) return;
    this.#seen.set(peripheral, advertisement);
    this.#advertisements.next(advertisement);
  };
}
