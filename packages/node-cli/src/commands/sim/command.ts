import { once } from 'node:events';
import { UsageError } from '@gattkit/core/errors.ts';
import type { HciChannel, HciHost } from '@gattkit/core/hci/controller.ts';
import { fixedHashWarning } from '@gattkit/core/profile/fixed-hash.ts';
import type { Profile } from '@gattkit/core/profile/profile.ts';
import { printable } from '@gattkit/core/text/printable.ts';
import type { SimulatedDevice } from '@gattkit/firmware-sim/index.ts';
import { MonitorWriter } from '../../capture/monitor-writer.ts';
import { loadProfile } from '../../files/profile.ts';
import { serve } from '../../radio/hci/serve.ts';
import { type Endpoint, parseEndpoint } from '../../radio/hci/tcp.ts';
import type { Context, Define } from '../../terminal/context.ts';
import { captureOption, examples, jsonOption, parsedOption, timeoutOption } from '../../terminal/options.ts';
import { note, paintError, print, printJson, warn } from '../../terminal/output.ts';
import { type AirFlags, playOnAir } from './air.ts';
import { logEvents } from './log.ts';

interface Flags extends AirFlags {
  readonly listen?: Endpoint;
  readonly adapter?: string;
  readonly profile?: readonly string[];
}

export const define: Define = (command, context) => {
  command
    .description('play simulated devices, over TCP or on the air, and log what they receive')
    .addOption(
      parsedOption(
        '--listen <host:port>',
        'where to listen (default: 127.0.0.1, on any free port)',
        parseEndpoint,
      ).conflicts('adapter'),
    )
    .option('--adapter <name>', 'advertise on this controller instead: direct:hciN, serial:PATH or tcp://HOST:PORT')
    .option(
      '--profile <file>',
      'the device to play; repeat it for several (default: gattkit-demo)',
      (file: string, files?: string[]) => [...(files ?? []), file],
    )
    .addOption(timeoutOption('how long the controller may take to start advertising (default: 10s)'))
    .addOption(captureOption())
    .addOption(jsonOption())
    .action(async (flags: Flags) => {
      const profiles = flags.profile ? await Promise.all(flags.profile.map(loadProfile)) : [undefined];
      const warnings = profiles.flatMap((profile) => [...(profile?.warnings ?? []), fixedHashWarning(profile)]);
      for (const warning of warnings) if (warning) warn(warning);
      // GATTKIT_ADAPTER is not read: it often names this very server, for the commands that are its clients.
      if (flags.adapter === undefined) return playOverTcp(profiles, flags, context);
      if (profiles.length > 1)
        throw new UsageError('A controller plays one device. Give one --profile with --adapter.');
      return playOnAir(profiles[0], flags.adapter, flags, context);
    });
  examples(
    command,
    'gattkit sim',
    'gattkit sim --listen 127.0.0.1:9000 --profile pump.yaml --capture pump.btsnoop',
    'gattkit sim --adapter direct:hci0 --profile pump.yaml',
  );
};

async function playOverTcp(
  profiles: readonly (Profile | undefined)[],
  flags: Flags,
  { loadSimulator, signal }: Context,
): Promise<void> {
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
  for (const device of devices) {
    const { name, address } = device;
    note(paintError.dim(`Simulating ${printable(name)} (${address}). Reach it with --adapter ${server.url}`));
    logEvents(device, flags.json);
  }
  if (!signal.aborted) await once(signal, 'abort');
}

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
