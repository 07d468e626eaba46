import type { OperationOptions } from '../client/operation.ts';
import { FileError, Mismatch, ValueError } from '../errors.ts';
import type { Note, Step } from './scenario.ts';
import { referencesIn } from './variables/reference.ts';
import type { Variables } from './variables/variables.ts';

/** Flashing takes longer than any exchange. In milliseconds. */
export const PROGRAM_TIMEOUT = 120_000;

/**
 * Starts a program with these arguments and no shell, and has ended it by `timeout`. It resolves with what the program
 * printed if that is `wanted`, and rejects with `ProgramFailure` unless it exits with 0.
 */
export type RunProgram = (
  command: readonly string[],
  options: OperationOptions & { readonly timeout: number; readonly wanted: boolean },
) => Promise<string>;

/** A program has failed or run out of time. `output` is its last lines. */
export class ProgramFailure extends Mismatch {
  constructor(
    message: string,
    readonly output: readonly string[],
  ) {
    super(message);
  }
}

/** Programs that run another, which an argument names. */
const LAUNCHER = /^(env|sudo|doas|su|ssh|xargs|timeout|nice|nohup|time|watch|npx|start|cmd|powershell|pwsh)$/;
/** Programs whose first argument after the flags is code, or the file of it. */
const INTERPRETER = /^((ba|da|z|k|fi)?sh|node|deno|bun|python[\d.]*|py|perl|ruby|php|lua|awk)$/;

/** What is saved while running comes from outside the file, so it must not choose what runs. */
export function checkCommand({ keys: { run = [] }, location }: Step, saved: ReadonlySet<string>): Note[] {
  const savedIn = (words: readonly string[]): string | undefined =>
    referencesIn(words).find(({ name }) => saved.has(name))?.text;
  const [program = '', ...rest] = run;
  const name = savedIn([program]);
  if (name) throw new FileError(`${name} is saved while running, so it cannot name the program.`, location);

  const base = program.replace(/^.*[\\/]|\.exe$/gi, '').toLowerCase();
  const code = rest.filter(
    (word, index) => /^-(\w*[cep]|-eval)$/.test(rest[index - 1] ?? '') || rest.slice(0, index).every(isFlag),
  );
  const risky = savedIn(LAUNCHER.test(base) ? rest : INTERPRETER.test(base) ? code : []);
  const reason = `${base} may run ${risky} as code, and a device can choose its text. Pass it to a script instead.`;
  return risky ? [{ location, reason }] : [];
}

function isFlag(word: string): boolean {
  return word.startsWith('-');
}

/** Each word stays one word, whatever its variables hold. */
export function commandOf({ keys: { run = [] }, at }: Step, variables: Variables): string[] {
  return run.map((template, index) =>
    at(['run', index], () => {
      const word = variables.inText(template);
      if (word.includes('\0')) throw new ValueError('An argument cannot hold a NUL. Save the value "as: hex" instead.');
      if (index === 0 && word.trim() === '') throw new ValueError("The program's name is empty.");
      return word;
    }),
  );
}
