import { execFile } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { COMMANDS } from '@gattkit/node-cli/commands/index.ts';
import { TOPICS } from '@gattkit/node-cli/terminal/topics.ts';
import { expect, it } from 'vitest';
import { COMMAND, gattkit, ROOT } from '../support/command.ts';

const REFERENCE = join(ROOT, 'docs/commands.md');
const MARK = '<!-- The rest is made from the help. Refresh it with: npx vitest run test/cli/help.test.ts -u -->\n';

/** One option of a help text, with the lines that it wraps onto. */
const OPTION = /^ {2}-.*\n(?: {4,}\S.*\n)*/gm;
const unwrapped = (option) => option.trim().replace(/\s+/g, ' ');

/** Takes the options that many commands describe alike out of their help, which then only names them. */
function withoutShared(helps) {
  const options = helps.flatMap((help) => help.match(OPTION));
  const isShared = (option) => options.filter((other) => unwrapped(other) === unwrapped(option)).length >= 5;
  const own = helps.map((help) => {
    const flags = help.match(OPTION).flatMap((option) => (isShared(option) ? /--[\w-]+/.exec(option) : []));
    return help
      .replace(OPTION, (option) => (isShared(option) ? '' : option))
      .replace('Options:\n\n', '')
      .replace('Examples:\n', `Shared options: ${flags.join(' ')}\n\nExamples:\n`);
  });
  const complete = helps.map((help) => help.match(OPTION).filter(isShared)).sort((a, b) => b.length - a.length)[0];
  expect(new Set(complete.map(unwrapped))).toEqual(new Set(options.filter(isShared).map(unwrapped)));
  return { shared: complete.join(''), own };
}

it('has examples for every command, and the reference in docs/commands.md says the same', async () => {
  const block = (text) => `\`\`\`text\n${text}\`\`\`\n`;
  const helps = [];
  for (const { name } of COMMANDS) {
    const { stdout } = await gattkit([name, '--help']);
    expect.soft(stdout).toMatch(new RegExp(`\nExamples:\n.*gattkit ${name}\\b`));
    helps.push(stdout);
  }
  const { shared, own } = withoutShared(helps);
  const sections = ['## Reference\n', block((await gattkit([])).stdout), '### Shared options\n', block(shared)];
  COMMANDS.forEach(({ name }, index) => sections.push(`### gattkit ${name}\n`, block(own[index])));
  for (const topic of TOPICS.keys())
    sections.push(`### gattkit help ${topic}\n`, block((await gattkit(['help', topic])).stdout));
  const [guide] = readFileSync(REFERENCE, 'utf8').split(MARK);
  await expect([guide + MARK, ...sections].join('\n')).toMatchFileSnapshot(REFERENCE);
});

it('gives the same help either way of asking', async () => {
  expect(await gattkit(['help', 'write'])).toEqual(await gattkit(['write', '-h']));
});

it.each([
  [['wrte'], `Unknown command 'wrte'. Did you mean write? See "gattkit help".`],
  [['help', 'tpyes'], 'There is no command or topic "tpyes". Did you mean types?'],
  [['read', 'a', 'b', '--ofset', '1'], `Unknown option '--ofset'. Did you mean --offset? See "gattkit help read".`],
  [['read', 'a'], `Missing required argument 'char'. See "gattkit help read".`],
  [['read', 'a', 'b', '--as', 'flaot32'], '--as: There is no type "flaot32". Did you mean float32?'],
  [['\x1b[2J'], `Unknown command '\\u001b[2J'. See "gattkit help".`],
  [['explore'], 'explore needs a terminal. In a script or a pipe, use scan, inspect, read, write or watch.'],
])('explains %j', async (args, message) => {
  expect(await gattkit(args)).toEqual({ code: 2, stdout: '', stderr: `error: ${message}\n` });
});

it('gives a usage error as JSON with --json', async () => {
  expect(JSON.parse((await gattkit(['read', '--json'])).stderr).error.code).toBe('invalid-usage');
});

it('colours where it is forced to, unless NO_COLOR is set', async () => {
  expect((await gattkit([], { env: { FORCE_COLOR: '1' } })).stdout).toContain('\x1b[1mUsage:');
  expect((await gattkit([], { env: { FORCE_COLOR: '1', NO_COLOR: '1' } })).stdout).not.toContain('\x1b');
});

it.skipIf(!existsSync('/dev/full'))('fails when its result cannot be written', async () => {
  const running = promisify(execFile)('sh', ['-c', '"$0" "$1" encode u8:1 > /dev/full', process.execPath, COMMAND]);
  await expect(running).rejects.toMatchObject({ code: 1, stderr: expect.stringContaining('no space left on device') });
});
