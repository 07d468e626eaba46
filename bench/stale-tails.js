// How many stale tails the audit finds in real traffic. Build first, then: node bench/stale-tails.js FILE [COMMAND]
//
// Each line of FILE is {"source": "…", "writes": ["a501", …]}: what a sound app wrote to one attribute on one
// connection. COMMAND is another build's gattkit.cjs, to compare with.

import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { row, table } from './measure.js';
import { btsnoopHeader, link } from './records.js';

const [file, command = fileURLToPath(new URL('../dist/cli/gattkit.cjs', import.meta.url))] = process.argv.slice(2);
if (file === undefined) {
  console.error('Usage: node bench/stale-tails.js FILE [COMMAND]');
  process.exit(2);
}

function throughGrowOnlyBuffer(values) {
  let buffer = [];
  return values.map((value) => (buffer = [...value, ...buffer.slice(value.length)]));
}

/** Audits one capture that has a connection for each sequence, and tells for each whether a stale tail was reported. */
function reported(sequences) {
  const records = sequences.map((writes, index) => {
    const { connect, command, disconnect } = link(index);
    return [connect(), writes.map((value) => command(value)), disconnect()];
  });
  const folder = mkdtempSync(join(tmpdir(), 'gattkit-bench-'));
  const capture = join(folder, 'capture.btsnoop');
  writeFileSync(capture, Buffer.concat([btsnoopHeader, ...records.flat(9)]));
  const { status, stdout, stderr } = spawnSync(process.execPath, [command, 'audit', capture, '--json'], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  rmSync(folder, { recursive: true });
  if (status !== 0 && status !== 1) throw new Error(`The audit failed: ${stderr}`);
  const stale = jsonLines(stdout).filter(({ finding }) => finding === 'stale-tail');
  return sequences.map((_, index) => stale.some(({ connection }) => connection === index + 1));
}

const jsonLines = (text) => text.split('\n').flatMap((line) => (line.trim() ? JSON.parse(line.trim()) : []));

const given = jsonLines(readFileSync(file, 'utf8'));
const sound = given.map(({ writes }) => writes.map((hex) => [...Buffer.from(hex, 'hex')]));
const buffered = sound.map(throughGrowOnlyBuffer);
const [alarms, found] = [reported(sound), reported(buffered)];
const results = given.map(({ source }, index) => {
  const changed = buffered[index].some(({ length }, at) => length !== sound[index][at].length);
  return { source, alarm: alarms[index], changed, found: changed && found[index] };
});

table('Stale tails', 'Source', 'Sequences', 'False alarms', 'Changed by the buffer', 'Found');
for (const source of [...new Set(given.map(({ source }) => source)), undefined]) {
  const own = results.filter((result) => source === undefined || result.source === source);
  row(
    source ?? 'all',
    own.length,
    ...['alarm', 'changed', 'found'].map((key) => own.filter((each) => each[key]).length),
  );
}
