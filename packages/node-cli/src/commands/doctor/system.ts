import { readdirSync, readFileSync } from 'node:fs';
import { DEFAULT_TIMEOUT } from '@gattkit/core/client/operation.ts';
import { chooseAdapter } from '../../radio/choose.ts';
import { loadNative } from '../../radio/optional.ts';
import { lease } from '../../radio/lease.ts';
import type { Context } from '../../terminal/context.ts';

/** All that the checks see of the machine. */
export interface System {
  readonly platform: NodeJS.Platform;
  /** `20.19.0` */
  readonly nodeVersion: string;
  readonly nodePath: string;
  /** A file's text without its line ending, or `undefined` if it cannot be read. */
  read(path: string): string | undefined;
  /** The names in a folder, or `undefined` if there is none. */
  list(path: string): string[] | undefined;
  /** Throws `AdapterError`. */
  loadAddon(id: string): void;
  /** Opens the adapter as any command would, and closes it again. Rejects with `AdapterError`. */
  tryAdapter(name: string): Promise<void>;
}

export function thisSystem({ loadSimulator, signal }: Context, timeout = DEFAULT_TIMEOUT): System {
  return {
    platform: process.platform,
    nodeVersion: process.versions.node,
    nodePath: process.execPath,
    read: (path) => unlessItFails(() => readFileSync(path, 'utf8').trimEnd()),
    list: (path) => unlessItFails(() => readdirSync(path)),
    loadAddon: loadNative,
    async tryAdapter(name) {
      // Its advice would be to run the doctor.
      const adapter = { ...(await chooseAdapter({ adapter: name }, loadSimulator)), advice: '' };
      (await lease(adapter, { onPacket: undefined, timeout, signal })).release();
    },
  };
}

function unlessItFails<Result>(look: () => Result): Result | undefined {
  try {
    return look();
  } catch {
    return undefined;
  }
}
