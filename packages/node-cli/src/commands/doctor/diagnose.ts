import { engines } from '../../../../../package.json';
import { parseLocal } from '../../radio/adapter.ts';
import { failed, type Finding, ok } from './finding.ts';
import { checkLinux } from './linux.ts';
import { checkNative } from './native.ts';
import { checkRadio } from './radio.ts';
import { checkDongle, listPorts } from './serial.ts';
import type { System } from './system.ts';

/** Checks what `adapter` needs by the way that a command would take, and last of all scans with it. */
export async function diagnose(system: System, adapter: string): Promise<Finding[]> {
  const local = parseLocal(adapter.trim());
  const hci = local?.digits && `hci${local.digits}`;
  const node = checkNode(system);
  const serial = /^\s*serial:/i.test(adapter);
  const ports = local || serial ? await listPorts(system) : [];
  if (serial) return [node, ...(await checkDongle(system, adapter)), ...ports];
  if (local && system.platform === 'linux')
    return [node, ...(await checkLinux(system, { adapter, hci, direct: local.direct })), ...ports];

  const findings = [node, ...(local && !hci ? await checkNative(system.platform) : [])];
  const listen = `gattkit sim --listen ${adapter.replace(/^.*\/\//, '')}`;
  const fix = local
    ? ['# Use a dongle (--adapter serial:PATH), or the simulator (--adapter sim).']
    : ['# Start the bridge to the controller, or a simulator:', listen];
  return [...findings, await checkRadio(system, adapter, findings, fix), ...ports];
}

function checkNode({ nodeVersion }: System): Finding {
  const least = engines.node.replace('>=', '');
  if (nodeVersion.localeCompare(least, 'en', { numeric: true }) >= 0) return ok('node', `Version ${nodeVersion}.`);
  return failed(
    'node',
    `Version ${nodeVersion} is older than ${least}.`,
    'nvm install --lts  # or get it from nodejs.org',
  );
}
