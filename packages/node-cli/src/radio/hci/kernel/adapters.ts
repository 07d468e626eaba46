import { readFileSync } from 'node:fs';
import { u16Bytes } from '@gattkit/core/bytes/bytes.ts';
import { GattkitError, messageOf } from '@gattkit/core/errors.ts';
import { addressFromBytes } from '@gattkit/core/hci/address.ts';
import { codeOf, KernelSocket } from './socket.ts';

/** The ioctls of Linux's `hci_sock.h`. */
export const Ioctl = {
  up: 0x400448c9,
  down: 0x400448ca,
  list: 0x800448d2,
  info: 0x800448d3,
  links: 0x800448d4,
} as const;

const CHANNELS = { raw: 0, user: 1, monitor: 2 } as const;
const CAPABILITIES = { cap_net_admin: 12n, cap_net_raw: 13n } as const;
const MOST_ENTRIES = 64;
const LE_LINK = 0x80;

export interface KernelAdapter {
  readonly index: number;
  readonly up: boolean;
}

export interface KernelLink {
  readonly handle: number;
  /** The identity address, where the kernel has the key to resolve a private one. */
  readonly address: string;
  readonly lowEnergy: boolean;
}

/** A `sockaddr_hci`. */
export function channelOf(index: number, channel: keyof typeof CHANNELS): [Buffer, number] {
  return KernelSocket.address(...u16Bytes(index), CHANNELS[channel], 0);
}

/** None of these needs a permission, or sends anything to the controller. */
function query(request: number, head: readonly number[], length: number): Buffer {
  using socket = new KernelSocket('hci');
  const result = Buffer.alloc(length);
  result.set(head);
  socket.call('query', request, result);
  return result;
}

/** `hciN`, or the first that is up, or else the first. */
export function findAdapter(wanted: number | undefined): KernelAdapter | undefined {
  const list = query(Ioctl.list, [MOST_ENTRIES], 4 + 8 * MOST_ENTRIES);
  const adapters = Array.from({ length: list.readUInt16LE(0) }, (_, at) => ({
    index: list.readUInt16LE(4 + 8 * at),
    up: (list.readUInt8(8 + 8 * at) & 1) === 1,
  }))
    .filter(({ index }) => index === (wanted ?? index))
    .sort((one, other) => one.index - other.index);
  return adapters.find(({ up }) => up) ?? adapters[0];
}

/** The adapter's public address, as it travels. */
export function addressOf(index: number): Buffer {
  return query(Ioctl.info, u16Bytes(index), 128).subarray(10, 16);
}

export function linksOf(index: number): KernelLink[] {
  const list = query(Ioctl.links, [...u16Bytes(index), MOST_ENTRIES], 4 + 16 * MOST_ENTRIES);
  return Array.from({ length: list.readUInt16LE(2) }, (_, at) => {
    const entry = list.subarray(4 + 16 * at);
    return {
      handle: entry.readUInt16LE(0),
      address: addressFromBytes(entry.subarray(2, 8)),
      lowEnergy: entry[8] === LE_LINK,
    };
  });
}

/** Whether the capability is in force, by the text of `/proc/self/status`. `undefined` if that does not tell. */
export function hasCapability(name: keyof typeof CAPABILITIES, status: string): boolean | undefined {
  const mask = /^CapEff:\s*([\da-f]+)$/m.exec(status)?.[1];
  return mask === undefined ? undefined : ((BigInt(`0x${mask}`) >> CAPABILITIES[name]) & 1n) === 1n;
}

/** Whether this process may take an adapter for itself. */
export function isPrivileged(): boolean {
  return hasCapability('cap_net_admin', readFileSync('/proc/self/status', 'utf8')) === true;
}

/** The command that gives this Node these capabilities. */
export function setcap(capabilities: string, path = process.execPath): string {
  const quoted = /^[\w/.@+-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;
  return `sudo setcap ${capabilities}+eip ${quoted}`;
}

/** Ends a sentence that begins "Cannot use hci0: ". `needed` is what the call that failed takes. */
export function explain(error: unknown, needed = 'cap_net_raw'): string {
  if (error instanceof GattkitError) return error.message;
  switch (codeOf(error)) {
    case 'EAFNOSUPPORT':
    case 'EPROTONOSUPPORT':
      return 'this kernel, or this container, has no Bluetooth support.';
    case 'ENODEV':
    case 'EPIPE':
    case 'EBADFD':
      return 'it has been unplugged.';
    case 'ENETDOWN':
      return 'it is switched off.';
    case 'ERFKILL':
      return 'it is blocked. Run "rfkill unblock bluetooth".';
    case 'EBUSY':
    case 'EUSERS':
      return 'another program has it to itself.';
    case 'EPERM':
    case 'EACCES':
      return `Node lacks the permission. Run as root, or run "${setcap(needed)}".`;
    default:
      return `${messageOf(error)}.`;
  }
}
