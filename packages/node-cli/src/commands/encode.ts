import { formatHex } from '@gattkit/core/bytes/hex.ts';
import { place } from '@gattkit/core/codec/offset.ts';
import { UsageError } from '@gattkit/core/errors.ts';
import { checkWritten, longestValue, misfitNote } from '@gattkit/core/profile/framing.ts';
import { checkValueLength, encodeText, withNotes } from '@gattkit/core/text/encode.ts';
import { bytesRecord } from '@gattkit/core/text/record.ts';
import { loadProfile } from '../files/profile.ts';
import type { Define } from '../terminal/context.ts';
import { offlineType } from '../terminal/offline-type.ts';
import { examples, jsonOption, offsetOption, profileOption } from '../terminal/options.ts';
import { print, printJson, warn } from '../terminal/output.ts';

interface Flags {
  readonly as?: string;
  readonly profile?: string;
  readonly offset?: number;
  readonly json?: boolean;
}

export const define: Define = (command) => {
  command
    .description('print the bytes of values')
    .argument('<value...>', 'TYPE:TEXT, or bare text with --as; several are joined')
    .option('--as <char>', 'encode for a write to this characteristic of the standard or the profile, or as this type')
    .addOption(profileOption())
    .addOption(offsetOption('--offset <n>', 'put this many zero bytes before the value'))
    .addOption(jsonOption())
    .action(async (values: string[], { as, profile: file, offset = 0, json }: Flags) => {
      if (as === undefined && file !== undefined)
        throw new UsageError('Name a characteristic of the profile with --as.');
      const profile = file === undefined ? undefined : await loadProfile(file);
      const target = as === undefined ? undefined : offlineType(as, profile, ['write']);
      const longest = longestValue(target?.described);
      const encoded = withNotes(encodeText(values, target?.type, { longest }), warn);
      const bytes = place(encoded, { offset });
      checkValueLength(bytes, longest);
      if (target) checkWritten(bytes, target.described, target.label);
      const note = target && misfitNote(bytes, target.described, target.label);
      if (note) warn(note);
      if (json) printJson(bytesRecord(bytes));
      else print(formatHex(bytes));
    });
  examples(
    command,
    'gattkit encode u32:0x11223344',
    'gattkit encode u8:1 i16be:-5 utf8:go',
    'gattkit encode --as alert-level high',
  );
};
