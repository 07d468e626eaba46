import { bytes as rawBytes } from '@gattkit/core/codec/bytes.ts';
import type { Codec } from '@gattkit/core/codec/codec.ts';
import type { Direction } from '@gattkit/core/codec/direction.ts';
import { decodeAt } from '@gattkit/core/codec/offset.ts';
import { type Piece, Reassembler } from '@gattkit/core/codec/reassembler.ts';
import { showsEnd } from '@gattkit/core/codec/traits.ts';
import { encodeText, withNotes } from '@gattkit/core/text/encode.ts';
import { formatValue } from '@gattkit/core/text/format.ts';
import { bytesRecord, valueRecord } from '@gattkit/core/text/record.ts';
import { Option } from 'commander';
import { loadProfile } from '../files/profile.ts';
import type { Define } from '../terminal/context.ts';
import { offlineType } from '../terminal/offline-type.ts';
import { examples, jsonOption, offsetOption, profileOption } from '../terminal/options.ts';
import { errorRecord, print, printJson, warn } from '../terminal/output.ts';

interface Flags {
  readonly profile?: string;
  readonly written?: boolean;
  readonly read?: boolean;
  readonly offset?: number;
  readonly json?: boolean;
}

export const define: Define = (command, context) => {
  command
    .description('print the value of bytes')
    .argument('<type>', 'such as u32, f32be or utf8, or a characteristic of the standard or the profile')
    .argument('<hex...>', 'the bytes, in any usual spelling or as TYPE:TEXT')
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
      const { type, described } = offlineType(name, profile, directions);
      const show = (bytes: Uint8Array): void => {
        const value = offset === undefined ? type.decode(bytes) : decodeAt(type, bytes, { offset });
        if (json) printJson({ ...bytesRecord(bytes), ...valueRecord(type, value) });
        else print(formatValue(type, value));
      };
      const given = withNotes(encodeText(hex, rawBytes, { longest: Infinity }), warn);
      const isStream = described?.framing && showsEnd(type) && offset === undefined && given.length > 0;
      for (const { bytes, error } of isStream ? messagesIn(given, type) : [{ bytes: given, start: 0 }]) {
        if (error === undefined) show(bytes);
        else if (json) printJson({ ...bytesRecord(bytes), error: errorRecord(error) });
        else warn(error.message);
        if (error) context.fail();
      }
    });
  examples(
    command,
    'gattkit decode u32 44 33 22 11',
    "gattkit decode sfloat '(0x) 6C-F1'",
    'gattkit decode heart-rate-measurement 00 48',
  );
};

function messagesIn(bytes: Uint8Array, type: Codec): Piece[] {
  const stream = new Reassembler(type);
  return [...stream.push(bytes), ...stream.recover(), ...stream.drop('the bytes ended')];
}
