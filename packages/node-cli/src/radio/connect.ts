import { Device, type DeviceOptions } from '@gattkit/core/client/device.ts';
import { checkTimeout, DEFAULT_TIMEOUT } from '@gattkit/core/client/operation.ts';
import type { Transport } from '@gattkit/core/client/transport.ts';
import { NotFoundError } from '@gattkit/core/errors.ts';
import type { Adapter, AdapterOptions } from './adapter.ts';
import type { Advertisement } from './advertisement.ts';
import { type Agent, chooseAgent } from './agent.ts';
import { findAgain, findDevice } from './find.ts';
import { lease } from './lease.ts';
import type { Radio } from './radio.ts';

/** `timeout` holds for finding the device, and again for connecting to it. */
export interface ConnectOptions extends AdapterOptions, DeviceOptions {
  /** For a device that demands one to pair. The default is `GATTKIT_PASSKEY`. */
  readonly passkey?: string | number | undefined;
}

export async function connectOver(
  adapter: Adapter,
  wanted: string,
  options: ConnectOptions,
  agent = chooseAgent(options.passkey),
): Promise<Device> {
  const { timeout = DEFAULT_TIMEOUT, signal, onPacket } = options;
  checkTimeout(timeout);
  const { radio, release, adapter: routed } = await lease(adapter, { onPacket, timeout, signal });
  try {
    const search = { timeout, horizon: adapter.horizon, settleTime: adapter.settleTime, signal };
    const found = await findDevice(radio, wanted, search);
    if (!found.connectable) throw new NotFoundError(`${wanted} advertises, but takes no connection.`);
    return await Device.connect(radioTransport(routed, { radio, wanted, found }, options, agent), options);
  } finally {
    release();
  }
}

/** Holds the adapter only while connected. Reconnecting scans again, since the device may be starting up. */
function radioTransport(
  adapter: Adapter,
  first: { radio: Radio; wanted: string; found: Advertisement },
  { onPacket }: AdapterOptions,
  agent: Agent,
): Transport {
  const { id, name } = first.found;
  let { found } = first;
  /** The radio that has only just seen it. */
  let seenBy: Radio | undefined = first.radio;
  return {
    id,
    name,
    async connect(onLost, signal, onSetback) {
      const { radio, tap, ...held } = await lease(adapter, { onPacket, signal });
      let unfollow: (() => void) | undefined;
      const release = (): void => {
        held.release();
        unfollow?.();
      };
      try {
        const search = { timeout: Infinity, settleTime: adapter.settleTime, signal };
        if (seenBy !== radio) found = await findAgain(radio, first.wanted, { ...found, name }, search);
        seenBy = undefined;
        unfollow = tap?.follow(found.id);
        const lost = (reason: string): void => {
          release();
          onLost(reason);
        };
        const link = await radio.connect(found, { onLost: lost, onSetback, signal, agent });
        const close = link.close.bind(link);
        return Object.assign(link, { close: () => close().finally(release) });
      } catch (error) {
        release();
        throw error;
      }
    },
  };
}
