import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { SimulatedDevice, VirtualController } from '@gattkit/firmware-sim/index.ts';
import { serve } from '@gattkit/node-cli/index.ts';
import { adapterFor, gattkit, jsonLines, onWindows, scratchFolder, start } from '@gattkit/test/support/command.ts';
import { toHex } from '@gattkit/test/support/hex.ts';
import { describe, expect, it, onTestFinished } from 'vitest';
import { listOf } from './rig.ts';

const NODE = JSON.stringify(process.execPath);
const DEMO = 'device: gattkit-demo\n';
const TIDY = listOf('teardown', ['{ write: scratch, value: u8:0xee }']);
const receivedBy = ({ writes }) => writes.map(({ bytes }) => toHex(bytes));

/** A project with these files in its folder `t`. */
function project(files) {
  const cwd = scratchFolder();
  mkdirSync(join(cwd, 't'));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, 't', name), content);
  return { cwd, read: (name) => readFileSync(join(cwd, name), 'utf8') };
}

describe('run', () => {
  it("answers a challenge, and passes a device's text as one argument", async () => {
    const nonce = '"a b"; touch x $(y) *\n${nonce}';
    const board = new SimulatedDevice();
    board.characteristic('scratch').set(Buffer.from(nonce));
    const { cwd, read } = project({
      'sign.cjs': `require('fs').writeFileSync('seen', JSON.stringify([process.env.GATTKIT_DEVICE, ...process.argv.slice(2)]));
        console.error('signing'); console.log('c0ffee');`,
      'a.yaml': `${DEMO}vars: { serial: A1 }\n${listOf('steps', [
        '{ read: scratch, as: utf8, save: nonce }',
        `{ run: [${NODE}, sign.cjs, '\${nonce}', 'sn=\${serial}'], save: answer }`,
        "{ write: scratch, value: ['hex:${answer}', 'utf8:${serial}'] }",
      ])}`,
    });
    const args = ['test', 't', '--var', 'serial=B=2', ...(await adapterFor(board))];

    expect(await gattkit(args, { cwd })).toMatchObject({ code: 2, stderr: expect.stringMatching(/:5: .*--allow-run/) });
    expect(existsSync(join(cwd, 't/seen'))).toBe(false);
    expect(await gattkit([...args, '--allow-run'], { cwd })).toMatchObject({ code: 0, stderr: '' });
    expect(JSON.parse(read('t/seen'))).toEqual(['gattkit-demo', nonce, 'sn=B=2']);
    expect(receivedBy(board)).toEqual(['c0 ff ee 42 3d 32']);
  });

  it('flashes a board that is not there yet, though an earlier test has missed it', async () => {
    const board = new SimulatedDevice();
    const { cwd } = project({
      'flash.cjs': "const { existsSync } = require('fs'); setInterval(() => existsSync('done') && process.exit(), 10);",
      'a.yaml': DEMO + listOf('steps', ['{ read: mode }']),
      'b.yaml':
        DEMO +
        listOf('setup', [
          '{ pause: 1ms }',
          `{ run: [${NODE}, flash.cjs], within: 1min }`,
          '{ reconnect: true, within: 1min }',
        ]) +
        listOf('steps', ['{ write: mode, value: off }']),
    });
    const blank = await serve(new VirtualController([]));
    const { waitFor, exited } = start(['test', 't', '--allow-run', '--timeout', '3s', '--adapter', blank.url], { cwd });
    await waitFor(/ok +setup: pause/);
    await blank.close();
    const flashed = await serve(new VirtualController([board]), { port: Number(new URL(blank.url).port) });
    onTestFinished(() => flashed.close());
    writeFileSync(join(cwd, 't/done'), '');
    expect([(await exited).stdout, receivedBy(board)]).toEqual([expect.stringContaining('1 passed, 1 failed'), ['00']]);
  });

  it('reports each way that a program fails, in JSON and JUnit, and tidies up', async () => {
    const board = new SimulatedDevice();
    const running = (step) => DEMO + listOf('steps', [step]) + TIDY;
    const { cwd, read } = project({
      'a.yaml': running(`{ run: [${NODE}, -e, 'console.error("no <probe>\\x1b"); process.exit(3)'] }`),
      'b.yaml': running('{ run: [no such program] }'),
      'c.yaml': running(`{ run: [${NODE}, -e, 'process.on("SIGTERM", Date); setTimeout(Date, 9e4)'], within: 500ms }`),
      'd.yaml': running(`{ run: [${NODE}, -e, '0'], save: x }`),
    });
    const args = ['test', 't', '--allow-run', '--json', '--junit', 'r.xml', ...(await adapterFor(board))];
    const { code, stdout } = await gattkit(args, { cwd });
    expect(jsonLines(stdout).flatMap(({ failures = [] }) => failures)).toMatchObject([
      { message: expect.stringContaining('exited with 3'), output: ['no <probe>\x1b'] },
      { message: expect.stringContaining('There is no such program') },
      { message: expect.stringContaining('did not end within 500ms') },
      { message: expect.stringContaining('printed nothing to save') },
    ]);
    expect(jsonLines(stdout)[1]).toMatchObject({ phase: 'teardown', status: 'passed' });
    expect([code, receivedBy(board)]).toEqual([1, ['ee', 'ee', 'ee', 'ee']]);
    expect(read('r.xml')).toContain('no &lt;probe&gt;\\u001b');
  });

  it.skipIf(onWindows)('is stopped by Ctrl-C with all that it has started, before the teardown', async () => {
    const board = new SimulatedDevice();
    const { cwd, read } = project({
      'child.cjs': `const { writeFileSync } = require('fs');
        process.on('SIGTERM', () => (writeFileSync('state', 'stopped'), process.exit()));
        writeFileSync('state', 'running'); setTimeout(Date, 9e4);`,
      'a.yaml': DEMO + listOf('steps', [`{ run: [sh, -c, '"$0" child.cjs; true', ${NODE}] }`]) + TIDY,
    });
    const { child, exited } = start(['test', 't', '--allow-run', ...(await adapterFor(board))], { cwd });
    await expect.poll(() => read('t/state'), { timeout: 50_000 }).toBe('running');
    child.kill('SIGINT');
    expect([(await exited).code, read('t/state'), receivedBy(board)]).toEqual([130, 'stopped', ['ee']]);
  });

  it.skipIf(onWindows)('does not outlive the second Ctrl-C, which ends a teardown', async () => {
    const server = createServer().listen(0, '127.0.0.1');
    onTestFinished(() => void server.close());
    await once(server, 'listening');
    const holding = `require("net").connect(${server.address().port}, "127.0.0.1"); setTimeout(process.exit, 9e4)`;
    const { cwd } = project({
      'a.yaml':
        DEMO +
        listOf('steps', ['{ read: mode }', '{ pause: 1min }']) +
        listOf('teardown', [`{ run: [${NODE}, -e, '${holding}'] }`]),
    });
    const { child, exited, waitFor } = start(['test', 't', '--allow-run', '--adapter', 'sim'], { cwd });
    await waitFor(/ok +read mode/);
    child.kill('SIGINT');
    const [socket] = await once(server, 'connection');
    onTestFinished(() => void socket.destroy());
    socket.resume();
    child.kill('SIGINT');
    await exited;
    expect(child.signalCode).toBe('SIGINT');
    await expect.poll(() => socket.closed, { timeout: 20_000 }).toBe(true);
  });
});

it('is not held up by a pattern that backtracks without end', async () => {
  const step = `{ write: scratch, value: 'utf8:${'a'.repeat(200)}!', read: scratch, as: utf8, expect: { matches: '^(\\w+ ?)+$' } }`;
  const { cwd } = project({ 'a.yaml': DEMO + listOf('steps', [step]) });
  expect(await gattkit(['test', 't', '--adapter', 'sim'], { cwd })).toMatchObject({
    code: 1,
    stderr: '',
    stdout: expect.stringContaining('is not as expected'),
  });
});

it('shows the age of a notification, and each warning, in the terminal and in the report', async () => {
  const steps = [
    '{ write: command, value: u32:1, repeat: 2 }',
    '{ pause: 300ms }',
    '{ wait: status, within: 50ms, repeat: 2 }',
  ];
  const { cwd, read } = project({ 'a.yaml': `${DEMO}${listOf('steps', steps)}  - write: scratch\n    value:\n` });
  const args = ['test', 't', '--adapter', 'sim', '--junit', 'r.xml'];
  const { code, stdout, stderr } = await gattkit(args, { cwd, env: { GATTKIT_DEVICE: '' } });
  expect([code, stdout]).toEqual([0, expect.stringMatching(/wait status \(2 times\): it had waited \d/)]);
  expect(stderr).toMatch(/warning: GATTKIT_DEVICE is set but empty.*\nwarning: t.a.yaml:7: Nothing follows "value"/);
  expect(read('r.xml')).toMatch(/<system-out>wait status: it had waited \d/);
});

describe("the last run's report", () => {
  const GREEN = '<?xml version="1.0"?>\n<testsuites tests="1" failures="0" errors="0"/>';
  async function after(args, old = GREEN) {
    const { cwd, read } = project({ 'r.xml': old, 'a.yaml': `${DEMO}vars: { serial: 1 }\nsteps: [{ read: mode }]` });
    return { ...(await gattkit(['test', '--adapter', 'sim', ...args], { cwd })), report: read('t/r.xml') };
  }

  it.each([
    [['missing.yaml'], 'no such file'],
    [['t', '--timeout', 'soon'], 'not a duration'],
    [['t', '--bial'], 'Unknown option'],
    [['t', '--device', ''], '--device: This is empty'],
    [['t', '--var', 'seral=2'], 'Did you mean serial?'],
  ])('does not pass after %j', async (args, message) => {
    const result = await after([...args, '--junit', 't/r.xml']);
    expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
    expect(result.report).toMatch(/errors="1"[^]*<error /);
  });

  it('stays for --help, as does a file that is no report', async () => {
    expect((await after(['--junit=t/r.xml', '--help'])).report).toBe(GREEN);
    expect((await after(['--junit=t/r.xml'], 'notes')).report).toBe('notes');
  });
});
