// The one module that touches noble's private parts. It assembles noble's HCI, GAP, L2CAP, SMP and GATT layers itself,
// because noble's own bindings drop errors, key attributes by UUID, print to standard output, take over SIGINT and
// poll for ever. The version is pinned, and the contract suite runs through every line here.

// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- ambient modules cannot be imported
/// <reference path="./internals-types.d.ts" />
import AclStream from '@abandonware/noble/lib/hci-socket/acl-stream.js';
import Gap from '@abandonware/noble/lib/hci-socket/gap.js';
import Gatt from '@abandonware/noble/lib/hci-socket/gatt.js';
import Hci from '@abandonware/noble/lib/hci-socket/hci.js';
import { addressFromBytes } from '@gattkit/core/hci/address.ts';
import { Boundary, describeHciStatus, HciEvent, LeEvent, PacketType } from '@gattkit/core/hci/constants.ts';
import { type Advertisement, fromNoble, type NobleAdvertisement } from '../advertisement.ts';
import { Command, newRandomAddress, refusalIn, useRandomAddress } from './commands.ts';

/** In units of 10 ms. noble's own 420 ms drops a link whenever firmware stops to erase flash. */
const SUPERVISION_TIMEOUT = 400;

/** What a controller with no public address gives for one, as Nordic's chips do. */
const NO_ADDRESS = '00:00:00:00:00:00';

/** The commands that nothing works without. */
const ESSENTIAL: Readonly<Record<number, string>> = {
  [Command.reset]: 'Reset',
  [Command.readVersion]: 'Read Local Version Information',
  [Command.readBufferSize]: 'Read Buffer Size',
};

export interface HostEvents {
  send(packet: Buffer): void;
  /** The controller has been set up, unless there is `trouble`. */
  started(trouble?: string): void;
  advertisement(advertisement: Advertisement): void;
  /** The controller's answer to turning the scan on or off. */
  scanStatus(status: number): void;
  connected(handle: number, address: string, addressType: string): void;
  connectionFailed(status: number): void;
  disconnected(handle: number, reason: number): void;
  frame(handle: number, channel: number, payload: Buffer): void;
  encrypted(handle: number, on: boolean): void;
  /** Packets have moved on, from the host's queue or from the controller's buffers. */
  progress(): void;
}

/** noble's HCI and GAP layers over any source of packets. */
export class NobleHost {
  readonly #hci = new Hci({});
  readonly #gap = new Gap(this.#hci);

  constructor(private readonly events: HostEvents) {
    const [hci, gap] = [this.#hci, this.#gap];
    hci.address = NO_ADDRESS;
    hci._socket = {
      write(packet) {
        if (hci.addressType === 'random') useRandomAddress(packet);
        events.send(packet);
      },
    };

    // noble queues a packet a tick after it is given, and throws from a promise if its link has ended meanwhile.
    const flush = hci.flushAcl.bind(hci);
    hci.flushAcl = async () => {
      if (hci._aclQueue.length > 0) {
        hci._aclQueue = hci._aclQueue.filter(({ handle }) => hci._aclConnections.has(handle));
        await flush();
      }
      events.progress();
    };

    // A malformed advertisement would make noble print a warning.
    hci.removeAllListeners('leAdvertisingReport').on('leAdvertisingReport', (...report: unknown[]) => {
      ignoringMalformed(() => gap.onHciLeAdvertisingReport(...report));
    });
    gap.on(
      'discover',
      (
        _: number,
        address: string,
        addressType: string,
        connectable: boolean,
        data: NobleAdvertisement,
        rssi: number,
      ) => {
        events.advertisement(fromNoble({ id: address, address, addressType, connectable, advertisement: data, rssi }));
      },
    );
    hci.on('stateChange', (state: string) => {
      if (state === 'unsupported') events.started('it does not support Bluetooth LE');
      else void hci.getAclBuffers().then(() => events.started());
    });
    hci.on('leScanEnableSet', (status: number) => events.scanStatus(status));
    hci.on('leConnComplete', (status: number, handle: number, role: number, addressType: string, address: string) => {
      if (status !== 0) events.connectionFailed(status);
      else if (role === 0) events.connected(handle, address, addressType);
    });
    hci.on('disconnComplete', (handle: number, reason: number) => {
      hci._handleBuffers[handle] = undefined;
      events.disconnected(handle, reason);
    });
    hci.on('aclDataPkt', (handle: number, channel: number, payload: Buffer) => events.frame(handle, channel, payload));
    hci.on('encryptChange', (handle: number, on: number) => events.encrypted(handle, on !== 0));
  }

  /** A controller that a kernel shares with other programs must not be reset. */
  start({ reset }: { readonly reset: boolean }): void {
    const hci = this.#hci;
    if (reset) {
      hci.once('addressChange', () => {
        if (hci.address === NO_ADDRESS) this.#takeRandomAddress();
        hci.readLeBufferSize();
      });
      hci.reset();
      return;
    }
    hci.setEventMask();
    hci.setLeEventMask();
    hci.readBdAddr();
    hci.readLeBufferSize();
    hci.readLocalVersion();
  }

  /** Takes a packet that `isSound` has passed. */
  receive(packet: Buffer): void {
    const hci = this.#hci;
    const refusal = refusalIn(packet);
    if (refusal) {
      this.#refused(refusal.opcode, refusal.status);
      return;
    }
    if (packet[0] === PacketType.acl) {
      this.#dropStaleFragments(packet);
    } else if (packet[1] === HciEvent.le && isConnectionEvent(packet[3]) && packet[4] !== 0) {
      // noble would take the meaningless handle of a failed connection, and reset the count of a live link with it.
      this.events.connectionFailed(packet[4] ?? 0);
      return;
    }
    ignoringMalformed(() => hci.onSocketData(packet));
  }

  scan(on: boolean): void {
    this.#gap._discoveries = {};
    if (on) this.#gap.startScanning(true);
    else this.#gap.stopScanning();
  }

  connect(address: string, addressType: string): void {
    this.#hci.createLeConn(address, addressType, { timeout: SUPERVISION_TIMEOUT });
  }

  cancelConnect(): void {
    this.#hci.cancelConnect();
  }

  /** In the units of the peripheral's request: 1.25 ms for intervals, and 10 ms for the timeout. */
  updateConnection(handle: number, [min = 0, max = 0, latency = 0, timeout = 0]: readonly number[]): void {
    this.#hci.connUpdateLe(handle, min * 1.25, max * 1.25, latency, timeout * 10);
  }

  disconnect(handle: number): void {
    this.#hci.disconnect(handle);
  }

  /** How many of a link's packets wait in the host, and how many in the controller. Nothing once the link has gone. */
  backlog(handle: number): { readonly queued: number; readonly buffered: number } | undefined {
    const connection = this.#hci._aclConnections.get(handle);
    const queued = this.#hci._aclQueue.filter((packet) => packet.handle === handle).length;
    return connection && { queued, buffered: connection.pending };
  }

  openGatt(handle: number, address: string, addressType: string): NobleGatt {
    const hci = this.#hci;
    return new NobleGatt(new AclStream(hci, handle, hci.addressType, hci.address, addressType, address), address);
  }

  #takeRandomAddress(): void {
    const { bytes, command } = newRandomAddress();
    this.#hci.address = addressFromBytes(bytes);
    this.#hci.addressType = 'random';
    this.events.send(command);
  }

  /** noble reads a result out of most refusals, or waits for ever for one. */
  #refused(opcode: number, status: number): void {
    const hci = this.#hci;
    const essential = ESSENTIAL[opcode];
    if (essential) this.events.started(`it refused ${essential} (${describeHciStatus(status)})`);
    else if (opcode === Command.readAddress) hci.emit('addressChange');
    else if (opcode === Command.readLeBufferSize) hci.readBufferSize();
    // Another program's scan may be in the way. Turning ours on then tells.
    else if (opcode === Command.setScanParameters) hci.emit('stateChange', 'poweredOn');
    else if (opcode === Command.setScanEnable) this.events.scanStatus(status);
    else if (opcode === Command.createConnection) this.events.connectionFailed(status);
  }

  /** noble keeps the start of a cut frame, and would finish it with the fragments of a later one. */
  #dropStaleFragments(packet: Buffer): void {
    const field = packet.readUInt16LE(1);
    const partial = this.#hci._handleBuffers[field & 0x0fff];
    if (partial && (field >> 12 !== Boundary.continuation || partial.data.length > partial.length)) {
      this.#hci._handleBuffers[field & 0x0fff] = undefined;
    }
  }
}

/** noble's builders of ATT requests. */
export type Requests = Pick<Gatt, Extract<keyof Gatt, `${string}Request`> | 'mtuResponse' | 'handleConfirmation'>;

/** noble's L2CAP, SMP and GATT layers on one link. */
export class NobleGatt {
  readonly #stream: AclStream;
  readonly #gatt: Gatt;

  constructor(stream: AclStream, address: string) {
    this.#stream = stream;
    this.#gatt = new Gatt(address, stream);
    // noble would repeat the request at hand by itself once the link is encrypted, and throw if there is none.
    stream.off('encrypt', this.#gatt.onAclStreamEncryptBinded);
  }

  get requests(): Requests {
    return this.#gatt;
  }

  /** The opcode of the request that awaits its response. */
  get pending(): number | undefined {
    return this.#gatt._currentCommand?.buffer[0];
  }

  /** Resolves with the response, which may be an error response. */
  request(pdu: Buffer): Promise<Buffer> {
    return new Promise((resolve) => this.#gatt._queueCommand(pdu, resolve));
  }

  /** Past the queue of requests, where a confirmation could wait for a response that waits for the confirmation. */
  send(channel: number, payload: Buffer): void {
    this.#stream.write(channel, payload);
  }

  onNotification(listener: (handle: number, value: Buffer) => void): void {
    this.#gatt.on('handleNotify', (_: string, handle: number, value: Buffer) => listener(handle, value));
  }

  /** Starts Just Works pairing. Success shows as the link's encryption. */
  pair(onFailed: () => void): void {
    this.#stream.once('encryptFail', onFailed).encrypt();
  }

  /** Ends the request at hand. Left to noble, four of the ATT errors would never come out, and its queue would stall. */
  respond(response: Buffer): void {
    const command = this.#gatt._currentCommand;
    this.#gatt._currentCommand = null;
    command?.callback(response);
  }

  /** For notifications, the device's own requests, and pairing. */
  receive(channel: number, payload: Buffer): void {
    ignoringMalformed(() => this.#stream.push(channel, payload));
  }
}

function isConnectionEvent(subevent: number | undefined): boolean {
  return subevent === LeEvent.connectionComplete || subevent === LeEvent.enhancedConnectionComplete;
}

/** noble reads fields without checking lengths. A packet that makes it throw is as good as one that never came. */
function ignoringMalformed(parse: () => void): void {
  try {
    parse();
  } catch (error) {
    if (!(error instanceof RangeError || error instanceof TypeError)) throw error;
  }
}
