import type { Link } from '@gattkit/core/client/transport.ts';
import { AdapterError, DisconnectedError, UsageError } from '@gattkit/core/errors.ts';
import { describeHciStatus } from '@gattkit/core/hci/constants.ts';
import type { HciChannel, HciController } from '@gattkit/core/hci/controller.ts';
import { Observable, Subject } from 'rxjs';
import type { Advertisement } from '../advertisement.ts';
import type { Attempt, PacketListener, Radio } from '../radio.ts';
import { Bearer } from './bearer.ts';
import { NobleHost } from './internals.ts';
import { hciLink } from './link.ts';
import { isSound } from './sound-packet.ts';

/** How long a controller may take to confirm that it has given up a connection attempt. */
const CANCEL_TIMEOUT = 2000;

export interface HciRadioOptions {
  /** For messages. */
  readonly name: string;
  /** Whether a kernel drives the controller too. Then it is not ours to reset, and the kernel does the signaling. */
  readonly shared: boolean;
  readonly onPacket: PacketListener;
}

interface Initiation {
  readonly address: string;
  settle(outcome: { handle: number; addressType: string } | Error): void;
}

/** An adapter that is reached through HCI: Linux's, one over TCP, or the virtual one. */
export class HciRadio implements Radio {
  /** Rejects with `AdapterError`. */
  readonly started: Promise<void>;
  scanTrouble: string | undefined;
  alive = true;

  readonly #host: NobleHost;
  readonly #channel: HciChannel;
  readonly #bearers = new Map<number, Bearer>();
  readonly #advertisements = new Subject<Advertisement>();
  #scanning = false;
  #attempt: Initiation | undefined;
  #attempts: Promise<unknown> = Promise.resolve();

  constructor(
    controller: HciController,
    private readonly options: HciRadioOptions,
  ) {
    const { name, shared, onPacket } = options;
    let settleStart: (error?: Error) => void;
    this.started = new Promise((resolve, reject) => (settleStart = (error) => (error ? reject(error) : resolve())));

    this.#host = new NobleHost({
      send: (packet) => {
        if (!this.alive) return;
        onPacket(packet, 'sent');
        this.#channel.send(packet);
      },
      started: (trouble) =>
        settleStart(trouble === undefined ? undefined : new AdapterError(`Cannot use ${name}: ${trouble}.`)),
      advertisement: (advertisement) => this.#advertisements.next(advertisement),
      scanStatus: (status) => (this.scanTrouble = status === 0 ? undefined : describeHciStatus(status)),
      connected: (handle, address, addressType) => {
        // On a shared controller, other programs' connections show too.
        if (this.#attempt?.address === address) this.#attempt.settle({ handle, addressType });
      },
      connectionFailed: (status) => {
        this.#attempt?.settle(
          new DisconnectedError(`Could not connect to ${this.#attempt.address} (${describeHciStatus(status)}).`),
        );
      },
      disconnected: (handle, reason) => this.#end(handle, describeHciStatus(reason)),
      frame: (handle, channel, payload) => this.#bearers.get(handle)?.receive(channel, payload),
      encrypted: (handle, on) => this.#bearers.get(handle)?.encrypted(on),
      progress: () => {
        for (const bearer of this.#bearers.values()) bearer.outbox.update();
      },
    });
    this.#channel = controller.open({
      receive: (packet) => {
        onPacket(packet, 'received');
        if (isSound(packet)) this.#host.receive(Buffer.from(packet));
      },
      lost: (reason) => {
        const error = new AdapterError(`Cannot use ${name}: ${reason}`);
        this.alive = false;
        settleStart(error);
        this.#attempt?.settle(error);
        for (const handle of [...this.#bearers.keys()]) this.#end(handle, `${name} has gone`);
        this.#advertisements.error(error);
      },
    });
    this.#host.start({ reset: !shared });
  }

  readonly advertisements$ = new Observable<Advertisement>((subscriber) => {
    const subscription = this.#advertisements.subscribe(subscriber);
    this.#updateScan();
    // Added last, so that it runs once the subject has let this subscriber go.
    subscription.add(() => this.#updateScan());
  });

  async connect(device: Advertisement, { onLost, signal }: Attempt): Promise<Link> {
    // A controller makes one connection at a time.
    const attempt = this.#attempts.then(() => this.#initiate(device, signal));
    this.#attempts = attempt.catch(() => undefined);
    return hciLink(await attempt, onLost, signal);
  }

  close(): void {
    this.alive = false;
    this.#channel.close();
  }

  #initiate({ id, name = id, addressType = 'public' }: Advertisement, signal: AbortSignal): Promise<Bearer> {
    signal.throwIfAborted();
    if (!this.alive) throw new AdapterError(`${this.options.name} has gone.`);
    if ([...this.#bearers.values()].some(({ address }) => address === id)) {
      throw new UsageError(`${name} is already connected on this adapter. Use that connection, or close it first.`);
    }
    return new Promise((resolve, reject) => {
      let timer: NodeJS.Timeout | undefined;
      const cancel = (): void => {
        this.#host.cancelConnect();
        timer = setTimeout(() => settle(new DisconnectedError(`Gave up connecting to ${name}.`)), CANCEL_TIMEOUT);
      };
      const settle: Initiation['settle'] = (outcome) => {
        clearTimeout(timer);
        signal.removeEventListener('abort', cancel);
        this.#attempt = undefined;
        this.#updateScan();
        if (outcome instanceof Error) {
          reject(outcome);
          return;
        }
        // It is registered at once, because the device's first packet may come with the event.
        const bearer = new Bearer(this.#host, { ...outcome, address: id, signals: !this.options.shared });
        this.#bearers.set(outcome.handle, bearer);
        resolve(bearer);
      };
      signal.addEventListener('abort', cancel);
      this.#attempt = { address: id, settle };
      this.#updateScan();
      this.#host.connect(id, addressType);
    });
  }

  #end(handle: number, reason: string): void {
    const bearer = this.#bearers.get(handle);
    this.#bearers.delete(handle);
    bearer?.end(reason);
  }

  /** Many controllers refuse to connect while they scan. */
  #updateScan(): void {
    const wanted = this.#advertisements.observed && this.#attempt === undefined;
    if (wanted !== this.#scanning) this.#host.scan((this.#scanning = wanted));
  }
}
