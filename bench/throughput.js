// 100 kB of writes without response, against what the link could carry.

import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { parseProfile } from '../dist/lib/index.js';
import { connect, serve } from '../dist/lib/node.js';
import { SimulatedDevice, VirtualController } from '../dist/lib/sim.js';
import { root } from '../scripts/project.js';
import { connectNoble } from './clients.js';
import { row, table, times, verdict } from './measure.js';

/** Ten lines, so that it is whole messages of a stream too. */
const DATA = Buffer.from(Array.from({ length: 10 }, () => `${randomBytes(5000).toString('hex').slice(1)}\n`).join(''));
const MTU = 247;
const [FAST, PLAIN] = [{ dataLength: 251, phy: '2M' }, {}];

const profile = parseProfile(`
name: Bench
services:
  - uuid: fff0
    characteristics:
      - { name: stream, uuid: fff1, properties: [writeWithoutResponse], type: { terminated: utf8, by: 'hex:0a' }, framing: stream }
      - { name: raw, uuid: fff2, properties: [writeWithoutResponse] }
`);

const cut = (size) =>
  Array.from({ length: Math.ceil(DATA.length / size) }, (_, at) => DATA.subarray(at * size, (at + 1) * size));

/**
 * Bytes of values a second, from Core specification Vol 6 Part B 2.1 and 4.1.1 and none of the simulator's code. A
 * write fills the MTU, and with L2CAP's header is cut into packets. Each is answered by an empty one.
 */
function capacity({ dataLength = 27, phy = '1M' }, interval) {
  const air = (payload) => (phy === '2M' ? (2 + 4 + 2 + payload + 3) * 4 : (1 + 4 + 2 + payload + 3) * 8);
  const writes = 10_000;
  let [events, used] = [1, 0];
  for (let write = 0; write < writes; write++) {
    for (let left = MTU + 4; left > 0; left -= dataLength) {
      const exchange = air(Math.min(left, dataLength)) + 150 + air(0) + 150;
      if (used + exchange > interval * 1000) [events, used] = [events + 1, 0];
      used += exchange;
    }
  }
  return (writes * (MTU - 3)) / ((events * interval) / 1000);
}

/** Bytes a second on a new link, from when the controller is given the first write until the device has the last. */
async function rateOf(client, radio, interval) {
  const simulated = new SimulatedDevice(profile, { mtu: MTU, interval, radio });
  let start, end;
  simulated.events$.subscribe(({ type }) => type === 'write' && (end = performance.now()));
  const controller = {
    simulated: true,
    open(host) {
      const channel = new VirtualController([simulated]).open(host);
      const send = (packet) => {
        if (packet[0] === 2 && packet[9] === 0x52) start ??= performance.now();
        channel.send(packet);
      };
      return { send, close: () => channel.close() };
    },
  };
  await client(controller, simulated);
  if (!Buffer.concat(simulated.writes.map(({ bytes }) => bytes)).equals(DATA)) throw new Error('Other bytes arrived.');
  return (DATA.length / (end - start)) * 1000;
}

const library = (name, size) => async (controller, simulated) => {
  const device = await connect(simulated.address, { controller, profile });
  for (const part of cut(size)) await device.characteristic(name).write(part, { response: false });
  await device.disconnect();
};

async function command(controller, simulated) {
  const server = await serve(controller);
  const args = ['write', simulated.address, 'fff2', '--stdin', '--no-response', '--adapter', server.url];
  const child = spawn(process.execPath, ['dist/cli/gattkit.cjs', ...args], { cwd: root, stdio: ['pipe', 'ignore', 2] });
  child.stdin.end(
    cut(MTU - 3)
      .map((part) => `hex:${part.toString('hex')}\n`)
      .join(''),
  );
  await once(child, 'close');
  await server.close();
}

async function noble(controller, simulated) {
  const { characteristic, close } = await connectNoble(controller);
  const parts = cut(MTU - 3);
  for (const part of parts) await characteristic.writeAsync(part, true);
  // It cannot tell when they have left.
  await new Promise((resolve) =>
    simulated.events$.subscribe(() => simulated.writes.length === parts.length && resolve()),
  );
  close();
}

const kB = (rate) => `${(rate / 1000).toFixed(1)} kB/s`;

async function againstCapacity(name, client, radio, interval, rounds = 3) {
  const rates = [];
  while (rates.length < rounds) rates.push(await rateOf(client, radio, interval));
  const [rate, most] = [rates.toSorted((a, b) => a - b)[rounds >> 1], capacity(radio, interval)];
  const share = rate / most;
  row(name, kB(rate), `capacity: ${kB(most)}`, `${(share * 100).toFixed(0)}%`, verdict(share >= 0.9, '≥ 90%'));
  return rate;
}

const loop = library('raw', MTU - 3);
table('100 kB of writes without response', 'Work', 'gattkit', 'Against', 'Ratio', 'Target');
const fast = await againstCapacity('long packets and 2M, 7.5 ms interval', loop, FAST, 7.5);
await againstCapacity('the same, by `gattkit write --stdin`', command, FAST, 7.5);
await againstCapacity('the same, as 10 messages of a stream', library('stream', 10_000), FAST, 7.5);
const bare = await rateOf(noble, FAST, 7.5);
row('the same, beside bare noble', kB(fast), `bare noble: ${kB(bare)}`, times(fast / bare), '');
await againstCapacity('long packets and 2M, 15 ms interval', loop, FAST, 15);
await againstCapacity('long packets and 2M, 30 ms interval', loop, FAST, 30);
await againstCapacity('neither, 7.5 ms interval', loop, PLAIN, 7.5, 1);
