// Wireshark's own programs judge the captures that gattkit writes, and what it reads in others.

import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { gattkit, scratchFile, scratchFolder, start } from '../support/command.ts';
import { pattern, toHex } from '../support/hex.ts';
import { tool } from '../support/tools.ts';
import { auditFile, btsnoop, BUG, link, pcap, pcapng, sent, withEach } from './captures.ts';
import { onAir, packetLogger, sniffed } from './containers.ts';

const [tshark, editcap] = [tool('tshark'), tool('editcap')];
const run = promisify(execFile);
const KINDS = {
  0x0b: 'read',
  0x0d: 'read',
  0x12: 'write',
  0x16: 'prepare',
  0x1b: 'notification',
  0x52: 'write-command',
};

/** Every operation with a value, as tshark has it. Fails on a malformed frame, or a file that is not whole. */
async function dissect(file) {
  const { stdout } = await run(tshark, ['-r', file, '-T', 'json', '-x', '-Y', 'btatt || _ws.malformed'], {
    maxBuffer: 1e8,
  });
  const frames = JSON.parse(stdout).map(({ _source }) => _source.layers);
  expect(frames.filter((layers) => JSON.stringify(layers).includes('_ws.malformed'))).toEqual([]);
  return frames.flatMap(({ frame, btatt, btatt_raw: [raw] }) => {
    const pdu = Buffer.from(raw, 'hex');
    const operation = KINDS[pdu[0]];
    if (!operation) return [];
    return {
      operation,
      frame: Number(frame['frame.number']),
      time: new Date(Number(frame['frame.time_epoch'].replace(/\.(\d{3}).*/, '$1'))).toISOString(),
      handle: Number(btatt['btatt.handle']),
      hex: toHex(pdu.subarray({ read: 1, prepare: 5 }[operation] ?? 3)),
    };
  });
}

async function expectAgreement(file, least) {
  const [theirs, { operations, findings }] = await Promise.all([dissect(file), auditFile(file, '--list')]);
  expect(theirs.length).toBeGreaterThanOrEqual(least);
  expect(operations.filter(({ operation }) => Object.values(KINDS).includes(operation))).toMatchObject(theirs);
  return { operations, findings };
}

async function captureOf(args) {
  const file = join(scratchFolder(), 'capture');
  await gattkit([...args, '--capture', file]);
  return file;
}

async function converted(file, ...flags) {
  const copy = join(scratchFolder(), 'converted');
  await run(editcap, [...flags, file, copy]);
  return copy;
}

describe.skipIf(!tshark || !editcap)('Wireshark', () => {
  it("agrees on the demo's capture, which audits the same after editcap", async () => {
    const file = await captureOf(['demo']);
    const ours = await expectAgreement(file, 6);
    for (const format of ['pcap', 'nsecpcap', 'pcapng']) {
      expect(await auditFile(await converted(file, '-F', format), '--list')).toEqual({ code: 1, stderr: '', ...ours });
    }
    const snapped = await auditFile(await converted(file, '-F', 'pcapng', '-s', '14'));
    expect(snapped).toMatchObject({ code: 2, stderr: expect.stringContaining('cut short') });
  });

  it('agrees on a long write, a notification and a long read, in fragments', async () => {
    const value = toHex(pattern(400));
    const write = ['write', 'gattkit-demo', 'scratch', `hex:${value}`, '--verify', '--wait', 'scratch'];
    const { operations, findings } = await expectAgreement(await captureOf([...write, '--adapter', 'sim']), 6);
    expect(findings).toEqual([]);
    expect(operations).toContainEqual(
      expect.objectContaining({ operation: 'long-write', characteristic: 'scratch', hex: value }),
    );
  });

  it('agrees on the capture of a command that was refused', async () => {
    const file = await captureOf(['write', 'gattkit-demo', 'strict', 'u64:1', '--force', '--adapter', 'sim']);
    const { findings } = await expectAgreement(file, 1);
    const { stdout } = await run(tshark, [
      '-r',
      file,
      '-Y',
      'btatt.error_code == 0x0d',
      '-T',
      'fields',
      '-e',
      'frame.number',
    ]);
    expect(findings).toMatchObject([
      { finding: 'forbidden-length' },
      { finding: 'refused', answerFrame: Number(stdout) },
    ]);
  });

  it('finds the captures of the simulator and of its two hosts whole after Ctrl-C', async () => {
    const files = ['sim', 'first', 'second'].map((name) => join(scratchFolder(), name));
    const sim = start(['sim', '--capture', files[0]]);
    const [url] = await sim.waitFor(/tcp:\S+(?=\n)/);
    const hosts = files
      .slice(1)
      .map((file) => start(['write', 'gattkit-demo', 'command', '--stdin', '--adapter', url, '--capture', file]));
    for (const [index, host] of hosts.entries()) {
      host.child.stdin.write(`u16:${index}\n`);
      await sim.waitFor(new RegExp(`2 bytes: 0${index} 00`));
    }
    for (const { child, exited } of [hosts[0], sim, hosts[1]]) {
      child.kill('SIGINT');
      await exited;
    }
    const ours = await expectAgreement(files[0], 2);
    expect(await auditFile(await converted(files[0], '-F', 'pcapng'), '--list')).toEqual({
      code: 0,
      stderr: '',
      ...ours,
    });
    for (const file of files.slice(1)) await expectAgreement(file, 1);
  });

  const pump = link({ fragment: 9 });
  const session = [
    pump.connect(),
    pump.mtu(50, 50),
    BUG.map((value) => pump.write(0x12, value)),
    pump.answer('1b 1500', pattern(20)),
  ];
  const fast = link({ fragment: 27 });
  const air = onAir([
    fast.mtu(50, 50),
    BUG.map((value) => fast.write(0x12, value)),
    withEach({ repeats: 1 }, fast.command(0x18, pattern(40))),
    fast.answer('1b 1500', pattern(40)),
  ]);
  const others = [
    withEach({ index: 1 }, [sent(Buffer.alloc(60))]),
    { block: [0xbad, '00007ed9 01020304'] },
    { block: [4, '00000000'] },
  ];

  it.each([
    ['unencapsulated btsnoop', btsnoop(session, 1001)],
    ["btmon's btsnoop", btsnoop(session, 2001)],
    ['big-endian pcap', pcap(session, 201, false)],
    ['pcap with no directions', pcap(session, 187)],
    ["pcap of Linux's monitor", pcap(session, 254)],
    ['big-endian pcapng with other interfaces and blocks', pcapng([others, session], [201, 147])],
    ['two pcapng files joined', Buffer.concat([pcapng([session[0]]), pcapng(session)])],
    ['little-endian PacketLogger', packetLogger(session)],
    ['big-endian PacketLogger in gzip', gzipSync(packetLogger(session, false))],
    ['an nRF Sniffer', sniffed(air)],
    ["an nRF Sniffer's first protocol", sniffed(air, { version: 1 })],
    ['an nRF Sniffer on the coded PHY', sniffed(air, { version: 2, coded: true })],
  ])('agrees on %s', async (_, content) => {
    const { findings } = await expectAgreement(scratchFile('capture', content), 4);
    expect(findings).toMatchObject([{ finding: 'stale-tail', hex: BUG[2] }]);
  });
});
