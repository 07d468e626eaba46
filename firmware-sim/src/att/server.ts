import { agreeMtu, MAX_VALUE_LENGTH, MIN_MTU } from '@gattkit/core/att/limits.ts';
import { Att, COMMAND_FLAG } from '@gattkit/core/att/opcodes.ts';
import { AttError } from '@gattkit/core/att-errors.ts';
import { concatBytes, readU16, u16Bytes } from '@gattkit/core/bytes/bytes.ts';
import { RefusedError } from '@gattkit/core/errors.ts';
import { type Cell, refuse } from '../device/cell.ts';
import type { ReceivedWrite } from '../device/events.ts';
import type { Firmware } from '../device/firmware.ts';
import { Session, Silence } from '../device/session.ts';
import { type Attribute, layOut, type Stored } from './database.ts';
import { findByTypeValue, findInformation, readByGroupType, readByType } from './discovery.ts';

/** Enough for two values of the greatest length at the smallest MTU. */
const MAX_PREPARED_PARTS = 64;

interface PreparedPart {
  /** Not the attribute, since the services may change before it is executed. */
  readonly handle: number;
  readonly offset: number;
  readonly bytes: Uint8Array;
}

/** The server's side of ATT on one link (Core specification Vol 3 Part F). It handles PDUs in their order. */
export class AttServer {
  readonly #session: Session;
  #attributes: readonly Attribute[] = [];
  readonly #valueHandles = new Map<Cell, number>();
  /** The first has been sent and awaits its confirmation. */
  readonly #indications: Uint8Array[] = [];
  #mtu = MIN_MTU;
  #prepared: PreparedPart[] = [];
  /** The parts of a long read come from one value, even if the firmware has changed it since the first. */
  #longRead: { readonly attribute: Attribute; readonly value: Uint8Array } | undefined;
  /** PDUs that have arrived while an earlier one is being handled. */
  readonly #backlog: Uint8Array[] = [];
  #busy = false;

  constructor(
    private readonly firmware: Firmware,
    private readonly send: (pdu: Uint8Array) => void,
    drop: () => void,
    /** Refuses a characteristic for which the link is not secure enough. */
    private readonly admit?: (cell: Cell) => void,
  ) {
    this.#layOut();
    this.#session = new Session(firmware, {
      notify: (cell, bytes, { indicate }) => this.#notify(cell, bytes, indicate),
      servicesChanged: () => this.#layOut(),
      drop,
    });
  }

  receive(pdu: Uint8Array): void {
    const opcode = pdu[0];
    // Odd opcodes are what a server sends.
    if (opcode === undefined || opcode % 2 === 1) return;
    if (opcode === Att.confirmation) {
      this.#indications.shift();
      if (this.#indications[0]) this.send(this.#indications[0]);
      return;
    }
    this.#backlog.push(pdu);
    if (!this.#busy) void this.#work();
  }

  /** The client has disconnected. The commands that crossed before that still count. */
  close(): void {
    for (const pdu of this.#backlog.splice(0)) if (pdu[0] === Att.writeCommand) void this.#answer(pdu);
    this.#session.close();
  }

  #layOut(): void {
    this.#attributes = layOut(this.firmware.services);
    this.#valueHandles.clear();
    for (const attribute of this.#attributes) {
      if ('cell' in attribute && !attribute.descriptor) this.#valueHandles.set(attribute.cell, attribute.handle);
    }
  }

  async #work(): Promise<void> {
    this.#busy = true;
    for (let pdu = this.#backlog.shift(); pdu; pdu = this.#backlog.shift()) await this.#answer(pdu);
    this.#busy = false;
  }

  async #answer(pdu: Uint8Array): Promise<void> {
    if (!this.firmware.clients.has(this.#session)) return;
    const opcode = pdu[0] ?? 0;
    try {
      if (pdu.length > this.#mtu) refuse(AttError.invalidPdu);
      const response = await this.#handle(opcode, pdu);
      if (response) this.send(response);
    } catch (error) {
      if (error instanceof Silence || opcode & COMMAND_FLAG) return;
      const attCode = (error instanceof RefusedError && error.attCode) || AttError.unlikely;
      const hasHandle = pdu.length >= 3 && opcode !== Att.mtuRequest && attCode !== AttError.requestNotSupported;
      this.send(Uint8Array.of(Att.error, opcode, ...u16Bytes(hasHandle ? readU16(pdu, 1) : 0), attCode));
    }
  }

  /** Writes send their own response, so that the firmware can notify on either side of it. */
  #handle(opcode: number, pdu: Uint8Array): Uint8Array | Promise<Uint8Array | undefined> {
    switch (opcode) {
      case Att.mtuRequest:
        if (pdu.length !== 3) refuse(AttError.invalidPdu);
        this.#mtu = agreeMtu(this.firmware.mtu, readU16(pdu, 1));
        return Uint8Array.of(Att.mtuResponse, ...u16Bytes(this.firmware.mtu));
      case Att.findInformationRequest:
        return findInformation(this.#attributes, pdu, this.#mtu);
      case Att.findByTypeValueRequest:
        return findByTypeValue(this.#attributes, pdu, this.#mtu);
      case Att.readByGroupTypeRequest:
        return readByGroupType(this.#attributes, pdu, this.#mtu);
      case Att.readByTypeRequest:
        return readByType(this.#attributes, pdu, this.#mtu, (attribute) => this.#valueOf(attribute));
      case Att.readRequest:
      case Att.readBlobRequest:
        return this.#read(opcode, pdu);
      case Att.writeRequest:
        return this.#write(this.#stored(handleIn(pdu)), pdu.slice(3), 'request', Att.writeResponse);
      case Att.writeCommand:
        return this.#write(this.#stored(handleIn(pdu)), pdu.slice(3), 'command');
      case Att.prepareWriteRequest:
        return this.#prepare(pdu);
      case Att.executeWriteRequest:
        return this.#execute(pdu);
      default:
        return refuse(AttError.requestNotSupported);
    }
  }

  #attribute(handle: number): Attribute {
    return this.#attributes[handle - 1] ?? refuse(AttError.invalidHandle);
  }

  #stored(handle: number): Stored {
    const attribute = this.#attribute(handle);
    if (!('cell' in attribute)) refuse(AttError.writeNotPermitted);
    this.admit?.(attribute.cell);
    return attribute;
  }

  #valueOf(attribute: Attribute): Promise<Uint8Array> {
    if ('declares' in attribute) return Promise.resolve(attribute.declares);
    const { cell, descriptor } = attribute;
    if (!descriptor) this.admit?.(cell);
    return descriptor ? this.#session.readDescriptor(cell, descriptor) : this.#session.read(cell);
  }

  async #read(opcode: number, pdu: Uint8Array): Promise<Uint8Array> {
    if (pdu.length !== (opcode === Att.readRequest ? 3 : 5)) refuse(AttError.invalidPdu);
    const attribute = this.#attribute(handleIn(pdu));
    const offset = readU16(pdu, 3);
    const value =
      offset > 0 && this.#longRead?.attribute === attribute ? this.#longRead.value : await this.#valueOf(attribute);
    this.#longRead = { attribute, value };
    if (offset > value.length) refuse(AttError.invalidOffset);
    return concatBytes([[opcode + 1], value.subarray(offset, offset + this.#mtu - 1)]);
  }

  async #write(
    { cell, descriptor }: Stored,
    bytes: Uint8Array,
    kind: ReceivedWrite['kind'],
    response?: number,
  ): Promise<undefined> {
    const acknowledge = response === undefined ? undefined : () => this.send(Uint8Array.of(response));
    if (descriptor) await this.#session.writeDescriptor(cell, descriptor, bytes).then(acknowledge);
    else await this.#session.write(cell, bytes, kind, acknowledge);
  }

  async #prepare(pdu: Uint8Array): Promise<Uint8Array> {
    if (pdu.length < 5) refuse(AttError.invalidPdu);
    const attribute = this.#stored(handleIn(pdu));
    if (this.#prepared.length >= MAX_PREPARED_PARTS) refuse(AttError.prepareQueueFull);
    const bytes = attribute.descriptor ? pdu.slice(5) : await this.#session.prepare(attribute.cell, pdu.slice(5));
    this.#prepared.push({ handle: attribute.handle, offset: readU16(pdu, 3), bytes });
    return concatBytes([[Att.prepareWriteResponse], pdu.subarray(1, 5), bytes]);
  }

  async #execute(pdu: Uint8Array): Promise<Uint8Array | undefined> {
    if (pdu.length !== 2) refuse(AttError.invalidPdu);
    const parts = pdu[1] === 1 ? this.#prepared : [];
    this.#prepared = [];
    const values = new Map<Stored, Uint8Array>();
    for (const { handle, offset, bytes } of parts) {
      const attribute = this.#stored(handle);
      const before = values.get(attribute) ?? attribute.descriptor?.value ?? attribute.cell.value;
      if (offset > before.length) refuse(AttError.invalidOffset);
      if (offset + bytes.length > MAX_VALUE_LENGTH) refuse(AttError.invalidLength);
      values.set(attribute, concatBytes([before.subarray(0, offset), bytes]));
    }
    let left = values.size;
    if (left === 0) return Uint8Array.of(Att.executeWriteResponse);
    for (const [attribute, value] of values) {
      await this.#write(attribute, value, 'long', --left === 0 ? Att.executeWriteResponse : undefined);
    }
    return undefined;
  }

  #notify(cell: Cell, bytes: Uint8Array, indicate: boolean): void {
    const header = [indicate ? Att.indication : Att.notification, ...u16Bytes(this.#valueHandles.get(cell) ?? 0)];
    for (const packet of cell.notificationsOf(bytes, this.#mtu)) {
      const pdu = concatBytes([header, packet]);
      if (!indicate || this.#indications.push(pdu) === 1) this.send(pdu);
    }
  }
}

function handleIn(pdu: Uint8Array): number {
  if (pdu.length < 3) refuse(AttError.invalidPdu);
  return readU16(pdu, 1);
}
