import { connect } from 'node:net';
import { readU16 } from '@gattkit/core/bytes/bytes.ts';
import { messageOf, UsageError } from '@gattkit/core/errors.ts';
import { HciEvent, PacketType } from '@gattkit/core/hci/constants.ts';
import type { HciController } from '@gattkit/core/hci/controller.ts';
import { h4Splitter } from '@gattkit/core/hci/h4.ts';

/** How long the last commands may take to go out after `close`. */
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
      const commands = commandGate((packet) => socket.write(packet));
      let open = true;
      const lose = (reason: string): void => {
        socket.destroy();
        if (open) client.lost(reason);
        open = false;
      };
      const split = h4Splitter((packet) => {
        commands.observe(packet);
        if (open) client.receive(packet);
        else if (commands.idle()) socket.destroySoon();
      });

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
        send: (packet) => (packet[0] === PacketType.command ? commands.send(packet) : socket.write(packet)),
        close() {
          open = false;
          if (commands.idle()) socket.destroySoon();
          setTimeout(() => socket.destroy(), LINGER).unref();
        },
      };
    },
  };
}

interface CommandGate {
  send(command: Uint8Array): void;
  observe(packet: Uint8Array): void;
  idle(): boolean;
}

/** noble sends commands in bursts and leaves the pacing to Linux. A bare controller may take only one at a time. */
function commandGate(write: (packet: Uint8Array) => void): CommandGate {
  const waiting: Uint8Array[] = [];
  let unanswered: number | undefined;
  let credit = true;
  const next = (): void => {
    const command = credit && unanswered === undefined ? waiting.shift() : undefined;
    if (command === undefined) return;
    unanswered = readU16(command, 1);
    write(command);
  };
  return {
    send(command) {
      waiting.push(command);
      next();
    },
    observe(packet) {
      const at = packet[1] === HciEvent.commandComplete ? 3 : packet[1] === HciEvent.commandStatus ? 4 : undefined;
      if (packet[0] !== PacketType.event || at === undefined) return;
      credit = packet[at] !== 0;
      if (readU16(packet, at + 1) === unanswered) unanswered = undefined;
      next();
    },
    idle: () => waiting.length === 0 && unanswered === undefined,
  };
}
