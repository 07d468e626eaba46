import { FINDING_KINDS, type Finding } from '@gattkit/core/audit/auditor.ts';
import { UsageError } from '@gattkit/core/errors.ts';
import { tryParseAddress } from '@gattkit/core/hci/address.ts';
import { loadProfile } from '../../files/profile.ts';
import type { Define } from '../../terminal/context.ts';
import { examples, jsonOption, profileOption } from '../../terminal/options.ts';
import { audit } from './audit.ts';
import { parseHandles } from './handles.ts';
import { checkDestinations, type Destinations } from './save.ts';

interface Flags extends Destinations {
  readonly profile?: string;
  readonly handle?: readonly string[];
  readonly device?: string;
  readonly list?: boolean;
  readonly summary?: boolean;
  readonly failOn?: readonly string[];
  readonly json?: boolean;
}

export const define: Define = (command, context) => {
  command
    .description('find length bugs in a Bluetooth capture')
    .argument(
      '<capture>',
      'a btsnoop, pcap, pcapng or PacketLogger file, its gzip, the zip of "adb bugreport", or - for standard input',
    )
    .addOption(profileOption())
    .option(
      '--handle <handle=char>',
      'say what a handle is, where the capture has no discovery; repeat it for several',
      collect,
    )
    .option('--device <device>', 'look only at the device with this address or advertised name')
    .option('--list', 'print every operation too')
    .option('--summary', "print each characteristic's operations, lengths and distinct values too")
    .option('--fail-on <kinds>', `exit with 1 only for these of ${FINDING_KINDS.join(', ')}; or none`, collect)
    .option('--save-profile <file>', 'write a profile from which the simulator stands in for the device')
    .option('--save-scenario <file>', 'write a scenario in which "gattkit test" replays the app')
    .addOption(jsonOption())
    .action(async (file: string, flags: Flags) => {
      const failOn = flags.failOn ? parseKinds(flags.failOn) : FINDING_KINDS;
      await checkDestinations(flags, file, flags.profile);
      const profile = flags.profile === undefined ? undefined : await loadProfile(flags.profile);
      const handles = parseHandles(flags.handle ?? [], profile);
      const device = flags.device && (tryParseAddress(flags.device) ?? flags.device);
      await audit(file, { ...flags, profile, handles, device, failOn }, context);
    });
  examples(
    command,
    'gattkit audit btsnoop_hci.log',
    'gattkit audit btsnoop_hci.log --profile pump.yaml --handle 0x0012=command',
    'gattkit audit trace.pcapng --list',
    'gattkit audit btsnoop_hci.log --summary --fail-on stale-tail,over-mtu',
    'gattkit audit btsnoop_hci.log --save-profile lamp.yaml --save-scenario app.yaml',
  );
};

function collect(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, text];
}

function parseKinds(given: readonly string[]): Finding['kind'][] {
  const words = given.flatMap((text) => text.split(',')).map((word) => word.trim());
  if (words.join() === 'none') return [];
  return words.map((word) => {
    const kind = FINDING_KINDS.find((each) => each === word);
    if (kind) return kind;
    throw new UsageError(`--fail-on takes any of ${FINDING_KINDS.join(', ')}, or else none, and not "${word}".`);
  });
}
