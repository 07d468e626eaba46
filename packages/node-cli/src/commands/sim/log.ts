import { describeAttError } from '@gattkit/core/att-errors.ts';
import type { StaleTail } from '@gattkit/core/audit/stale-tail.ts';
import { byteCount } from '@gattkit/core/bytes/bytes.ts';
import { formatHex } from '@gattkit/core/bytes/hex.ts';
import { messageOf } from '@gattkit/core/errors.ts';
import { clockTime } from '@gattkit/core/text/clock.ts';
import { printable } from '@gattkit/core/text/printable.ts';
import { bytesRecord } from '@gattkit/core/text/record.ts';
import type { DeviceEvent, SimulatedDevice } from '@gattkit/firmware-sim/index.ts';
import { note, paint, paintError, print, printJson } from '../../terminal/output.ts';
import { describeMeant, markTail } from '../../terminal/stale-bytes.ts';
import { staleTailWatcher } from '../../terminal/stale-watcher.ts';

/** Prints what happens to a device from now on, and points out each write that looks stale. */
export function logEvents({ name, events$ }: SimulatedDevice, json: boolean | undefined): void {
  const staleTailAt = staleTailWatcher();
  events$.subscribe((event) => (json ? logJson : log)(name, event, staleTailAt(event)));
}

function log(device: string, event: DeviceEvent, tail: StaleTail | undefined): void {
  const start = `${clockTime(Date.now())} ${printable(device)}`;
  if (event.type === 'write') {
    print(
      `${paint.dim(start)} ${printable(event.characteristic)} received ${byteCount(event.bytes.length)}: ${formatHex(event.bytes)}`,
    );
    if (tail) {
      const length = tail.meant;
      print(
        `  ${paint.yellow('suspected stale tail:')} ${markTail(event.bytes, length)} ends as ${formatHex(tail.wide.bytes)} did. ` +
          `Likely meant: ${describeMeant(event.bytes.subarray(0, length))}`,
      );
    }
  } else if (event.type === 'refused') {
    print(
      `${paint.dim(start)} ${printable(event.characteristic)} ${paint.red(`refused: ${describeAttError(event.attCode)}`)}`,
    );
  } else {
    note(paintError.dim(`${start} ${event.type === 'crashed' ? printable(messageOf(event.error)) : event.type}`));
  }
}

function logJson(device: string, { type, ...details }: DeviceEvent, tail: StaleTail | undefined): void {
  const fields = 'bytes' in details ? { ...details, bytes: undefined, ...bytesRecord(details.bytes) } : details;
  const staleTail = tail && {
    narrow: tail.narrow && bytesRecord(tail.narrow.bytes),
    wide: bytesRecord(tail.wide.bytes),
    intended: bytesRecord(tail.stale.bytes.subarray(0, tail.meant)),
  };
  printJson({ event: type, time: new Date().toISOString(), device, ...fields, staleTail });
}
