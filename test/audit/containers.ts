// More files put together from their specifications: PacketLogger's, the nRF Sniffer's and zip.

import { crc32, deflateRawSync } from 'node:zlib';
import { hex } from '../support/hex.ts';
import { pcapng, u32 } from './captures.ts';

const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(typeof part === 'string' ? hex(part) : part)));
const le16 = (value) => [value & 0xff, (value >> 8) & 0xff];
const le32 = (value) => u32(value, true);

/** It starts with one of the system's notes, as real ones do. */
export function packetLogger(packets, little = true) {
  const record = (kind, data) =>
    join(...[data.length + 9, 1_704_164_645, 678_500].map((word) => u32(word, little)), [kind], data);
  const kindOf = ({ sent, h4 }) => ({ 1: 0, 4: 1, 2: sent ? 2 : 3 })[h4[0]];
  const records = packets.flat(9).map((packet) => record(kindOf(packet), packet.h4.subarray(1)));
  return join(record(0xfc, Buffer.from('Product: iPhone')), ...records);
}

/** From an object of paths and contents. */
export function zip(files) {
  const [entries, directory] = [[], []];
  for (const [path, content] of Object.entries(files)) {
    const [name, plain] = [Buffer.from(path), Buffer.from(content)];
    const packed = deflateRawSync(plain);
    const sizes = join(...[crc32(plain), packed.length, plain.length].map(le32));
    const fields = join('1400 0000 0800 0000 2100', sizes, le16(name.length), '0000');
    directory.push(join('504b0102 1400', fields, Buffer.alloc(10), le32(join(...entries).length), name));
    entries.push(join('504b0304', fields, name, packed));
  }
  const [body, table, count] = [join(...entries), join(...directory), le16(entries.length)];
  return join(body, table, '504b0506 00000000', count, count, le32(table.length), le32(body.length), '0000');
}

const [ADVERTISING, ACCESS, DEVICE] = ['d6be898e', '550bd165', '0100000000c0'];
const EMPTY = { content: 1, payload: Buffer.alloc(0) };

/** A packet of the link layer's own, to stand among those of `link()`. */
export const control = (sent, payload) => ({ sent, content: 3, payload: join(payload) });

/**
 * What is on the air when a central connects to Pump and these packets cross: one exchange in each connection event,
 * with an empty packet from the side that has nothing to send. A packet with `repeats` goes unacknowledged that often.
 */
export function onAir(packets) {
  const advertising = (header, ...parts) => ({ access: ADVERTISING, event: 0, header, payload: join(...parts) });
  const air = [
    advertising(0x40, DEVICE, '05 09', Buffer.from('Pump')),
    advertising(0xc5, '0200000000c0', DEVICE, ACCESS, '555555 01 0000 1800 0000 9001 ffffffff1f 05'),
  ];
  const acl = ({ h4, ...rest }) => ({ ...rest, content: h4[2] & 0x10 ? 1 : 2, payload: h4.subarray(5) });
  let [event, turn] = [0, 0];
  for (const packet of packets.flat(9).map((each) => (each.h4 ? acl(each) : each))) {
    const [central, peripheral] = packet.sent ? [packet, EMPTY] : [EMPTY, packet];
    // The central does not hear the reply, and so both are sent again as they were.
    for (let left = packet.repeats ?? 0; left >= 0; left--, event++) {
      const data = (side, sent, expects) => {
        return { ...side, sent, access: ACCESS, event, header: side.content | (expects << 2) | (turn << 3) };
      };
      air.push(data(central, true, turn), data(peripheral, false, turn ^ 1));
    }
    turn ^= 1;
  }
  return air;
}

/** What an nRF Sniffer saves of the packets that it heard. `keep` is a display filter, which acts after its numbering. */
export function sniffed(heard, { keep = () => true, version = 3, coded = false } = {}) {
  const records = heard.map((packet, counter) => {
    const { access, event, header, payload, sent, badCrc, cipher } = packet;
    const secrecy = { enciphered: 4, deciphered: 12 }[cipher] ?? 0;
    const flags = (badCrc ? 0 : 1) | (sent ? 2 : 0) | secrecy | (coded ? 0x20 : 0);
    const channel = access === ADVERTISING ? 37 : 5;
    const link = join(access, coded ? '00' : '', [header, payload.length], payload, '000000');
    const body = join([10, flags, channel, 60], le16(event), le32(counter * 500), link);
    const id = version === 3 && access === ADVERTISING ? 2 : 6;
    const length = version === 1 ? [6, body.length] : le16(body.length);
    return keep(packet) ? [{ h4: join('00', length, [version], le16(counter), [id], body) }] : [];
  });
  return pcapng(records, [272]);
}
