import { failed, type Finding, ok, skipped } from './finding.ts';
import type { System } from './system.ts';

const ADAPTERS = '/sys/class/bluetooth';
const SWITCHES = '/sys/class/rfkill';
const CAP_NET_RAW = 13n;

/** What Linux needs before a raw HCI socket works. `wanted` is `hciN`, or left out for any adapter. */
export function checkLinux(system: System, wanted: string | undefined): Finding[] {
  // The folder also lists connections, such as hci0:64.
  const present = system.list(ADAPTERS)?.filter((name) => /^hci\d+$/.test(name));
  const usable = present?.filter((name) => name === (wanted ?? name)) ?? [];
  return [
    present ? ok('kernel', 'It supports Bluetooth.') : noKernelSupport(system),
    present ? checkAdapter(present, usable, wanted) : skipped('adapter', 'It needs kernel support.'),
    usable.length > 0 ? checkSwitches(system, usable) : skipped('rfkill', 'It needs an adapter.'),
    checkPermission(system),
  ];
}

/** Linux offers Bluetooth sockets only in the host's own network namespace. */
export function containerFix(system: System): string[] | undefined {
  if (['/.dockerenv', '/run/.containerenv'].every((path) => system.read(path) === undefined)) return undefined;
  return [
    '# Start the container on the network of a host that has Bluetooth:',
    'docker run --network host --cap-add NET_RAW IMAGE',
  ];
}

function noKernelSupport(system: System): Finding {
  const problem = 'It has no Bluetooth support loaded.';
  if (/microsoft/i.test(system.read('/proc/sys/kernel/osrelease') ?? '')) {
    return failed('kernel', problem, '# WSL does not share the radio of Windows. Run gattkit in Windows itself.');
  }
  return failed('kernel', problem, ...(containerFix(system) ?? ['sudo modprobe --all bluetooth btusb']));
}

function checkAdapter(present: readonly string[], usable: readonly string[], wanted: string | undefined): Finding {
  if (usable.length > 0) return ok('adapter', `Found ${usable.join(', ')}.`);
  const [other] = present;
  if (other)
    return failed(
      'adapter',
      `There is no ${String(wanted)}, only ${present.join(', ')}.`,
      `export GATTKIT_ADAPTER=${other}`,
    );
  return failed(
    'adapter',
    'There is none.',
    '# Plug one in. If there is one, load its driver, and look for missing firmware:',
    'sudo modprobe btusb',
    'sudo dmesg | grep -i bluetooth',
  );
}

/** One adapter that is not blocked is enough. */
function checkSwitches(system: System, adapters: readonly string[]): Finding {
  const blocked = (how: 'soft' | 'hard'): string[] =>
    (system.list(SWITCHES) ?? [])
      .filter((entry) => system.read(`${SWITCHES}/${entry}/${how}`) === '1')
      .flatMap((entry) => system.read(`${SWITCHES}/${entry}/name`) ?? [])
      .filter((name) => adapters.includes(name));
  const [soft, hard] = [blocked('soft'), blocked('hard')];
  const free = adapters.find((name) => !soft.includes(name) && !hard.includes(name));
  if (free) return ok('rfkill', `${free} is not blocked.`);
  const fix = soft.length > 0 ? ['sudo rfkill unblock bluetooth'] : [];
  if (hard.length === 0) return failed('rfkill', `${soft.join(', ')} is blocked in software.`, ...fix);
  const advice = '# Turn the wireless switch or key on, or enable Bluetooth in the firmware setup.';
  return failed('rfkill', `${hard.join(', ')} is blocked in hardware.`, advice, ...fix);
}

function checkPermission(system: System): Finding {
  const mask = /^CapEff:\s*([\da-f]+)$/m.exec(system.read('/proc/self/status') ?? '')?.[1];
  if (mask === undefined) return skipped('permission', 'This system does not tell what Node may do.');
  if ((BigInt(`0x${mask}`) >> CAP_NET_RAW) & 1n) return ok('permission', 'Node has CAP_NET_RAW.');
  const path = /^[\w/.@+-]+$/.test(system.nodePath) ? system.nodePath : `'${system.nodePath.replaceAll("'", "'\\''")}'`;
  const fix = containerFix(system) ?? [
    '# This holds for every script that this Node runs, until Node is upgraded.',
    `sudo setcap cap_net_raw+eip ${path}`,
  ];
  return failed('permission', 'Node lacks CAP_NET_RAW.', ...fix);
}
