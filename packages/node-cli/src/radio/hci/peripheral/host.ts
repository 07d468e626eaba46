import { setTimeout as sleep } from 'node:timers/promises';
import { readU16 } from '@gattkit/core/bytes/bytes.ts';
import { AdapterError, messageOf } from '@gattkit/core/errors.ts';
import { typedAddressFromBytes } from '@gattkit/core/hci/address.ts';
import { Command } from '@gattkit/core/hci/commands.ts';
import { HciEvent, HciStatus, LeEvent, PacketType } from '@gattkit/core/hci/constants.ts';
import type { HciChannel, HciController } from '@gattkit/core/hci/controller.ts';
import { isWholePacket } from '@gattkit/core/hci/h4.ts';
import type { Peripheral } from '@gattkit/firmware-sim/controller/peripheral.ts';
import { CommandQueue } from '../command-queue.ts';
import { command } from '../commands.ts';
import { Host } from '../host.ts';
import { refusalToAdvertise, setUpAdvertiser } from './advertising.ts';
import { Visit } from './visit.ts';

/** How long each of the last steps may take. */
const LINGER = 1000;

/** A controller may tell of a link's end before it has the memory for the next. */
const Retry = { times: 5, pause: 100 } as const;

const MAX_EARLY_PACKETS = 16;

interface PeripheralHostOptions {
  /** For messages. */
  readonly name: string;
  /** How long the controller may take to start advertising, in milliseconds. */
  readonly timeout: number;
  /** Comes at the start, and again after each link. */
  readonly onAdvertising: () => void;
  readonly onTrouble: (message: string) => void;
}

/** Puts a device on the air through a controller that is ours alone, for one central after another. */
export class PeripheralHost implements AsyncDisposable {
  readonly #channel: HciChannel;
  readonly #commands = new CommandQueue((packet) => this.#send(packet));
  #host: Host | undefined;
  /** The command that starts advertising, once the controller is set up. */
  #enable: Promise<Uint8Array> | undefined;
  #visit: Visit | undefined;
  /** While it advertises. USB carries data apart from events, so a link's first packets can overtake the news of it. */
  #early: Uint8Array[] | undefined;
  #deadline: NodeJS.Timeout | undefined;
  #onFailure: ((error: AdapterError) => void) | undefined;
  #state: 'running' | 'stopping' | 'gone' = 'running';

  constructor(
    controller: HciController,
    private readonly device: Peripheral,
    private readonly options: PeripheralHostOptions,
  ) {
    this.#channel = controller.open({
      receive: (packet) => this.#receive(packet),
      lost: (reason) => {
        this.#state = 'gone';
        this.#fail(reason);
      },
    });
  }

  /** Resolves when `signal` fires. Rejects with `AdapterError`. */
  run(signal: AbortSignal): Promise<void> {
    return new Promise((resolve, reject) => {
      if (signal.aborted) return resolve();
      signal.addEventListener('abort', () => resolve());
      this.#onFailure = reject;
      this.#advertise();
    });
  }

  /** Ends the link, so that the central need not wait for a timeout, and leaves the controller idle. */
  async [Symbol.asyncDispose](): Promise<void> {
    clearTimeout(this.#deadline);
    if (this.#state === 'running') {
      this.#state = 'stopping';
      this.#visit?.connection.disconnect();
      await briefly(this.#visit?.ended);
      await briefly(this.#commands.ask(command(Command.reset)));
    }
    this.#state = 'gone';
    this.#commands.close();
    this.#host?.lose('the simulator has stopped');
    this.#channel.close();
    await this.#channel.closed;
  }

  #advertise(): void {
    if (this.#state !== 'running') return;
    clearTimeout(this.#deadline);
    this.#deadline = setTimeout(() => this.#fail('it does not answer.'), this.options.timeout);
    (this.#enable ??= this.#setUp()).then(
      (enable) => this.#turnOn(enable, Retry.times),
      (error: unknown) => this.#fail(messageOf(error)),
    );
  }

  /** The answer is not awaited, since a central may connect in the very next packet. */
  #turnOn(enable: Uint8Array, tries: number): void {
    if (this.#state !== 'running') return;
    this.#early = [];
    this.#commands.send(enable, ({ status }) => {
      if (status === HciStatus.success) {
        clearTimeout(this.#deadline);
        this.options.onAdvertising();
      } else if (tries > 1) {
        setTimeout(() => this.#turnOn(enable, tries - 1), Retry.pause);
      } else {
        this.#fail(refusalToAdvertise(status).message);
      }
    });
  }

  async #setUp(): Promise<Uint8Array> {
    const commands = this.#commands;
    const { enable, ...readiness } = await setUpAdvertiser(commands, this.device);
    const send = (packet: Uint8Array): void => this.#send(packet);
    this.#host = new Host({ ...readiness, commands, shared: false, send, onAdvertisement: () => undefined });
    return enable;
  }

  #fail(reason: string): void {
    this.#onFailure?.(new AdapterError(`Cannot use ${this.options.name}: ${reason}`));
  }

  #send(packet: Uint8Array): void {
    if (this.#state !== 'gone') this.#channel.send(packet);
  }

  #receive(packet: Uint8Array): void {
    if (!isWholePacket(packet)) return;
    const code = packet[0] === PacketType.event ? packet[1] : undefined;
    if (code === HciEvent.commandComplete || code === HciEvent.commandStatus) this.#commands.receive(packet);
    else if (code === HciEvent.le) this.#receiveLe(packet);
    else if (packet[0] !== PacketType.acl || this.#early === undefined) this.#host?.receive(packet);
    else if (this.#early.length < MAX_EARLY_PACKETS) this.#early.push(packet);
  }

  /** Core specification Vol 4 Part E 7.7.65. */
  #receiveLe(event: Uint8Array): void {
    switch (event[3]) {
      case LeEvent.connectionComplete:
      case LeEvent.enhancedConnectionComplete:
      case LeEvent.enhancedConnectionCompleteV2:
        return this.#connected(event);
      case LeEvent.keyRequest:
        if (this.#visit?.connection.handle !== readU16(event, 4)) return;
        this.#commands.send(this.#visit.answerKeyRequest({ rand: event.subarray(6, 14), ediv: readU16(event, 14) }));
        return;
      default:
        this.#host?.receive(event);
    }
  }

  #connected(event: Uint8Array): void {
    const [host, early] = [this.#host, this.#early];
    if (host === undefined || early === undefined) return;
    this.#early = undefined;
    if (event[4] !== HciStatus.success) return this.#advertise();
    const connection = host.adopt(readU16(event, 5), typedAddressFromBytes(event.subarray(8)), 'peripheral');
    this.#visit = new Visit(connection, this.device, this.options.onTrouble);
    void this.#visit.ended.then(() => this.#advertise());
    for (const packet of early) host.receive(packet);
  }
}

function briefly(step: Promise<unknown> | undefined): Promise<unknown> {
  return Promise.race([step, sleep(LINGER, undefined, { ref: false })]);
}
