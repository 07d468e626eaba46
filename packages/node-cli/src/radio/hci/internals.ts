// The one module that touches noble's private parts. It assembles noble's layers itself, because noble's own bindings
// drop errors, key attributes by UUID, print to standard output, take over SIGINT and poll for ever. The version is
// pinned, and the contract suite runs through every line here.

// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- ambient modules cannot be imported
/// <reference path="./internals-types.d.ts" />
import AclStream from '@abandonware/noble/lib/hci-socket/acl-stream.js';
import Gatt from '@abandonware/noble/lib/hci-socket/gatt.js';
import Hci from '@abandonware/noble/lib/hci-socket/hci.js';
import type { TypedAddress } from '@gattkit/core/hci/address.ts';
import type { Backlog } from './outbox.ts';

export type FrameListener = (channel: number, payload: Uint8Array) => void;

/** noble's way out for data: it frames for L2CAP, cuts frames into ACL packets, and keeps to the controller's buffers. */
export class NobleAcl {
  readonly #hci = new Hci({});

  /** `onProgress` tells that packets have moved on, from the host's queue or from the controller's buffers. */
  constructor(send: (packet: Buffer) => void, onProgress: () => void) {
    const hci = this.#hci;
    hci._socket = { write: send };

    // noble queues a packet a tick after it is given, and throws from a promise if its link has ended meanwhile.
    const flush = hci.flushAcl.bind(hci);
    hci.flushAcl = async () => {
      if (hci._aclQueue.length > 0) {
        hci._aclQueue = hci._aclQueue.filter(({ handle }) => hci._aclConnections.has(handle));
        await flush();
      }
      onProgress();
    };
  }

  /** Nothing is sent before this. */
  setBuffers(length: number, count: number): void {
    this.#hci.setAclBuffers(length, count);
  }

  /** `onSend` sees each frame that the link sends. */
  open(handle: number, own: TypedAddress, peer: TypedAddress, onSend: FrameListener): NobleGatt {
    this.#hci._aclConnections.set(handle, { pending: 0 });
    const stream = new AclStream(this.#hci, handle, own.addressType, own.address, peer.addressType, peer.address);
    const write = stream.write.bind(stream);
    stream.write = (channel, payload) => {
      write(channel, payload);
      onSend(channel, payload);
    };
    return new NobleGatt(stream, peer.address);
  }

  /** The controller has freed this many of a link's buffers. */
  completed(handle: number, count: number): void {
    const connection = this.#hci._aclConnections.get(handle);
    if (connection) connection.pending = Math.max(0, connection.pending - count);
    void this.#hci.flushAcl();
  }

  /** Drops what the link had yet to send, and frees its buffers. */
  close(handle: number): void {
    this.#hci._aclConnections.delete(handle);
    void this.#hci.flushAcl();
  }

  /** Nothing once the link has gone. */
  backlog(handle: number): Backlog | undefined {
    const connection = this.#hci._aclConnections.get(handle);
    const queued = this.#hci._aclQueue.filter((packet) => packet.handle === handle).length;
    return connection && { queued, buffered: connection.pending };
  }
}

/** noble's builders of ATT requests. */
export type Requests = Pick<Gatt, Extract<keyof Gatt, `${string}Request`> | 'mtuResponse' | 'handleConfirmation'>;

/** noble's L2CAP and GATT layers on one link. */
export class NobleGatt {
  readonly #stream: AclStream;
  readonly #gatt: Gatt;

  constructor(stream: AclStream, address: string) {
    this.#stream = stream;
    this.#gatt = new Gatt(address, stream);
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

  /** Ends the request at hand. Left to noble, four of the ATT errors would never come out, and its queue would stall. */
  respond(response: Buffer): void {
    const command = this.#gatt._currentCommand;
    this.#gatt._currentCommand = null;
    command?.callback(response);
  }

  /** For notifications, and the device's own requests. */
  receive(channel: number, payload: Buffer): void {
    ignoringMalformed(() => this.#stream.push(channel, payload));
  }
}

/** noble reads fields without checking lengths. A packet that makes it throw is as good as one that never came. */
function ignoringMalformed(parse: () => void): void {
  try {
    parse();
  } catch (error) {
    if (!(error instanceof RangeError || error instanceof TypeError)) throw error;
  }
}
