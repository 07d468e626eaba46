// Puts the compiled firmware behind the simulator, and prints the adapter that reaches it: node serve.js ./firmware

import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { loadProfile, serve } from 'gattkit/node';
import { refuse, SimulatedDevice, VirtualController } from 'gattkit/sim';

const profile = await loadProfile(fileURLToPath(new URL('../pump.yaml', import.meta.url)));
// The simulator is told no types and no replies, so every check and every answer is the firmware's.
const [service] = profile.services;
const characteristics = service.characteristics.map(({ name, uuid, properties }) => ({ name, uuid, properties }));
const pump = new SimulatedDevice({ ...profile, services: [{ ...service, characteristics }] });

const firmware = spawn(process.argv[2], { stdio: ['pipe', 'pipe', 'inherit'] });
firmware.on('exit', () => process.exit(1));
const waiting = [];
createInterface(firmware.stdout).on('line', (line) => {
  const [word, uuid, hex] = line.split(' ');
  if (word === 'notify') pump.characteristic(uuid).notify(Buffer.from(hex, 'hex'));
  else waiting.shift()(line);
});

function ask(event, uuid, bytes = []) {
  firmware.stdin.write(`${event} ${uuid.slice(4, 8)} ${bytes.length} ${Buffer.from(bytes).toString('hex')}\n`);
  return new Promise((resolve) => waiting.push(resolve));
}

for (const { uuid } of characteristics) {
  pump.characteristic(uuid).onRead(async () => Buffer.from(await ask('r', uuid), 'hex'));
  pump.characteristic(uuid).onWrite(async (bytes) => {
    const error = Number(await ask('w', uuid, bytes));
    if (error) refuse(error);
  });
}
setInterval(() => firmware.stdin.write('t 0 0\n'), 50);

console.log((await serve(new VirtualController([pump]))).url);
