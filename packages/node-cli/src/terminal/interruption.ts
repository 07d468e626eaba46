import { setMaxListeners } from 'node:events';
import { isatty } from 'node:tty';
import { Exit } from './exit-codes.ts';
import { note, OUTPUT_CLOSED, paintError } from './output.ts';

/** The first Ctrl-C lets the command disconnect. A second finds no handler, and ends the process at once. */
export function watchForInterruption(): AbortSignal {
  const controller = new AbortController();
  const { signal } = controller;
  // Each operation under way listens to it.
  setMaxListeners(0, signal);
  for (const name of ['SIGINT', 'SIGTERM']) process.once(name, () => controller.abort(name));
  if (process.platform !== 'win32') onHangUp(() => controller.abort('SIGHUP'));
  process.stderr.on('error', () => undefined);
  process.stdout.on('error', ({ code, message }: NodeJS.ErrnoException) => {
    // Results that were lost, to a full disk say, must not pass for success, even if the command has ended.
    // Windows may call a closed pipe EOF.
    if (code !== OUTPUT_CLOSED && code !== 'EOF' && !signal.aborted) {
      note(`${paintError.red('error:')} Cannot write to standard output (${message}).`);
      process.once('exit', () => (process.exitCode = Exit.checkFailed));
    }
    controller.abort(OUTPUT_CLOSED);
  });
  return signal;
}

/**
 * A terminal that is closed sends SIGHUP, and its shell sends another. Once the command has let go of its device, it
 * ends by that signal, since Node aborts if it exits in the usual way and finds its terminal gone.
 */
function onHangUp(stop: () => void): void {
  const terminals = [0, 1, 2].filter(isatty);
  process.on('SIGHUP', stop).once('exit', () => {
    if (!terminals.every(isatty)) process.off('SIGHUP', stop).kill(process.pid, 'SIGHUP');
  });
}
