// The one program that the virtual machine starts by itself. It runs what the tests ask for, and passes packets between
// /dev/vhci and their controllers. Each line on its port is a message in JSON.

import { spawn } from 'node:child_process';
import { createReadStream, openSync, readdirSync, writeSync } from 'node:fs';
import { setPriority } from 'node:os';
import { createInterface } from 'node:readline';

const VENDOR_PACKET = 0xff;

const port = openSync(`/dev/${readdirSync('/dev').find((name) => name.startsWith('vport'))}`, 'r+');
const [children, adapters] = [new Map(), new Map()];

function tell(message) {
  for (let rest = Buffer.from(`${JSON.stringify(message)}\n`); rest.length > 0;)
    rest = rest.subarray(writeSync(port, rest));
}

const actions = {
  start({ id, argv: [program, ...args], env }) {
    const child = spawn(program, args, { env: { ...process.env, ...env }, cwd: '/tmp' });
    children.set(id, child);
    if (child.pid) setPriority(child.pid, 0);
    child.stdin.on('error', () => undefined);
    for (const stream of [child.stdout, child.stderr])
      stream.setEncoding('utf8').on('data', (text) => tell({ id, text }));
    child.on('error', ({ message }) => tell({ id, text: message }));
    child.on('close', (code, signal) => tell({ id, code: code ?? signal }));
  },
  type: ({ id, text, end }) => children.get(id).stdin[end ? 'end' : 'write'](text),
  kill: ({ id, signal }) => children.get(id).kill(signal),
  /** /dev/vhci takes and gives one H4 packet for each write or read. */
  plug({ id }) {
    const fd = openSync('/dev/vhci', 'r+');
    adapters.set(id, fd);
    writeSync(fd, Uint8Array.of(VENDOR_PACKET, 0));
    createReadStream('', { fd }).on(
      'data',
      (packet) => packet[0] === VENDOR_PACKET || tell({ id, packet: packet.toString('hex') }),
    );
  },
  packet({ id, packet }) {
    try {
      writeSync(adapters.get(id), Buffer.from(packet, 'hex'));
    } catch (error) {
      // An adapter that is off takes none.
      if (error.code !== 'ENXIO') throw error;
    }
  },
};

// The kernel gives a controller 2 seconds to answer, however busy the machine is.
setPriority(-20);
tell({ id: 0 });
for await (const line of createInterface(createReadStream('', { fd: port }))) {
  const message = JSON.parse(line);
  actions[message.action](message);
}
