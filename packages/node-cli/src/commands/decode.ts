import { decodeAt } from '@gattkit/core/codec/offset.ts';
import { formatValue } from '@gattkit/core/text/format.ts';
import { parseHex } from '@gattkit/core/text/hex.ts';
import { bytesRecord, valueRecord } from '@gattkit/core/text/record.ts';
import { parseType } from '@gattkit/core/text/types.ts';
import type { Define } from '../terminal/context.ts';
import { examples, jsonOption, offsetOption } from '../terminal/options.ts';
import { print, printJson } from '../terminal/output.ts';

export const define: Define = (command) => {
  command
    .description('print the value of bytes')
    .argument('<type>', 'such as u32, f32be or utf8')
    .argument('<hex...>', 'the bytes, in any usual spelling')
    .addOption(offsetOption('--offset <n>', 'decode only the field that starts here'))
    .addOption(jsonOption())
    .action((typeName: string, hex: string[], { offset, json }: { offset?: number; json?: boolean }) => {
      const type = parseType(typeName);
      const bytes = parseHex(hex.join(' '));
      const value = offset === undefined ? type.decode(bytes) : decodeAt(type, bytes, { offset });
      if (json) printJson({ ...bytesRecord(bytes), ...valueRecord(type, value) });
      else print(formatValue(type, value));
    });
  examples(command, 'gattkit decode u32 44 33 22 11', "gattkit decode sfloat '(0x) 6C-F1'");
};
