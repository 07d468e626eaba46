import { once } from 'node:events';
import { createGunzip } from 'node:zlib';
import { messageOf } from '@gattkit/core/errors.ts';
import { CutOff, Damage } from './format.ts';
import type { Chunks } from './input.ts';

export const GZIP_MAGIC = '\x1f\x8b';

/** Deflate expands at most about a thousandfold, so this much input holds 4 MB at worst. */
const SLICE_LENGTH = 4096;

/** Gives what has been unpacked before it throws `CutOff` or `Damage`. A stream's own iterator would drop that. */
export async function* gunzip(chunks: Chunks): Chunks {
  const unpacked: Uint8Array[] = [];
  const stream = createGunzip().on('data', (chunk: Uint8Array) => unpacked.push(chunk));
  let failure: NodeJS.ErrnoException | undefined;
  let resume = (): void => undefined;
  stream.on('error', (error) => (failure = error)).on('close', () => resume());
  try {
    feeding: for await (const chunk of chunks) {
      for (let start = 0; start < chunk.length; start += SLICE_LENGTH) {
        await new Promise<unknown>((resolve) => {
          resume = () => resolve(undefined);
          stream.write(chunk.subarray(start, start + SLICE_LENGTH), resolve);
        });
        yield* unpacked.splice(0);
        if (stream.destroyed) break feeding;
      }
    }
    if (!stream.closed) await once(stream.end(), 'close').catch(() => undefined);
    yield* unpacked;
  } finally {
    stream.destroy();
  }
  if (failure?.code === 'Z_BUF_ERROR') throw new CutOff();
  if (failure) throw new Damage(`its gzip data is not sound (${messageOf(failure)})`);
}
