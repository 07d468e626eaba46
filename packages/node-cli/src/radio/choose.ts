import { AdapterError, UsageError } from '@gattkit/core/errors.ts';
import type { HciController } from '@gattkit/core/hci/controller.ts';
import { fixedHashWarning } from '@gattkit/core/profile/fixed-hash.ts';
import { didYouMean } from '@gattkit/core/suggest.ts';
import {
  type Adapter,
  type AdapterOptions,
  type LoadSimulator,
  type Opening,
  parseLocal,
  type Traits,
} from './adapter.ts';
import { HciRadio } from './hci/radio.ts';
import { serialController } from './hci/serial/controller.ts';
import { parseSerial } from './hci/serial/settings.ts';
import { parseEndpoint, tcpController } from './hci/tcp.ts';
import { openNative } from './native/open.ts';

/** Most devices advertise at least this often while they wait for a connection. */
const RADIO_SETTLE_TIME = 700;

/** A missing radio never falls back to the simulator. */
export async function chooseAdapter(options: AdapterOptions, loadSimulator: LoadSimulator): Promise<Adapter> {
  if (options.controller) {
    if (options.adapter !== undefined) throw new UsageError('Give either an adapter or a controller, not both.');
    return overHci(options.controller, 'the controller', { settleTime: 0 });
  }
  const given = (options.adapter ?? (process.env.GATTKIT_ADAPTER || 'system')).trim();
  const name = given.toLowerCase();
  if (name === 'sim') {
    const { SimulatedDevice, VirtualController } = await loadSimulator();
    const device = new SimulatedDevice(options.profile, { record: false });
    const warning = fixedHashWarning(options.profile);
    return overHci(new VirtualController([device]), 'the simulator', { settleTime: 0, horizon: 100, warning });
  }
  if (name.startsWith('serial:')) {
    const settings = parseSerial(given);
    const port = `serial:${settings.path}`;
    return overHci(serialController(settings), port, { key: port });
  }
  if (name.startsWith('tcp://')) return overHci(tcpController(parseEndpoint(given)), given, { key: name });
  const local = parseLocal(name);
  if (local) return systemAdapter(name, local.digits === undefined ? undefined : Number(local.digits), local.direct);
  const isPort = /^(\/dev\/|com\d+\b)/.test(name);
  const hint = isPort ? ` Did you mean serial:${given}?` : didYouMean(given, ['sim', 'system', 'hci0', 'direct:hci0']);
  throw new UsageError(
    `There is no adapter "${given}". Use system, hciN, direct:hciN, serial:PATH, sim or tcp://HOST:PORT.${hint}`,
  );
}

function overHci(controller: HciController, name: string, traits: Partial<Traits & Opening>): Adapter {
  return {
    key: controller,
    name,
    settleTime: RADIO_SETTLE_TIME,
    open: (onPacket) => new HciRadio(controller, { name, shared: false, onPacket }),
    ...traits,
  };
}

function systemAdapter(given: string, index: number | undefined, direct: boolean): Adapter {
  const name = index === undefined ? "the system's Bluetooth" : given;
  const advice = 'Run "gattkit doctor" for the fix, or try the simulator with --adapter sim.';
  const traits = { name, advice, settleTime: RADIO_SETTLE_TIME };
  if (process.platform === 'linux') {
    return { ...traits, route: async (signal) => (await import('./linux.ts')).routeTo(index, direct, signal) };
  }
  if (index !== undefined)
    throw new AdapterError(`${name} exists only on Linux. Leave the adapter out to use the system's.`);
  return { ...traits, key: name, hidesPackets: true, open: () => openNative() };
}
