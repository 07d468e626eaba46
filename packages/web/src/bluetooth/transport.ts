/// <reference types="web-bluetooth" />

import type { Link, Transport } from '@gattkit/core/client/transport.ts';
import { DisconnectedError, messageOf } from '@gattkit/core/errors.ts';
import { Calls, sleepUntil } from './calls.ts';
import { Discovery } from './discovery.ts';
import { inKnownOrder, type Layout } from './order.ts';

/** Nothing tells when a write without response has left, so the link stays up for this long after the last one. */
const LINGER = 250;

/**
 * Nothing tells when a closed link is really gone, and BlueZ keeps it for about two seconds more. To connect in that
 * time gives the dying link again, so a connection waits for this long after a close.
 */
const HANG_UP = 3000;

/** When each device's last link is sure to be gone. The chooser gives the same object for the same device. */
const goneBy = /* @__PURE__ */ new WeakMap<BluetoothDevice, number>();

/** The way to a device that the chooser gave. It connects again without the chooser. */
export function webTransport(device: BluetoothDevice, described: readonly Layout[] = []): Transport {
  const name = device.name ?? undefined;
  return {
    id: device.id,
    name,
    async connect(onLost, signal) {
      await sleepUntil(goneBy.get(device) ?? 0);
      signal.throwIfAborted();
      const server = device.gatt as BluetoothRemoteGATTServer;
      const giveUp = (): void => server.disconnect();
      signal.addEventListener('abort', giveUp);
      try {
        await server.connect();
      } catch (error) {
        throw new DisconnectedError(
          `Cannot connect to ${name ?? 'the device'} (${messageOf(error).replace(/\.$/, '')}). Check that it is on, in range and not connected to something else.`,
        );
      } finally {
        signal.removeEventListener('abort', giveUp);
      }
      return webLink(server, described, onLost);
    },
  };
}

function webLink(
  server: BluetoothRemoteGATTServer,
  described: readonly Layout[],
  onLost: (reason: string) => void,
): Link {
  const ended = new AbortController();
  const calls = new Calls(ended.signal);
  const lost = (): void => {
    ended.abort();
    onLost('the browser gives no reason');
  };
  server.device.addEventListener('gattserverdisconnected', lost, { signal: ended.signal });

  const hangUp = (): void => {
    // Once this link has ended, the server may belong to the next one.
    if (ended.signal.aborted) return;
    ended.abort();
    server.disconnect();
    goneBy.set(server.device, performance.now() + HANG_UP);
  };
  const discovery = new Discovery(server, calls, (reason) => {
    if (ended.signal.aborted) return;
    hangUp();
    onLost(reason);
  });

  return {
    mtu: undefined,
    changes$: discovery.changes$,
    discover: async () => inKnownOrder(await discovery.discover(), described),
    flush: () => sleepUntil(calls.lastCommand + LINGER),
    close() {
      hangUp();
      return Promise.resolve();
    },
  };
}
