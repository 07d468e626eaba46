import { FileError, formatPath, messageOf } from '@gattkit/core/errors.ts';
import { checked, section } from '@gattkit/core/file/schema.ts';
import * as z from 'zod';
import { encodeValues } from '../device/write.ts';

// Every later release must open this format. A release that adds to it raises the version, and still reads this one.
const VERSION = 1;

/** Each value brings its own type, so a saved write gives the same bytes whatever becomes of the profile. */
const values = z
  .array(z.string())
  .min(1)
  .transform(
    checked((given: string[]) => {
      encodeValues(given);
      return given;
    }),
  );

const savedWrite = section({
  label: z.string().min(1),
  /** The name of the device that it is offered for, which is empty if that has none. */
  device: z.string(),
  characteristic: z.string().min(1),
  values,
  response: z.boolean(),
  force: z.boolean(),
  wait: z.string().min(1).optional(),
});

const stateSchema = section({
  version: z.literal(VERSION),
  theme: z.enum(['system', 'light', 'dark']),
  profile: section({ file: z.string(), text: z.string() }).optional(),
  /** Extra service UUIDs, as they were typed. */
  services: z.string(),
  readOnConnect: z.boolean(),
  writes: z.array(savedWrite),
});

export type State = z.output<typeof stateSchema>;
export type SavedWrite = z.output<typeof savedWrite>;
export type ProfileFile = NonNullable<State['profile']>;

export const FIRST_STATE: State = { version: VERSION, theme: 'system', services: '', readOnConnect: true, writes: [] };

/** Throws `FileError`. An unknown key is an error too, because saving would lose it. */
export function parseState(text: string, file: string): State {
  let given: unknown;
  try {
    given = JSON.parse(text);
  } catch (error) {
    throw new FileError(`This is not JSON (${messageOf(error)}).`, { file });
  }
  const { version } = Object(given) as { version?: unknown };
  if (typeof version === 'number' && version > VERSION) {
    throw new FileError(`This is version ${version}, and this panel reads ${VERSION}. Use a newer gattkit.`, { file });
  }
  const { data, error } = stateSchema.safeParse(given);
  if (data) return data;
  const { path = [], message = '' } = error.issues[0] ?? {};
  throw new FileError([formatPath(path as string[]), message].filter(Boolean).join(': '), { file });
}

export function formatState(state: State): string {
  return `${JSON.stringify(state, undefined, 2)}\n`;
}
