import { describeHciStatus, HciStatus } from '@gattkit/core/hci/constants.ts';
import type { Advertisement } from '../advertisement.ts';
import { setScanEnable, setScanParameters } from './commands.ts';
import type { HostContext } from './connection.ts';
import { reportsIn } from './reports.ts';
import { Sightings } from './sightings.ts';

/** An active scan that repeats devices. */
export class Scanner {
  /** Why the controller refused to scan, if it did. */
  trouble: string | undefined;
  /** Only while scanning. */
  #sightings: Sightings | undefined;

  constructor(
    private readonly context: HostContext,
    private readonly onAdvertisement: (advertisement: Advertisement) => void,
  ) {}

  turn(on: boolean): void {
    if (on === (this.#sightings !== undefined)) return;
    this.#sightings = on ? new Sightings() : undefined;
    const { commands, abilities, shared } = this.context;
    // The kernel may have a scan running, and parameters cannot change during one.
    if (!on || shared) commands.send(setScanEnable(abilities, false));
    if (!on) return;
    commands.send(setScanParameters(abilities));
    commands.send(setScanEnable(abilities, true), ({ status }) => {
      this.trouble = status === HciStatus.success ? undefined : describeHciStatus(status);
    });
  }

  /** Takes an advertising report event, legacy or extended. */
  receive(event: Uint8Array): void {
    for (const report of reportsIn(event)) {
      const advertisement = this.#sightings?.add(report);
      if (advertisement) this.onAdvertisement(advertisement);
    }
  }
}
