import { PacketType } from '@gattkit/core/hci/constants.ts';
import { Damage, type Format, type Source, Unsupported } from './format.ts';
import { emit, emitMonitored } from './link-types.ts';

export const BTSNOOP_MAGIC = 'btsnoop\0';
export const FILE_HEADER_LENGTH = 16;
export const RECORD_HEADER_LENGTH = 24;
export const Datalink = { unencapsulated: 1001, h4: 1002, monitor: 2001 } as const;
export const Flag = { received: 1, control: 2 } as const;

/** btsnoop counts microseconds from the year 0. */
export const UNIX_EPOCH = 0x00dcddb30f2f8000n;
const EPOCH_HIGH = Number(UNIX_EPOCH >> 32n);
const EPOCH_LOW = Number(UNIX_EPOCH & 0xffffffffn);

/** A type byte, an ACL header and the most data that it can announce. */
const MAX_PACKET_LENGTH = 1 + 4 + 0xffff;

const OTHER_DATALINKS: Readonly<Record<number, string>> = { 1003: 'BCSP', 1004: 'H5', 2002: "BlueZ's simulator" };

/** Android's snoop log, and what btmon and hcidump write. */
export class Btsnoop implements Format {
  frames = 0;
  #datalink: number | undefined;

  constructor(private readonly source: Source) {}

  lengthAt(offset: number, end: number): number | undefined {
    if (this.#datalink === undefined) return FILE_HEADER_LENGTH;
    if (offset + RECORD_HEADER_LENGTH > end) return undefined;
    const length = this.source.view.getUint32(offset + 4);
    if (length > MAX_PACKET_LENGTH) throw new Damage(`a packet claims to be ${length} bytes long`);
    return RECORD_HEADER_LENGTH + length;
  }

  read(offset: number, length: number): void {
    const { source } = this;
    const { view, bytes } = source;
    if (this.#datalink === undefined) {
      this.#datalink = checkedDatalink(view.getUint32(offset + 8), view.getUint32(offset + 12));
      return;
    }
    const flags = view.getUint32(offset + 8);
    const micros = (view.getUint32(offset + 16) - EPOCH_HIGH) * 2 ** 32 + (view.getUint32(offset + 20) - EPOCH_LOW);
    const start = offset + RECORD_HEADER_LENGTH;
    const record = { frame: ++this.frames, time: micros / 1000, adapter: 0, start, end: offset + length };
    const sent = (flags & Flag.received) === 0;
    if (this.#datalink === Datalink.h4) emit(source, record, 1, bytes[start] ?? 0, sent);
    else if (this.#datalink === Datalink.monitor) emitMonitored(source, record, 0, flags);
    else if (flags & Flag.control) emit(source, record, 0, sent ? PacketType.command : PacketType.event, sent);
    else emit(source, record, 0, PacketType.acl, sent);
  }
}

function checkedDatalink(version: number, datalink: number): number {
  if (version !== 1) throw new Unsupported(`This is btsnoop version ${version}, and only version 1 is known.`);
  if (Object.values<number>(Datalink).includes(datalink)) return datalink;
  throw new Unsupported(
    `This btsnoop file holds ${OTHER_DATALINKS[datalink] ?? 'unknown'} packets (datalink ${datalink}), ` +
      "not HCI (1001), H4 (1002) or btmon's (2001).",
  );
}
