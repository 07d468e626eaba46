import { existsSync } from 'node:fs';
import { AdapterError } from '@gattkit/core/errors.ts';
import type { HciController } from '@gattkit/core/hci/controller.ts';
import type { Opening } from './adapter.ts';
import type { Bus } from './bluez/bus.ts';
import { explain, findAdapter, isPrivileged, type KernelAdapter, linksOf } from './hci/kernel/adapters.ts';
import { kernelHasBluetoothd } from './hci/kernel/monitor.ts';
import { rawSocket } from './hci/kernel/raw-socket.ts';
import { tapKernel } from './hci/kernel/tap.ts';
import { userChannel } from './hci/kernel/user-channel.ts';
import { HciRadio, type HciRadioOptions } from './hci/radio.ts';
import type { Radio } from './radio.ts';

const SYSTEM_BUS = '/var/run/dbus/system_bus_socket';

/** A connection to bluetoothd, if it answers on the system bus. It is not started for the asking. */
async function reachBluetoothd(signal: AbortSignal): Promise<Bus | undefined> {
  if (!process.env.DBUS_SYSTEM_BUS_ADDRESS && !existsSync(SYSTEM_BUS)) return undefined;
  return (await import('./bluez/bus.ts')).Bus.reach(signal);
}

export async function bluetoothdRuns(signal: AbortSignal): Promise<boolean> {
  const bus = await reachBluetoothd(signal);
  bus?.close();
  return bus !== undefined;
}

/** The way to `hciN`, or to the first adapter that is on. Rejects with `AdapterError`. */
export async function routeTo(index: number | undefined, alone: boolean, signal: AbortSignal): Promise<Opening> {
  const bus = alone ? undefined : await reachBluetoothd(signal);
  if (bus) return throughBluetoothd(index, bus, signal);
  try {
    const adapter = findAdapter(index);
    if (adapter === undefined) throw new AdapterError(`there is no adapter hci${index ?? 0}.`);
    return alone ? direct(adapter.index) : withoutBluetoothd(adapter);
  } catch (error) {
    throw new AdapterError(`Cannot use the system's Bluetooth: ${explain(error)}`);
  }
}

/** The first radio takes over the connection that has found bluetoothd. */
async function throughBluetoothd(index: number | undefined, bus: Bus, signal: AbortSignal): Promise<Opening> {
  const { BluezRadio } = await import('./bluez/radio.ts');
  if (signal.aborted) bus.close();
  const spare = [bus];
  return {
    key: `bluetoothd:${index ?? ''}`,
    open: () => new BluezRadio(index, spare.pop()),
    discard: () => spare.pop()?.close(),
  };
}

/** Takes the adapter if it may, and if that costs nobody a link. */
function withoutBluetoothd({ index, up }: KernelAdapter): Opening {
  const name = `hci${index}`;
  if (kernelHasBluetoothd()) {
    throw new AdapterError(
      `bluetoothd has ${name}, and does not answer on this system bus. Give a container the socket ${SYSTEM_BUS}, ` +
        `or take the adapter from bluetoothd with --adapter direct:${name}.`,
    );
  }
  if (isPrivileged() && linksOf(index).length === 0) return direct(index);
  if (up) return besideKernel(index);
  throw new AdapterError(`${name} is switched off. Start bluetoothd, or run "sudo hciconfig ${name} up".`);
}

function direct(index: number): Opening {
  const name = `direct:hci${index}`;
  return { key: name, open: (onPacket) => new KernelRadio(userChannel(index), { name, shared: false, onPacket }) };
}

function besideKernel(index: number): Opening {
  const name = `hci${index} beside the kernel`;
  const options = { name, shared: true, onPacket: () => undefined };
  return {
    key: name,
    open: () => new KernelRadio(rawSocket(index), options, (onPacket) => tapKernel(index, onPacket)),
  };
}

class KernelRadio extends HciRadio {
  readonly name: string;

  constructor(
    controller: HciController,
    options: HciRadioOptions,
    readonly tap?: Radio['tap'],
  ) {
    super(controller, options);
    this.name = options.name;
  }
}
