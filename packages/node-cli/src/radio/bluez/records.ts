import { mkdir, readdir, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { decodeFile } from '@gattkit/core/file/encoding.ts';
import { stateFolder } from '../../files/folders.ts';
import { replaceFile } from '../../files/replace.ts';
import { type Objects, parentOf } from './objects.ts';

const VERSION = 1;

/** What we know of bluetoothd's copy of one device's attributes. */
export interface CopyRecord {
  /** By each service's layout, the Database Hash that the device had when we first saw that layout. */
  readonly hashes: Readonly<Record<string, string | undefined>>;
  /** Whether bluetoothd had just discovered them all then, so that they are known to have been right. */
  readonly proven: boolean;
}

export const NO_RECORD: CopyRecord = { hashes: {}, proven: false };

const digits = (address = ''): string => address.replaceAll(':', '').toLowerCase();

function prefixOf(objects: Objects, adapter: string): string {
  return `bluetoothd-${digits(objects.get(adapter, 'Adapter1')?.Address)}-`;
}

/** Not by the path, which keeps a private address after pairing has told the identity. */
function nameOf(objects: Objects, path: string): string {
  return `${prefixOf(objects, parentOf(path))}${digits(objects.get(path, 'Device1')?.Address)}.json`;
}

/** One that is missing, damaged or of another version knows nothing. */
export async function loadRecord(objects: Objects, path: string): Promise<CopyRecord> {
  try {
    const file = join(stateFolder(), nameOf(objects, path));
    const text = decodeFile(await readFile(file), file);
    const { version, hashes, proven } = JSON.parse(text) as Record<string, unknown>;
    const entries = Object.entries(hashes as Record<string, string>);
    const sound = version === VERSION && entries.every(([, hash]) => /^[\da-f]{32}$/.test(hash));
    return sound ? { hashes: Object.fromEntries(entries), proven: proven === true } : NO_RECORD;
  } catch {
    return NO_RECORD;
  }
}

/** Also deletes the records of the devices that this adapter has forgotten. */
export async function saveRecord(objects: Objects, path: string, record: CopyRecord): Promise<void> {
  const [name, prefix] = [nameOf(objects, path), prefixOf(objects, parentOf(path))];
  const kept = objects.under(parentOf(path), 'Device1').map(([each]) => nameOf(objects, each));
  try {
    const folder = stateFolder();
    await mkdir(folder, { recursive: true, mode: 0o700 });
    await replaceFile(join(folder, name), JSON.stringify({ version: VERSION, ...record }));
    for (const other of await readdir(folder))
      if (other.startsWith(prefix) && !kept.includes(other)) await rm(join(folder, other));
  } catch {
    // The next run knows less, which is no reason for this one to fail.
  }
}

export async function dropRecord(objects: Objects, path: string): Promise<void> {
  try {
    await rm(join(stateFolder(), nameOf(objects, path)));
  } catch {
    // There is none, or the user has no home to keep one in.
  }
}
