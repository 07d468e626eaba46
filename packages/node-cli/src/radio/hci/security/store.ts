import { accessSync, constants, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { FileError } from '@gattkit/core/errors.ts';
import { tryParseAddress, type TypedAddress } from '@gattkit/core/hci/address.ts';
import { fileError } from '../../../files/read.ts';
import { stateFolder } from '../../../files/folders.ts';
import { formatBond, parseBond, type StoredBond } from './bond.ts';

export interface BondStore {
  /** The bonds of the adapter `host`, by each device's address. One that cannot be read is there as its error. */
  read(host: TypedAddress): ReadonlyMap<string, StoredBond | FileError>;
  /** Throws if `write` is sure to fail, before a device is left with a key that we could not keep. */
  prepare(): void;
  write(bond: StoredBond): Promise<void>;
  remove(host: TypedAddress, address: string): void;
}

/** Adapters with no public address cannot be told apart, so they share their bonds. */
function prefixOf({ address, addressType }: TypedAddress): string {
  return `bond-${addressType === 'public' ? address.replaceAll(':', '') : 'static'}-`;
}

function nameOf(host: TypedAddress, address: string): string {
  return `${prefixOf(host)}${address.replaceAll(':', '')}.json`;
}

/** A file for each bond, replaced whole. Two processes thus need no lock, and damage to one bond spares the others. */
export class BondFiles implements BondStore {
  constructor(private readonly folder = stateFolder()) {}

  read(host: TypedAddress): Map<string, StoredBond | FileError> {
    const bonds = new Map<string, StoredBond | FileError>();
    for (const name of this.#names()) {
      const address = tryParseAddress(name.slice(prefixOf(host).length, -'.json'.length));
      if (address === undefined || name !== nameOf(host, address)) continue;
      const file = join(this.folder, name);
      try {
        bonds.set(address, parseBond(readFileSync(file), file));
      } catch (error) {
        // Another process may just have forgotten it.
        if (codeOf(error) !== 'ENOENT') bonds.set(address, error instanceof FileError ? error : fileError(error, file));
      }
    }
    return bonds;
  }

  prepare(): void {
    try {
      mkdirSync(this.folder, { recursive: true, mode: 0o700 });
      accessSync(this.folder, constants.W_OK);
    } catch (error) {
      throw fileError(error, this.folder);
    }
  }

  async write(bond: StoredBond): Promise<void> {
    const { host, device } = bond;
    const before = this.read(host).get(device.address);
    if (before instanceof FileError) throw before;
    this.prepare();
    const { replaceFile } = await import('../../../files/replace.ts');
    await replaceFile(join(this.folder, nameOf(host, device.address)), formatBond(bond), 0o600);
  }

  remove(host: TypedAddress, address: string): void {
    const file = join(this.folder, nameOf(host, address));
    try {
      rmSync(file, { force: true });
    } catch (error) {
      throw fileError(error, file);
    }
  }

  /** A folder that is missing or closed to us holds no bond of ours, and must not keep anyone from connecting. */
  #names(): string[] {
    try {
      return readdirSync(this.folder).sort();
    } catch (error) {
      if (['ENOENT', 'ENOTDIR', 'EACCES'].includes(codeOf(error))) return [];
      throw fileError(error, this.folder);
    }
  }
}

function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException).code ?? '';
}

const inMemory = new WeakMap<object, Map<string, StoredBond>>();

/** Bonds that last as long as a simulated controller, and so as long as the keys of its devices. */
export function passingBonds(controller: object): BondStore {
  const bonds = inMemory.get(controller) ?? new Map<string, StoredBond>();
  inMemory.set(controller, bonds);
  return {
    read: () => bonds,
    prepare: () => undefined,
    write: (bond) => Promise.resolve(void bonds.set(bond.device.address, bond)),
    remove: (_, address) => void bonds.delete(address),
  };
}
