import { crc32 } from 'node:zlib';
import { messageOf } from '@gattkit/core/errors.ts';
import yauzl, { type Entry, type Options, type ZipFile } from 'yauzl';
import { chooseLogs, mayBeLog } from './bug-report.ts';
import { Damage, Unsupported } from './format.ts';
import type { Chunks, Input } from './input.ts';

/** A zip has its table of contents at the end, so one from a pipe is held in memory. */
const MAX_PIPED_MEGABYTES = 256;

/** Names are left undecoded, because yauzl would refuse the whole archive for one that is unsafe to unpack. */
const OPTIONS: Options = { lazyEntries: true, autoClose: false, decodeStrings: false };

/** One capture, of those that are read in turn. */
export interface Part {
  /** In its archive. */
  readonly name?: string;
  readonly chunks: Chunks;
}

/** The logs in a zip, oldest first. Nothing is written to disk. Throws `Unsupported`, and their chunks `Damage`. */
export async function* logsInZip(file: string, input: Input, warn: (message: string) => void): AsyncGenerator<Part> {
  const opening =
    input.size > 0 ? yauzl.openPromise(file, OPTIONS) : yauzl.fromBufferPromise(await gather(input.chunks), OPTIONS);
  const zip = await opening.catch(unreadable);
  try {
    const entries = await listLogs(zip).catch(unreadable);
    for (const name of chooseLogs([...entries.keys()], warn)) {
      const entry = entries.get(name) as Entry;
      if (entry.isEncrypted()) throw new Unsupported(`${name} is locked with a password. Unpack it first.`);
      if (!entry.canDecodeFileData()) throw new Unsupported(`${name} is not compressed by deflate. Unpack it first.`);
      yield { name, chunks: unpack(zip, entry) };
    }
  } finally {
    zip.close();
  }
}

function listLogs(zip: ZipFile): Promise<Map<string, Entry>> {
  const entries = new Map<string, Entry>();
  return new Promise((resolve, reject) => {
    zip.on('error', reject).on('end', () => resolve(entries));
    zip.on('entry', (entry: Entry) => {
      const name = entry.fileNameRaw.toString().replaceAll('\\', '/');
      if (entry.uncompressedSize > 0 && mayBeLog(name)) entries.set(name, entry);
      zip.readEntry();
    });
    zip.readEntry();
  });
}

async function* unpack(zip: ZipFile, entry: Entry): Chunks {
  let sum = 0;
  try {
    for await (const chunk of (await zip.openReadStreamPromise(entry)) as Chunks) {
      sum = crc32(chunk, sum);
      yield chunk;
    }
  } catch (error) {
    throw new Damage(`its zip data is not sound (${messageOf(error)})`);
  }
  if (sum !== entry.crc32) throw new Damage("it does not match the zip's checksum");
}

async function gather(chunks: Chunks): Promise<Buffer> {
  const copies: Buffer[] = [];
  let length = 0;
  for await (const chunk of chunks) {
    if ((length += chunk.length) > MAX_PIPED_MEGABYTES * 1e6)
      throw new Unsupported(`A zip from a pipe may have ${MAX_PIPED_MEGABYTES} MB. Save it, and give its name.`);
    copies.push(Buffer.from(chunk));
  }
  return Buffer.concat(copies);
}

function unreadable(error: unknown): never {
  const [cause] = messageOf(error).split('. ');
  throw new Unsupported(`This zip archive is damaged or cut off (${String(cause)}). Copy it again.`);
}
