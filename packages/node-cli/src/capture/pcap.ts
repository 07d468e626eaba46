import { Damage, type Format, MAX_RECORD_LENGTH, type Source } from './format.ts';
import { linkReader, unsupportedLink } from './link-readers.ts';
import type { LinkReader } from './link-types.ts';

const FILE_HEADER_LENGTH = 24;
const RECORD_HEADER_LENGTH = 16;

/** By magic number, how many of the clock's ticks make a millisecond. */
const TICKS: Readonly<Record<number, number>> = { 0xa1b2c3d4: 1e3, 0xa1b23c4d: 1e6 };

/** The classic format of tcpdump, in either byte order. */
export class Pcap implements Format {
  frames = 0;
  #link: LinkReader | undefined;

  /** If the file starts as one. */
  static detect(source: Source): Pcap | undefined {
    for (const little of [true, false]) {
      const ticks = TICKS[source.view.getUint32(0, little)];
      if (ticks) return new Pcap(source, little, ticks);
    }
    return undefined;
  }

  private constructor(
    private readonly source: Source,
    private readonly little: boolean,
    private readonly ticks: number,
  ) {}

  lengthAt(offset: number, end: number): number | undefined {
    if (this.#link === undefined) return FILE_HEADER_LENGTH;
    if (offset + RECORD_HEADER_LENGTH > end) return undefined;
    const length = RECORD_HEADER_LENGTH + this.#u32(offset + 8);
    if (length > MAX_RECORD_LENGTH) throw new Damage(`a record claims to be ${length} bytes long`);
    return length;
  }

  read(offset: number, length: number): void {
    if (this.#link === undefined) {
      // The upper half describes checksums.
      const linkType = this.#u32(offset + 20) & 0xffff;
      this.#link = linkReader(linkType);
      if (this.#link === undefined) throw unsupportedLink(linkType);
      return;
    }
    const time = this.#u32(offset) * 1000 + this.#u32(offset + 4) / this.ticks;
    const start = offset + RECORD_HEADER_LENGTH;
    this.#link(this.source, { frame: ++this.frames, time, adapter: 0, start, end: offset + length });
  }

  #u32(offset: number): number {
    return this.source.view.getUint32(offset, this.little);
  }
}
