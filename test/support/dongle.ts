import { constants, openSync, writeSync } from 'node:fs';
import { createRequire } from 'node:module';
import { ReadStream } from 'node:tty';
import { h4Splitter } from '@gattkit/core/hci/h4.ts';
import { VirtualController } from '@gattkit/firmware-sim/index.ts';
import { onTestFinished } from 'vitest';

export const hasPseudoTerminals = process.platform === 'linux';

/**
 * A serial port whose other end is the test's, until `unplug` or the test's end. Nothing reads its speed or its flow
 * control.
 */
export function pseudoTerminal(onData = () => undefined) {
  const libc = createRequire(import.meta.url)('koffi').load(null);
  const master = openSync('/dev/ptmx', constants.O_RDWR | constants.O_NOCTTY);
  libc.func('int unlockpt(int)')(master);
  const path = libc.func('const char *ptsname(int)')(master);
  // Our end would hang up whenever no host has the port open.
  const keeper = new ReadStream(openSync(path, constants.O_RDWR | constants.O_NOCTTY)).setRawMode(true);
  const stream = new ReadStream(master).on('data', onData);
  const unplug = () => [stream, keeper].forEach((each) => each.destroy());
  onTestFinished(unplug);
  return { path, adapter: `serial:${path}`, unplug, write: (bytes) => stream.destroyed || writeSync(master, bytes) };
}

/** A Bluetooth 5 controller on a serial port. It meets each of its first packets with the next of `boot` instead. */
export function dongle(devices, { boot = [] } = {}) {
  const split = h4Splitter((packet) => (boot.length > 0 ? port.write(boot.shift()) : channel.send(packet)));
  const port = pseudoTerminal(split);
  const channel = new VirtualController(devices, { bluetooth: 5 }).open({ receive: port.write });
  onTestFinished(() => channel.close());
  return port;
}
