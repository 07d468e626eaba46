// A large device, and gattkit and bare noble as its clients on the same virtual link.

import { once } from 'node:events';
import { parseProfile, u32 } from '../dist/lib/index.js';
import { connect } from '../dist/lib/node.js';
import { SimulatedDevice, VirtualController } from '../dist/lib/sim.js';
import { bareNoble } from '../test/support/bare-noble.js';

const uuidOf = (number, prefix = '7e57') => `${prefix}${number.toString(16)}-0000-4000-8000-000000000000`;

/** The last characteristic of the last service. */
export const TARGET = { service: uuidOf(0xa0b0), uuid: uuidOf(0xa0b5) };

const GENERIC_ATTRIBUTE = {
  uuid: '1801',
  characteristics: [
    { uuid: '2a05', properties: ['indicate'] },
    { uuid: '2b2a', properties: ['read'] },
  ],
};

/** 12 services of 5 characteristics with 128-bit UUIDs. `hashed` adds Service Changed and a Database Hash. `prefix` starts each UUID. */
export function largeDevice({ name = 'Bench', prefix, hashed = false, ...options } = {}) {
  const properties = ['write', 'writeWithoutResponse', 'notify'];
  const own = Array.from({ length: 12 }, (_, service) => ({
    uuid: uuidOf(0xa000 + service * 16, prefix),
    characteristics: [1, 2, 3, 4, 5].map((index) => ({
      uuid: uuidOf(0xa000 + service * 16 + index, prefix),
      properties,
    })),
  }));
  const services = hashed ? [GENERIC_ATTRIBUTE, ...own] : own;
  return new SimulatedDevice(parseProfile(JSON.stringify({ name, services })), { record: false, ...options });
}

/** A controller that counts the ATT PDUs that its host sends. */
function counting(simulated) {
  const controller = {
    requests: 0,
    open(host) {
      const channel = new VirtualController([simulated]).open(host);
      const send = (packet) => {
        if (packet[0] === 2 && (packet[2] & 0x30) === 0 && packet[7] === 4) controller.requests++;
        channel.send(packet);
      };
      return { send, close: () => channel.close() };
    },
  };
  return controller;
}

/** `named` says whether the client is told which service to look in. */
export async function withGattkit(simulated, { named } = {}) {
  const controller = counting(simulated);
  const device = await connect(simulated.address, { controller });
  const target = device.characteristic(named ? `${TARGET.service}/${TARGET.uuid}` : TARGET.uuid).as(u32);
  return { controller, target, write: (value) => target.write(value), close: () => device.disconnect() };
}

/** Connects to the one device in range, and gives the last characteristic of these services, or of all. */
export async function connectNoble(controller, services = []) {
  const { noble, close } = bareNoble(controller);
  await once(noble, 'stateChange');
  noble.startScanning([], false);
  const [peripheral] = await once(noble, 'discover');
  noble.stopScanning();
  await peripheral.connectAsync();
  const { characteristics } = await peripheral.discoverSomeServicesAndCharacteristicsAsync(services, []);
  return { characteristic: characteristics.at(-1), close };
}

export async function withNoble(simulated, { named } = {}) {
  const controller = counting(simulated);
  const { characteristic, close } = await connectNoble(controller, named ? [TARGET.service.replaceAll('-', '')] : []);
  function write(value) {
    const buffer = Buffer.alloc(4);
    buffer.writeUInt32LE(value);
    return characteristic.writeAsync(buffer, false);
  }
  return { controller, write, close };
}
