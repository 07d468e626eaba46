import type { Direction } from '@gattkit/core/codec/direction.ts';
import { decodeAt } from '@gattkit/core/codec/offset.ts';
import { formatValue } from '@gattkit/core/text/format.ts';
import { parseHex } from '@gattkit/core/text/hex.ts';
import { bytesRecord, valueRecord } from '@gattkit/core/text/record.ts';
import { Option } from 'commander';
import { loadProfile } from '../files/profile.ts';
import type { Define } from '../terminal/context.ts';
import { offlineType } from '../terminal/offline-type.ts';
import { examples, jsonOption, offsetOption, profileOption } from '../terminal/options.ts';
import { print, printJson } from '../terminal/output.ts';

interface Flags {
  readonly profile?: string;
  readonly written?: boolean;
  readonly read?: boolean;
  readonly offset?: number;
  readonly json?: boolean;
}

export const define: Define = (command) => {
  command
    .description('print the value of bytes')
    .argument('<type>', 'such as u32, f32be or utf8, or a characteristic of the standard or the profile')
    .argument('<hex...>', 'the bytes, in any usual spelling')
    .addOption(profileOption())
    .option('--written', 'the bytes were written to the characteristic, and not sent by it')
    .addOption(
      new Option('--read', 'the bytes were read, where its notifications have another type').conflicts('written'),
    )
    .addOption(offsetOption('--offset <n>', 'decode only the field that starts here'))
    .addOption(jsonOption())
    .action(async (name: string, hex: string[], flags: Flags) => {
      const { offset, json } = flags;
      const profile = flags.profile === undefined ? undefined : await loadProfile(flags.profile);
      const directions: Direction[] = flags.written ? ['write'] : flags.read ? ['read'] : ['notify', 'read'];
      const { type } = offlineType(name, profile, directions);
      const bytes = parseHex(hex.join(' '));
      const value = offset === undefined ? type.decode(bytes) : decodeAt(type, bytes, { offset });
      if (json) printJson({ ...bytesRecord(bytes), ...valueRecord(type, value) });
      else print(formatValue(type, value));
    });
  examples(
    command,
    'gattkit decode u32 44 33 22 11',
    "gattkit decode sfloat '(0x) 6C-F1'",
    'gattkit decode heart-rate-measurement 00 48',
  );
};
