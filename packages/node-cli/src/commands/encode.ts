import { formatHex } from '@gattkit/core/bytes/hex.ts';
import { place } from '@gattkit/core/codec/offset.ts';
import { checkValueLength, encodeText } from '@gattkit/core/text/encode.ts';
import { bytesRecord } from '@gattkit/core/text/record.ts';
import type { Define } from '../terminal/context.ts';
import { examples, jsonOption, offsetOption } from '../terminal/options.ts';
import { print, printJson, warn } from '../terminal/output.ts';

export const define: Define = (command) => {
  command
    .description('print the bytes of values')
    .argument('<value...>', 'TYPE:TEXT; several are joined')
    .addOption(offsetOption('--offset <n>', 'put this many zero bytes before the value'))
    .addOption(jsonOption())
    .action((values: string[], { offset = 0, json }: { offset?: number; json?: boolean }) => {
      const encoded = encodeText(values);
      const bytes = place(encoded.bytes, { offset });
      checkValueLength(bytes);
      for (const { note } of encoded.parts) if (note) warn(note);
      if (json) printJson(bytesRecord(bytes));
      else print(formatHex(bytes));
    });
  examples(command, 'gattkit encode u32:0x11223344', 'gattkit encode u8:1 i16be:-5 utf8:go');
};
