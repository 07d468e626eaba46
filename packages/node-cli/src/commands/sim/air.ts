import { AdapterError, UsageError } from '@gattkit/core/errors.ts';
import type { HciController } from '@gattkit/core/hci/controller.ts';
import type { Profile } from '@gattkit/core/profile/profile.ts';
import { printable } from '@gattkit/core/text/printable.ts';
import { MonitorWriter } from '../../capture/monitor-writer.ts';
import { parseLocal } from '../../radio/adapter.ts';
import { PeripheralHost } from '../../radio/hci/peripheral/host.ts';
import { serialController } from '../../radio/hci/serial/controller.ts';
import { parseSerial } from '../../radio/hci/serial/settings.ts';
import { parseEndpoint, tcpController } from '../../radio/hci/tcp.ts';
import type { Context } from '../../terminal/context.ts';
import { note, paintError, printJson, warn } from '../../terminal/output.ts';
import { logEvents } from './log.ts';

export interface AirFlags {
  readonly timeout?: number;
  readonly capture?: string;
  readonly json?: boolean;
}

/** Advertises the device on a real controller until Ctrl-C. */
export async function playOnAir(
  profile: Profile | undefined,
  adapter: string,
  { timeout = 10_000, capture: file, json }: AirFlags,
  { loadSimulator, signal }: Context,
): Promise<void> {
  const controller = await controllerOf(adapter.trim());
  const { SimulatedDevice } = await loadSimulator();
  const given = new SimulatedDevice(profile, { record: false });
  // A controller lets its host choose no other kind of address than a static random one, whose top two bits are set.
  const address = given.address.replace(/^./, (digit) => (parseInt(digit, 16) | 0xc).toString(16));
  if (address !== given.address)
    warn(`A controller cannot take the public address ${given.address}. It uses ${address}.`);
  const device = address === given.address ? given : new SimulatedDevice(profile, { record: false, address });
  logEvents(device, json);

  using capture = file === undefined ? undefined : new MonitorWriter(file);
  const recorded: HciController = { open: (host) => capture?.open(controller, host) ?? controller.open(host) };
  await using host = new PeripheralHost(recorded, device.peripheral, {
    name: adapter,
    timeout,
    onTrouble: warn,
    onAdvertising() {
      if (json) printJson({ event: 'advertising', adapter, device: device.name, address });
      else note(paintError.dim(printable(`Advertising ${device.name} (${address}) on ${adapter}.`)));
    },
  });
  await host.run(signal);
}

async function controllerOf(given: string): Promise<HciController> {
  const name = given.toLowerCase();
  if (name.startsWith('serial:')) return serialController(parseSerial(given));
  if (name.startsWith('tcp://')) return tcpController(parseEndpoint(given));
  const local = parseLocal(name);
  if (local === undefined)
    throw new UsageError(`Cannot advertise on "${given}". Use direct:hciN, serial:PATH or tcp://HOST:PORT.`);
  const { direct, digits: index = '0' } = local;
  if (!direct) {
    throw new UsageError(
      `Cannot advertise on ${given}: the system's stack would answer the app itself, and hide how it writes. ` +
        `Take the adapter with --adapter direct:hci${index} on Linux, or use a dongle with serial:PATH.`,
    );
  }
  if (process.platform !== 'linux')
    throw new AdapterError(`${given} exists only on Linux. Use a dongle with serial:PATH.`);
  const { userChannel } = await import('../../radio/hci/kernel/user-channel.ts');
  return userChannel(Number(index));
}
