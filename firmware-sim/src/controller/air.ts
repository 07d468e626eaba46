import { soon } from '../scheduler.ts';
import type { Peripheral } from './peripheral.ts';
import type { Settings } from './settings.ts';

const ADVERTISING_INTERVAL = 100;

/** What the scanner, the initiator and the links of one controller have in common. */
export interface Context {
  readonly settings: Settings;
  inRange(): readonly Peripheral[];
  emit(packet: Uint8Array): void;
}

/**
 * Gives `hear` each advertiser, at once and then at every advertising event, until the returned function is called.
 * Only the extended commands hear extended advertising.
 */
export function listen(context: Context, extended: boolean, hear: (peripheral: Peripheral) => void): () => void {
  let listening = true;
  const round = (): void => {
    for (const peripheral of context.inRange()) {
      if (listening && peripheral.advertising !== false && (extended || !peripheral.extended)) hear(peripheral);
    }
  };
  const timer = setInterval(round, ADVERTISING_INTERVAL);
  soon(round);
  return () => {
    listening = false;
    clearInterval(timer);
  };
}

/** Whether a scan's interval and window, in units of 0.625 ms, can be. */
export function isScanTiming(interval: number, window: number, extended: boolean): boolean {
  return window >= 4 && window <= interval && (extended || interval <= 0x4000);
}
