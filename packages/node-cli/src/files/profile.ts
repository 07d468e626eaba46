import { describeGiven } from '@gattkit/core/codec/codec.ts';
import { UsageError } from '@gattkit/core/errors.ts';
import type { Profile } from '@gattkit/core/profile/profile.ts';
import { readUserFile } from './read.ts';

/** Reads a profile in YAML or JSON. Rejects with `FileError`. */
export async function loadProfile(file: string): Promise<Profile> {
  if (!file) throw new UsageError(`loadProfile takes the path of a file, not ${describeGiven(file)}.`);
  // The parsers take longer to load than the rest of a command takes to run.
  const { parseProfile } = await import('@gattkit/core/profile/parse.ts');
  return parseProfile(await readUserFile(file), { file });
}
