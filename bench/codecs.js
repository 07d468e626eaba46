// Checked codecs against unchecked ways to do the same. Each contender has a loop of its own, as it would in a program.

import assert from 'node:assert/strict';
import * as restructure from 'restructure';
import { i16, struct, u16, u32, u64, u8 } from '../dist/lib/index.js';
import { compare, row, table, times } from './measure.js';

const COUNT = 10_000;
const MASK = 255;
/** Results go here, so that the compiler cannot drop the work. */
const out = new Array(MASK + 1).fill(null);
const inputs = (make) => Array.from({ length: MASK + 1 }, (_, index) => make(Math.imul(index + 1, 0x9e3779b1) >>> 0));

const packet = struct({ op: u8, id: u16, argument: u32, offset: i16, time: u32 });
const { uint8, uint16le, uint32le, int16le } = restructure;
const theirPacket = new restructure.Struct({
  op: uint8,
  id: uint16le,
  argument: uint32le,
  offset: int16le,
  time: uint32le,
});
const theirHalves = new restructure.Struct({ low: uint32le, high: uint32le });

const numbers = inputs((n) => n);
const bigs = inputs((n) => BigInt(n) * 0x1_0000_0001n);
const records = inputs((n) => ({ op: n & 255, id: n >>> 16, argument: n, offset: n >> 16, time: ~n >>> 0 }));
const [fours, eights, packets] = [numbers.map(u32.encode), bigs.map(u64.encode), records.map(packet.encode)];
const [fourBuffers, eightBuffers, packetBuffers] = [fours, eights, packets].map((list) =>
  list.map((bytes) => Buffer.from(bytes)),
);

function store32(bytes, at, value) {
  bytes[at] = value;
  bytes[at + 1] = value >>> 8;
  bytes[at + 2] = value >>> 16;
  bytes[at + 3] = value >>> 24;
  return bytes;
}
const load32 = (bytes, at) => (bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24)) >>> 0;
const viewOf = (bytes) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

const byHand = {
  encode64: (value) => store32(store32(new Uint8Array(8), 0, Number(value & 0xffff_ffffn)), 4, Number(value >> 32n)),
  decode64: (bytes) => BigInt(load32(bytes, 0)) | (BigInt(load32(bytes, 4)) << 32n),
  encodePacket({ op, id, argument, offset, time }) {
    const bytes = new Uint8Array(13);
    bytes[0] = op;
    bytes[1] = id;
    bytes[2] = id >> 8;
    bytes[7] = offset;
    bytes[8] = offset >> 8;
    return store32(store32(bytes, 3, argument), 9, time);
  },
  decodePacket: (b) => ({
    op: b[0],
    id: b[1] | (b[2] << 8),
    argument: load32(b, 3),
    offset: ((b[7] | (b[8] << 8)) << 16) >> 16,
    time: load32(b, 9),
  }),
};

const withBuffer = {
  encode32(value) {
    const buffer = Buffer.alloc(4);
    buffer.writeUInt32LE(value);
    return buffer;
  },
  encode64(value) {
    const buffer = Buffer.alloc(8);
    buffer.writeBigUInt64LE(value);
    return buffer;
  },
  encodePacket({ op, id, argument, offset, time }) {
    const buffer = Buffer.alloc(13);
    buffer.writeUInt8(op, 0);
    buffer.writeUInt16LE(id, 1);
    buffer.writeUInt32LE(argument, 3);
    buffer.writeInt16LE(offset, 7);
    buffer.writeUInt32LE(time, 9);
    return buffer;
  },
  decodePacket: (b) => ({
    op: b.readUInt8(0),
    id: b.readUInt16LE(1),
    argument: b.readUInt32LE(3),
    offset: b.readInt16LE(7),
    time: b.readUInt32LE(9),
  }),
};

const withView = {
  encode32(value) {
    const bytes = new Uint8Array(4);
    viewOf(bytes).setUint32(0, value, true);
    return bytes;
  },
  encode64(value) {
    const bytes = new Uint8Array(8);
    viewOf(bytes).setBigUint64(0, value, true);
    return bytes;
  },
  encodePacket({ op, id, argument, offset, time }) {
    const bytes = new Uint8Array(13);
    const view = viewOf(bytes);
    view.setUint8(0, op);
    view.setUint16(1, id, true);
    view.setUint32(3, argument, true);
    view.setInt16(7, offset, true);
    view.setUint32(9, time, true);
    return bytes;
  },
  decodePacket(bytes) {
    const v = viewOf(bytes);
    return {
      op: v.getUint8(0),
      id: v.getUint16(1, true),
      argument: v.getUint32(3, true),
      offset: v.getInt16(7, true),
      time: v.getUint32(9, true),
    };
  },
};

const withRestructure = {
  encode64: (value) => theirHalves.toBuffer({ low: Number(value & 0xffff_ffffn), high: Number(value >> 32n) }),
  decode64(bytes) {
    const { low, high } = theirHalves.fromBuffer(bytes);
    return BigInt(low) | (BigInt(high) << 32n);
  },
};

// prettier-ignore
const CASES = [
  ['u32 encode', {
    gattkit() { for (let i = 0; i < COUNT; i++) out[i & MASK] = u32.encode(numbers[i & MASK]); },
    hand() { for (let i = 0; i < COUNT; i++) out[i & MASK] = store32(new Uint8Array(4), 0, numbers[i & MASK]); },
    buffer() { for (let i = 0; i < COUNT; i++) out[i & MASK] = withBuffer.encode32(numbers[i & MASK]); },
    view() { for (let i = 0; i < COUNT; i++) out[i & MASK] = withView.encode32(numbers[i & MASK]); },
    restructure() { for (let i = 0; i < COUNT; i++) out[i & MASK] = uint32le.toBuffer(numbers[i & MASK]); },
  }],
  ['u32 decode', {
    gattkit() { for (let i = 0; i < COUNT; i++) out[i & MASK] = u32.decode(fours[i & MASK]); },
    hand() { for (let i = 0; i < COUNT; i++) out[i & MASK] = load32(fours[i & MASK], 0); },
    buffer() { for (let i = 0; i < COUNT; i++) out[i & MASK] = fourBuffers[i & MASK].readUInt32LE(0); },
    view() { for (let i = 0; i < COUNT; i++) out[i & MASK] = viewOf(fours[i & MASK]).getUint32(0, true); },
    restructure() { for (let i = 0; i < COUNT; i++) out[i & MASK] = uint32le.fromBuffer(fours[i & MASK]); },
  }],
  ['u64 encode', {
    gattkit() { for (let i = 0; i < COUNT; i++) out[i & MASK] = u64.encode(bigs[i & MASK]); },
    hand() { for (let i = 0; i < COUNT; i++) out[i & MASK] = byHand.encode64(bigs[i & MASK]); },
    buffer() { for (let i = 0; i < COUNT; i++) out[i & MASK] = withBuffer.encode64(bigs[i & MASK]); },
    view() { for (let i = 0; i < COUNT; i++) out[i & MASK] = withView.encode64(bigs[i & MASK]); },
    restructure() { for (let i = 0; i < COUNT; i++) out[i & MASK] = withRestructure.encode64(bigs[i & MASK]); },
  }],
  ['u64 decode', {
    gattkit() { for (let i = 0; i < COUNT; i++) out[i & MASK] = u64.decode(eights[i & MASK]); },
    hand() { for (let i = 0; i < COUNT; i++) out[i & MASK] = byHand.decode64(eights[i & MASK]); },
    buffer() { for (let i = 0; i < COUNT; i++) out[i & MASK] = eightBuffers[i & MASK].readBigUInt64LE(0); },
    view() { for (let i = 0; i < COUNT; i++) out[i & MASK] = viewOf(eights[i & MASK]).getBigUint64(0, true); },
    restructure() { for (let i = 0; i < COUNT; i++) out[i & MASK] = withRestructure.decode64(eights[i & MASK]); },
  }],
  ['5-field struct encode', {
    gattkit() { for (let i = 0; i < COUNT; i++) out[i & MASK] = packet.encode(records[i & MASK]); },
    hand() { for (let i = 0; i < COUNT; i++) out[i & MASK] = byHand.encodePacket(records[i & MASK]); },
    buffer() { for (let i = 0; i < COUNT; i++) out[i & MASK] = withBuffer.encodePacket(records[i & MASK]); },
    view() { for (let i = 0; i < COUNT; i++) out[i & MASK] = withView.encodePacket(records[i & MASK]); },
    restructure() { for (let i = 0; i < COUNT; i++) out[i & MASK] = theirPacket.toBuffer(records[i & MASK]); },
  }],
  ['5-field struct decode', {
    gattkit() { for (let i = 0; i < COUNT; i++) out[i & MASK] = packet.decode(packets[i & MASK]); },
    hand() { for (let i = 0; i < COUNT; i++) out[i & MASK] = byHand.decodePacket(packets[i & MASK]); },
    buffer() { for (let i = 0; i < COUNT; i++) out[i & MASK] = withBuffer.decodePacket(packetBuffers[i & MASK]); },
    view() { for (let i = 0; i < COUNT; i++) out[i & MASK] = withView.decodePacket(packets[i & MASK]); },
    restructure() { for (let i = 0; i < COUNT; i++) out[i & MASK] = theirPacket.fromBuffer(packets[i & MASK]); },
  }],
];

const plain = (result) =>
  ArrayBuffer.isView(result) ? [...result] : typeof result === 'object' ? { ...result } : result;

table('Codecs', 'Work', 'gattkit', 'Against unchecked stores', 'Buffer', 'DataView', 'restructure');
for (const [name, contenders] of CASES) {
  const results = Object.values(contenders).map((run) => (run(), out.map(plain)));
  for (const result of results) assert.deepEqual(result, results[0], `The contenders disagree on ${name}.`);

  const { gattkit, hand, buffer, view, restructure: library } = await compare(100, contenders);
  const ratios = [hand, buffer, view, library].map((time) => times(gattkit / time));
  row(name, `${((gattkit / COUNT) * 1e6).toFixed(1)} ns`, ...ratios);
}
