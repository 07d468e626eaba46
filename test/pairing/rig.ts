import { parseProfile } from '@gattkit/core/index.ts';
import { SimulatedDevice, VirtualController } from '@gattkit/firmware-sim/index.ts';
import { NOBODY } from '@gattkit/node-cli/radio/agent.ts';
import { connectOver } from '@gattkit/node-cli/radio/connect.ts';
import { HciRadio } from '@gattkit/node-cli/radio/hci/radio.ts';
import { lease } from '@gattkit/node-cli/radio/lease.ts';
import { onTestFinished } from 'vitest';

export const PASSKEY = 42_917;

export const LOCK = `
name: Lock
services:
  - uuid: fff0
    characteristics:
      - { name: open, uuid: fff1, properties: [read, write], value: 'u8:1' }
      - name: private
        uuid: fff2
        properties: [read, write, writeWithoutResponse, notify]
        value: 'u8:2'
        sim: { requires: encryption }
      - { name: bolt, uuid: fff3, properties: [read, write], value: 'u8:3', sim: { requires: passkey } }
sim: { passkey: 042917 }
`;

/** Someone at a terminal. `asked` counts the questions. */
export function person(passkey = async () => PASSKEY) {
  const agent = { ...NOBODY, capability: 'KeyboardDisplay', asked: 0 };
  return Object.assign(agent, { passkey: (signal) => (agent.asked++, passkey(signal)) });
}

/**
 * A simulated lock behind a controller that passes for a real one, so that bonds go to files. `smp` and `att` list what
 * reached it; `toDevice(pdu, send)` and `toHost(pdu, send)` may hold back or change SMP; `greeting` is sent on connecting.
 */
export function rig({
  profile = parseProfile(LOCK),
  toDevice,
  toHost,
  greeting,
  shared = false,
  wrap,
  ...options
} = {}) {
  const lock = new SimulatedDevice(profile, options);
  const [smp, att] = [[], []];
  const { accept } = lock.peripheral;
  const through = (hook, deliver) => (channel, pdu) =>
    hook && channel === 6 ? hook(pdu, (changed) => deliver(6, changed)) : deliver(channel, pdu);
  lock.peripheral.accept = (link) => {
    const connection = accept({ ...link, send: through(toHost, link.send) });
    if (greeting) link.send(6, greeting);
    const receive = through(toDevice, connection.receive);
    return { ...connection, receive: (channel, pdu) => ((channel === 6 ? smp : att).push(pdu), receive(channel, pdu)) };
  };
  const inner = new VirtualController([lock]);
  const controller = wrap?.(inner) ?? { open: (host) => inner.open(host) };
  const open = (onPacket) => new HciRadio(controller, { name: 'the rig', shared, onPacket });
  const adapter = { key: controller, name: 'the rig', settleTime: 0, open };

  async function connect({ wanted = 'Lock', agent, ...more } = {}) {
    const device = await connectOver(adapter, wanted, { profile, ...more }, agent);
    onTestFinished(() => device.disconnect());
    return device;
  }
  async function withBonds(work) {
    const { radio, release } = await lease(adapter, {});
    return work(radio.bonds).finally(release);
  }
  /** What `gattkit pair` does. */
  async function pair(more) {
    await using device = await connect(more);
    return await withBonds((bonds) => bonds.make(device.id));
  }
  const requests = () => smp.filter(([code]) => code === 0x01);
  return { lock, smp, att, requests, connect, pair, withBonds };
}
