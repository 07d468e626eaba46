import { createReadStream } from 'node:fs';
import { FileError, messageOf } from '@gattkit/core/errors.ts';
import { MAX_FILE_BYTES } from '@gattkit/core/file/limits.ts';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'There is no such file or folder.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'Permission is denied.',
  EPERM: 'Permission is denied.',
  EBUSY: 'Another program has it open.',
  ENOSPC: 'The disk is full.',
};

/** A failure of the file system, in a user's words. */
export function fileError(error: unknown, file: string): FileError {
  return new FileError(CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? `${messageOf(error)}.`, { file });
}

let prepareForLarge: (() => Promise<void>) | undefined;

/** `prepare` runs between reading a file of over half a mebibyte and parsing it. */
export function beforeLargeFiles(prepare: () => Promise<void>): void {
  prepareForLarge = prepare;
}

/** Reads a profile or scenario, but at most one byte past their limit, which is enough for the parser to refuse it. */
export async function readUserFile(file: string): Promise<Uint8Array> {
  try {
    const content = Buffer.concat((await createReadStream(file, { end: MAX_FILE_BYTES }).toArray()) as Buffer[]);
    if (content.length > 512 * 1024) await prepareForLarge?.();
    return content;
  } catch (error) {
    throw fileError(error, file);
  }
}
