import { ADAPTER_GONE } from '@gattkit/core/audit/traffic.ts';
import { PacketType } from '@gattkit/core/hci/constants.ts';
import type { Source } from './format.ts';

/** The opcodes of Linux's monitor channel, which btmon records. */
export const Monitor = {
  newIndex: 0,
  deleteIndex: 1,
  command: 2,
  event: 3,
  aclSent: 4,
  aclReceived: 5,
  closeIndex: 9,
} as const;

const MONITOR_TYPES: Readonly<Record<number, number>> = {
  [Monitor.deleteIndex]: ADAPTER_GONE,
  [Monitor.closeIndex]: ADAPTER_GONE,
  [Monitor.command]: PacketType.command,
  [Monitor.event]: PacketType.event,
  [Monitor.aclSent]: PacketType.acl,
  [Monitor.aclReceived]: PacketType.acl,
};

/** A record's place in the capture, and the extent of its data in the source. */
export interface Extent {
  readonly frame: number;
  readonly time: number;
  readonly adapter: number;
  readonly start: number;
  readonly end: number;
}

/** Passes on the packet that starts `skip` bytes into the record. */
export function emit(source: Source, record: Extent, skip: number, type: number, sent: boolean | undefined): void {
  const { frame, time, adapter, start, end } = record;
  if (start + skip <= end)
    source.onPacket({ frame, time, adapter, type, sent, bytes: source.bytes.subarray(start + skip, end) });
}

/** `header` has the adapter's index in its upper half, and the opcode in the lower. */
export function emitMonitored(source: Source, record: Extent, skip: number, header: number): void {
  const opcode = header & 0xffff;
  const type = MONITOR_TYPES[opcode];
  if (type === undefined) return;
  const { frame, time, adapter, start, end } = record;
  const indexed = { frame, time, adapter: adapter * 0x10000 + (header >>> 16), start, end };
  emit(source, indexed, skip, type, opcode === Monitor.aclSent || opcode === Monitor.command);
}

export type LinkReader = (source: Source, record: Extent) => void;
