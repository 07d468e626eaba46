import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import { afterAll, beforeAll } from 'vitest';
import { ROOT, scratchFolder } from '../support/command.ts';

export const PROFILE = `
name: Pump
services:
  - uuid: fff0
    characteristics:
      - { name: command, uuid: fff1, properties: [write], sim: { reply: { on: status, with: length } } }
      - { name: status, uuid: fff2, properties: [read, notify], type: u8, value: 3 }
      - { name: rate, uuid: fff3, properties: [read, write], type: u16, value: 1, probe: true }
      - { name: level, uuid: fff4, properties: [notify], type: u8, sim: { stream: { every: 10ms, values: [1] } } }
`;

/**
 * Returns `machine(platform, settings)`, whose `env` makes a new Node process such a machine, with the pump in range.
 * `received()` gives the writes that have reached the pump.
 */
export function useMachines() {
  let folder;
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'gattkit-'));
    const entryPoints = [join(ROOT, 'test/native/stand-ins/preload.ts')];
    const tsconfig = join(ROOT, 'tsconfig.json');
    await build({ entryPoints, tsconfig, bundle: true, platform: 'node', outfile: join(folder, 'preload.cjs') });
  });
  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  return (platform, settings = {}) => {
    const log = join(scratchFolder(), 'writes');
    const env = {
      GATTKIT_ADAPTER: 'system',
      NODE_OPTIONS: `--require ${JSON.stringify(join(folder, 'preload.cjs'))}`,
      STAND_IN: JSON.stringify({ platform, profile: PROFILE, log, ...settings }),
    };
    return { env, received: () => (existsSync(log) ? readFileSync(log, 'utf8').trim().split('\n') : []) };
  };
}
