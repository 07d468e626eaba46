import type { GattkitError } from '@gattkit/core/errors.ts';
import { printable, printableJson } from '@gattkit/core/text/printable.ts';
import colors from 'picocolors';

// Results go to standard output and everything else to standard error. `print` and `note` take lines that may hold
// colours, so text from a device or a file goes through `printable` first.

/** The reason of a command's signal when whoever reads standard output has gone, as `head` does. */
export const OUTPUT_CLOSED = 'EPIPE';

/** Whether a person is watching, on something that can move its cursor. */
export function isTerminal(stream: NodeJS.WriteStream): boolean {
  // It is undefined for a pipe, whatever its type says.
  return (stream.isTTY as boolean | undefined) === true && process.env.TERM !== 'dumb';
}

function colorsFor(stream: NodeJS.WriteStream): ReturnType<typeof colors.createColors> {
  const { NO_COLOR, FORCE_COLOR } = process.env;
  return colors.createColors(!NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== '0' : isTerminal(stream)));
}

export const paint = colorsFor(process.stdout);
export const paintError = colorsFor(process.stderr);

export const ERASE_LINE = '\r\x1b[K';

let transient = false;
let asking = false;

/** Shows a line on standard error until anything else is printed. Without one, it takes that line away. */
export function showTransient(line = ''): void {
  if (asking) return;
  if (transient || line !== '') process.stderr.write(ERASE_LINE + line);
  transient = line !== '';
}

/** Keeps the line free while a person answers a question on it. */
export async function withoutTransient<Result>(ask: () => Promise<Result>): Promise<Result> {
  showTransient();
  asking = true;
  return ask().finally(() => (asking = false));
}

export function print(line: string): void {
  showTransient();
  process.stdout.write(`${line}\n`);
}

export function printJson(record: object): void {
  print(printableJson(record));
}

/** The fields that stand for an error in `--json`. */
export function errorRecord(error: GattkitError): object {
  const { code, message, attCode, attName, outcome } = error as GattkitError & Partial<Record<string, unknown>>;
  return { code, message, attCode, attName, outcome };
}

export function note(line: string): void {
  showTransient();
  process.stderr.write(`${line}\n`);
}

export function warn(message: string): void {
  note(`${paintError.yellow('warning:')} ${printable(message)}`);
}
