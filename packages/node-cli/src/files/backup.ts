import { constants, copyFile, lstat, readFile, realpath, stat } from 'node:fs/promises';
import { fileError } from './read.ts';

/**
 * Copies a file that is about to be replaced by `text` to the first free name of `FILE.bak`, `FILE.2.bak` and so on,
 * and returns that name. Where nothing would be lost, it makes no copy.
 */
export async function backUp(file: string, text: string): Promise<string | undefined> {
  const existing = await stat(file).catch(() => undefined);
  if (!existing?.isFile() || existing.size === 0) return undefined;
  try {
    if (existing.size === Buffer.byteLength(text) && (await readFile(file, 'utf8')) === text) return undefined;
    const original = (await lstat(file)).isSymbolicLink() ? await realpath(file) : file;
    for (let count = 1; ; count++) {
      const backup = `${original}${count > 1 ? `.${count}` : ''}.bak`;
      if (await copyUnlessTaken(original, backup)) return backup;
    }
  } catch (error) {
    throw fileError(error, file);
  }
}

async function copyUnlessTaken(original: string, copy: string): Promise<boolean> {
  try {
    await copyFile(original, copy, constants.COPYFILE_EXCL);
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false;
    throw error;
  }
}
