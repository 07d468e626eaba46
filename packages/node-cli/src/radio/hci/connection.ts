import { u16Bytes } from '@gattkit/core/bytes/bytes.ts';
import type { TypedAddress } from '@gattkit/core/hci/address.ts';
import { Command } from '@gattkit/core/hci/commands.ts';
import { Channel, describeHciStatus, HciStatus } from '@gattkit/core/hci/constants.ts';
import { frameJoiner } from '@gattkit/core/hci/frames.ts';
import { LeFeature } from '@gattkit/core/hci/link-layer.ts';
import type { LinkKey } from '@gattkit/core/smp/party.ts';
import type { CommandQueue } from './command-queue.ts';
import { type Abilities, command } from './commands.ts';
import { watchDemand } from './demand.ts';
import type { FrameListener, NobleAcl, NobleGatt } from './internals.ts';
import type { Backlog } from './outbox.ts';
import { Procedures } from './procedures.ts';
import { answerSignal } from './signaling.ts';
import { SpeedUp } from './speed-up.ts';

/** How long a controller may take to confirm a disconnection: the supervision timeout, and a little. */
const DISCONNECT_TIMEOUT = 5000;

/** A controller that has been set up. */
export interface HostContext {
  readonly commands: CommandQueue;
  readonly acl: NobleAcl;
  abilities: Abilities;
  /** Whether a kernel drives it too, and so answers the signaling and security channels. */
  readonly shared: boolean;
}

export type Role = 'central' | 'peripheral';

/** Whoever has the link. */
export interface ConnectionUser {
  /** A frame on any channel but that for signaling. */
  receive(channel: number, payload: Buffer): void;
  /** Whether the link is encrypted, after each attempt at it, whoever made that. */
  encrypted(on: boolean): void;
  /** Packets have moved on, from the host's queue or from the controller's buffers. */
  progress(): void;
  end(reason: string): void;
}

/** One of our own links, as the controller has it: L2CAP frames, and the commands that name its handle. */
export class Connection {
  readonly own: TypedAddress;
  readonly shared: boolean;
  readonly gatt: NobleGatt;
  user: ConnectionUser | undefined;
  /** The HCI status that it ended with. */
  endStatus: number | undefined;
  readonly #procedures = new Procedures();
  readonly #speedUp: SpeedUp;
  readonly #watch: FrameListener;
  #onEncryption: ((status: number) => void) | undefined;
  #updating = false;
  #disconnecting: NodeJS.Timeout | undefined;

  constructor(
    private readonly context: HostContext,
    readonly handle: number,
    readonly peer: TypedAddress,
    private readonly role: Role,
    private readonly onEnd: () => void,
  ) {
    this.own = context.abilities.own;
    this.shared = context.shared;
    this.#speedUp = new SpeedUp(handle, context.commands, this.#procedures);
    // As a peripheral we leave the PHY to the app under test. That cannot lengthen our packets for us.
    const offered = context.abilities.speeds & (role === 'central' ? ~0 : LeFeature.dataLength);
    this.#watch = watchDemand(offered, (feature) => this.#speedUp.askFor(feature));
    this.gatt = context.acl.open(handle, this.own, peer, this.#watch);
  }

  /** Does nothing once the link has ended: controllers reuse handles, so the frame could reach another device. */
  send(channel: number, payload: Uint8Array): void {
    if (this.endStatus === undefined) this.gatt.send(channel, Buffer.from(payload));
  }

  /** Resolves with the HCI status: 0 once the link is encrypted with this key, or why it was refused or has ended. */
  encrypt({ value, rand, ediv }: LinkKey): Promise<number> {
    if (this.endStatus !== undefined) return Promise.resolve(this.endStatus);
    return new Promise((resolve) => {
      this.#onEncryption = resolve;
      this.#begin(Command.enableEncryption, [...rand, ...u16Bytes(ediv), ...value], (status) => {
        if (status !== HciStatus.success) resolve(status);
      });
    });
  }

  /** The link then ends, whether or not the controller confirms it. */
  disconnect(): void {
    if (this.endStatus !== undefined || this.#disconnecting) return;
    const unconfirmed = (): void => this.end(HciStatus.localHostTerminated, 'the controller did not confirm it');
    this.#disconnecting = setTimeout(unconfirmed, DISCONNECT_TIMEOUT);
    this.#stopAsking();
    this.context.commands.send(command(Command.disconnect, u16Bytes(this.handle), [HciStatus.remoteUserTerminated]));
  }

  backlog(): Backlog | undefined {
    return this.endStatus === undefined ? this.context.acl.backlog(this.handle) : undefined;
  }

  /** Takes the link's ACL packets. */
  readonly receive = frameJoiner((channel, payload) => {
    this.#speedUp.heardPeer();
    this.#watch(channel, payload);
    if (channel !== Channel.signaling) return this.user?.receive(channel, Buffer.from(payload));
    const update = this.role === 'central' ? (parameters: Uint8Array) => this.#update(parameters) : undefined;
    const reply = this.shared ? undefined : answerSignal(payload, update);
    if (reply) this.send(channel, reply);
  });

  /** The peer has acknowledged this many packets. */
  completed(count: number): void {
    this.#speedUp.heardPeer();
    this.context.acl.completed(this.handle, count);
  }

  /** Takes what Encryption Change or Encryption Key Refresh Complete says. */
  encryptionChanged(status: number, on: boolean): void {
    this.#procedures.ended(Command.enableEncryption, status);
    this.user?.encrypted(status === HciStatus.success && on);
    this.#onEncryption?.(status === HciStatus.success && !on ? HciStatus.keyMissing : status);
  }

  /** Takes the LE event that ends what this command begins. That of a change of length has no status. */
  procedureEnded(opcode: number, event: Uint8Array): void {
    this.#speedUp.receive(event);
    this.#procedures.ended(opcode, opcode === Command.setDataLength ? HciStatus.success : (event[4] ?? 0));
  }

  /** Takes the reason that Disconnection Complete gives. */
  disconnected(status: number): void {
    this.end(status, describeHciStatus(status) + this.#speedUp.suspicion(status));
  }

  end(status: number, reason: string): void {
    this.#stopAsking();
    clearTimeout(this.#disconnecting);
    this.onEnd();
    this.endStatus = status || HciStatus.unknownConnection;
    this.user?.end(reason);
    this.#onEncryption?.(this.endStatus);
    this.context.acl.close(this.handle);
  }

  /** One at a time, so that a controller which never answers cannot be made to fill the queue. */
  #update(parameters: Uint8Array): boolean {
    if (this.#updating) return false;
    this.#updating = true;
    this.#begin(Command.updateConnection, [...parameters, 0, 0, 0, 0], () => (this.#updating = false));
    return true;
  }

  #begin(opcode: number, parameters: readonly number[], onStatus: (status: number) => void): void {
    void this.#procedures.run(opcode, (onAnswer) => {
      this.context.commands.send(command(opcode, u16Bytes(this.handle), parameters), ({ status }) => {
        onAnswer(status);
        onStatus(status);
      });
    });
  }

  #stopAsking(): void {
    this.#procedures.stop();
    this.#speedUp.stop();
  }
}
