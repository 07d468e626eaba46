import { once } from 'node:events';
import { describeAttError } from '@gattkit/core/att-errors.ts';
import type { StaleTail } from '@gattkit/core/audit/stale-tail.ts';
import { byteCount } from '@gattkit/core/bytes/bytes.ts';
import { formatHex } from '@gattkit/core/bytes/hex.ts';
import { messageOf, UsageError } from '@gattkit/core/errors.ts';
import type { HciChannel, HciHost } from '@gattkit/core/hci/controller.ts';
import { clockTime } from '@gattkit/core/text/clock.ts';
import { printable } from '@gattkit/core/text/printable.ts';
import { bytesRecord } from '@gattkit/core/text/record.ts';
import type { DeviceEvent, SimulatedDevice } from '@gattkit/firmware-sim/index.ts';
import { MonitorWriter } from '../capture/monitor-writer.ts';
import { loadProfile } from '../files/profile.ts';
import { serve } from '../radio/hci/serve.ts';
import { type Endpoint, parseEndpoint } from '../radio/hci/tcp.ts';
import type { Define } from '../terminal/context.ts';
import { captureOption, examples, jsonOption, parsedOption } from '../terminal/options.ts';
import { note, paint, paintError, print, printJson, warn } from '../terminal/output.ts';
import { describeMeant, markTail } from '../terminal/stale-bytes.ts';
import { staleTailWatcher } from '../terminal/stale-watcher.ts';

interface Flags {
  readonly listen?: Endpoint;
  readonly profile?: readonly string[];
  readonly capture?: string;
  readonly json?: boolean;
}

export const define: Define = (command, { loadSimulator, signal }) => {
  command
    .description('serve simulated devices over TCP, and log what they receive')
    .addOption(
      parsedOption('--listen <host:port>', 'where to listen (default: 127.0.0.1, on any free port)', parseEndpoint),
    )
    .option(
      '--profile <file>',
      'the device to play; repeat it for several (default: gattkit-demo)',
      (file: string, files?: string[]) => [...(files ?? []), file],
    )
    .addOption(captureOption())
    .addOption(jsonOption())
    .action(async (flags: Flags) => {
      const profiles = flags.profile ? await Promise.all(flags.profile.map(loadProfile)) : [undefined];
      for (const profile of profiles) profile?.warnings?.forEach(warn);
      const { SimulatedDevice, VirtualController } = await loadSimulator();
      const devices = profiles.map((profile) => new SimulatedDevice(profile, { record: false }));
      checkDistinct(devices, flags.profile ?? []);
      const controller = new VirtualController(devices);
      const open = (host: HciHost): HciChannel => capture?.open(controller, host) ?? controller.open(host);
      await using server = await serve({ open }, flags.listen);
      // Only once the port is ours, so that starting it twice does not wipe the capture of the one that runs.
      using capture = flags.capture === undefined ? undefined : new MonitorWriter(flags.capture);

      if (flags.json) printJson({ event: 'listening', url: server.url });
      else print(server.url);
      for (const { name, address, events$ } of devices) {
        note(paintError.dim(`Simulating ${printable(name)} (${address}). Reach it with --adapter ${server.url}`));
        const staleTailAt = staleTailWatcher();
        events$.subscribe((event) => (flags.json ? logJson : log)(name, event, staleTailAt(event)));
      }
      if (!signal.aborted) await once(signal, 'abort');
    });
  examples(command, 'gattkit sim', 'gattkit sim --listen 127.0.0.1:9000 --profile pump.yaml --capture pump.btsnoop');
};

/** Hosts tell devices apart by address, and the log by name. */
function checkDistinct(devices: readonly SimulatedDevice[], files: readonly string[]): void {
  for (const [key, setting] of [
    ['name', 'name'],
    ['address', 'sim.address'],
  ] as const) {
    const values = devices.map((device) => device[key]);
    values.forEach((value, index) => {
      const first = values.indexOf(value);
      if (first === index) return;
      throw new UsageError(
        `${String(files[first])} and ${String(files[index])} both have the ${key} "${value}". Give each its own ${setting}.`,
      );
    });
  }
}

function log(device: string, event: DeviceEvent, tail: StaleTail | undefined): void {
  const start = `${clockTime(Date.now())} ${printable(device)}`;
  if (event.type === 'write') {
    print(
      `${paint.dim(start)} ${printable(event.characteristic)} received ${byteCount(event.bytes.length)}: ${formatHex(event.bytes)}`,
    );
    if (tail) {
      const { length } = tail.narrow.bytes;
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
    narrow: bytesRecord(tail.narrow.bytes),
    wide: bytesRecord(tail.wide.bytes),
    intended: bytesRecord(tail.stale.bytes.subarray(0, tail.narrow.bytes.length)),
  };
  printJson({ event: type, time: new Date().toISOString(), device, ...fields, staleTail });
}
