import type { Link } from '@gattkit/core/client/transport.ts';
import { AdapterError, DisconnectedError, messageOf, UsageError } from '@gattkit/core/errors.ts';
import { describeHciStatus, HciEvent, HciStatus, PacketType } from '@gattkit/core/hci/constants.ts';
import type { HciChannel, HciController } from '@gattkit/core/hci/controller.ts';
import { isWholePacket } from '@gattkit/core/hci/h4.ts';
import type { TypedAddress } from '@gattkit/core/hci/address.ts';
import { Observable, Subject } from 'rxjs';
import { addressOnAir, type Advertisement } from '../advertisement.ts';
import type { Attempt, PacketListener, Radio } from '../radio.ts';
import { Bearer } from './bearer.ts';
import { CommandQueue } from './command-queue.ts';
import { Host } from './host.ts';
import { hciLink } from './link.ts';
import { HciBonds } from './security/bonds.ts';
import { secretBlanker } from './security/secrets.ts';
import { BondFiles, passingBonds } from './security/store.ts';
import { setUp } from './setup.ts';

/** How long the last commands may take to go out after `close`. */
const LINGER = 500;

/** Between attempts to connect, so that one which fails at once does not spin. */
const RETRY_PAUSE = 20;

export interface HciRadioOptions {
  /** For messages. */
  readonly name: string;
  /**
   * Whether a kernel drives the controller too. Then nothing is sent to it but reads, the commands to scan and to
   * connect, and those on our own links; and the kernel does the signaling.
   */
  readonly shared: boolean;
  readonly onPacket: PacketListener;
}

/** An adapter that is reached through HCI: Linux's, a dongle, one over TCP, or the virtual one. */
export class HciRadio implements Radio {
  /** Rejects with `AdapterError`. */
  readonly started: Promise<void>;
  readonly bonds: HciBonds;
  readonly advertisements$: Observable<Advertisement>;
  closed: Promise<void> | undefined;
  alive = true;

  readonly #channel: HciChannel;
  readonly #commands = new CommandQueue((packet) => this.#send(packet));
  readonly #advertisements = new Subject<Advertisement>();
  readonly #blank = { sent: secretBlanker(), received: secretBlanker() };
  #host: Host | undefined;
  #channelOpen = true;
  #attempts: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly controller: HciController,
    private readonly options: HciRadioOptions,
  ) {
    this.bonds = new HciBonds(controller.simulated ? passingBonds(controller) : new BondFiles(), () => this.#host?.own);
    this.advertisements$ = this.bonds.identify(this.#scan$);
    const unusable = (reason: string): AdapterError => new AdapterError(`Cannot use ${options.name}: ${reason}`);
    let failStart: (error: Error) => void;
    this.#channel = controller.open({
      receive: (packet) => this.#receive(packet),
      lost: (reason) => {
        this.alive = this.#channelOpen = false;
        this.#commands.close();
        failStart(unusable(reason));
        this.#host?.lose(`${options.name} has gone: ${reason.replace(/\.$/, '')}`);
        this.#advertisements.error(unusable(reason));
      },
    });
    this.started = new Promise((resolve, reject) => {
      failStart = reject;
      this.#start().then(resolve, (error: unknown) => reject(unusable(messageOf(error))));
    });
  }

  get scanTrouble(): string | undefined {
    return this.#host?.scanTrouble;
  }

  get legacyOnly(): boolean {
    return this.#host?.abilities.extendedScan === false && !this.controller.simulated;
  }

  readonly #scan$ = new Observable<Advertisement>((subscriber) => {
    const update = (): void => this.#host?.scan(this.#advertisements.observed);
    const subscription = this.#advertisements.subscribe(subscriber);
    update();
    // Added last, so that it runs once the subject has let this subscriber go.
    subscription.add(update);
  });

  /**
   * A busy band often loses a link's first packets, which controllers tell as 0x3E. The device has then received
   * nothing, so this tries again until it is given up.
   */
  async connect(device: Advertisement, { onLost, onSetback, signal, agent }: Attempt): Promise<Link> {
    const bond = await this.bonds.find(device);
    for (let tries = 1; ; tries++) {
      // A controller makes one connection at a time.
      const attempt = this.#attempts.then(() => this.#initiate(device, bond?.host, { signal, agent }));
      this.#attempts = attempt.catch(() => undefined);
      const bearer = await attempt;
      try {
        if (bearer) await this.bonds.adopt(device, bearer, bond, signal);
        if (bearer) return await hciLink(device.id, bearer, onLost, signal);
      } catch (error) {
        if (bearer?.connection.endStatus !== HciStatus.failedToEstablish) throw error;
      }
      const failure = describeHciStatus(HciStatus.failedToEstablish);
      onSetback?.(`${tries === 1 ? 'An attempt' : `${tries} attempts`} failed (${failure}), as on a weak signal.`);
      await new Promise((resolve) => setTimeout(resolve, RETRY_PAUSE));
    }
  }

  /** The last commands, such as the one that ends a scan, go out first. */
  close(): void {
    this.alive = false;
    this.closed ??= new Promise((resolve) => {
      const finish = (): void => {
        clearTimeout(timer);
        this.#channelOpen = false;
        this.#commands.close();
        this.#channel.close();
        resolve(this.#channel.closed);
      };
      const timer = setTimeout(finish, LINGER);
      this.#commands.whenSent(finish);
    });
  }

  async #start(): Promise<void> {
    const [commands, { shared }] = [this.#commands, this.options];
    this.#host = new Host({
      ...(await setUp(commands, shared)),
      commands,
      shared,
      send: (packet) => this.#send(packet),
      onAdvertisement: (advertisement) => this.#advertisements.next(advertisement),
    });
  }

  #send(packet: Uint8Array): void {
    if (!this.#channelOpen) return;
    this.options.onPacket(this.#blank.sent(packet), 'sent');
    this.#channel.send(packet);
  }

  #receive(packet: Uint8Array): void {
    this.options.onPacket(this.#blank.received(packet), 'received');
    if (!isWholePacket(packet)) return;
    const [type, code] = packet;
    const answers = code === HciEvent.commandComplete || code === HciEvent.commandStatus;
    if (type === PacketType.event && answers) this.#commands.receive(packet);
    else this.#host?.receive(packet);
  }

  /** Resolves with nothing after 0x3E. */
  #initiate(
    device: Advertisement,
    own: TypedAddress | undefined,
    { signal, agent }: Pick<Attempt, 'signal' | 'agent'>,
  ): Promise<Bearer | undefined> {
    signal.throwIfAborted();
    const { id, name = id } = device;
    const [host, peer] = [this.#host, addressOnAir(device)];
    const gone = (): AdapterError => new AdapterError(`${this.options.name} has gone.`);
    if (!this.alive || host === undefined) throw gone();
    if (host.reaches(peer.address))
      throw new UsageError(`${name} is already connected on this adapter. Use that connection, or close it first.`);
    if (own) host.appearAs(own);
    return new Promise((resolve, reject) => {
      host.connect(peer, signal, (outcome) => {
        if (typeof outcome !== 'number') resolve(new Bearer(outcome, agent));
        else if (!this.alive) reject(gone());
        else if (outcome === HciStatus.failedToEstablish) resolve(undefined);
        else reject(new DisconnectedError(`Could not connect to ${id} (${describeHciStatus(outcome)}).`));
      });
    });
  }
}
