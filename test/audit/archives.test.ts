import { gzipSync } from 'node:zlib';
import { readCapture } from '@gattkit/node-cli/capture/reader.ts';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { gattkit, scratchFile, start } from '../support/command.ts';
import { auditFile, btsnoop, BUG, link, u32, withEach } from './captures.ts';
import { zip } from './containers.ts';

const pump = link();
const SESSION = [pump.connect(), ...BUG.map((value) => pump.write(0x12, value))];
const LOG = btsnoop(SESSION);
const LOGS = 'FS/data/misc/bluetooth/logs';
const report = (logs) => zip({ 'bugreport.txt': '== dumpstate', '../odd': 'x', ...logs });
const auditBytes = (content) => auditFile(scratchFile('capture', content));

async function read(content, more) {
  const [packets, warnings] = [[], []];
  const ending = await readCapture(scratchFile('capture', content), {
    onPacket: ({ frame, bytes }) => packets.push([frame, Buffer.from(bytes).toString('hex')]),
    onProgress: async () => undefined,
    onWarning: (message) => warnings.push(message),
    signal: new AbortController().signal,
    ...more,
  });
  return { ...ending, packets, warnings };
}

const ARCHIVES = [
  ['gzip', gzipSync(LOG)],
  ['a bug report', report({ [`${LOGS}/btsnoop_hci.log`]: LOG, [`${LOGS}/btsnooz_hci.log`]: btsnoop([]) })],
];

it.each([
  ...ARCHIVES,
  ['gzip in two members', Buffer.concat([gzipSync(LOG.subarray(0, 50)), gzipSync(LOG.subarray(50))])],
  ['gzip that is padded with zeros', Buffer.concat([gzipSync(LOG), Buffer.alloc(10_000)])],
  ['a zip made on a Mac', zip({ 'app.btsnoop': LOG, '__MACOSX/._app.btsnoop': 'attributes' })],
  ['a bug report with an empty rotated log', report({ 'btsnoop_hci.log': LOG, 'btsnoop_hci.log.last': '' })],
])('reads %s as the log itself', async (_, content) => {
  expect(await read(content)).toEqual({ ...(await read(LOG)), frames: 7 });
});

describe('standard input', () => {
  it.each([['a log', LOG], ...ARCHIVES])('takes %s', async (_, input) => {
    const { code, stdout, stderr } = await gattkit(['audit', '-'], { input });
    expect([code, stdout, stderr]).toEqual([1, expect.stringMatching(/^Frame 6: .*stale tail/), '']);
  });

  it('is named in an error', async () => {
    expect(await gattkit(['audit', '-'])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('standard input:'),
    });
  });

  it('is listed as it comes, and given up on Ctrl-C', async () => {
    const { child, waitFor, exited } = start(['audit', '-', '--list']);
    child.stdin.write(LOG);
    await waitFor(/dd cc bb aa/);
    child.kill('SIGINT');
    expect((await exited).code).toBe(130);
  });
});

describe('a bug report', () => {
  it('is audited from its rotated log on', async () => {
    const { findings, stderr } = await auditBytes(
      report({
        [`${LOGS}/btsnoop_hci.log`]: btsnoop(SESSION.slice(3)),
        [`${LOGS}/btsnoop_hci.log.last`]: btsnoop(SESSION.slice(0, 3)),
      }),
    );
    expect(findings).toMatchObject([{ finding: 'stale-tail', frame: 6, address: 'c0:00:00:00:00:01' }]);
    expect(stderr).toMatch(/Frames 1 to 5 are those of \S+\.last\. Take 5 from/);
  });

  it.each([
    ['btsnoop_hci.log.filtered', 'only a filtered log'],
    ['btsnooz_hci.log', 'while the log is off'],
  ])('does not pass with only %s', async (name, words) => {
    const { code, stderr } = await auditBytes(report({ [name]: btsnoop(withEach({ keep: 14 }, SESSION.slice(1))) }));
    expect([code, stderr]).toEqual([2, expect.stringContaining(words)]);
  });

  it.each([
    ['has no Bluetooth snoop log', {}],
    ['has 2 captures: a/btsnoop_hci.log, b/btsnoop_hci.log', { 'a/btsnoop_hci.log': LOG, 'b/btsnoop_hci.log': LOG }],
    ['btsnoop_hci.log: This is text', { 'btsnoop_hci.log': 'Permission denied' }],
  ])('is refused with "%s"', async (words, logs) => {
    await expect(read(report(logs))).rejects.toMatchObject({
      code: 'invalid-file',
      message: expect.stringContaining(words),
    });
  });
});

describe('a faulty archive', () => {
  const large = btsnoop(Array.from({ length: 5000 }, (_, index) => pump.command(1, u32(index))));

  it('is read up to where gzip is cut off', async () => {
    const { frames, cutOff } = await read(gzipSync(large).subarray(0, -4));
    expect([frames, cutOff]).toEqual([5000, true]);
  });

  it.each([gzipSync(large), zip({ 'btsnoop_hci.log': large })])('is refused past its bound (%#)', async (content) => {
    expect((await read(content, { maxUnpacked: large.length })).frames).toBe(5000);
    await expect(read(content, { maxUnpacked: large.length - 1 })).rejects.toThrow('expands to more than');
  });

  it.each(ARCHIVES)('gives the same packets or says that it cannot, whatever is changed in %s', async (_, sound) => {
    const { packets } = await read(sound);
    const edits = fc.array(fc.tuple(fc.nat(sound.length - 1), fc.nat(255)), { minLength: 1, maxLength: 3 });
    await fc.assert(
      fc.asyncProperty(edits, fc.option(fc.nat(sound.length), { freq: 2 }), async (changes, end) => {
        const content = Buffer.from(sound);
        for (const [at, byte] of changes) content[at] = byte;
        const outcome = await read(content.subarray(0, end ?? undefined)).catch((error) => error);
        if (outcome instanceof Error) expect(outcome).toMatchObject({ code: 'invalid-file' });
        else if (!outcome.cutOff && !outcome.damage && outcome.warnings.length === 0)
          expect(outcome.packets).toEqual(packets);
      }),
      { numRuns: 300 },
    );
  });
});
