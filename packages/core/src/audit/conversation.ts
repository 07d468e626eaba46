import { agreeMtu, SIGNATURE_LENGTH } from '../att/limits.ts';
import { Att } from '../att/opcodes.ts';
import { AttError } from '../att-errors.ts';
import { readU16 } from '../bytes/bytes.ts';
import type { AttributeTable } from './attribute-table.ts';
import { asksForDeclarations, entriesIn, learn } from './discovery.ts';
import { joinParts } from './long-write.ts';
import type { Frame } from './reassembly.ts';
import type { Access, AccessKind, Attribute, Connection, Place, TrafficListener } from './traffic.ts';

/** Twice the parts of the longest value at the least MTU. */
const MAX_PARTS = 64;

const WRITE_REQUESTS: readonly unknown[] = [Att.writeRequest, Att.prepareWriteRequest, Att.executeWriteRequest];

/** What the two directions of a connection share. */
export interface Bearer {
  readonly connection: Connection;
  readonly listener: TrafficListener;
  /** What the user has said of handles. It goes before what discovery shows. */
  readonly handles: ReadonlyMap<number, Attribute> | undefined;
  mtu: number | undefined;
}

interface Request extends Place {
  readonly opcode: number;
  /** Of a request that writes nothing. */
  readonly pdu?: Uint8Array;
  readonly writes?: readonly Access[];
}

/** Follows one ATT client and its server, Core specification Vol 3 Part F 3.4. A connection has one each way. */
export class Conversation {
  #request: Request | undefined;
  #prepared: Access[] = [];

  constructor(
    private readonly bearer: Bearer,
    private readonly table: AttributeTable,
    private readonly local: boolean,
  ) {}

  fromClient(pdu: Frame, place: Place): void {
    const opcode = pdu.bytes[0] ?? 0;
    const { frame, time } = place;
    switch (opcode) {
      case Att.writeCommand:
      case Att.signedWriteCommand:
        this.#value('write-command', pdu, place, 3, opcode === Att.writeCommand ? 0 : SIGNATURE_LENGTH);
        return;
      case Att.writeRequest:
        this.#request = { opcode, frame, time, writes: this.#value('write', pdu, place, 3) };
        return;
      case Att.prepareWriteRequest: {
        const writes = this.#value('prepare', pdu, place, 5);
        if (this.#prepared.push(...writes) > MAX_PARTS) this.#prepared.shift();
        this.#request = { opcode, frame, time, writes };
        return;
      }
      case Att.executeWriteRequest: {
        const writes = pdu.bytes[1] === 1 ? joinParts(this.#prepared, place) : [];
        for (const write of writes) this.bearer.listener.access?.(write);
        this.#prepared = [];
        this.#request = { opcode, frame, time, writes };
        return;
      }
      case Att.confirmation:
        return;
      default:
        this.#request = pdu.cut ? undefined : { opcode, frame, time, pdu: pdu.bytes.slice() };
    }
  }

  fromServer(pdu: Frame, place: Place): void {
    const opcode = pdu.bytes[0] ?? 0;
    if (opcode === Att.notification || opcode === Att.indication) {
      this.#value(opcode === Att.notification ? 'notification' : 'indication', pdu, place, 3);
      return;
    }
    // If the client's offer is not in the capture, neither is the outcome.
    if (opcode === Att.mtuResponse) this.bearer.mtu = undefined;
    const request = this.#request;
    if (request === undefined || request.opcode !== (opcode === Att.error ? pdu.bytes[1] : opcode - 1)) return;
    this.#request = undefined;
    if (opcode !== Att.error) this.#answered(request, pdu, place);
    else if (pdu.bytes.length >= 5) this.#failed(request, readU16(pdu.bytes, 2), pdu.bytes[4] ?? 0, place);
  }

  /** Packets are missing here, so the next response may be another request's, and a long write may lack a part. */
  interrupt(): void {
    this.#request = undefined;
    this.#prepared = [];
  }

  /** Whether this is the response to a write that was not seen. */
  lacksRequestFor({ bytes: [opcode, refused] }: Frame): boolean {
    const request = opcode === Att.error ? refused : (opcode ?? 0) - 1;
    return WRITE_REQUESTS.includes(request) && this.#request?.opcode !== request;
  }

  #answered({ opcode, pdu: asked, writes = [] }: Request, { bytes, length, cut }: Frame, place: Place): void {
    const { listener, connection } = this.bearer;
    for (const write of writes) listener.accepted?.(write);
    if (asked === undefined) return;
    const read = (handle: number, offset: number, size: number, value: Uint8Array): void => {
      const access = this.#access('read', place, handle, offset, size, value, 1);
      listener.access?.(access);
      listener.accepted?.(access);
    };

    if (opcode === Att.readRequest || opcode === Att.readBlobRequest) {
      read(readU16(asked, 1), readU16(asked, 3), length - 1, bytes.subarray(1));
    } else if (opcode === Att.mtuRequest && !cut) {
      this.bearer.mtu = agreeMtu(readU16(asked, 1), readU16(bytes, 1));
      listener.mtu?.(connection, place, this.bearer.mtu);
    } else if (opcode === Att.readByTypeRequest && !asksForDeclarations(asked)) {
      for (const entry of entriesIn(bytes, 2, bytes[1] ?? 0))
        read(readU16(entry, 0), 0, entry.length - 2, entry.subarray(2));
    } else {
      learn(this.table, asked, bytes);
    }
  }

  #failed(request: Request, handle: number, attCode: number, place: Place): void {
    const { opcode, pdu, writes = [] } = request;
    const write = writes.find((each) => each.handle === handle) ?? writes[0];
    if (write) {
      if (write === this.#prepared.at(-1)) this.#prepared.pop();
      this.bearer.listener.refused?.(write, place, attCode);
    } else if (pdu && isRefusedRead(pdu, attCode)) {
      const single = opcode === Att.readRequest || opcode === Att.readBlobRequest;
      const [target, offset] = single ? [readU16(pdu, 1), readU16(pdu, 3)] : [handle, 0];
      this.bearer.listener.refused?.(this.#access('read', request, target, offset, 0, undefined, 1), place, attCode);
    }
  }

  /** Reports a PDU that has a handle and a value, unless it is too short for that. */
  #value(kind: AccessKind, { bytes, length }: Frame, place: Place, header: number, trailer = 0): Access[] {
    if (bytes.length < header || length < header + trailer) return [];
    const transient = kind === 'notification' || kind === 'indication';
    const value = transient ? bytes.subarray(header) : bytes.slice(header, length - trailer);
    const offset = kind === 'prepare' ? readU16(bytes, 3) : 0;
    const overhead = header + trailer;
    const access = this.#access(kind, place, readU16(bytes, 1), offset, length - overhead, value, overhead);
    this.bearer.listener.access?.(access);
    return [access];
  }

  #access(
    kind: AccessKind,
    { frame, time }: Place,
    handle: number,
    offset: number,
    length: number,
    captured: Uint8Array | undefined,
    overhead: number,
  ): Access {
    const { connection, mtu, handles } = this.bearer;
    const attribute = handles?.get(handle) ?? this.table.at(handle);
    const bytes = captured?.length === length ? captured : undefined;
    const room = mtu === undefined ? undefined : mtu - overhead;
    return { kind, frame, time, connection, local: this.local, handle, attribute, offset, length, bytes, mtu, room };
  }
}

/** An error is also how a search ends, and how a long read finds that there is no more. */
function isRefusedRead(request: Uint8Array, attCode: number): boolean {
  switch (request[0]) {
    case Att.readRequest:
    case Att.readMultipleRequest:
    case Att.readMultipleVariableRequest:
      return true;
    case Att.readBlobRequest:
      return attCode !== AttError.invalidOffset && attCode !== AttError.attributeNotLong;
    case Att.readByTypeRequest:
      return attCode !== AttError.attributeNotFound && !asksForDeclarations(request);
    default:
      return false;
  }
}
