import { Damage, type Format, MAX_RECORD_LENGTH, type Source } from './format.ts';
import { linkReader, unsupportedLink } from './link-readers.ts';
import type { LinkReader } from './link-types.ts';

export const SECTION_HEADER = 0x0a0d0d0a;
const BYTE_ORDER_MAGIC = 0x1a2b3c4d;
const Block = { interface: 1, oldPacket: 2, simplePacket: 3, packet: 6 } as const;

/** Journal entries and custom blocks hold no packet, but Wireshark gives them frame numbers. */
const OTHER_FRAMES: readonly number[] = [9, 0xbad, 0x40000bad];

/** A type, and the length before and after the body. */
const MIN_BLOCK_LENGTH = 12;
const TIME_RESOLUTION_OPTION = 9;
const MAX_INTERFACES = 0x10000;

interface Interface {
  readonly link: LinkReader | undefined;
  readonly ticksPerSecond: number;
}

/** Wireshark's own format. Packets of other interfaces than Bluetooth ones are counted and passed over. */
export class Pcapng implements Format {
  frames = 0;
  #little = true;
  #interfaces: Interface[] = [];
  #hasBluetooth = false;
  #otherLinkType: number | undefined;

  constructor(private readonly source: Source) {}

  lengthAt(offset: number, end: number): number | undefined {
    if (offset + MIN_BLOCK_LENGTH > end) return undefined;
    if (this.#u32(offset) === SECTION_HEADER) {
      this.#little = this.source.view.getUint32(offset + 8, true) === BYTE_ORDER_MAGIC;
      if (this.#u32(offset + 8) !== BYTE_ORDER_MAGIC) throw new Damage('a section does not state its byte order');
    }
    const length = this.#u32(offset + 4);
    if (length < MIN_BLOCK_LENGTH || length % 4 !== 0 || length > MAX_RECORD_LENGTH)
      throw new Damage(`a block claims to be ${length} bytes long`);
    return length;
  }

  read(offset: number, length: number): void {
    const type = this.#u32(offset);
    const body = offset + 8;
    const end = offset + length - 4;
    if (this.#u32(end) !== length) throw new Damage('a block does not end where it says');
    if (type === Block.packet || type === Block.oldPacket) {
      if (body + 20 > end || body + 20 + this.#u32(body + 12) > end) throw new Damage('a packet overruns its block');
      const ticks = this.#u32(body + 4) * 2 ** 32 + this.#u32(body + 8);
      const index = type === Block.packet ? this.#u32(body) : this.#u16(body);
      this.#packet(index, ticks, body + 20, body + 20 + this.#u32(body + 12));
    } else if (type === Block.simplePacket) {
      this.#packet(0, 0, body + 4, Math.min(end, body + 4 + this.#u32(body)));
    } else if (type === Block.interface) {
      this.#addInterface(body, end);
    } else if (type === SECTION_HEADER) {
      this.#interfaces = [];
    } else if (OTHER_FRAMES.includes(type)) {
      this.frames++;
    }
  }

  finish(): void {
    if (!this.#hasBluetooth && this.#otherLinkType !== undefined) throw unsupportedLink(this.#otherLinkType);
  }

  #packet(adapter: number, ticks: number, start: number, end: number): void {
    const described = this.#interfaces[adapter];
    if (described === undefined) throw new Damage(`a packet is from interface ${adapter}, which is not described`);
    const frame = ++this.frames;
    described.link?.(this.source, { frame, time: ticks / (described.ticksPerSecond / 1000), adapter, start, end });
  }

  #addInterface(body: number, end: number): void {
    if (this.#interfaces.length === MAX_INTERFACES) throw new Damage(`it has over ${MAX_INTERFACES} interfaces`);
    const linkType = this.#u16(body);
    const link = linkReader(linkType);
    if (link) this.#hasBluetooth = true;
    else this.#otherLinkType ??= linkType;

    let ticksPerSecond = 1e6;
    for (let option = body + 8; option + 4 < end; option += 4 + Math.ceil(this.#u16(option + 2) / 4) * 4) {
      if (this.#u16(option) !== TIME_RESOLUTION_OPTION) continue;
      const resolution = this.source.view.getUint8(option + 4);
      ticksPerSecond = resolution & 0x80 ? 2 ** (resolution & 0x7f) : 10 ** resolution;
    }
    this.#interfaces.push({ link, ticksPerSecond });
  }

  #u16(offset: number): number {
    return this.source.view.getUint16(offset, this.#little);
  }

  #u32(offset: number): number {
    return this.source.view.getUint32(offset, this.#little);
  }
}
