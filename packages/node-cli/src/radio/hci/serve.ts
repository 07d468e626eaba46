import { once } from 'node:events';
import { type AddressInfo, createServer, type Socket } from 'node:net';
import { optionsOf } from '@gattkit/core/codec/options.ts';
import { messageOf, UsageError } from '@gattkit/core/errors.ts';
import type { HciController } from '@gattkit/core/hci/controller.ts';
import { h4Splitter } from '@gattkit/core/hci/h4.ts';

export interface ServeOptions {
  /** The default is loopback. */
  readonly host?: string | undefined;
  /** The default is any free port. */
  readonly port?: number | undefined;
}

export interface ControllerServer extends AsyncDisposable {
  /** `tcp://127.0.0.1:40123`, for the `adapter` option and `--adapter`. */
  readonly url: string;
  close(): Promise<void>;
}

export function checkController(given: unknown): void {
  if (typeof (given as Partial<HciController> | null | undefined)?.open === 'function') return;
  throw new UsageError('This is no controller. For a simulated device, give new VirtualController([device]).');
}

/** Serves a controller as H4 over TCP, to any number of hosts. */
export async function serve(controller: HciController, options: ServeOptions = {}): Promise<ControllerServer> {
  checkController(controller);
  const { host = '127.0.0.1', port = 0 } = optionsOf(options, { host: 'text', port: 'any' });
  const sockets = new Set<Socket>();
  const server = createServer({ noDelay: true }, (socket) => {
    const channel = controller.open({ receive: (packet) => socket.write(packet), lost: () => socket.destroy() });
    const split = h4Splitter((packet) => channel.send(packet));
    sockets.add(socket);
    socket.on('data', (chunk) => {
      try {
        split(chunk);
      } catch {
        socket.destroy();
      }
    });
    socket.on('error', () => socket.destroy());
    socket.on('close', () => {
      sockets.delete(socket);
      channel.close();
    });
  });

  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    throw new UsageError(`Cannot listen on ${host}:${port} (${messageOf(error)}).`);
  }
  const bound = server.address() as AddressInfo;
  const close = async (): Promise<void> => {
    const closed = [...sockets].map((socket) => once(socket.destroy(), 'close'));
    await Promise.all([new Promise((resolve) => server.close(resolve)), ...closed]);
  };
  return {
    url: `tcp://${bound.family === 'IPv6' ? `[${bound.address}]` : bound.address}:${bound.port}`,
    close,
    [Symbol.asyncDispose]: close,
  };
}
