import { close, closeSync, readSync, writeSync } from 'node:fs';
import { promisify } from 'node:util';
import type Koffi from 'koffi';
import { loadNative } from '../../optional.ts';

const AF_BLUETOOTH = 31;
const NONBLOCK_AND_CLOEXEC = 0o4000 | 0o2000000;

/** The type and the protocol of each kind of socket. */
const KINDS = { hci: [3, 1], l2cap: [5, 0] } as const;

/** No HCI packet is longer, with any header. */
const MAX_PACKET_LENGTH = 0x10010;

const CALLS = {
  socket: 'int socket(int domain, int type, int protocol)',
  bind: 'int bind(int fd, const void *address, unsigned int length)',
  connect: 'int connect(int fd, const void *address, unsigned int length)',
  query: 'int ioctl(int fd, unsigned long request, void *result)',
  control: 'int ioctl(int fd, unsigned long request, unsigned long argument)',
} as const;

type Call = keyof typeof CALLS;
type Argument = number | Buffer;

interface Libc {
  readonly koffi: typeof Koffi;
  readonly functions: Record<Call, ReturnType<ReturnType<typeof Koffi.load>['func']>>;
}

let loaded: Libc | undefined;

/** Node has no Bluetooth sockets of its own. Throws `AdapterError`. */
function libc(): Libc {
  if (loaded) return loaded;
  const koffi = loadNative('koffi') as typeof Koffi;
  const library = koffi.load('libc.so.6');
  const functions = Object.fromEntries(
    Object.entries(CALLS).map(([name, prototype]) => [name, library.func(prototype)]),
  );
  return (loaded = { koffi, functions: functions as Libc['functions'] });
}

/** As Node's own would be, with a `code` such as `EPERM`. */
function lastError(): NodeJS.ErrnoException {
  const { koffi } = libc();
  const errno = koffi.errno();
  const code = Object.entries(koffi.os.errno).find(([, number]) => number === errno)?.[0] ?? `errno ${errno}`;
  return Object.assign(new Error(code), { code });
}

function systemCall(call: Call, ...args: Argument[]): number {
  const result = libc().functions[call](...args) as number;
  if (result < 0) throw lastError();
  return result;
}

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException).code;
}

/** One of Linux's Bluetooth sockets. A call that may wait for the controller runs on another thread. */
export class KernelSocket implements Disposable {
  readonly #fd: number;
  #buffer: Buffer | undefined;
  #poll: ReturnType<typeof Koffi.node.poll> | undefined;
  #open = true;

  constructor(kind: keyof typeof KINDS) {
    const [type, protocol] = KINDS[kind];
    this.#fd = systemCall('socket', AF_BLUETOOTH, type | NONBLOCK_AND_CLOEXEC, protocol);
  }

  /** The `sockaddr` of this family that has these bytes. */
  static address(...bytes: number[]): [address: Buffer, length: number] {
    const address = Buffer.of(AF_BLUETOOTH, 0, ...bytes);
    return [address, address.length];
  }

  call(call: Exclude<Call, 'socket'>, ...args: Argument[]): void {
    systemCall(call, this.#fd, ...args);
  }

  callSlowly(call: Exclude<Call, 'socket'>, ...args: Argument[]): Promise<void> {
    return new Promise((resolve, reject) => {
      libc().functions[call].async(this.#fd, ...args, (_: unknown, result: number) =>
        result < 0 ? reject(lastError()) : resolve(),
      );
    });
  }

  write(packet: Uint8Array): void {
    writeSync(this.#fd, packet);
  }

  /** The packets that have arrived. */
  *drain(): Generator<Buffer> {
    const buffer = (this.#buffer ??= Buffer.alloc(MAX_PACKET_LENGTH));
    try {
      for (let length; this.#open && (length = readSync(this.#fd, buffer)) > 0;)
        yield Buffer.from(buffer.subarray(0, length));
    } catch (error) {
      if (codeOf(error) !== 'EAGAIN') throw error;
    }
  }

  /** Keeps the process alive until the socket is closed. */
  listen(onPacket: (packet: Buffer) => void, onError: (error: unknown) => void): void {
    const read = (): void => {
      let packets: Buffer[] = [];
      try {
        packets = [...this.drain()];
      } catch (error) {
        onError(error);
      }
      for (const packet of packets) if (this.#open) onPacket(packet);
    };
    // Promises that were settled in the addon's own callback would wait for the next event.
    this.#poll = libc().koffi.node.poll(this.#fd, { readable: true }, () => void setImmediate(read));
  }

  /** For a socket whose closing shuts a controller down. */
  async closeSlowly(): Promise<void> {
    if (this.#stop()) await promisify(close)(this.#fd);
  }

  [Symbol.dispose](): void {
    if (this.#stop()) closeSync(this.#fd);
  }

  #stop(): boolean {
    const wasOpen = this.#open;
    this.#open = false;
    this.#poll?.close();
    return wasOpen;
  }
}
