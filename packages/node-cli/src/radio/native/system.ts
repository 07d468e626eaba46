/** How one of the two addons in `@stoprocent/noble` 2.8.0, and the system under it, differ from the other. */
export interface System {
  readonly name: string;
  /** As `withBindings` takes it. */
  readonly binding: 'mac' | 'win';
  /** What the addon's figure for the MTU falls short by. */
  readonly mtuShortfall: number;
  /** It reports a write or a subscription as done without looking at the device's answer. */
  readonly hidesRefusals: boolean;
  /** A read's answer and a notification come by one callback, with nothing to tell them apart. */
  readonly mixesReads: boolean;
  /** How many writes without response are sure to fit the system's queue, which drops the rest in silence. */
  readonly commandRoom: number;
  /**
   * Its calls go on after a cancel or a disconnect, and end the process if the addon has been stopped by the time
   * that they finish.
   */
  readonly callsOutlive: boolean;
}

export const MACOS: System = {
  name: 'macOS',
  binding: 'mac',
  // It gives the longest write without response.
  mtuShortfall: 3,
  hidesRefusals: false,
  mixesReads: true,
  // Apple gives no figure, and about 20 have been reported.
  commandRoom: 16,
  callsOutlive: false,
};

export const WINDOWS: System = {
  name: 'Windows',
  binding: 'win',
  mtuShortfall: 0,
  hidesRefusals: true,
  mixesReads: false,
  commandRoom: Infinity,
  callsOutlive: true,
};

export const SYSTEMS: Partial<Record<NodeJS.Platform, System>> = { darwin: MACOS, win32: WINDOWS };
