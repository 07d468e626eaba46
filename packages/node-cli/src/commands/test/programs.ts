import { isUtf8 } from 'node:buffer';
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { StringDecoder } from 'node:string_decoder';
import { setTimeout as delay } from 'node:timers/promises';
import { Operation, type OperationOptions } from '@gattkit/core/client/operation.ts';
import { AbortError, UsageError } from '@gattkit/core/errors.ts';
import { ProgramFailure, type RunProgram } from '@gattkit/core/scenario/program.ts';
import { formatDuration } from '@gattkit/core/text/duration.ts';

/** How long a program has to end when asked, and its pipes to close once it has. In milliseconds. */
const GRACE = 1000;
const MAX_PRINTED = 65_536;
const TAIL_LENGTH = 4096;
const TAIL_LINES = 20;

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'There is no such program. No shell is used, so give the program and each argument as items of their own.',
  EACCES: 'It is not executable.',
  EINVAL: 'A .bat or .cmd file needs a shell, as in [cmd, /c, flash.bat].',
};

/** For a scenario in `folder`. Its programs are told which board is under test. */
export function programRunner(folder: string, device: string): RunProgram {
  return async ([program = '', ...args], { timeout, signal, wanted }) => {
    if (signal?.aborted) throw new AbortError(`Aborted before running ${program}.`);
    const child = await start(program, args, folder, device);
    const output = collect(child);
    const stopped = await finish(child, { timeout, signal }).finally(tieToThisProcess(child));

    const fail = (problem: string): never => {
      throw new ProgramFailure(
        `${program} ${problem}.`,
        output.tail
          .split(/[\r\n]+/)
          .filter(Boolean)
          .slice(-TAIL_LINES),
      );
    };
    if (stopped && signal?.aborted) throw new AbortError(`Aborted while running ${program}.`);
    if (stopped) fail(`did not end within ${formatDuration(timeout)}, and was stopped`);
    if (child.exitCode !== 0)
      fail(child.signalCode ? `was ended by ${child.signalCode}` : `exited with ${child.exitCode}`);
    if (!wanted) return '';
    const printed = Buffer.concat(output.printed);
    if (printed.length > MAX_PRINTED) fail('printed more than the 64 KiB that can be saved');
    if (printed.toString().trim() === '') fail('printed nothing to save');
    return isUtf8(printed) ? printed.toString() : fail('printed bytes that are not UTF-8. Have it print hex');
  };
}

async function start(program: string, args: readonly string[], cwd: string, device: string): Promise<ChildProcess> {
  try {
    const child = spawn(program, args, {
      cwd,
      env: { ...process.env, GATTKIT_DEVICE: device },
      stdio: ['ignore', 'pipe', 'pipe'],
      // A group of its own, so that whatever it starts can be stopped with it.
      detached: process.platform !== 'win32',
      windowsHide: true,
    });
    await once(child, 'spawn');
    return child;
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new UsageError(`Cannot run "${program}". ${CAUSES[code] ?? `${message}.`}`);
  }
}

/** Keeps the start of standard output and the end of both streams, however much there is. */
function collect({ stdout, stderr }: ChildProcess): { printed: Buffer[]; tail: string } {
  const output = { printed: [] as Buffer[], tail: '' };
  let length = 0;
  stdout?.on('data', (chunk: Buffer) => {
    if (length <= MAX_PRINTED) output.printed.push(chunk);
    length += chunk.length;
  });
  for (const stream of [stdout, stderr]) {
    const decoder = new StringDecoder();
    stream?.on('data', (chunk: Buffer) => (output.tail = (output.tail + decoder.write(chunk)).slice(-TAIL_LENGTH)));
  }
  return output;
}

/** Waits for the program to end, and ends it at its limits. Resolves with whether it had to. */
async function finish(child: ChildProcess, limits: OperationOptions): Promise<boolean> {
  const closed = once(child, 'close');
  const briefly = (): Promise<unknown> => Promise.race([closed, delay(GRACE, undefined, { ref: false })]);
  const stopped = await new Operation('running', limits)
    .run(() => once(child, 'exit'))
    .then(
      () => false,
      () => true,
    );
  if (stopped) {
    stop(child, 'SIGTERM');
    await briefly();
    stop(child, 'SIGKILL');
  }
  // A server that it has left running on purpose may hold the pipes for ever.
  await briefly();
  child.stdout?.destroy();
  child.stderr?.destroy();
  child.unref();
  return stopped;
}

/** In a group of its own, a program would outlive a signal that ends this process. Returns what undoes the tie. */
function tieToThisProcess(child: ChildProcess): () => void {
  const signals = ['SIGINT', 'SIGTERM'] as const;
  const kill = (): void => stop(child, 'SIGKILL');
  const untie = (): void => {
    for (const name of signals) process.off(name, onSignal);
    process.off('exit', kill);
  };
  function onSignal(name: NodeJS.Signals): void {
    // The first has a handler of the command's own, which lets it end in good order.
    if (process.listenerCount(name) > 1) return;
    kill();
    untie();
    process.kill(process.pid, name);
  }
  for (const name of signals) process.prependListener(name, onSignal);
  process.once('exit', kill);
  return untie;
}

function stop(child: ChildProcess, signal: NodeJS.Signals): void {
  try {
    if (process.platform === 'win32') child.kill(signal);
    else process.kill(-(child.pid as number), signal);
  } catch {
    // The whole group has ended already.
  }
}
