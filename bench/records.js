// The records of made-up btsnoop captures.

export const btsnoopHeader = Buffer.from('btsnoop\0\0\0\0\x01\0\0\x03\xea', 'latin1');

let seed = 1;
export const noise = (length) => Array.from({ length }, () => (seed = Math.imul(seed, 1664525) + 1013904223) >>> 24);
const u16 = (value) => [value & 0xff, (value >> 8) & 0xff];

function record(received, packet) {
  const header = Buffer.alloc(24);
  header.writeUInt32BE(packet.length, 0);
  header.writeUInt32BE(packet.length, 4);
  header.writeUInt32BE(Number(received) + (packet[0] === 2 ? 0 : 2), 8);
  header.writeBigUInt64BE(0x00e31e68fdfd8000n, 16);
  return Buffer.concat([header, Buffer.from(packet)]);
}

/** The records of one connection, with ACL packets of 27 bytes. */
export function link(number) {
  const handle = number % 0xf00;
  const event = (code, ...parameters) => record(true, [4, code, parameters.length, ...parameters]);
  const att = (received, ...pdu) => {
    const frame = [...u16(pdu.length), 4, 0, ...pdu];
    return Array.from({ length: Math.ceil(frame.length / 27) }, (_, index) => {
      const data = frame.slice(index * 27, (index + 1) * 27);
      const boundary = index > 0 ? 0x1000 : received ? 0x2000 : 0;
      return record(received, [2, ...u16(handle | boundary), ...u16(data.length), ...data]);
    });
  };
  return {
    connect: () => [
      event(0x3e, 1, 0, ...u16(handle), 0, 1, ...noise(6), 24, 0, 0, 0, 144, 1, 0),
      att(false, 0x02, ...u16(517)),
      att(true, 0x03, ...u16(247)),
      att(false, 0x08, 1, 0, 0xff, 0xff, 0x03, 0x28),
      att(true, 0x09, 7, 0x11, 0, 0x1c, 0x12, 0, 0xf1, 0xff),
    ],
    write: (attribute, value, refusal) => [
      att(false, 0x12, ...u16(attribute), ...value),
      event(0x13, 1, ...u16(handle), 1, 0),
      refusal ? att(true, 0x01, 0x12, ...u16(attribute), refusal) : att(true, 0x13),
    ],
    command: (value) => att(false, 0x52, 0x12, 0, ...value),
    notify: (value) => att(true, 0x1b, 0x15, 0, ...value),
    disconnect: () => event(0x05, 0, ...u16(handle), 0x13),
  };
}
