import { concatBytes } from '@gattkit/core/bytes/bytes.ts';
import { formatHex } from '@gattkit/core/bytes/hex.ts';
import { DEMO_NAME } from '@gattkit/core/profile/demo.ts';
import { encodeText } from '@gattkit/core/text/encode.ts';
import { bytesRecord } from '@gattkit/core/text/record.ts';
import { CaptureWriter } from '../capture/writer.ts';
import { chooseAdapter } from '../radio/choose.ts';
import { connectOver } from '../radio/connect.ts';
import type { Define } from '../terminal/context.ts';
import { captureOption, examples, jsonOption } from '../terminal/options.ts';
import { paint, print, printJson } from '../terminal/output.ts';
import { markTail } from '../terminal/stale-bytes.ts';

const VALUES = ['u32:0x11223344', 'u64:0x0102030405060708', 'u32:0xAABBCCDD'];

/** Turns a value's bytes into what an app hands to the Bluetooth stack. */
type Setter = (value: Uint8Array) => Uint8Array;

/** A model of the bug: the value is copied into the last buffer, which grows and never shrinks. */
function growOnlyBuffer(): Setter {
  let buffer: Uint8Array = new Uint8Array(0);
  return (value) => (buffer = concatBytes([value, buffer.subarray(value.length)]));
}

export const define: Define = (command, { loadSimulator, signal }) => {
  command
    .description('show the length bug and its fix, live against the simulator')
    .addOption(captureOption())
    .addOption(jsonOption())
    .action(async ({ json, capture }: { json?: boolean; capture?: string }) => {
      using writer = capture === undefined ? undefined : new CaptureWriter(capture);
      const { SimulatedDevice, VirtualController } = await loadSimulator();
      const simulated = new SimulatedDevice();
      const adapter = await chooseAdapter({ controller: new VirtualController([simulated]) }, loadSimulator);
      const runs: [id: string, title: string, setter: Setter][] = [
        ['grow-only', "With a grow-only buffer, as in Delphi's SetValueAs<T> and Android's setValue", growOnlyBuffer()],
        ['gattkit', 'With gattkit', (value) => value],
      ];

      if (!json) print(`Three writes to one characteristic of a simulated device, through noble. It received:`);
      for (const [run, title, setter] of runs) {
        await using device = await connectOver(adapter, DEMO_NAME, { signal, onPacket: writer?.record });
        if (!json) print(`\n${paint.bold(title)}`);
        for (const value of VALUES) {
          const { bytes } = encodeText([value]);
          await device.characteristic('command').write(setter(bytes), { signal });
          const received = simulated.writes.at(-1)?.bytes ?? new Uint8Array(0);
          if (json) printJson({ run, value, ...bytesRecord(received), stale: received.length - bytes.length });
          else print(row(value, received, bytes.length));
        }
      }
    });
  examples(command, 'gattkit demo', 'gattkit demo --capture demo.btsnoop');
};

function row(value: string, received: Uint8Array, meant: number): string {
  const bytes =
    received.length > meant
      ? `${markTail(received, meant)}  ${paint.red('← stale, from the write before')}`
      : formatHex(received);
  return `  ${value.padEnd(24)}${received.length} bytes   ${bytes}`;
}
