import { formatHex } from '@gattkit/core/bytes/hex.ts';
import { Btsnoop, BTSNOOP_MAGIC } from './btsnoop.ts';
import { type Format, type Source, Unsupported } from './format.ts';
import { PacketLogger } from './packet-logger.ts';
import { Pcap } from './pcap.ts';
import { Pcapng, SECTION_HEADER } from './pcapng.ts';

/** Enough of a file to tell what it is. */
export const HEAD_LENGTH = 64;

/* eslint-disable no-control-regex -- these match binary files, read as Latin-1 */
const OTHER_FILES: readonly (readonly [RegExp, string])[] = [
  [/^$/, 'The file is empty.'],
  [/^(PK\x03\x04|\x1f\x8b)/, 'This is an archive within an archive. Unpack the outer one first.'],
  [/^\x28\xb5\x2f\xfd/, 'This file is compressed with zstd. Unpack it first.'],
  [/^\x04\x22\x4d\x18/, 'This file is compressed with LZ4. Unpack it first.'],
  [
    /^(\xff\xfe|\xef\xbb\xbf)(b\0?t\0?s\0?n\0?o\0?o\0?p)/,
    'This btsnoop file was saved as text, as by ">" in PowerShell, which has damaged it. Copy it again with "adb pull".',
  ],
  [/^={20,}\s+==/, 'This is the text of an Android bug report. Audit the zip file that "adb bugreport" makes.'],
  [/^(\xff\xfe|\xfe\xff|[^\0-\x08\x0e-\x1a]+$)/, 'This is text. Give the binary capture itself.'],
];
/* eslint-enable no-control-regex */

/** The parser for a file of which `length` bytes are in the source. Throws `Unsupported`, which says what it is instead. */
export function detectFormat(source: Source, length: number): Format {
  const head = source.bytes.subarray(0, Math.min(length, HEAD_LENGTH));
  const text = String.fromCharCode(...head);
  if (text.startsWith(BTSNOOP_MAGIC)) return new Btsnoop(source);
  if (source.view.getUint32(0) === SECTION_HEADER) return new Pcapng(source);
  const format = Pcap.detect(source) ?? PacketLogger.detect(source);
  if (format) return format;
  throw new Unsupported(
    OTHER_FILES.find(([pattern]) => pattern.test(text))?.[1] ??
      `This is not a btsnoop, pcap, pcapng or PacketLogger capture. It starts with ${formatHex(head.subarray(0, 8))}.`,
  );
}
