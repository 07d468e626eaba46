// The parts of @abandonware/noble 1.9.2-26 that internals.ts uses. noble publishes no types for them.

declare module '@abandonware/noble/lib/hci-socket/hci.js' {
  import type { EventEmitter } from 'node:events';

  export default class Hci extends EventEmitter {
    constructor(options: object);
    _socket: { write(packet: Buffer): void };
    _aclConnections: Map<number, { pending: number }>;
    _aclQueue: { handle: number }[];
    setAclBuffers: (length: number, count: number) => void;
    flushAcl: () => Promise<void>;
  }
}

declare module '@abandonware/noble/lib/hci-socket/acl-stream.js' {
  import type { EventEmitter } from 'node:events';
  import type Hci from '@abandonware/noble/lib/hci-socket/hci.js';

  export default class AclStream extends EventEmitter {
    constructor(
      hci: Hci,
      handle: number,
      ownType: string | undefined,
      own: string | undefined,
      peerType: string,
      peer: string,
    );
    write(channel: number, payload: Buffer): void;
    push(channel: number, payload: Buffer): void;
  }
}

declare module '@abandonware/noble/lib/hci-socket/gatt.js' {
  import type { EventEmitter } from 'node:events';
  import type AclStream from '@abandonware/noble/lib/hci-socket/acl-stream.js';

  export default class Gatt extends EventEmitter {
    constructor(address: string, stream: AclStream);
    _currentCommand: { buffer: Buffer; callback(reply: Buffer): void } | null;
    _queueCommand(pdu: Buffer, callback: (reply: Buffer) => void): void;
    mtuRequest(mtu: number): Buffer;
    mtuResponse(mtu: number): Buffer;
    readByGroupRequest(start: number, end: number, type: number): Buffer;
    readByTypeRequest(start: number, end: number, type: number): Buffer;
    findInfoRequest(start: number, end: number): Buffer;
    readRequest(handle: number): Buffer;
    readBlobRequest(handle: number, offset: number): Buffer;
    writeRequest(handle: number, value: Buffer, withoutResponse: boolean): Buffer;
    prepareWriteRequest(handle: number, offset: number, part: Buffer): Buffer;
    executeWriteRequest(handle: number, cancel: boolean): Buffer;
    handleConfirmation(): Buffer;
  }
}
