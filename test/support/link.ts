import { Channel } from '@gattkit/core/hci/constants.ts';
import { SimulatedDevice, VirtualController } from '@gattkit/firmware-sim/index.ts';
import { connect } from '@gattkit/node-cli/index.ts';
import { onTestFinished } from 'vitest';
import { contractProfile } from '../contract/profile.ts';

/**
 * Connects through noble to a simulated device, with a hand on the wire. `toHost(pdu, send)` and `toDevice(pdu, send)`
 * may change, drop or add ATT PDUs; `requests` lists those that the client sent; `inject` sends one as the device.
 * `described` is the client's profile, or false for none.
 */
export async function tappedLink({
  profile = contractProfile,
  described = profile,
  toHost,
  toDevice,
  peripheralOf,
  ...options
} = {}) {
  const simulated = new SimulatedDevice(profile, options);
  const inner = peripheralOf?.(simulated) ?? simulated.peripheral;
  const requests = [];
  const frames = [];
  let air;
  const through = (hook, deliver) => (channel, payload) => {
    if (hook && channel === Channel.att)
      hook(Uint8Array.from(payload), (pdu) => deliver(channel, Uint8Array.from(pdu)));
    else deliver(channel, payload);
  };
  const accept = (link) => {
    air = link;
    const connection = inner.accept({ ...link, send: through(toHost, link.send) });
    const receive = through(toDevice, connection.receive);
    return {
      ...connection,
      receive(channel, payload) {
        (channel === Channel.att ? requests : frames).push(payload);
        receive(channel, payload);
      },
    };
  };
  const device = await connect(simulated.address, {
    controller: new VirtualController([{ peripheral: { ...inner, accept } }]),
    profile: described || undefined,
  });
  onTestFinished(() => device.disconnect());
  const inject = (pdu, channel = Channel.att) => air.send(channel, Uint8Array.from(pdu));
  return { simulated, device, data: device.characteristic('data'), requests, frames, inject };
}
