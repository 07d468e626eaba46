import { printable } from '@gattkit/core/text/printable.ts';
import type * as Serial from 'serialport';
import { loadNative } from '../../optional.ts';

/** The USB vendors of boards that often run HCI firmware. */
const VENDORS: Readonly<Record<string, string>> = {
  '2fe3': 'Zephyr',
  '1915': 'Nordic',
  '1366': 'SEGGER J-Link',
  '303a': 'Espressif',
};

export interface LikelyPort {
  /** What `--adapter` takes. */
  readonly adapter: string;
  readonly maker: string;
}

/** serialport's own type for this does not resolve through its package's exports. */
interface PortInfo {
  readonly path: string;
  readonly vendorId?: string | undefined;
  readonly manufacturer?: string | undefined;
}

/** Throws `AdapterError` where the optional package is missing. */
export function loadSerialPort(): typeof Serial.SerialPort {
  return (loadNative('serialport') as typeof Serial).SerialPort;
}

/**
 * The serial ports on USB, with those of Bluetooth boards first. None is opened, since that restarts some boards. It is
 * empty where the system cannot list them, as on Linux without udev.
 */
export async function likelyPorts(
  list: () => Promise<readonly PortInfo[]> = () => loadSerialPort().list(),
): Promise<LikelyPort[]> {
  const ports = await Promise.resolve()
    .then(list)
    .catch(() => []);
  const vendorOf = ({ vendorId = '' }: PortInfo): string | undefined => VENDORS[vendorId.toLowerCase()];
  return [...ports.filter(vendorOf), ...ports.filter((port) => port.vendorId && !vendorOf(port))].map((port) => ({
    adapter: `serial:${printable(port.path)}`,
    maker: vendorOf(port) ?? printable(port.manufacturer ?? 'unknown maker'),
  }));
}
