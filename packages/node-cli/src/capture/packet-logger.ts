import { PacketType } from '@gattkit/core/hci/constants.ts';
import { Damage, type Format, type Source } from './format.ts';
import { emit } from './link-types.ts';

/** A record has a length, which counts all that follows it, then seconds, microseconds, a kind and the data. */
const LENGTH_FIELD = 4;
const TIME_LENGTH = 8;
const KIND_AT = LENGTH_FIELD + TIME_LENGTH;

/** Wireshark reads no longer one. */
const MAX_LENGTH = TIME_LENGTH + 0x40000;

/** By kind. The others hold audio, or from 0xF0 on the system's notes. */
const PACKETS: readonly (readonly [type: number, sent: boolean])[] = [
  [PacketType.command, true],
  [PacketType.event, false],
  [PacketType.acl, true],
  [PacketType.acl, false],
];

/** The `.pklg` files of Apple's PacketLogger, in either byte order. */
export class PacketLogger implements Format {
  frames = 0;

  /** The file has no header, so it is known by a first record that makes sense. */
  static detect(source: Source): PacketLogger | undefined {
    const { view } = source;
    const kind = view.getUint8(KIND_AT);
    const little = [true, false].find((order) => {
      const length = view.getUint32(0, order);
      return length > TIME_LENGTH && length <= 0xffff && view.getUint32(8, order) < 1e6;
    });
    return little !== undefined && (kind < 0x10 || kind >= 0xf0) ? new PacketLogger(source, little) : undefined;
  }

  private constructor(
    private readonly source: Source,
    private readonly little: boolean,
  ) {}

  lengthAt(offset: number, end: number): number | undefined {
    if (offset + LENGTH_FIELD > end) return undefined;
    const length = this.#u32(offset);
    if (length < TIME_LENGTH || length > MAX_LENGTH) throw new Damage(`a record claims to be ${length} bytes long`);
    return LENGTH_FIELD + length;
  }

  read(offset: number, length: number): void {
    const time = this.#u32(offset + 4) * 1000 + this.#u32(offset + 8) / 1000;
    const record = { frame: ++this.frames, time, adapter: 0, start: offset + KIND_AT, end: offset + length };
    const packet = PACKETS[this.source.bytes[record.start] ?? 0];
    if (packet) emit(this.source, record, 1, ...packet);
  }

  #u32(offset: number): number {
    return this.source.view.getUint32(offset, this.little);
  }
}
