// The built command and bluetoothctl, each making one write through the same bluetoothd, on Linux under QEMU.
// The controller and the devices stay on the host, which times what they see.

import { filter, firstValueFrom } from 'rxjs';
import { VirtualController } from '../dist/lib/sim.js';
import { setup } from '../test/kernel/image.js';
import { boot, gattkit, startBluetoothd } from '../test/kernel/machine.js';
import { largeDevice } from './clients.js';
import { row, table, times, verdict } from './measure.js';

const ROUNDS = 2;
const RUN_TIMEOUT = 60_000;
const SPANS = { onAir: 'scan or connection to the write', toWrite: 'start to the write', toExit: 'start to exit' };

/** LE Set Extended Scan Enable, and LE Extended Create Connection. */
const OPENINGS = [0x2042, 0x2043];

/** Writes go to its last characteristic, whose UUID bluetoothctl must find on no other device. */
function deviceWith(options) {
  const simulated = largeDevice({ mtu: 23, interval: 30, ...options });
  const target = simulated.profile.services.at(-1).characteristics.at(-1).uuid;
  return { simulated, address: simulated.address.toUpperCase(), target };
}
const [plain, hashed] = [deviceWith({ name: 'Plain' }), deviceWith({ name: 'Hashed', prefix: '7e58', hashed: true })];

/** When the host first scanned or connected, and how many ATT PDUs it has sent, in the run that is under way. */
let air = {};
const controller = {
  open(host) {
    const channel = new VirtualController([plain.simulated, hashed.simulated], { bluetooth: 5 }).open(host);
    const send = (packet) => {
      if (packet[0] === 1 && OPENINGS.includes(packet.readUInt16LE(1))) air.opened ??= performance.now();
      if (packet[0] === 2 && (packet[2] & 0x30) === 0 && packet[7] === 4) air.requests++;
      channel.send(packet);
    };
    return { send, close: () => channel.close() };
  },
};

async function withGattkit({ address, target }) {
  const env = { HOME: '/tmp/home' };
  const { code, text } = await machine.run(gattkit('write', address, target, 'u32:1'), { user: 'nobody', env });
  if (code !== 0) throw new Error(text);
}

/** Types each command as soon as its cue has been printed. Only cues leave the guest, as all else would slow it. */
const withBluetoothctl =
  ({ scan, writeAfter }) =>
  async ({ address, target }, written) => {
    const steps = [
      ['Agent registered', scan ? 'scan le' : `connect ${address}`],
      ...(scan ? [[`Device ${address} [A-Z][a-z]*$`, `scan off\nconnect ${address}`]] : []),
      [writeAfter ?? target, `gatt.select-attribute ${target}\ngatt.write "1 0 0 0"`],
      ['Successful disconnected', 'quit'],
    ];
    const cues = steps.map(([cue]) => cue).join('|');
    const program = machine.start(['sh', '-c', `bluetoothctl | grep --line-buffered -aE '${cues}'`], {
      user: 'nobody',
    });
    // It prints nothing when a write has been answered.
    void written.then(() => program.type(`disconnect ${address}\n`));
    for (const [cue, commands] of steps) {
      await program.waitFor(new RegExp(cue, 'm'));
      program.type(`${commands}\n`);
    }
    await program.exited;
  };
const scanning = withBluetoothctl({ scan: true });
const patient = withBluetoothctl({ writeAfter: 'ServicesResolved: yes' });
const hasty = withBluetoothctl({ writeAfter: 'Connection successful' });

async function timed(contender, device) {
  const stalled = setTimeout(() => {
    throw new Error(`A run has stalled after ${air.requests} requests to ${device.simulated.name}.`);
  }, RUN_TIMEOUT);
  air = { requests: 0 };
  const started = performance.now();
  const writes = device.simulated.events$.pipe(filter(({ type }) => type === 'write'));
  const written = firstValueFrom(writes).then((write) => ({ ...write, ...air, at: performance.now() }));
  const [{ uuid, bytes, at, opened, requests }] = await Promise.all([written, contender(device, written)]);
  clearTimeout(stalled);
  if (uuid !== device.target || bytes.join() !== '1,0,0,0') throw new Error(`${uuid} received ${bytes}.`);
  return { requests, onAir: at - opened, toWrite: at - started, toExit: performance.now() - started };
}

setup();
const machine = await boot();
process.on('exit', () => machine.stop());
machine.plugIn(controller);
await startBluetoothd(machine);

/** In this order, each finds its device as its name says. bluetoothd forgets a stranger 30 seconds after its link. */
const RUNS = {
  stranger: [withGattkit, plain],
  theirStranger: [scanning, plain],
  theirKnown: [patient, plain],
  known: [withGattkit, plain],
  hashedStranger: [withGattkit, hashed],
  hashed: [withGattkit, hashed],
  theirHashed: [patient, hashed],
  theirHashedInHaste: [hasty, hashed],
};
const rounds = Array.from({ length: ROUNDS }, () => ({}));
for (const round of rounds) {
  for (const [name, run] of Object.entries(RUNS)) round[name] = await timed(...run);
  await machine.run(['bluetoothctl', 'remove', hashed.address]);
}
await machine.stop();

/** Load on the host, and the guest's first reading of a program, can only add time, so the best round counts. */
const best = (name, measure) => Math.min(...rounds.map((round) => round[name][measure]));

function compared(work, span, ours, theirs, against = 'bluetoothctl') {
  const requests = (name) => (span === 'onAir' ? `, ${best(name, 'requests')} requests` : '');
  const shown = (name) => `${(best(name, span) / 1000).toFixed(1)} s${requests(name)}`;
  const ratio = best(ours, span) / best(theirs, span);
  const target = span === 'onAir' ? verdict(ratio <= 1, '≤ 1×') : '';
  row(`${SPANS[span]}, ${work}`, shown(ours), `${against}: ${shown(theirs)}`, times(ratio), target);
}

table('Through bluetoothd', 'Work', 'gattkit', 'Against', 'Ratio', 'Target');
for (const span of Object.keys(SPANS)) {
  compared('never seen', span, 'stranger', 'theirStranger');
  compared('a later run', span, 'known', 'theirKnown');
  compared('a later run, with a hash', span, 'hashed', 'theirHashed');
  if (span === 'onAir') compared('the same', span, 'hashed', 'theirHashedInHaste', 'before services are resolved');
}
