import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Uuid } from '@gattkit/core/att/uuid.ts';
import { namedCrc } from '@gattkit/core/codec/crc-catalogue.ts';
import { crcOf } from '@gattkit/core/codec/crc.ts';
import { cacheFolder } from '../../../files/folders.ts';
import type { GenericAttribute } from './generic-attribute.ts';
import type { FoundService } from './services.ts';

/** Raise it with any change to `Remembered`. A file of another version is passed over, and then replaced. */
const VERSION = 1;
/** A production line, or a device with a private address, would otherwise fill the folder without end. */
const MAX_DEVICES = 200;
const FILE_NAME = /^services-[\dA-F]{12}\.json$/;

/** As much of a device as has been discovered. */
export interface Known {
  /** Those that have been searched for. `undefined` once all services have been listed. */
  readonly uuids: readonly Uuid[] | undefined;
  readonly services: readonly FoundService[];
}

interface Remembered extends Known {
  readonly hash: string;
  readonly home: GenericAttribute;
}

/**
 * What earlier runs have discovered of one device. It only saves time, so nothing here throws. A checksum tells any
 * damage, be it one digit of a handle or two processes writing at once.
 */
export class ServiceCache {
  constructor(private readonly address: string) {}

  read(): Remembered | undefined {
    try {
      const file = this.#file();
      if (!statSync(file).isFile()) return undefined;
      const { version, checksum, device } = JSON.parse(readFileSync(file, 'utf8')) as Record<string, unknown>;
      return version === VERSION && checksum === checksumOf(device) ? (device as Remembered) : undefined;
    } catch {
      return undefined;
    }
  }

  write(device: Remembered): void {
    try {
      const [folder, file] = [cacheFolder(), this.#file()];
      mkdirSync(folder, { recursive: true, mode: 0o700 });
      // Whatever is there is not written through: it could be a link or a pipe.
      rmSync(file, { force: true });
      writeFileSync(file, JSON.stringify({ version: VERSION, checksum: checksumOf(device), device }), { flag: 'wx' });
      dropOldest(folder);
    } catch {
      // The next run discovers again.
    }
  }

  #file(): string {
    return join(cacheFolder(), `services-${this.address.replaceAll(':', '').toUpperCase()}.json`);
  }
}

function checksumOf(device: unknown): number {
  return crcOf(namedCrc('crc-32', []), Buffer.from(JSON.stringify(device)));
}

function dropOldest(folder: string): void {
  const files = readdirSync(folder).flatMap((name) => (FILE_NAME.test(name) ? join(folder, name) : []));
  if (files.length <= MAX_DEVICES) return;
  const dated = files.map((file) => ({ file, time: statSync(file).mtimeMs })).sort((a, b) => b.time - a.time);
  for (const { file } of dated.slice(MAX_DEVICES)) rmSync(file, { force: true });
}
