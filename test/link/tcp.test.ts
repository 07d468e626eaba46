import { once } from 'node:events';
import { createServer } from 'node:net';
import { h4Splitter } from '@gattkit/core/hci/h4.ts';
import { SimulatedDevice, VirtualController } from '@gattkit/firmware-sim/index.ts';
import { connect, serve } from '@gattkit/node-cli/index.ts';
import { expect, it, onTestFinished } from 'vitest';
import { failureOf, listen } from '../support/events.ts';
import { hex, pattern, toHex } from '../support/hex.ts';

async function listenOn(onSocket, options) {
  const sockets = [];
  const server = createServer({ noDelay: true, ...options }, (socket) => {
    sockets.push(socket.on('error', () => undefined));
    onSocket(socket);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  return `tcp://127.0.0.1:${server.address().port}`;
}

it('works with a bare controller that takes one command at a time and sends a byte at a time', async () => {
  const simulated = new SimulatedDevice();
  const commands = [];
  let [open, overlapped] = [false, false];
  const adapter = await listenOn((socket) => {
    const channel = new VirtualController([simulated]).open({
      receive(packet) {
        if (packet[0] === 4 && [0x0e, 0x0f].includes(packet[1])) open = false;
        for (const byte of packet) socket.write(Uint8Array.of(byte));
      },
    });
    const split = h4Splitter((packet) => {
      if (packet[0] === 1) {
        overlapped ||= open;
        open = true;
        commands.push(toHex(packet));
      }
      channel.send(packet);
    });
    socket.on('data', split).on('close', () => channel.close());
  });
  await using device = await connect(simulated.address, { adapter });
  await device.characteristic('scratch').write(pattern(300), { verify: true });
  expect(commands[0]).toBe('01 03 0c 00');
  expect(overlapped).toBe(false);
});

it('uses the buffers that a controller shares with BR/EDR, if it has none for LE', async () => {
  const simulated = new SimulatedDevice();
  const controller = new VirtualController([simulated]);
  const shared = (packet) =>
    toHex(packet).startsWith('04 0e 07 01 02 20') ? hex('04 0e 07 01 02 20 00 00 00 00') : packet;
  await using server = await serve({
    open: (host) => controller.open({ ...host, receive: (packet) => host.receive(shared(packet)) }),
  });
  await using device = await connect(simulated.address, { adapter: server.url });
  await device.characteristic('scratch').write(pattern(300));
  expect(simulated.characteristic('scratch').received).toEqual([pattern(300)]);
});

it.each([
  ['says nothing', () => undefined, /did not answer/, 300],
  ['is not HCI', (socket) => socket.write('HTTP/1.1 400 Bad Request\r\n'), /not an HCI controller/],
  ['hangs up', (socket) => socket.resume().end(), /closed the connection/],
])('names the cause when the other end %s', async (_, behave, cause, timeout) => {
  const error = await failureOf(connect('any', { adapter: await listenOn(behave), timeout }));
  expect(error).toMatchObject({ code: 'no-adapter', message: expect.stringMatching(cause) });
});

it('reports a controller that goes away as a lost link, and reconnects when it is back', async () => {
  const simulated = new SimulatedDevice();
  const controller = new VirtualController([simulated]);
  let unplug;
  await using server = await serve({
    open(host) {
      unplug = () => host.lost('unplugged');
      return controller.open(host);
    },
  });
  await using device = await connect(simulated.address, { adapter: server.url });
  const stream = await listen(device.characteristic('status'));
  unplug();
  expect(await stream.ended).toMatchObject({ code: 'disconnected', message: expect.stringMatching(/has gone/) });
  await device.reconnect();
  expect(await device.characteristic('battery-level').read()).toEqual(hex('57'));
});

it('reconnects through a bridge that drops its host whenever any socket closes', async () => {
  const simulated = new SimulatedDevice();
  let current;
  const channel = new VirtualController([simulated]).open({ receive: (packet) => current?.write(packet) });
  onTestFinished(() => channel.close());
  const bridge = (socket) => {
    current = socket.on(
      'data',
      h4Splitter((packet) => channel.send(packet)),
    );
    // It is slow to notice, as a busy program is.
    socket.on('end', () => setTimeout(() => (current = void socket.end()), 20));
  };
  await using device = await connect(simulated.address, { adapter: await listenOn(bridge, { allowHalfOpen: true }) });
  for (let times = 0; times < 5; times++) {
    await device.disconnect();
    await device.reconnect();
    await device.characteristic('scratch').write(pattern(300));
  }
  expect(simulated.characteristic('scratch').received).toHaveLength(5);
});
