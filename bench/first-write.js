// From the start of the scan until one 4-byte write has been acknowledged.

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { largeDevice, withGattkit, withNoble } from './clients.js';
import { row, table, times, verdict } from './measure.js';

/** The link's interval sets the time, so one run tells it. */
async function firstWrite(open, { named, ...device }) {
  const simulated = largeDevice({ mtu: 23, interval: 30, ...device });
  const start = performance.now();
  const { controller, write, close } = await open(simulated, { named });
  await write(1);
  const [requests, time] = [controller.requests, performance.now() - start];
  await close();
  return { requests, time, text: `${requests} requests, ${(time / 1000).toFixed(2)} s` };
}

async function measure(work, options, most) {
  const [ours, theirs] = [await firstWrite(withGattkit, options), await firstWrite(withNoble, options)];
  const target = most ? verdict(ours.requests <= most, `≤ ${most} requests`) : '';
  row(work, ours.text, `bare noble: ${theirs.text}`, times(ours.time / theirs.time), target);
}

const folder = (process.env.GATTKIT_CACHE_DIR = mkdtempSync(join(tmpdir(), 'gattkit-bench-')));
try {
  table('The first write', 'Work', 'gattkit', 'Against', 'Ratio', 'Target');
  await measure('the service is named', { named: true }, 16);
  await measure('the same with a hash, first run', { named: true, hashed: true }, 16);
  await measure('the same, later run', { named: true, hashed: true }, 5);
  await measure('a bare UUID', {});
  await measure('the same at MTU 247', { mtu: 247 });
  await measure('a bare UUID with a hash, first run', { hashed: true });
  await measure('the same, later run', { hashed: true }, 5);
} finally {
  rmSync(folder, { recursive: true });
}
