import { tryParseAddress } from '@gattkit/core/hci/address.ts';
import { loadProfile } from '../../files/profile.ts';
import type { Define } from '../../terminal/context.ts';
import { examples, jsonOption, profileOption } from '../../terminal/options.ts';
import { audit } from './audit.ts';
import { parseHandles } from './handles.ts';

interface Flags {
  readonly profile?: string;
  readonly handle?: readonly string[];
  readonly device?: string;
  readonly list?: boolean;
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
      (text: string, earlier?: string[]) => [...(earlier ?? []), text],
    )
    .option('--device <device>', 'look only at the device with this address or advertised name')
    .option('--list', 'print every operation too')
    .addOption(jsonOption())
    .action(async (file: string, flags: Flags) => {
      const profile = flags.profile === undefined ? undefined : await loadProfile(flags.profile);
      const handles = parseHandles(flags.handle ?? [], profile);
      const device = flags.device && (tryParseAddress(flags.device) ?? flags.device);
      await audit(file, { profile, handles, device, list: flags.list, json: flags.json }, context);
    });
  examples(
    command,
    'gattkit audit btsnoop_hci.log',
    'gattkit audit btsnoop_hci.log --profile pump.yaml --handle 0x0012=command',
    'gattkit audit trace.pcapng --list',
  );
};
