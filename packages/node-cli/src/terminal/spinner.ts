import { printable } from '@gattkit/core/text/printable.ts';
import { isTerminal, paintError, showTransient } from './output.ts';

const FRAMES = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏';
export const FRAME_TIME = 100;

export function spinnerFrame(): string {
  return FRAMES.charAt(Math.floor(Date.now() / FRAME_TIME) % FRAMES.length);
}

/** Turns a spinner on standard error until `work` settles, if that is a terminal. Quick work shows none. */
export async function withSpinner<Result>(label: () => string, work: Promise<Result>): Promise<Result> {
  if (!isTerminal(process.stderr)) return work;
  const draw = (): void => showTransient(unwrapped(`${paintError.cyan(spinnerFrame())} ${printable(label())}`));
  const timer = setInterval(draw, FRAME_TIME);
  try {
    return await work;
  } finally {
    clearInterval(timer);
    showTransient();
  }
}

/** Has the terminal cut long lines instead of wrapping them, so that they can be counted and drawn over. */
export function unwrapped(text: string): string {
  return `\x1b[?7l${text}\x1b[?7h`;
}
