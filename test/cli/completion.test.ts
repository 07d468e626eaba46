import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { COMMAND, gattkit, scratchFolder } from '../support/command.ts';
import { tool } from '../support/tools.ts';
import { openTerminal, tmux } from './terminal.ts';

const PROFILE = JSON.stringify({
  name: 'My Pump',
  services: [{ uuid: 'fff0', characteristics: [{ name: 'x $(echo y)', uuid: 'fff1' }] }],
});

it.each([
  ['gattkit w', ['write', 'watch']],
  ['gattkit help e', ['explore', 'encode', 'exit-codes']],
  ['gattkit completion ', ['bash', 'zsh', 'fish']],
  ['gattkit read --adapter sim "gattkit-demo" st', ['status', 'strict']],
  ['gattkit watch Pump fff1 heart-rate-m', ['heart-rate-measurement']],
  ['gattkit write gattkit-demo mode ', ['off', 'eco', 'boost']],
  ['gattkit write gattkit-demo command u4', ['u40:', 'u48:']],
  ['gattkit decode battery-l', ['battery-level']],
  ['gattkit encode --as alert-level m', ['mild']],
  ['gattkit decode f', ['f32', 'f64', 'f32be', 'f64be']],
  ['gattkit scan --service=batt', ['battery']],
  ['gattkit read --profile absent.yaml Pump battery-le', ['battery-level']],
  ['gattkit read --timeout ', []],
])('completes %s', async (line, words) => {
  const { code, stdout } = await gattkit(['__complete', line]);
  expect(code).toBe(0);
  expect(stdout.match(/^[^\t\n]+/gm) ?? []).toEqual(expect.arrayContaining(words));
  expect(stdout === '').toBe(words.length === 0);
});

describe.skipIf(!tmux).each([
  ['bash', 'bash', '--norc', 'eval "$(gattkit completion bash)"'],
  ['zsh', tool('zsh'), '-f', 'autoload compinit; compinit -uD; eval "$(gattkit completion zsh)"'],
  ['fish', tool('fish'), '--no-config', 'gattkit completion fish | source'],
])('Tab in %s', (_, shell, flag, setUp) => {
  it.skipIf(!shell)("completes commands, flags, types, files and a profile's names, which it quotes", async () => {
    const home = scratchFolder();
    mkdirSync(join(home, 'bin'));
    writeFileSync(join(home, 'bin/gattkit'), `#!/bin/sh\nexec "${process.execPath}" "${COMMAND}" "$@"\n`, {
      mode: 0o755,
    });
    writeFileSync(join(home, 'pump.json'), PROFILE);
    const env = { HOME: home, HISTFILE: '', PATH: `${join(home, 'bin')}:${process.env.PATH}` };
    const terminal = openTerminal(`cd; exec ${shell} ${flag}`, { columns: 200, env });
    terminal.keys(`${setUp}; echo rea''dy`, 'Enter');
    await terminal.shows(/ready/);

    for (const [typed, completed] of [
      ['gattkit wri', /gattkit write/],
      ['--pro', /write --profile/],
      ['pu', /--profile pump\.json/],
      ['My', /json My\\ Pump/],
      ['x', /Pump x\\ \\\$\\\(echo\\ y\\\)/],
      ['datet', / datetime:/],
    ]) {
      terminal.keys('--', typed, 'Tab');
      await terminal.shows(completed);
    }
    terminal.keys('1 --adapter=si', 'Tab');
    await terminal.shows(/datetime:1 --adapter=sim/);
  });
});
