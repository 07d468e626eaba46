import { uuidFromBytes } from '@gattkit/core/att/uuid.ts';

const ATT = 4;
const MTU = 517;
const UNLIKELY = 0x0e;
const u16 = (number) => [number & 0xff, number >> 8];

/**
 * bluetoothd's ATT client (src/shared/att.c and gatt-client.c in BlueZ 5.66), straight onto a peripheral. Each call
 * rejects with an ATT code. A demand for security is never passed on the first time: `secure()` pairs, and the request is made again, or else the link ends.
 */
export function attClient(peripheral, { onValue, onDrop, secure }) {
  const [commands, requests] = [[], []];
  let pending;
  let open = true;
  let secured = false;
  const air = peripheral.accept({
    send: (channel, payload) => channel === ATT && setImmediate(() => open && receive(Buffer.from(payload))),
    drop: () => setImmediate(() => open && onDrop()),
  });

  /** Commands go first, one for each turn of the loop, and a queue that is closed loses them. */
  function pump() {
    if (!open) return;
    if (commands.length > 0) {
      air.receive(ATT, commands.shift());
      setTimeout(pump);
    } else if (!pending && (pending = requests.shift())) air.receive(ATT, pending.pdu);
  }

  async function receive(pdu) {
    if (pdu[0] === 0x1b || pdu[0] === 0x1d) {
      onValue(pdu.readUInt16LE(1), pdu.subarray(3));
      if (pdu[0] === 0x1d) air.receive(ATT, Uint8Array.of(0x1e));
      return;
    }
    const request = pending;
    if (pdu[0] !== 1) request.resolve(pdu.subarray(1));
    else if (![0x05, 0x0f].includes(pdu[4]) || secured) request.reject(pdu[4]);
    else if ((secured = await secure())) requests.unshift(request);
    else return onDrop();
    pending = undefined;
    setImmediate(pump);
  }

  const request = (...bytes) =>
    new Promise((resolve, reject) => {
      if (!open) return reject(UNLIKELY);
      requests.push({ pdu: Uint8Array.from(bytes), resolve, reject });
      if (commands.length === 0) pump();
    });

  /** The records of one of the requests that search a range. */
  async function sweep(opcode, start, end, type, lastAt = 0) {
    const records = [];
    while (start <= end) {
      const response = await request(opcode, ...u16(start), ...u16(end), ...(type ? u16(type) : [])).catch(
        () => undefined,
      );
      if (!response) break;
      const size = type ? response[0] : response[0] === 1 ? 4 : 18;
      for (let at = 1; at < response.length; at += size) records.push(response.subarray(at, at + size));
      start = records.at(-1).readUInt16LE(lastAt) + 1;
    }
    return records;
  }

  const client = {
    mtu: 23,
    async exchangeMtu() {
      client.mtu = Math.min(MTU, (await request(0x02, ...u16(MTU))).readUInt16LE(0));
    },
    async services() {
      return (await sweep(0x10, 1, 0xffff, 0x2800, 2)).map((record) => ({
        handle: record.readUInt16LE(0),
        end: record.readUInt16LE(2),
        uuid: uuidFromBytes(record.subarray(4)),
      }));
    },
    async characteristics({ handle, end }) {
      const records = await sweep(0x08, handle, end, 0x2803);
      const found = [];
      for (const [index, record] of records.entries()) {
        const value = record.readUInt16LE(3);
        const descriptors = await sweep(0x04, value + 1, (records[index + 1]?.readUInt16LE(0) ?? end + 1) - 1);
        found.push({
          handle: record.readUInt16LE(0),
          bits: record[2],
          value,
          uuid: uuidFromBytes(record.subarray(5)),
          descriptors: descriptors.map((each) => ({
            handle: each.readUInt16LE(0),
            uuid: uuidFromBytes(each.subarray(2)),
          })),
        });
      }
      return found;
    },
    async read(handle, offset = 0) {
      const part = await (offset ? request(0x0c, ...u16(handle), ...u16(offset)) : request(0x0a, ...u16(handle)));
      const more = part.length >= client.mtu - 1 && offset + part.length < 512;
      return more ? Buffer.concat([part, await client.read(handle, offset + part.length)]) : part;
    },
    /** Only a reliable write compares what the device echoes. It rejects with `'echo'`. */
    async write(handle, value, reliable) {
      if (!reliable && value.length <= client.mtu - 3) return void (await request(0x12, ...u16(handle), ...value));
      try {
        for (let offset = 0; offset < value.length; offset += client.mtu - 5) {
          const part = Buffer.of(...u16(handle), ...u16(offset), ...value.subarray(offset, offset + client.mtu - 5));
          if (!(await request(0x16, ...part)).equals(part) && reliable) throw 'echo';
        }
      } catch (error) {
        await request(0x18, 0);
        throw error;
      }
      await request(0x18, 1);
    },
    /** With no key to sign with, a signed write goes out with no signature. */
    command(handle, value, signed) {
      if (commands.push(Uint8Array.of(signed ? 0xd2 : 0x52, ...u16(handle), ...value)) === 1) setTimeout(pump);
    },
    /** What is under way fails as if the device had said Unlikely Error. */
    close() {
      open = false;
      for (const each of [pending, ...requests]) each?.reject(UNLIKELY);
      air.closed();
    },
  };
  return client;
}
