// A link with nothing of ours on it: BlueZ's emulated controllers at both ends, and all of bleno as the device.
// The device is called Outsider. It stores each write to fff1, refuses 3 bytes, and notifies the length on fff2.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { connect, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

const require = createRequire(new URL('../../../packages/node-cli/package.json', import.meta.url));

/** Each client of btvirt is given a controller. */
const EMULATOR = '/tmp/bt-server-bredrle';

/** Gives bleno the emulator in place of its native socket. Its management socket stays unattached. */
function attachBleno(path) {
  const ignore = () => undefined;
  Object.assign(require('./detached-socket/index.cjs').prototype, {
    ...{ bindControl: ignore, start: ignore, stop: ignore, setFilter: ignore, isDevUp: () => true },
    on(event, listener) {
      this[event] = listener;
    },
    write(packet) {
      this.stream?.write(packet);
    },
    bindRaw() {
      let rest = Buffer.alloc(0);
      const lengthOfNext = () => (rest[0] === 4 ? 3 + rest[2] : 5 + rest[3] + 256 * rest[4]);
      this.stream = connect(path).on('data', (chunk) => {
        for (rest = Buffer.concat([rest, chunk]); lengthOfNext() <= rest.length; rest = rest.subarray(lengthOfNext())) {
          this.data(rest.subarray(0, lengthOfNext()));
        }
      });
    },
  });
  return require('@abandonware/bleno');
}

spawn('btvirt', ['-s'], { stdio: 'ignore' });
while (!existsSync(EMULATOR)) await sleep(100);
const bleno = attachBleno(EMULATOR);
const received = [];
let notify;
const characteristics = [
  new bleno.Characteristic({
    uuid: 'fff1',
    properties: ['read', 'write'],
    onReadRequest: (offset, answer) => answer(0, received.at(-1).subarray(offset)),
    onWriteRequest(data, _offset, _withoutResponse, answer) {
      received.push(data);
      console.log(`received ${data.length}`);
      answer(data.length === 3 ? 0x80 : 0);
      notify?.(Buffer.of(data.length));
    },
  }),
  new bleno.Characteristic({
    uuid: 'fff2',
    properties: ['notify'],
    onSubscribe: (_, send) => (notify = send),
    onUnsubscribe: () => (notify = undefined),
  }),
];
await new Promise((resolve) => bleno.on('stateChange', resolve));
bleno.setServices([new bleno.PrimaryService({ uuid: 'fff0', characteristics })]);
await new Promise((resolve) => bleno.startAdvertising('Outsider', ['fff0'], resolve));

const bridge = createServer({ noDelay: true }, (host) => {
  const controller = connect(EMULATOR);
  for (const socket of [host, controller]) socket.on('error', () => socket.destroy());
  host.pipe(controller).pipe(host);
});
await once(bridge.listen(0, '127.0.0.1'), 'listening');
console.log(`tcp://127.0.0.1:${bridge.address().port}`);
