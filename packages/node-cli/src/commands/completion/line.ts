import type { Argument, Command, Option } from 'commander';

/** Where the cursor stands in a command line. */
export interface Position {
  /** The program itself, until a command has been named. */
  readonly command: Command;
  /** What has been typed of the word at the cursor. */
  readonly partial: string;
  /** What that word is for: a flag that takes an argument, or an argument of the command. */
  readonly slot: Option | Argument | undefined;
  /** The arguments before it. */
  readonly operands: readonly string[];
  /** The arguments of the flags before it, by the flag's long name. */
  readonly flags: ReadonlyMap<string | undefined, string>;
}

export function locate(program: Command, line: string): Position {
  const [, ...words] = splitWords(line).flatMap((word) => /^(--[^=]+)=(.*)$/s.exec(word)?.slice(1) ?? word);
  const partial = words.pop() ?? '';
  const command = program.commands.find((each) => each.name() === words[0]) ?? program;
  const operands: string[] = [];
  const flags = new Map<string | undefined, string>();
  let pending: Option | undefined;
  for (const word of words.slice(command === program ? 0 : 1)) {
    if (pending) flags.set(pending.long, word);
    else if (!/^-\D/.test(word)) operands.push(word);
    pending = pending ? undefined : command.options.find(({ long, required }) => required && long === word);
  }
  const last = command.registeredArguments.at(-1);
  const slot = pending ?? command.registeredArguments[operands.length] ?? (last?.variadic ? last : undefined);
  return { command, partial, slot, operands, flags };
}

/** Words as a shell takes them, without expanding any. The last is empty after a space, and its quote may be open. */
function splitWords(line: string): string[] {
  const words = [''];
  for (const [piece, single, double, escaped] of line.trimStart().matchAll(/\s+|'([^']*)'?|"([^"]*)"?|\\(.?)|./gs)) {
    if (/^\s/.test(piece)) words.push('');
    else words.push(`${words.pop() ?? ''}${single ?? double ?? escaped ?? piece}`);
  }
  return words;
}
