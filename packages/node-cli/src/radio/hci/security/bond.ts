import { FileError } from '@gattkit/core/errors.ts';
import { decodeFile } from '@gattkit/core/file/encoding.ts';
import { tryParseAddress, type TypedAddress } from '@gattkit/core/hci/address.ts';
import type { LinkKey } from '@gattkit/core/smp/party.ts';

const VERSION = 1;

/** What is kept of a pairing. */
export interface StoredBond {
  /** Its identity address. */
  readonly device: TypedAddress;
  /** The address that the device knows us by. */
  readonly host: TypedAddress;
  readonly name: string | undefined;
  readonly key: LinkKey;
  /** Resolves the device's private addresses. */
  readonly irk: Uint8Array | undefined;
}

export function formatBond({ device, host, name, key, irk }: StoredBond): string {
  const hex = (bytes: Uint8Array): string => Buffer.from(bytes).toString('hex');
  const fields = {
    version: VERSION,
    name,
    address: device.address,
    addressType: device.addressType,
    hostAddress: host.address,
    hostAddressType: host.addressType,
    ltk: hex(key.value),
    ediv: key.ediv,
    rand: hex(key.rand),
    authenticated: key.authenticated,
    irk: irk && hex(irk),
  };
  return `${JSON.stringify(fields, undefined, 2)}\n`;
}

/** Throws `FileError`, which never quotes the file. By hand, since every connection may read one and zod loads slowly. */
export function parseBond(content: Uint8Array, file: string): StoredBond {
  const damaged = (what: string): never => {
    throw new FileError(`This bond is damaged: ${what}. Delete the file, and pair again.`, { file });
  };
  const fields = tryParseObject(content, file) ?? damaged('it is not a JSON object');
  const field = <Value>(key: string, read: Reader<Value>): Value =>
    read(fields[key]) ?? damaged(`"${key}" is missing or wrong`);
  const optional = <Value>(key: string, read: Reader<Value>): Value | undefined =>
    key in fields ? field(key, read) : undefined;

  const version = field('version', whole(1, Infinity));
  if (version > VERSION)
    throw new FileError(`This bond has version ${version}, and this gattkit reads ${VERSION}. Upgrade it.`, { file });
  return {
    device: { address: field('address', address), addressType: field('addressType', addressType) },
    host: { address: field('hostAddress', address), addressType: field('hostAddressType', addressType) },
    name: optional('name', text),
    key: {
      value: field('ltk', bytes(16)),
      ediv: field('ediv', whole(0, 0xffff)),
      rand: field('rand', bytes(8)),
      authenticated: field('authenticated', (value) => (typeof value === 'boolean' ? value : undefined)),
    },
    irk: optional('irk', bytes(16)),
  };
}

function tryParseObject(content: Uint8Array, file: string): Record<string, unknown> | undefined {
  try {
    const parsed: unknown = JSON.parse(decodeFile(content, file));
    return parsed instanceof Object ? (parsed as Record<string, unknown>) : undefined;
  } catch {
    return undefined;
  }
}

type Reader<Value> = (value: unknown) => Value | undefined;

const text: Reader<string> = (value) => (typeof value === 'string' ? value : undefined);
const address: Reader<string> = (value) => tryParseAddress(text(value) ?? '');
const addressType: Reader<TypedAddress['addressType']> = (value) =>
  value === 'public' || value === 'random' ? value : undefined;

function whole(min: number, max: number): Reader<number> {
  return (value) =>
    typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max ? value : undefined;
}

function bytes(length: number): Reader<Uint8Array> {
  const form = new RegExp(`^[\\da-f]{${2 * length}}$`, 'i');
  return (value) =>
    typeof value === 'string' && form.test(value) ? new Uint8Array(Buffer.from(value, 'hex')) : undefined;
}
