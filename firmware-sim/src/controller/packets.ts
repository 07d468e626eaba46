import { concatBytes, u16Bytes } from '@gattkit/core/bytes/bytes.ts';
import { type TypedAddress, typedAddressToBytes } from '@gattkit/core/hci/address.ts';
import { HciEvent, LeEvent, PacketType } from '@gattkit/core/hci/constants.ts';
import type { DataLength } from '@gattkit/core/hci/link-layer.ts';

// The events that the virtual controller sends, Core specification Vol 4 Part E 7.7.

/** The host may send one more command. */
const CREDITS = 1;
const CENTRAL = 0;

export const zeros = (count: number): number[] => new Array<number>(count).fill(0);

export const featureBytes = (bits: number): number[] => [...u16Bytes(bits), ...zeros(6)];

export function dataLengthBytes({ octets, time }: DataLength): number[] {
  return [octets, time].flatMap(u16Bytes);
}

export function event(code: number, parameters: readonly number[]): Uint8Array {
  return concatBytes([[PacketType.event, code, parameters.length], parameters]);
}

export function commandComplete(opcode: number, status: number, result: readonly number[] = []): Uint8Array {
  return event(HciEvent.commandComplete, [CREDITS, ...u16Bytes(opcode), status, ...result]);
}

export function commandStatus(opcode: number, status: number): Uint8Array {
  return event(HciEvent.commandStatus, [status, CREDITS, ...u16Bytes(opcode)]);
}

/** The interval in units of 1.25 ms, no latency, and a supervision timeout of 4 s. */
export function linkParameters(interval = 7.5): number[] {
  return [...u16Bytes(Math.max(6, Math.round(interval / 1.25))), 0, 0, ...u16Bytes(400)];
}

/** The enhanced form adds two private addresses, which are zeros where the controller resolves none. */
export function connectionComplete(
  enhanced: boolean,
  {
    status,
    handle = 0,
    peer,
    interval,
  }: { status: number; handle?: number; peer: TypedAddress; interval?: number | undefined },
): Uint8Array {
  return event(HciEvent.le, [
    enhanced ? LeEvent.enhancedConnectionComplete : LeEvent.connectionComplete,
    status,
    ...u16Bytes(handle),
    CENTRAL,
    ...typedAddressToBytes(peer),
    ...zeros(enhanced ? 12 : 0),
    ...linkParameters(interval),
    0,
  ]);
}
