import { AdapterError } from '@gattkit/core/errors.ts';
import { engines } from '../../../../../package.json';
import { failed, type Finding, ok, skipped } from './finding.ts';
import { checkLinux, containerFix } from './linux.ts';
import type { System } from './system.ts';

const BUILD_TOOLS: Partial<Record<NodeJS.Platform, readonly string[]>> = {
  linux: ['sudo apt-get install build-essential python3 libudev-dev  # on Debian or Ubuntu'],
  darwin: ['xcode-select --install'],
  win32: ['# Install Python, and the Visual Studio Build Tools with "Desktop development with C++".'],
};

const SWITCH_ON: Partial<Record<NodeJS.Platform, readonly string[]>> = {
  linux: ['bluetoothctl power on'],
  darwin: ['# Turn Bluetooth on, and allow your terminal in System Settings > Privacy & Security > Bluetooth.'],
  win32: ['# Turn Bluetooth on in Settings > Bluetooth & devices.'],
};

/** Checks what `adapter` needs, and last of all opens it, unless that is already known to fail. */
export async function diagnose(system: System, adapter: string): Promise<Finding[]> {
  const [local, hci] = /^(?:system|(hci\d{1,4}))$/.exec(adapter.trim().toLowerCase()) ?? [];
  const findings = [checkNode(system)];
  if (local) findings.push(checkAddon(system), ...(system.platform === 'linux' ? checkLinux(system, hci) : []));
  if (findings.some(({ status }) => status === 'failed'))
    return [...findings, skipped('radio', 'It needs the fixes above.')];

  try {
    await system.tryAdapter(adapter);
    return [...findings, ok('radio', `${local === 'system' ? "The system's radio" : adapter} answers.`)];
  } catch (error) {
    if (!(error instanceof AdapterError)) throw error;
    const fix = local
      ? [...(SWITCH_ON[system.platform] ?? []), ...(containerFix(system) ?? [])]
      : [
          '# Start the bridge to the controller, or a simulator:',
          `gattkit sim --listen ${adapter.replace(/^.*\/\//, '')}`,
        ];
    return [...findings, failed('radio', error.message, ...fix)];
  }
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

function checkAddon(system: System): Finding {
  const id = system.platform === 'linux' ? '@abandonware/bluetooth-hci-socket' : '@abandonware/noble';
  try {
    system.loadAddon(id);
    return ok('addon', `${id} loads.`);
  } catch (error) {
    if (!(error instanceof AdapterError)) throw error;
    const rebuild = '# Then run the command that installed gattkit again, without --ignore-scripts or --omit=optional.';
    // The rest of the message is advice, which the fix gives in full.
    return failed(
      'addon',
      error.message.replace(/(?<=\)\.) Install .*/, ''),
      ...(BUILD_TOOLS[system.platform] ?? []),
      rebuild,
    );
  }
}
