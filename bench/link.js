// A link in steady use.

import { u32 } from '../dist/lib/index.js';
import { largeDevice, TARGET, withGattkit, withNoble } from './clients.js';
import { compare, row, table, times, verdict } from './measure.js';

async function acknowledgedWrites(name, count, rounds, options) {
  const clients = { gattkit: await withGattkit(largeDevice(options)), noble: await withNoble(largeDevice(options)) };
  await clients.gattkit.target.info();
  const run =
    ({ write }) =>
    async () => {
      for (let index = 0; index < count; index++) await write(index);
    };
  const { gattkit, noble } = await compare(rounds, { gattkit: run(clients.gattkit), noble: run(clients.noble) });
  const rate = (time) => `${Math.round((count / time) * 1000)} a second`;
  row(
    name,
    rate(gattkit),
    `bare noble: ${rate(noble)}`,
    times(noble / gattkit),
    verdict(noble / gattkit >= 0.95, '≥ 0.95×'),
  );
  await Promise.all(Object.values(clients).map(({ close }) => close()));
}

async function heapOverNotifications(count) {
  const simulated = largeDevice();
  const { target, close } = await withGattkit(simulated);
  const source = simulated.characteristic(TARGET.uuid).as(u32);
  let received = 0;
  await new Promise((onReady) => target.notifications({ onReady }).subscribe(() => received++));
  const heaps = [];
  for (let sent = 1; sent <= count; sent++) {
    source.notify(sent);
    while (sent % 1000 === 0 && received < sent) await new Promise(setImmediate);
    if (sent !== count / 10 && sent !== count) continue;
    globalThis.gc();
    heaps.push(process.memoryUsage().heapUsed / 2 ** 20);
  }
  const [early, late] = heaps;
  row(
    `heap after ${received} notifications`,
    `${late.toFixed(1)} MiB`,
    `after a tenth: ${early.toFixed(1)} MiB`,
    times(late / early),
    verdict(late - early < 1, 'flat'),
  );
  await close();
}

table('A link in steady use', 'Work', 'gattkit', 'Against', 'Ratio', 'Target');
await acknowledgedWrites('acknowledged writes, 7.5 ms interval', 50, 3, { interval: 7.5 });
await acknowledgedWrites('acknowledged writes, no interval', 500, 200);
await heapOverNotifications(1_000_000);
