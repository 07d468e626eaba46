import type { EventEmitter } from 'node:events';
import type { Peripheral } from '@abandonware/noble';
import type { Link } from '@gattkit/core/client/transport.ts';
import { AdapterError, DisconnectedError, messageOf } from '@gattkit/core/errors.ts';
import { Observable, Subject } from 'rxjs';
import { type Advertisement, fromNoble } from '../advertisement.ts';
import type { Attempt, Radio } from '../radio.ts';
import { publicLink } from './link.ts';

/** An instance of noble, as far as its public API goes. */
export interface Noble extends EventEmitter {
  readonly state: string;
  startScanning(services: string[], allowDuplicates: boolean, callback: (error?: Error | null) => void): void;
  stopScanning(): void;
}

const TROUBLE: Readonly<Record<string, string>> = {
  poweredOff: 'Bluetooth is switched off.',
  unauthorized: 'this program is not allowed to use Bluetooth. Allow your terminal in the privacy settings.',
  unsupported: 'this machine has no Bluetooth LE.',
};

/** The system's adapter on macOS and Windows, where noble has only its public API to offer. */
export class PublicRadio implements Radio {
  /** Rejects with `AdapterError`. */
  readonly started: Promise<void>;
  alive = true;

  readonly #peripherals = new Map<string, Peripheral>();
  readonly #advertisements = new Subject<Advertisement>();
  #onState: (state: string) => void = () => undefined;

  constructor(private readonly noble: Noble) {
    this.started = new Promise((resolve, reject) => {
      this.#onState = (state) => {
        if (state === 'poweredOn') resolve();
        const trouble = TROUBLE[state];
        if (trouble === undefined) return;
        const error = new AdapterError(`Cannot use the system's Bluetooth: ${trouble}`);
        this.alive = false;
        reject(error);
        this.#advertisements.error(error);
      };
      this.#onState(noble.state);
    });
    noble.on('stateChange', this.#onState).on('discover', this.#onDiscover);
  }

  readonly advertisements$ = new Observable<Advertisement>((subscriber) => {
    const first = !this.#advertisements.observed;
    const subscription = this.#advertisements.subscribe(subscriber);
    if (first)
      this.noble.startScanning([], true, (error) => error && subscriber.error(new AdapterError(error.message)));
    subscription.add(() => this.#advertisements.observed || this.noble.stopScanning());
  });

  async connect({ id }: Advertisement, { onLost, signal }: Attempt): Promise<Link> {
    signal.throwIfAborted();
    const peripheral = this.#peripherals.get(id) as Peripheral;
    let giveUp = (): void => undefined;
    try {
      await new Promise<void>((resolve, reject) => {
        giveUp = () => {
          // The native bindings have no `cancelConnect`; there, disconnecting cancels.
          peripheral.disconnect();
          reject(new Error('given up'));
        };
        signal.addEventListener('abort', giveUp);
        peripheral.connectAsync().then(resolve, reject);
      });
    } catch (error) {
      throw new DisconnectedError(`Could not connect to ${id} (${messageOf(error)}).`);
    } finally {
      signal.removeEventListener('abort', giveUp);
    }
    return publicLink(peripheral, onLost);
  }

  close(): void {
    this.alive = false;
    this.noble.off('stateChange', this.#onState).off('discover', this.#onDiscover);
  }

  readonly #onDiscover = (peripheral: Peripheral): void => {
    const advertisement = fromNoble(peripheral);
    this.#peripherals.set(advertisement.id, peripheral);
    this.#advertisements.next(advertisement);
  };
}
