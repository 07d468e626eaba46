import { hasCapability, setcap } from '../../radio/hci/kernel/adapters.ts';
import { DIRECT_CAPABILITIES } from '../../radio/hci/kernel/user-channel.ts';
import { failed, type Finding, ok, skipped } from './finding.ts';
import { checkAddon, checkRadio } from './radio.ts';
import type { System } from './system.ts';

const ADAPTERS = '/sys/class/bluetooth';
const SWITCHES = '/sys/class/rfkill';

interface Wanted {
  /** As it was given. */
  readonly adapter: string;
  /** `hciN`, or left out for any. */
  readonly hci: string | undefined;
  readonly direct: boolean;
}

export async function checkLinux(system: System, wanted: Wanted): Promise<Finding[]> {
  const runs = await system.bluetoothdRuns();
  return runs && !wanted.direct ? throughBluetoothd(system, wanted) : throughKernel(system, wanted, runs);
}

/** A container may have bluetoothd and see nothing of the kernel's, so that is looked at only to explain a failure. */
async function throughBluetoothd(system: System, { adapter, hci }: Wanted): Promise<Finding[]> {
  const radio = await checkRadio(system, adapter, [], ['bluetoothctl power on']);
  const proven = [
    ok('kernel', 'It supports Bluetooth.'),
    ok('adapter', 'It is switched on.'),
    ok('rfkill', 'It is not blocked.'),
  ];
  const capture = can(system, 'cap_net_raw') ? 'has' : 'lacks';
  return [
    ok('bluetoothd', 'It runs, so commands go through it.'),
    ok('addon', 'None is needed.'),
    ...(radio.status === 'ok' ? proven : checkHardware(system, hci)),
    ok('permission', `None is needed, but for --capture: that takes CAP_NET_RAW, which Node ${capture}.`),
    radio,
  ];
}

async function throughKernel(system: System, { adapter, hci, direct }: Wanted, runs: boolean): Promise<Finding[]> {
  const findings = [
    ok(
      'bluetoothd',
      runs
        ? 'It runs, and loses the adapter for the time of each command.'
        : 'It does not run, so gattkit drives the adapter itself.',
    ),
    checkAddon(system, 'koffi'),
    ...checkHardware(system, hci),
    checkPermission(system, direct),
  ];
  // The folder also lists links, such as hci0:64.
  if (direct && system.list(ADAPTERS)?.some((name) => name.startsWith(`${String(hci)}:`)))
    return [...findings, skipped('radio', `Taking ${String(hci)} would disconnect the devices that are on it.`)];
  const fix = containerFix(system) ?? ['sudo systemctl start bluetooth  # or bring the adapter up by hand'];
  return [...findings, await checkRadio(system, adapter, findings, fix)];
}

function checkHardware(system: System, wanted: string | undefined): Finding[] {
  const present = system.list(ADAPTERS)?.filter((name) => /^hci\d+$/.test(name));
  const usable = present?.filter((name) => name === (wanted ?? name)) ?? [];
  return [
    present ? ok('kernel', 'It supports Bluetooth.') : noKernelSupport(system),
    present ? checkAdapter(present, usable, wanted) : skipped('adapter', 'It needs kernel support.'),
    usable.length > 0 ? checkSwitches(system, usable) : skipped('rfkill', 'It needs an adapter.'),
  ];
}

function containerFix(system: System): string[] | undefined {
  if (['/.dockerenv', '/run/.containerenv'].every((path) => system.read(path) === undefined)) return undefined;
  return [
    "# Give the container the host's bluetoothd:",
    'docker run --volume /run/dbus/system_bus_socket:/run/dbus/system_bus_socket IMAGE',
    '# Where the host runs none, give it the network, to which Bluetooth sockets belong:',
    'docker run --network host --cap-add NET_RAW --cap-add NET_ADMIN IMAGE',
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

function can(system: System, capability: 'cap_net_raw' | 'cap_net_admin'): boolean | undefined {
  return hasCapability(capability, system.read('/proc/self/status') ?? '');
}

function checkPermission(system: System, direct: boolean): Finding {
  const [raw, admin] = [can(system, 'cap_net_raw'), can(system, 'cap_net_admin')];
  if (raw === undefined) return skipped('permission', 'This system does not tell what Node may do.');
  if (raw && admin) return ok('permission', 'Node has CAP_NET_RAW and CAP_NET_ADMIN.');
  if (raw && !direct)
    return ok('permission', 'Node has CAP_NET_RAW. With CAP_NET_ADMIN it would have the adapter to itself.');
  const fix = containerFix(system) ?? [
    ...(direct ? [] : ['# Through bluetoothd it needs no permission:', 'sudo systemctl start bluetooth']),
    '# Or run gattkit as root. Or else this, which holds for every script of this Node, and makes it ignore NODE_OPTIONS:',
    setcap(DIRECT_CAPABILITIES, system.nodePath),
  ];
  return failed('permission', `Node lacks ${raw ? 'CAP_NET_ADMIN' : 'CAP_NET_RAW'}.`, ...fix);
}
