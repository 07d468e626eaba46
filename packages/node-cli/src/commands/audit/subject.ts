import type { Access, Connection } from '@gattkit/core/audit/traffic.ts';
import { hexNumber } from '@gattkit/core/bytes/hex.ts';
import type { Codec } from '@gattkit/core/codec/codec.ts';
import { isMessage } from '@gattkit/core/codec/flaws.ts';
import { allowsLength } from '@gattkit/core/codec/lengths.ts';
import { isRaw } from '@gattkit/core/codec/traits.ts';
import { DecodeError } from '@gattkit/core/errors.ts';
import { printable } from '@gattkit/core/text/printable.ts';
import { bytesRecord } from '@gattkit/core/text/record.ts';

// What findings and the list both say: which device, which attribute, and what value.

/** `Pump (c0:11:22:33:44:55)` */
export function describeDevice({ name, address }: Connection): string {
  if (address === undefined) return 'a device that was already connected';
  return name ? `${printable(name)} (${address})` : address;
}

/** `command (fff1) at 0x0009`, or `handle 0x0009` */
export function describeAttribute({ attribute, handle, local }: Access): string {
  const number = hexNumber(handle, 4);
  return `${local ? "this host's " : ''}${attribute ? `${printable(attribute.label)} at ${number}` : `handle ${number}`}`;
}

/** Nothing, unless the bytes are a value of the type. */
export function tryDecode(type: Codec | undefined, bytes: Uint8Array): { type: Codec; value: unknown } | undefined {
  if (type === undefined || isRaw(type) || !(isMessage(type) || allowsLength(type, bytes.length))) return undefined;
  try {
    return { type, value: type.decode(bytes) };
  } catch (error) {
    if (error instanceof DecodeError) return undefined;
    throw error;
  }
}

export function connectionRecord({ number, address, name }: Connection): object {
  return { connection: number, address, device: name };
}

export function accessRecord({ connection, local, handle, attribute, offset, length, bytes }: Access): object {
  return {
    ...connectionRecord(connection),
    local: local || undefined,
    handle,
    characteristic: attribute?.selector,
    uuid: attribute?.uuid,
    offset: offset || undefined,
    ...(bytes ? bytesRecord(bytes) : { length: length || undefined }),
  };
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}
