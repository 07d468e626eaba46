import { readdirSync, readFileSync } from 'node:fs';
import { DEFAULT_TIMEOUT } from '@gattkit/core/client/operation.ts';
import { AbortError, AdapterError } from '@gattkit/core/errors.ts';
import { firstValueFrom, fromEvent, merge, takeUntil, timer } from 'rxjs';
import { chooseAdapter } from '../../radio/choose.ts';
import { type LikelyPort, likelyPorts } from '../../radio/hci/serial/ports.ts';
import { bluetoothdRuns } from '../../radio/linux.ts';
import { loadNative } from '../../radio/optional.ts';
import { lease } from '../../radio/lease.ts';
import type { Context } from '../../terminal/context.ts';

/** Most devices advertise at least this often. */
export const SCAN_TIME = 2000;

export interface Trial {
  /** Which adapter it was, and by which way. */
  readonly name: string;
  readonly heard: boolean;
}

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
  bluetoothdRuns(): Promise<boolean>;
  likelyPorts(): Promise<readonly LikelyPort[]>;
  /** Opens the adapter as any command would, scans until it hears a device, and closes it. Rejects with `AdapterError`. */
  tryAdapter(name: string): Promise<Trial>;
}

export function thisSystem({ loadSimulator, signal }: Context, timeout = DEFAULT_TIMEOUT): System {
  return {
    platform: process.platform,
    nodeVersion: process.versions.node,
    nodePath: process.execPath,
    read: (path) => unlessItFails(() => readFileSync(path, 'utf8').trimEnd()),
    list: (path) => unlessItFails(() => readdirSync(path)),
    loadAddon: loadNative,
    likelyPorts,
    // One that does not answer in time does run.
    bluetoothdRuns: () => bluetoothdRuns(AbortSignal.any([signal, AbortSignal.timeout(SCAN_TIME)])).catch(() => true),
    async tryAdapter(name) {
      // Its advice would be to run the doctor.
      const adapter = { ...(await chooseAdapter({ adapter: name }, loadSimulator)), advice: '' };
      const { radio, release } = await lease(adapter, { onPacket: undefined, timeout, signal });
      const over = merge(timer(SCAN_TIME), fromEvent(signal, 'abort'));
      const first = await firstValueFrom(radio.advertisements$.pipe(takeUntil(over)), {
        defaultValue: undefined,
      }).finally(release);
      if (signal.aborted) throw new AbortError('Aborted while scanning.');
      const used = radio.name ?? adapter.name;
      if (!first && radio.scanTrouble)
        throw new AdapterError(`Cannot use ${used}: it refused to scan (${radio.scanTrouble}).`);
      return { name: used, heard: first !== undefined };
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
