import type { Command } from 'commander';
import type { LoadSimulator } from '../radio/adapter.ts';

/** What a command is given. */
export interface Context {
  readonly loadSimulator: LoadSimulator;
  /** Fires on Ctrl-C, on SIGTERM, and when the terminal or whoever reads standard output has gone. */
  readonly signal: AbortSignal;
  /** Makes the exit code 1, for a check that failed without an error to throw. */
  fail(): void;
}

/** Each file in `commands/` exports one of these, which adds its arguments, flags, help and action to `command`. */
export type Define = (command: Command, context: Context) => void;
