import { namedTypes } from '@gattkit/core/text/types.ts';
import { Exit } from './exit-codes.ts';

const EXIT_MEANINGS: Readonly<Record<keyof typeof Exit, string>> = {
  done: 'done',
  checkFailed: 'a check failed: a scenario, --verify, an audit, or decoding a value',
  usage: 'bad usage, value or file',
  notFound: 'no adapter, or no such device or characteristic',
  refused: 'the device refused',
  linkFailed: 'timeout, disconnect, or an answer that breaks the protocol',
  bug: 'a bug in gattkit',
  interrupted: 'interrupted before it was done',
};

function types(): string[] {
  const rows = namedTypes.map(({ codec, aliases, summary }) =>
    `  ${codec.name.padEnd(12)}${String(codec.size ?? 'any').padEnd(7)}${summary.padEnd(28)}${aliases.join(', ')}`.trimEnd(),
  );
  return [
    'A value is TYPE:TEXT, such as u32:0x11223344, i16be:-5 or utf8:go.',
    '',
    `  ${'TYPE'.padEnd(12)}${'BYTES'.padEnd(7)}${'MEANING'.padEnd(28)}ALSO SPELLED`,
    ...rows,
    '',
    'Types are little-endian, unless "be" follows the name: u32be.',
    'u16[] and u16[3] are lists, with commas between the items.',
    'utf8[8] is padded with zeros to 8 bytes, and bytes[8] is exactly 8 bytes.',
    'Enums, flags, scaled values and structs come from a profile.',
  ];
}

function exitCodes(): string[] {
  return Object.entries(Exit).map(
    ([name, code]) => `${String(code).padEnd(5)}${EXIT_MEANINGS[name as keyof typeof Exit]}`,
  );
}

/** What `gattkit help` explains besides commands, each as lines. */
export const TOPICS: ReadonlyMap<string, () => string[]> = new Map([
  ['types', types],
  ['exit-codes', exitCodes],
]);
