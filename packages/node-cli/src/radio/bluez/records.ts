import { mkdir, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { replaceFile } from '../../files/replace.ts';
import { stateFolder } from '../../files/folders.ts';

const VERSION = 1;

/** What we know of bluetoothd's copy of one device's attributes. */
export interface CopyRecord {
  /** By each service's layout, the Database Hash that the device had when we first saw that layout. */
  readonly hashes: Readonly<Record<string, string | undefined>>;
  /** Whether bluetoothd had just discovered them all then, so that they are known to have been right. */
  readonly proven: boolean;
}

export const NO_RECORD: CopyRecord = { hashes: {}, proven: false };

const fileOf = (id: string): string => join(stateFolder(), `bluetoothd-${id.replaceAll(':', '')}.json`);

/** One that is missing, damaged or of another version knows nothing. */
export async function loadRecord(id: string): Promise<CopyRecord> {
  try {
    const { version, hashes, proven } = JSON.parse(await readFile(fileOf(id), 'utf8')) as Record<string, unknown>;
    const entries = Object.entries(hashes as object);
    const sound = version === VERSION && entries.every(([, hash]) => /^[\da-f]{32}$/.test(String(hash)));
    return sound ? { hashes: Object.fromEntries(entries), proven: proven === true } : NO_RECORD;
  } catch {
    return NO_RECORD;
  }
}

/** A folder that cannot be written is passed over. */
export async function saveRecord(id: string, record: CopyRecord): Promise<void> {
  await mkdir(stateFolder(), { recursive: true, mode: 0o700 })
    .then(() => replaceFile(fileOf(id), JSON.stringify({ version: VERSION, ...record })))
    .catch(() => undefined);
}

export async function dropRecord(id: string): Promise<void> {
  await rm(fileOf(id)).catch(() => undefined);
}
