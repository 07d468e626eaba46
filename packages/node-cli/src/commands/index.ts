import type { Define } from '../terminal/context.ts';

interface Entry {
  readonly name: string;
  /** Its heading in the help. */
  readonly group: string;
  readonly load: () => Promise<{ define: Define }>;
}

function group(heading: string, commands: Readonly<Record<string, Entry['load']>>): Entry[] {
  return Object.entries(commands).map(([name, load]) => ({ name, group: heading, load }));
}

/** Every command, in the order of the help. Each is loaded only when it is needed. */
export const COMMANDS: readonly Entry[] = [
  ...group('Look around:', {
    demo: () => import('./demo.ts'),
    explore: () => import('./explore/command.ts'),
    panel: () => import('./panel/command.ts'),
    scan: () => import('./scan/command.ts'),
    inspect: () => import('./inspect/command.ts'),
  }),
  ...group('Work with values:', {
    read: () => import('./read.ts'),
    write: () => import('./write/command.ts'),
    watch: () => import('./watch/command.ts'),
    encode: () => import('./encode.ts'),
    decode: () => import('./decode.ts'),
  }),
  ...group('Test firmware and apps:', {
    test: () => import('./test/command.ts'),
    sim: () => import('./sim/command.ts'),
    audit: () => import('./audit/command.ts'),
    generate: () => import('./generate.ts'),
  }),
  ...group('Set up:', {
    pair: () => import('./pair.ts'),
    unpair: () => import('./unpair.ts'),
    doctor: () => import('./doctor/command.ts'),
    completion: () => import('./completion/command.ts'),
    help: () => import('./help.ts'),
  }),
];
