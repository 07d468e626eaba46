import { open } from 'node:fs/promises';
import { addAbortSignal } from 'node:stream';
import { concatBytes } from '@gattkit/core/bytes/bytes.ts';
import { AbortError, UsageError } from '@gattkit/core/errors.ts';
import { fileError } from '../files/read.ts';

const CHUNK_LENGTH = 128 * 1024;

/** Enough to tell an archive. */
const HEAD_LENGTH = 4;

/** A chunk holds until the next is asked for. */
export type Chunks = AsyncIterable<Uint8Array>;

/** A file or a pipe that has been opened. */
export interface Input extends AsyncDisposable {
  /** 0 for a pipe, which can be read only once and in order. */
  readonly size: number;
  /** Its first bytes, as Latin-1. `chunks` has them too. */
  readonly head: string;
  readonly chunks: Chunks;
}

/** What to call the file in messages. */
export function inputName(file: string): string {
  return file === '-' ? 'standard input' : file;
}

/** `-` is standard input. Rejects with `FileError`, as its chunks do. */
export async function openInput(file: string, signal: AbortSignal): Promise<Input> {
  if (file === '-' && process.stdin.isTTY)
    throw new UsageError('"-" reads a capture from standard input, which is a terminal. Pipe one in, or name a file.');
  let size = 0;
  async function* read(): AsyncGenerator<Uint8Array, undefined> {
    try {
      yield* file === '-' ? addAbortSignal(signal, process.stdin) : chunksOf(file, (known) => (size = known));
    } catch (error) {
      throw signal.aborted ? new AbortError('The audit was interrupted.') : fileError(error, inputName(file));
    }
  }

  const source = read();
  let first = new Uint8Array(0);
  for (let next; first.length < HEAD_LENGTH && !(next = await source.next()).done;)
    first = concatBytes([first, next.value]);
  async function* chunks(): Chunks {
    yield first;
    yield* source;
  }
  async function close(): Promise<void> {
    await source.return(undefined);
  }
  const head = String.fromCharCode(...first.subarray(0, HEAD_LENGTH));
  return { size, head, chunks: chunks(), [Symbol.asyncDispose]: close };
}

async function* chunksOf(file: string, onSize: (size: number) => void): Chunks {
  const handle = await open(file);
  try {
    const stats = await handle.stat();
    if (stats.isFile()) onSize(stats.size);
    const chunk = new Uint8Array(CHUNK_LENGTH);
    for (let length; (length = (await handle.read(chunk, 0, chunk.length, null)).bytesRead) > 0;)
      yield chunk.subarray(0, length);
  } finally {
    await handle.close();
  }
}
