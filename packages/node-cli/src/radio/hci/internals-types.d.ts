// The parts of @abandonware/noble 1.9.2-26 that internals.ts uses. noble publishes no types for them.

declare module '@abandonware/noble/lib/hci-socket/hci.js' {
  import type { EventEmitter } from 'node:events';

  export default class Hci extends EventEmitter {
    constructor(options: object);
    address: string | undefined;
    addressType: string | undefined;
    _socket: { write(packet: Buffer): void };
    _aclBuffers: { length: number; num: number } | undefined;
    _aclConnections: Map<number, { pending: number }>;
    _aclQueue: { handle: number }[];
    _handleBuffers: Record<number, { length: number; data: Buffer } | undefined>;
    onSocketData(packet: Buffer): void;
    getAclBuffers: () => Promise<{ length: number; num: number }>;
    flushAcl: () => Promise<void>;
    reset(): void;
    setEventMask(): void;
    setLeEventMask(): void;
    readLocalVersion(): void;
    readLeBufferSize(): void;
    readBufferSize(): void;
    readBdAddr(): void;
    createLeConn(address: string, addressType: string, parameters: { timeout: number }): void;
    cancelConnect(): void;
    connUpdateLe(handle: number, minInterval: number, maxInterval: number, latency: number, timeout: number): void;
    disconnect(handle: number): void;
  }
}

declare module '@abandonware/noble/lib/hci-socket/gap.js' {
  import type { EventEmitter } from 'node:events';
  import type Hci from '@abandonware/noble/lib/hci-socket/hci.js';

  export default class Gap extends EventEmitter {
    constructor(hci: Hci);
    _discoveries: object;
    onHciLeAdvertisingReport(...report: unknown[]): void;
    startScanning(allowDuplicates: boolean): void;
    stopScanning(): void;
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
    encrypt(): void;
  }
}

declare module '@abandonware/noble/lib/hci-socket/gatt.js' {
  import type { EventEmitter } from 'node:events';
  import type AclStream from '@abandonware/noble/lib/hci-socket/acl-stream.js';

  export default class Gatt extends EventEmitter {
    constructor(address: string, stream: AclStream);
    onAclStreamEncryptBinded: () => void;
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
