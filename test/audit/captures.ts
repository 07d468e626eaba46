// Captures put together from the specifications, with none of gattkit's own code.

import { gattkit, jsonLines, scratchFile } from '../support/command.ts';
import { hex } from '../support/hex.ts';

const bytes = (...parts) =>
  Buffer.concat(parts.map((part) => Buffer.from(typeof part === 'string' ? hex(part) : part)));
const u16 = (value) => [value & 0xff, value >> 8];
export const u32 = (value, little = false) => {
  const field = Buffer.alloc(4);
  field.writeUInt32BE(value);
  return little ? field.reverse() : field;
};

/** A packet is its direction and its H4 bytes. Given a `keep`, it is cut short as by a filter. */
export const sent = (...parts) => ({ sent: true, h4: bytes(...parts) });
export const received = (...parts) => ({ sent: false, h4: bytes(...parts) });

/** The packets of one connection. Each method returns a list, which `btsnoop` and the others flatten. */
export function link({ handle = 0x40, address = 'c0:00:00:00:00:01', fragment = 251, role = 0 } = {}) {
  const peer = hex(address.replaceAll(':', '')).reverse();
  const l2cap = (direction, channel, ...parts) => {
    const frame = bytes(u16(bytes(...parts).length), u16(channel), ...parts);
    return Array.from({ length: Math.ceil(frame.length / fragment) }, (_, index) => {
      const data = frame.subarray(index * fragment, (index + 1) * fragment);
      const boundary = index > 0 ? 0x1000 : direction === sent ? 0 : 0x2000;
      return direction('02', u16(handle | boundary), u16(data.length), data);
    });
  };
  const ask = (...parts) => l2cap(sent, 4, ...parts);
  const answer = (...parts) => l2cap(received, 4, ...parts);
  const error = (opcode, attribute, code) => answer('01', [opcode], u16(attribute), [code]);
  return {
    l2cap,
    ask,
    answer,
    error,
    advertise: (name) => {
      const data = bytes([Buffer.byteLength(name) + 1, 9], Buffer.from(name));
      const report = bytes('0d 01 1300 01', peer, '01 00 ff 7f c4 0000 00 000000000000', [data.length], data);
      return [received('04 3e', [report.length], report)];
    },
    connect: () => [received('04 3e 1f 0a 00', u16(handle), [role, 1], peer, Buffer.alloc(12), '1800 0000 9001 00')],
    disconnect: () => [received('04 05 04 00', u16(handle), '13')],
    mtu: (ours, theirs) => [ask('02', u16(ours)), answer('03', u16(theirs))],
    /** The service fff0, with fff1 at handle 0x12 and its 0x2902 at 0x13. */
    discover: () => [
      [ask('10 0100 ffff 0028'), answer('11 06 1000 1f00 f0ff'), ask('10 2000 ffff 0028'), error(0x10, 0x20, 0x0a)],
      [ask('08 1000 1f00 0328'), answer('09 07 1100 1c 1200 f1ff'), ask('08 1200 1f00 0328'), error(8, 0x12, 0x0a)],
      [ask('04 1300 1f00'), answer('05 01 1300 0229'), ask('04 1400 1f00'), error(4, 0x14, 0x0a)],
    ],
    write: (attribute, value, refusal) => [
      ask('12', u16(attribute), value),
      refusal ? error(0x12, attribute, refusal) : answer('13'),
    ],
    command: (attribute, value) => ask('52', u16(attribute), value),
    prepare: (attribute, offset, part) => [
      ask('16', u16(attribute), u16(offset), part),
      answer('17', u16(attribute), u16(offset), part),
    ],
    execute: (flags = '01') => [ask('18', flags), answer('19')],
  };
}

/** What Delphi transmits for a u32, a u64 and a u32. */
export const BUG = ['44 33 22 11', '08 07 06 05 04 03 02 01', 'dd cc bb aa 04 03 02 01'];

/** 2024-01-02T03:04:05.6785Z, the time of every packet. */
const MICROSECONDS = 1_704_164_645_678_500n;

const monitorHeader = ({ sent, h4, index = 0 }) => index * 0x10000 + { 1: 2, 4: 3, 2: sent ? 4 : 5 }[h4[0]];

export function btsnoop(packets, datalink = 1002) {
  const time = Buffer.alloc(8);
  time.writeBigUInt64BE(0x00dcddb30f2f8000n + MICROSECONDS);
  const records = packets.flat(9).map((packet) => {
    const data = packet.h4.subarray(datalink === 1002 ? 0 : 1);
    const kept = data.subarray(0, packet.keep);
    const flags = datalink === 2001 ? monitorHeader(packet) : (packet.sent ? 0 : 1) + (packet.h4[0] === 2 ? 0 : 2);
    return Buffer.concat([u32(data.length), u32(kept.length), u32(flags), u32(0), time, kept]);
  });
  return Buffer.concat([Buffer.from('btsnoop\0'), u32(1), u32(datalink), ...records]);
}

function linkData(packet, linkType) {
  if (linkType === 254) return bytes(u32(monitorHeader(packet)), packet.h4.subarray(1));
  return linkType === 201 ? bytes(u32(packet.sent ? 0 : 1), packet.h4) : packet.h4;
}

export function pcap(packets, linkType = 201, little = true) {
  const words = (...values) => bytes(...values.map((value) => u32(Number(value), little)));
  const records = packets.flat(9).map((packet) => {
    const data = linkData(packet, linkType);
    return bytes(words(MICROSECONDS / 1_000_000n, MICROSECONDS % 1_000_000n, data.length, data.length), data);
  });
  return bytes(words(0xa1b2c3d4), little ? '0200 0400' : '0002 0004', words(0, 0, 0xffff, linkType), ...records);
}

/** Big-endian, which editcap never writes here. A packet's `index` is its interface, and a `block` goes in as it is. */
export function pcapng(packets, linkTypes = [201]) {
  const block = (type, ...parts) => {
    const body = bytes(...parts, Buffer.alloc(-bytes(...parts).length & 3));
    return bytes(u32(type), u32(body.length + 12), body, u32(body.length + 12));
  };
  const time = Buffer.alloc(8);
  time.writeBigUInt64BE(MICROSECONDS * 1000n);
  return bytes(
    block(0x0a0d0d0a, '1a2b3c4d 0001 0000 ffffffffffffffff'),
    ...linkTypes.map((type) => block(1, u16(type).reverse(), '0000 00000000', '0009 0001 09000000 00000000')),
    ...packets.flat(9).map((packet) => {
      if (packet.block) return block(...packet.block);
      const data = linkData(packet, linkTypes[packet.index ?? 0]);
      return block(6, u32(packet.index ?? 0), time, u32(data.length), u32(data.length), data);
    }),
  );
}

export const withEach = (fields, packets) => packets.flat(9).map((packet) => ({ ...packet, ...fields }));

/** Audits a file with the built command, and parses its `--json`. */
export async function auditFile(file, ...flags) {
  const { code, stdout, stderr } = await gattkit(['audit', file, '--json', ...flags]);
  const records = jsonLines(stdout);
  const findings = records.filter((record) => record.finding);
  return { code, stderr, findings, operations: records.filter((record) => record.operation) };
}

export const audit = (packets, ...flags) => auditFile(scratchFile('capture', btsnoop(packets)), ...flags);
