import { MAX_VALUE_LENGTH, MIN_MTU, VALUE_HEADER_LENGTH } from '../att/limits.ts';
import type { Codec } from '../codec/codec.ts';
import { type DirectedTypes, type Direction, typeFor } from '../codec/direction.ts';
import { firstMessage } from '../codec/message.ts';
import { MAX_MESSAGE_LENGTH, Reassembler } from '../codec/reassembler.ts';
import { showsEnd } from '../codec/traits.ts';
import { FieldError, UsageError, ValueError } from '../errors.ts';
import { checkLength } from './declared-type.ts';

export interface Framed {
  /** `stream`: a message may span packets, and a packet may hold several. Without it, a packet is a value. */
  readonly framing?: 'stream' | undefined;
}

type Stated = (DirectedTypes & Framed) | undefined;

/** The type that cuts a characteristic's bytes into messages, if they are a stream. */
export function framingType(stated: Stated, direction: Direction): Codec | undefined {
  return stated?.framing && direction !== 'read' ? typeFor(stated, direction) : undefined;
}

export function longestValue(framed: Framed | undefined): number {
  return framed?.framing ? MAX_MESSAGE_LENGTH : MAX_VALUE_LENGTH;
}

export function checkShowsEnd(type: Codec): void {
  if (showsEnd(type)) return;
  throw new UsageError(
    `A stream needs a type that shows where a message ends, and ${type.name} does not. ` +
      'Give it a fixed size, a length field or a terminator.',
  );
}

/** A message in packets that fit the MTU, or the least that there is if it is not known. */
export function packetsOf(message: Uint8Array, mtu = MIN_MTU): Uint8Array[] {
  const room = Math.min(mtu - VALUE_HEADER_LENGTH, MAX_VALUE_LENGTH);
  const count = Math.max(Math.ceil(message.length / room), 1);
  return Array.from({ length: count }, (_, index) => message.slice(index * room, (index + 1) * room));
}

/** Refuses a write that the profile forbids: a wrong length, or in a stream, whatever is not whole messages. */
export function checkWritten(bytes: Uint8Array, stated: Stated, label: string, advice = ''): void {
  const type = framingType(stated, 'write');
  if (type === undefined) checkLength(bytes, typeFor(stated, 'write'), label, advice);
  for (let rest = bytes; type && rest.length > 0;) {
    const found = firstMessage(type, rest);
    if (found.state !== 'complete') {
      const fault = found.state === 'damaged' ? found.error.message : 'It stops short of the end of one.';
      throw new ValueError(`The profile says that ${label} takes whole messages. ${fault}${advice}`);
    }
    rest = rest.subarray(found.length);
  }
}

/**
 * A warning on a write that `checkWritten` lets through, and that the profile's type would not have made: one with a
 * wrong checksum, say, or outside its limits. It is not refused, as that is how firmware is tried on bad input.
 */
export function misfitNote(bytes: Uint8Array, stated: Stated, label: string): string | undefined {
  const type = typeFor(stated, 'write');
  if (type === undefined) return undefined;
  try {
    for (const message of stated?.framing ? new Reassembler(type).push(bytes) : [{ bytes }])
      type.encode(type.decode(message.bytes));
    return undefined;
  } catch (error) {
    if (!(error instanceof FieldError)) throw error;
    return `By the profile, this is no value for ${label}. ${error.message}`;
  }
}
