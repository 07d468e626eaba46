import { readU16 } from '@gattkit/core/bytes/bytes.ts';
import { HciStatus } from '@gattkit/core/hci/constants.ts';
import { PhyBit } from '@gattkit/core/hci/link-layer.ts';
import { type Context, isScanTiming, listen } from './air.ts';
import { addressOf } from './peripheral.ts';
import { advertisingReports } from './reports.ts';

/** The scan commands, legacy and extended. Core specification Vol 4 Part E 7.8.10, 7.8.11, 7.8.64 and 7.8.65. */
export class Scanner {
  #parameters = { active: false, ownType: 0, filtered: false };
  #stop: (() => void) | undefined;

  constructor(private readonly context: Context) {}

  get enabled(): boolean {
    return this.#stop !== undefined;
  }

  get usesAcceptList(): boolean {
    return this.enabled && this.#parameters.filtered;
  }

  setParameters(bytes: Uint8Array, extended: boolean): number {
    if (this.enabled) return HciStatus.commandDisallowed;
    if (extended && bytes[2] !== PhyBit.le1M) return HciStatus.unsupportedValue;
    const [ownType = 0, policy = 0] = bytes.subarray(extended ? 0 : 5);
    const scan = bytes.subarray(extended ? 3 : 0);
    const [type = 0] = scan;
    const timed = isScanTiming(readU16(scan, 1), readU16(scan, 3), extended);
    if (!timed || type > 1 || ownType > 3 || policy > 3 || (extended && scan.length !== 5))
      return HciStatus.invalidParameters;
    this.#parameters = { active: type === 1, ownType, filtered: (policy & 1) === 1 };
    return HciStatus.success;
  }

  setEnable(bytes: Uint8Array, extended: boolean): number {
    const [enable, withoutDuplicates] = bytes;
    const { context } = this;
    const { active, ownType, filtered } = this.#parameters;
    if (enable && context.settings.ownAddress(ownType) === undefined) return HciStatus.invalidParameters;
    // A scan that ends by itself, after a duration.
    if (enable && readU16(bytes, 2) !== 0) return HciStatus.unsupportedValue;
    this.stop();
    if (!enable) return HciStatus.success;

    const reported = new Set<string>();
    this.#stop = listen(context, extended, (peripheral) => {
      if (reported.has(peripheral.address) || (filtered && !context.settings.accepts(addressOf(peripheral)))) return;
      if (withoutDuplicates) reported.add(peripheral.address);
      for (const report of advertisingReports(peripheral, { active, extended })) context.emit(report);
    });
    return HciStatus.success;
  }

  stop(): void {
    this.#stop?.();
    this.#stop = undefined;
  }
}
