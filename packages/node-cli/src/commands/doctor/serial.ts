import { type Finding, ok } from './finding.ts';
import { checkAddon, checkRadio } from './radio.ts';
import type { System } from './system.ts';

export async function checkDongle(system: System, adapter: string): Promise<Finding[]> {
  const addon = checkAddon(system, 'serialport');
  const port = system.platform === 'win32' ? 'COM5' : '/dev/ttyACM0';
  const fix = [
    '# Plug in a dongle with HCI UART firmware, and give its port and settings, as in:',
    `gattkit doctor --adapter "serial:${port}?baud=1000000&flow=rtscts"`,
  ];
  return [addon, await checkRadio(system, adapter, [addon], fix)];
}

/** Nothing if there are none, since few people need one. */
export async function listPorts(system: System): Promise<Finding[]> {
  const ports = (await system.likelyPorts()).map(({ adapter, maker }) => `${adapter} (${maker})`);
  return ports.length > 0 ? [ok('ports', `A dongle may be on ${ports.join(', ')}.`)] : [];
}
