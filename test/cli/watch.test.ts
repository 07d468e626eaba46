import { u16, utf8 } from '@gattkit/core/index.ts';
import { expect, it } from 'vitest';
import { adapterFor, gattkit, jsonLines, onWindows, start } from '../support/command.ts';
import { DEMO, deviceWith, ESCAPED, HOSTILE, servedDemo } from './devices.ts';

/** Serves a device whose `fff1` sends `packets` once it is subscribed to, and returns the arguments that watch it. */
async function sending(packets) {
  const device = deviceWith([{ uuid: 'fff1', properties: ['notify'] }]);
  const source = device.characteristic('fff1');
  source.onSubscribe(() => packets.forEach((packet) => source.notify(Uint8Array.from(packet))));
  return ['watch', device.address, 'fff1', '--count', String(packets.length), ...(await adapterFor(device))];
}

it('prints one decoded value a line', async () => {
  const result = await gattkit(['watch', DEMO, 'temperature', '--adapter', 'sim', '--count', '2']);
  expect(result).toEqual({ code: 0, stdout: '21.5 °C\n21.74 °C\n', stderr: '' });
});

it('prints hex where no type is known', async () => {
  expect((await gattkit(await sending([[1, 255], []]))).stdout).toBe('01 ff\n\n');
});

it('loses nothing in a burst of 5,000', async () => {
  const numbers = Array.from({ length: 5000 }, (_, index) => index);
  const result = await gattkit([...(await sending(numbers.map((number) => u16.encode(number)))), '--as', 'u16']);
  expect(result).toEqual({ code: 0, stdout: `${numbers.join('\n')}\n`, stderr: '' });
});

it('names each of several characteristics, and watches one that is given twice once', async () => {
  const { demo, adapter } = await servedDemo();
  demo.characteristic('battery-level').onSubscribe(() => {
    demo.characteristic('status').notify(Uint8Array.of(4));
    demo.characteristic('battery-level').notify(Uint8Array.of(50));
  });
  const { stdout } = await gattkit(['watch', DEMO, 'status', 'fff2', '2a19', '--count', '2', ...adapter]);
  expect(stdout).toBe('status\t4\nbattery-level\t50 %\n');
});

it('reports a packet that does not decode, goes on, and exits 1', async () => {
  const args = [...(await sending([[1], [2, 3], [4]])), '--as', 'u8'];
  expect(await gattkit(args)).toEqual({
    code: 1,
    stdout: '1\n4\n',
    stderr: 'warning: fff1: u8 is 1 byte, but the value has 2 bytes. The bytes are [02 03].\n',
  });
  const records = jsonLines((await gattkit([...args, '--json'])).stdout);
  expect(records.map(({ hex, value, error }) => [hex, value, error?.code])).toEqual([
    ['01', 1, undefined],
    ['02 03', undefined, 'decode-failed'],
    ['04', 4, undefined],
  ]);
  expect(new Date(records[0].time).toISOString()).toBe(records[0].time);
});

it('gives a quantity and its unit a CSV column each', async () => {
  const { stdout } = await gattkit(['watch', DEMO, 'temperature', '--adapter', 'sim', '--count', '1', '--csv']);
  expect(stdout).toMatch(
    /^time,characteristic,value,unit,length,hex,error\n[\d:T.-]+Z,temperature,21.5,°C,2,66 08,\n$/,
  );
});

it("keeps a device's text from running in a spreadsheet or a terminal", async () => {
  const { stdout } = await gattkit([
    ...(await sending(['=1+1', HOSTILE].map((text) => utf8.encode(text)))),
    '--as',
    'utf8',
    '--csv',
  ]);
  expect(stdout).toContain(",fff1,'=1+1,,4,");
  expect(stdout).toContain(`,fff1,"""${ESCAPED}""",`);
});

it('ends after --duration, though nothing came', async () => {
  const result = await gattkit(['watch', DEMO, 'status', '--adapter', 'sim', '--duration', '50ms']);
  expect(result).toEqual({ code: 0, stdout: '', stderr: '' });
});

it('exits 5 when a counted notification does not come within --timeout', async () => {
  const result = await gattkit(['watch', DEMO, 'status', '--adapter', 'sim', '--count', '1', '--timeout', '3s']);
  expect(result).toMatchObject({ code: 5, stderr: expect.stringContaining('waiting for notification 1 of 1') });
});

it.each([
  ['when its reader has gone', (child) => child.stdout.destroy()],
  ['on Ctrl-C', (child) => child.kill('SIGINT')],
])('ends quietly %s', async (_, end) => {
  const { child, waitFor, exited } = start(['watch', DEMO, 'temperature', '--adapter', 'sim']);
  await waitFor(/°C/);
  end(child);
  expect(await exited).toMatchObject({ code: 0, stderr: '' });
});

// On Windows, writing to a full pipe blocks.
it.skipIf(onWindows)('holds no more than 8 MiB for a reader that has stalled, and says so', async () => {
  const args = await sending(Array(5000).fill(new Uint8Array(244).fill(1)));
  const { child, waitFor, exited } = start([...args, '--as', 'utf8', '--json']);
  child.stdout.pause();
  await waitFor(/8 MiB of output have not been read/, 'stderr');
  child.stdout.resume();
  expect((await exited).code).toBe(5);
});

it('exits 5 when the link is lost', async () => {
  const { demo, adapter } = await servedDemo();
  const { waitFor, exited } = start(['watch', DEMO, 'temperature', ...adapter]);
  await waitFor(/°C/);
  demo.dropLink();
  expect(await exited).toMatchObject({ code: 5, stderr: expect.stringContaining('was lost') });
});

it('subscribes again with --reconnect, also if the link drops while it does', async () => {
  const { demo, adapter } = await servedDemo({ faults: [{ do: 'drop', on: 'subscribe', nth: 2 }] });
  const status = demo.characteristic('status');
  let sent = 0;
  status.onSubscribe(() => setImmediate(() => status.notify(Uint8Array.of(++sent))));
  const { waitFor, exited } = start(['watch', DEMO, 'status', '--reconnect', '--count', '3', ...adapter]);
  await waitFor(/^1\n/);
  demo.dropLink();
  await waitFor(/Reconnected/, 'stderr');
  await waitFor(/^1\n2\n/);
  status.notify(Uint8Array.of(9));
  const { code, stdout, stderr } = await exited;
  expect([code, stdout]).toEqual([0, '1\n2\n9\n']);
  expect(stderr).toMatch(/^(warning: The link was lost\. Reconnecting\.\n){2}Reconnected/);
});

it.each([
  [['status', 'mode', '--csv'], 'mode (fff3) cannot be subscribed to'],
  [['status', '--count', '0'], '--count: A count is 1 to'],
  [['status', '--csv', '--json'], 'cannot be used with'],
])('refuses %j before it prints anything', async (args, cause) => {
  const result = await gattkit(['watch', DEMO, ...args, '--adapter', 'sim']);
  expect(result).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(cause) });
});
