import { once } from 'node:events';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { gattkit, onWindows, scratchFile, scratchFolder, start } from '../support/command.ts';
import { hex } from '../support/hex.ts';
import { audit, auditFile, btsnoop, BUG, link, pcap, pcapng, sent, u32, withEach } from './captures.ts';

const pump = link();
const SESSION = [pump.connect(), BUG.map((value) => pump.write(0x12, value))];
const auditBytes = (content) => auditFile(scratchFile('capture', content));

describe('a capture that is not whole', () => {
  it.each([btsnoop, pcap, pcapng])('is audited up to where it is cut off, with a warning (%o)', async (format) => {
    const { code, stderr, findings } = await auditBytes(format(SESSION).subarray(0, -3));
    expect([code, findings.length]).toEqual([1, 1]);
    expect(stderr).toBe('warning: The capture is cut off in mid-record. It was audited up to frame 6.\n');
  });

  it('does not pass if it is damaged', async () => {
    const { code, stderr } = await auditBytes(Buffer.concat([btsnoop([pump.write(1, '01')]), Buffer.alloc(99, 0xee)]));
    expect([code, stderr]).toEqual([2, expect.stringContaining('damaged after frame 2')]);
  });

  // Android keeps 9 bytes of a packet on a filtered channel, 14 with its header filter, and 15 when the log is off.
  it.each([9, 14, 15])('does not pass if Android kept %i bytes of each packet', async (keep) => {
    const { code, stderr, findings } = await audit([SESSION[0], withEach({ keep }, SESSION[1])]);
    expect([code, findings]).toEqual([2, []]);
    expect(stderr).toMatch(/filtered out.*Enabled \(not Filtered\)/);
  });

  it('still shows the refusals of a filtered log', async () => {
    const { code, stderr, findings } = await audit(withEach({ keep: 14 }, pump.write(0x12, BUG[1], 0x0d)));
    expect([code, stderr]).toEqual([1, expect.stringContaining('1 of its 2 ATT packets were filtered out')]);
    expect(findings).toEqual([expect.objectContaining({ finding: 'refused', length: 8 })]);
    expect(findings[0]).not.toHaveProperty('hex');
  });

  it('passes if only audio was filtered out', async () => {
    const audio = withEach({ keep: 9 }, link({ handle: 2 }).l2cap(sent, 0x41, Buffer.alloc(600)));
    expect(await audit([audio, pump.write(0x12, BUG[0])])).toMatchObject({ code: 0, stderr: '' });
  });

  it('says so if it has no GATT traffic', async () => {
    expect(await audit([])).toMatchObject({ code: 0, stderr: expect.stringContaining('no GATT traffic') });
  });
});

it.each([
  ['The file is empty', ''],
  ['cut off within its header', btsnoop([]).subarray(0, 12)],
  ['zip archive is damaged or cut off', hex('504b0304 1400 0000')],
  ['archive within an archive', gzipSync(gzipSync(btsnoop(SESSION)))],
  ['saved as text', Buffer.from('\ufeffbtsnoop\0', 'utf16le')],
  ['text of an Android bug report', `${'='.repeat(56)}\n== dumpstate: 2024-01-02\n`],
  ['This is text', '> HCI Event: LE Meta Event (0x3e) plen 19\n'],
  ['It starts with 7f 45 4c 46 02', hex('7f454c46 02010100')],
  ['H5 packets (datalink 1004)', btsnoop([], 1004)],
  ['Ethernet packets (link type 1)', pcap([], 1)],
  ["another sniffer's Bluetooth packets (link type 256)", pcapng(SESSION, [256])],
])('names a file that it cannot read: %s', async (message, content) => {
  const { code, stdout, stderr } = await gattkit(['audit', scratchFile('capture', content)]);
  expect([code, stdout, stderr]).toEqual([2, '', expect.stringContaining(message)]);
});

it('names a missing file and a folder', async () => {
  expect(await auditFile('nowhere.log')).toMatchObject({ code: 2, stderr: expect.stringContaining('no such file') });
  expect(await auditFile(scratchFolder())).toMatchObject({ code: 2, stderr: expect.stringContaining('a folder') });
});

describe('a large capture', () => {
  const many = (make) => scratchFile('capture', btsnoop(Array.from({ length: 20_000 }, (_, index) => make(index))));
  const listing = () => start(['audit', '--list', many((index) => pump.command(1, u32(index)))]);

  it('ends quietly when the reader of the list goes away', async () => {
    const { child, exited } = listing();
    await once(child.stdout, 'data');
    child.stdout.destroy();
    expect(await exited).toMatchObject({ code: 0, stderr: '' });
  });

  // On Windows, writing to a full pipe blocks.
  it.skipIf(onWindows)('waits for the reader of the list, and stops there on Ctrl-C', async () => {
    const { child, exited } = listing();
    await once(child.stdout, 'data');
    child.stdout.pause();
    child.kill('SIGINT');
    await once(child.stderr, 'data');
    child.stdout.resume();
    const { code, stdout } = await exited;
    expect(code).toBe(130);
    expect(stdout.split('\n').length).toBeLessThan(20_000);
  });

  it.each([
    ['attributes', (index) => pump.write(index + 1, BUG[1], 0x0d)],
    [
      'connections',
      (index) => {
        const { connect, write } = link({ handle: index % 0xf00, address: `c000${u32(index).toString('hex')}` });
        return [connect(), write(1, BUG[1], 0x0d)];
      },
    ],
  ])('has all its findings reported from a small heap, however many %s it has', async (_, make) => {
    const { code, stdout } = await gattkit(['audit', many(make)], { nodeFlags: ['--max-old-space-size=20'] });
    expect([code, stdout.slice(-100)]).toEqual([1, expect.stringContaining('20000 findings in 20000 writes')]);
  });
});
