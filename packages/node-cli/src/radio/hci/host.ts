import { readU16 } from '@gattkit/core/bytes/bytes.ts';
import { addressToBytes, type TypedAddress } from '@gattkit/core/hci/address.ts';
import { Command } from '@gattkit/core/hci/commands.ts';
import { HciEvent, HciStatus, LeEvent, PacketType } from '@gattkit/core/hci/constants.ts';
import type { Advertisement } from '../advertisement.ts';
import type { CommandQueue } from './command-queue.ts';
import { type Abilities, command } from './commands.ts';
import { Connection, type HostContext, type Role } from './connection.ts';
import { Initiation } from './initiation.ts';
import { NobleAcl } from './internals.ts';
import { ENDINGS } from './procedures.ts';
import { Scanner } from './scanner.ts';
import type { Readiness } from './setup.ts';

interface HostOptions extends Readiness {
  readonly commands: CommandQueue;
  readonly shared: boolean;
  readonly send: (packet: Uint8Array) => void;
  readonly onAdvertisement: (advertisement: Advertisement) => void;
}

/** The host of a controller that has been set up. It hands each packet to the scan, the attempt or the link it is for. */
export class Host {
  readonly #context: HostContext;
  readonly #scanner: Scanner;
  /** Only our own. Those of other programs on a shared controller are passed over. */
  readonly #connections = new Map<number, Connection>();
  #initiation: Initiation | undefined;
  #scanWanted = false;

  constructor({ commands, shared, abilities, buffers, send, onAdvertisement }: HostOptions) {
    const acl = new NobleAcl(send, () => {
      for (const { user } of this.#connections.values()) user?.progress();
    });
    acl.setBuffers(buffers.length, buffers.count);
    this.#context = { commands, shared, abilities, acl };
    this.#scanner = new Scanner(this.#context, onAdvertisement);
  }

  get scanTrouble(): string | undefined {
    return this.#scanner.trouble;
  }

  get abilities(): Abilities {
    return this.#context.abilities;
  }

  get own(): TypedAddress {
    return this.#context.abilities.own;
  }

  /** For the attempt that follows. A controller with no public address takes the one that a device knows it by. */
  appearAs(own: TypedAddress): void {
    if (own.address === this.own.address) return;
    this.#scanner.turn(false);
    this.#context.commands.send(command(Command.setRandomAddress, addressToBytes(own.address)));
    this.#context.abilities = { ...this.#context.abilities, own };
  }

  reaches(address: string): boolean {
    return [...this.#connections.values()].some(({ peer }) => peer.address === address);
  }

  /** Many controllers refuse to connect while they scan, so the scan pauses for each attempt. */
  scan(wanted: boolean): void {
    this.#scanWanted = wanted;
    this.#scanner.turn(wanted && this.#initiation === undefined);
  }

  /**
   * One attempt at a time. `onOutcome` gets the link or the HCI status, and has to give a link its user at once, since
   * the device's first packet may come with the event.
   */
  connect(peer: TypedAddress, signal: AbortSignal, onOutcome: (outcome: Connection | number) => void): void {
    this.#scanner.turn(false);
    this.#initiation = new Initiation(this.#context, peer, signal, (outcome) => {
      this.#initiation = undefined;
      this.scan(this.#scanWanted);
      if ('status' in outcome) return onOutcome(outcome.status);
      onOutcome(this.adopt(outcome.handle, peer, 'central'));
    });
  }

  /** Takes on a link that the controller has made, in which we have this `role`. */
  adopt(handle: number, peer: TypedAddress, role: Role): Connection {
    this.#connections.get(handle)?.end(HciStatus.unknownConnection, 'the controller gave its handle to another');
    const connection = new Connection(this.#context, handle, peer, role, () => this.#connections.delete(handle));
    this.#connections.set(handle, connection);
    return connection;
  }

  /** Takes any whole packet but the answer to a command. Core specification Vol 4 Part E 7.7. */
  receive(packet: Uint8Array): void {
    if (packet[0] === PacketType.acl) this.#connections.get(readU16(packet, 1) & 0x0fff)?.receive(packet);
    if (packet[0] !== PacketType.event) return;
    const [, code, , status = 0, , , value = 0] = packet;
    const connection = this.#connections.get(readU16(packet, 4));
    switch (code) {
      case HciEvent.disconnectionComplete:
        // With any other status, it is disconnecting that has failed.
        if (status === HciStatus.success) connection?.disconnected(value);
        return;
      case HciEvent.encryptionChange:
        return connection?.encryptionChanged(status, value !== 0);
      case HciEvent.keyRefreshComplete:
        return connection?.encryptionChanged(status, true);
      case HciEvent.completedPackets:
        for (let at = 4; at + 4 <= packet.length; at += 4)
          this.#connections.get(readU16(packet, at))?.completed(readU16(packet, at + 2));
        return;
      case HciEvent.le:
        return this.#receiveLe(packet);
    }
  }

  /** The controller has gone. */
  lose(reason: string): void {
    this.#initiation?.settle({ status: HciStatus.unknownConnection });
    for (const connection of this.#connections.values()) connection.end(HciStatus.unknownConnection, reason);
  }

  #receiveLe(event: Uint8Array): void {
    switch (event[3]) {
      case LeEvent.advertisingReport:
      case LeEvent.extendedAdvertisingReport:
        return this.#scanner.receive(event);
      case LeEvent.connectionComplete:
      case LeEvent.enhancedConnectionComplete:
        return this.#initiation?.receive(event);
    }
    const ending = ENDINGS[event[3] ?? 0];
    if (ending) this.#connections.get(readU16(event, ending.handleAt))?.procedureEnded(ending.opcode, event);
  }
}
