import { randomUUID } from 'node:crypto';
import { realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { fileError } from './read.ts';

/**
 * Leaves either all of `text` in the file, or what was there before. A link is followed, and the mode is kept unless
 * one is given.
 */
export async function replaceFile(file: string, text: string, mode?: number): Promise<void> {
  const existing = await stat(file).catch(() => undefined);
  try {
    // Such as /dev/stdout, which must not be renamed over.
    if (existing && !existing.isFile()) await writeFile(file, text);
    else await writeBeside(existing ? await realpath(file) : file, text, mode ?? existing?.mode);
  } catch (error) {
    throw fileError(error, file);
  }
}

async function writeBeside(target: string, text: string, mode: number | undefined): Promise<void> {
  const draft = join(dirname(target), `.gattkit-${randomUUID()}`);
  try {
    await writeFile(draft, text, { mode, flush: true });
    await rename(draft, target);
  } finally {
    await rm(draft, { force: true });
  }
}
