import { agreeMtu, MAX_MTU, MIN_MTU } from '@gattkit/core/att/limits.ts';
import { Att, COMMAND_FLAG } from '@gattkit/core/att/opcodes.ts';
import type { Caller } from '@gattkit/core/client/transport.ts';
import { ProtocolError, RefusedError } from '@gattkit/core/errors.ts';
import { Channel } from '@gattkit/core/hci/constants.ts';
import type { Agent } from '../agent.ts';
import type { Connection, ConnectionUser } from './connection.ts';
import type { NobleGatt, Requests } from './internals.ts';
import { Outbox } from './outbox.ts';
import { Level, SecurityManager } from './security/manager.ts';

/** ATT on one link, one PDU at a time. Only the answer to the request at hand is taken for one. */
export class Bearer implements ConnectionUser {
  readonly address: string;
  readonly outbox: Outbox;
  readonly security: SecurityManager;
  /** Resolves with the reason. */
  readonly ended: Promise<string>;
  /** Who gets the notifications of each value handle. */
  readonly listeners = new Map<number, (bytes: Uint8Array) => void>();
  mtu = MIN_MTU;

  readonly #gatt: NobleGatt;
  #reason: string | undefined;
  #negotiated = false;
  #resolveEnded: (reason: string) => void = () => undefined;

  constructor(
    readonly connection: Connection,
    agent: Agent,
  ) {
    connection.user = this;
    this.address = connection.peer.address;
    this.outbox = new Outbox(() => connection.backlog());
    this.security = new SecurityManager(connection, agent);
    this.ended = new Promise((resolve) => (this.#resolveEnded = resolve));
    this.#gatt = connection.gatt;
    this.#gatt.onNotification((handle, value) => this.#notified(handle, value));
  }

  get requests(): Requests {
    return this.#gatt.requests;
  }

  /** Whether a request has been sent, and its response has yet to arrive. */
  get awaiting(): boolean {
    return this.#gatt.pending !== undefined;
  }

  /** Whether the link is encrypted. */
  get secure(): boolean {
    return this.security.level > Level.open;
  }

  /** noble would take the device's figure, though the link's MTU is the smaller of the two. */
  async exchangeMtu(): Promise<void> {
    const response = await this.#exchange(this.requests.mtuRequest(MAX_MTU));
    if (response[0] === Att.mtuResponse && response.length === 3)
      this.mtu = agreeMtu(MAX_MTU, response.readUInt16LE(1));
    this.#negotiated = true;
  }

  /** Resolves with the response. A request that was refused for want of security is sent once more after pairing. */
  async request(pdu: Buffer, caller?: Caller): Promise<Buffer> {
    const { security } = this;
    const { level } = security;
    let response = await this.#exchange(pdu);
    if (response[0] !== Att.error) return response;
    // A refused execution has emptied the device's queue, so a second one would write nothing, and succeed.
    const cured = pdu[0] === Att.executeWriteRequest ? undefined : await security.cure(codeOf(response), level);
    if (cured === true && !caller?.abandoned) response = await this.#exchange(pdu);
    if (response[0] !== Att.error) return response;
    const attCode = codeOf(response);
    throw new RefusedError({ attCode, advice: cured === true ? security.explain(attCode) : cured });
  }

  /** For what the user did not ask for, and so must never start pairing. Any refusal gives `undefined`. */
  async tryRequest(pdu: Buffer): Promise<Buffer | undefined> {
    const response = await this.#exchange(pdu);
    return response[0] === Att.error ? undefined : response;
  }

  /** Asks for the type of the first attribute, which needs no permission and troubles no application. */
  async roundTrip(): Promise<void> {
    await this.#exchange(this.requests.findInfoRequest(1, 1));
  }

  command(pdu: Buffer): Promise<void> {
    this.connection.send(Channel.att, pdu);
    return this.outbox.track();
  }

  receive(channel: number, payload: Buffer): void {
    if (channel === Channel.att) this.#receiveAtt(payload);
    else if (channel === Channel.security) this.security.receive(payload);
  }

  encrypted(on: boolean): void {
    this.security.encrypted(on);
  }

  progress(): void {
    this.outbox.update();
  }

  async disconnect(): Promise<void> {
    this.connection.disconnect();
    await this.ended;
  }

  end(reason: string): void {
    if (!this.#open) return;
    this.#reason = reason;
    this.security.end(reason);
    this.outbox.end(reason);
    this.#resolveEnded(reason);
  }

  get #open(): boolean {
    return this.#reason === undefined;
  }

  #exchange(pdu: Buffer): Promise<Buffer> {
    return this.#open ? this.#gatt.request(pdu) : new Promise(() => undefined);
  }

  #receiveAtt(pdu: Buffer): void {
    const opcode = pdu[0] ?? COMMAND_FLAG;
    const pending = this.#gatt.pending;
    if (pending !== undefined && (opcode === pending + 1 || (opcode === Att.error && pdu[1] === pending))) {
      this.#gatt.respond(pdu);
    } else if (opcode === Att.indication && pdu.length >= 3) {
      this.connection.send(Channel.att, this.requests.handleConfirmation());
      this.#notified(pdu.readUInt16LE(1), pdu.subarray(3));
    } else if (opcode === Att.mtuRequest && pdu.length === 3) {
      this.connection.send(Channel.att, this.requests.mtuResponse(MAX_MTU));
      if (!this.#negotiated) this.mtu = agreeMtu(MAX_MTU, pdu.readUInt16LE(1));
    } else if (opcode === Att.notification || isOtherRequest(opcode)) {
      // noble gets nothing else: it takes any odd opcode for the response, and answers any even one with an error.
      this.#gatt.receive(Channel.att, pdu);
    }
  }

  #notified(handle: number, value: Buffer): void {
    this.listeners.get(handle)?.(new Uint8Array(value));
  }
}

/** A request for our own attributes, of which there are none. */
function isOtherRequest(opcode: number): boolean {
  return opcode % 2 === 0 && !(opcode & COMMAND_FLAG) && opcode !== Att.confirmation && opcode !== Att.mtuRequest;
}

function codeOf(errorResponse: Buffer): number {
  if (errorResponse.length !== 5) throw malformed('error response');
  return errorResponse.readUInt8(4);
}

export function malformed(what: string): ProtocolError {
  return new ProtocolError(`The device sent a malformed ${what}.`);
}
