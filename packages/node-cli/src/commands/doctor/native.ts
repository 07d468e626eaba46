import { execFile } from 'node:child_process';
import { SYSTEMS } from '../../radio/native/system.ts';
import { failed, type Finding, ok } from './finding.ts';

const ADDON = '@stoprocent/noble';
const PRIVACY = 'System Settings > Privacy & Security > Bluetooth';
const DONGLE = '# A dongle needs nothing of the system: --adapter serial:PATH.';

/** Long enough for Node to start on a busy machine. A working adapter tells its state at once. */
const PATIENCE = 10_000;

/** Prints `loaded`, and then the adapter's state once the system has made up its mind. */
const PROBE = `
  const noble = require('node:module').createRequire(process.argv[1])('${ADDON}').withBindings(process.argv[2]);
  console.log('loaded');
  noble.on('stateChange', (state) => {
    if (state !== 'unknown' && state !== 'resetting') process.stdout.write(state, () => process.exit());
  });`;

/** What the system's own Bluetooth needs on macOS or Windows, up to the first thing that is wrong. */
export async function checkNative(platform: NodeJS.Platform): Promise<Finding[]> {
  const binding = SYSTEMS[platform]?.binding;
  if (binding === undefined) return [];
  const mac = platform === 'darwin';
  const outcome = await probe(binding);
  if (outcome === 'missing') {
    const fix =
      !mac && process.arch === 'arm64'
        ? '# It has no prebuilt addon for Windows on Arm. Use Node for x64, and install gattkit again.'
        : '# Run the command that installed gattkit again, without --omit=optional.';
    return [failed('addon', `${ADDON} does not load.`, fix, DONGLE)];
  }
  const findings = [ok('addon', `${ADDON} loads.`)];
  if (mac) findings.push(checkPermission(outcome));
  return findings.some(({ status }) => status === 'failed') ? findings : [...findings, checkAdapter(outcome, mac)];
}

function checkPermission(outcome: string): Finding {
  const allow = `# Allow the app that runs gattkit, such as your terminal, in ${PRIVACY}. Then restart it.`;
  switch (outcome) {
    case 'unauthorized':
      return failed('permission', 'This terminal is not allowed to use Bluetooth.', allow);
    case 'SIGABRT':
      return failed(
        'permission',
        'macOS ends a program that uses Bluetooth from this app.',
        `${allow} Or use Terminal.`,
      );
    case 'silent':
      return failed('permission', 'macOS has not answered.', '# If it is asking about Bluetooth, allow it.', allow);
    default:
      return ok('permission', 'Nothing keeps this terminal from Bluetooth.');
  }
}

function checkAdapter(outcome: string, mac: boolean): Finding {
  if (outcome === 'poweredOn') return ok('adapter', 'Bluetooth is on.');
  if (outcome === 'poweredOff') {
    const where = mac ? 'System Settings > Bluetooth' : 'Settings > Bluetooth & devices, and leave flight mode';
    return failed('adapter', 'Bluetooth is switched off.', `# Switch it on in ${where}.`);
  }
  const drivers = mac ? [] : ['# Look for it in Device Manager, and start the Bluetooth Support Service (bthserv).'];
  const problem = outcome === 'unsupported' ? 'finds no Bluetooth LE adapter' : `told no state (${outcome})`;
  return failed('adapter', `The system ${problem}.`, ...drivers, DONGLE);
}

/**
 * Resolves with noble's name for the state, `missing`, `silent`, or the signal that ended the probe. That is a process
 * of its own, because macOS aborts one that uses Bluetooth from an app which has not declared that it may.
 */
function probe(binding: string): Promise<string> {
  return new Promise((resolve) => {
    execFile(process.execPath, ['-e', PROBE, import.meta.url, binding], { timeout: PATIENCE }, (error, stdout) => {
      const [loaded, state] = stdout.split('\n');
      if (error?.killed) resolve('silent');
      else resolve(loaded === 'loaded' ? state || (error?.signal ?? 'crashed') : 'missing');
    });
  });
}
