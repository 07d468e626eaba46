import { setImmediate } from 'node:timers/promises';
import { render } from 'ink';
import type { ReactNode } from 'react';
import { warn } from '../../terminal/output.ts';
import type { Session } from '../../terminal/session.ts';
import { App } from './app.tsx';
import { Explorer } from './explorer.ts';
import { begin } from './screens/scan.tsx';
import { FullScreen } from './terminal.ts';

/** Has the terminal until the user quits or `signal` fires. With `device`, it starts by connecting to that. */
export async function explore(session: Session, device: string | undefined, signal: AbortSignal): Promise<void> {
  // A missing radio is an error of the command, and needs no screen.
  await session.radio();
  const quit = new AbortController();
  signal.addEventListener('abort', () => quit.abort());
  const explorer = new Explorer(session, () => quit.abort());
  begin(explorer, device);
  try {
    await show(explorer, quit.signal);
  } finally {
    explorer.close();
  }
  // A write that was still under way has just been cut short, and nobody sees the log any more.
  await setImmediate();
  if (explorer.problem !== undefined) warn(explorer.problem);
}

async function show(explorer: Explorer, end: AbortSignal): Promise<void> {
  using screen = new FullScreen(process.stdout);
  const app = (): ReactNode => <App explorer={explorer} size={{ columns: screen.columns, rows: screen.rows }} />;
  // With `debug`, ink writes each frame whole and leaves the drawing to the stream.
  const stdout = screen as unknown as NodeJS.WriteStream;
  const ink = render(app(), { stdout, debug: true, patchConsole: false, exitOnCtrlC: false });
  screen.on('resize', () => ink.rerender(app()));
  end.addEventListener('abort', () => ink.unmount());
  await ink.waitUntilExit();
}
