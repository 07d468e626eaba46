import { connect } from 'node:net';
import { messageOf, UsageError } from '@gattkit/core/errors.ts';
import type { HciController } from '@gattkit/core/hci/controller.ts';
import { h4Splitter } from '@gattkit/core/hci/h4.ts';

/** How long the other end may take to close its side. */
const LINGER = 500;

export interface Endpoint {
  readonly host: string;
  readonly port: number;
}

/** `HOST:PORT`, `[::1]:PORT`, or a port alone, which means loopback. */
export function parseEndpoint(text: string): Endpoint {
  const [, bracketed, plain, port] =
    /^(?:\[(.+)\]:|([^:/]*):)?(\d{1,5})\/?$/.exec(text.replace(/^tcp:\/\//i, '')) ?? [];
  if (port === undefined || Number(port) > 65535)
    throw new UsageError(`"${text}" is not HOST:PORT, such as 127.0.0.1:9000.`);
  return { host: bracketed ?? (plain || '127.0.0.1'), port: Number(port) };
}

/** Any controller that speaks H4 over TCP. */
export function tcpController({ host, port }: Endpoint): HciController {
  return {
    open(client) {
      const socket = connect({ host, port, noDelay: true, keepAlive: true });
      let open = true;
      const lose = (reason: string): void => {
        socket.destroy();
        if (open) client.lost(reason);
        open = false;
      };
      const split = h4Splitter((packet) => open && client.receive(packet));

      socket.on('data', (chunk) => {
        try {
          split(chunk);
        } catch (error) {
          lose(`it is not an HCI controller (${messageOf(error)}).`);
        }
      });
      socket.on('error', (error: NodeJS.ErrnoException) => {
        lose(
          error.code === 'ECONNREFUSED'
            ? 'nothing is listening there. Is "gattkit sim" or the bridge running?'
            : `${error.message}.`,
        );
      });
      socket.on('close', () => lose('it closed the connection.'));

      return {
        send: (packet) => socket.write(packet),
        // A bridge that serves one host at a time may take this socket's end for that of the next. Once it has closed
        // its own side, it has seen ours close.
        closed: new Promise((resolve) => socket.on('close', () => resolve())),
        close() {
          open = false;
          if (socket.connecting) socket.destroy();
          else socket.end();
          setTimeout(() => socket.destroy(), LINGER).unref();
        },
      };
    },
  };
}
