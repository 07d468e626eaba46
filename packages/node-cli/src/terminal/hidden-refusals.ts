import type { Device } from '@gattkit/core/client/device.ts';
import { filter } from 'rxjs';

const WARNING =
  'Windows does not tell gattkit when a device refuses a write, so it may not have been taken. To be sure, ' +
  'read it back (write --verify), wait for its reply (write --wait), or use a dongle (--adapter serial:COM5).';

/** Returns a function that watches a device. Of all the writes to them that are taken on trust, `say` hears of one. */
export function hiddenRefusalWarner(say: (warning: string) => void): (device: Device) => void {
  let said = false;
  return (device) => {
    if (!device.hidesRefusals) return;
    device.exchanges$.pipe(filter(({ kind, error }) => kind === 'write' && !error)).subscribe(() => {
      if (!said) say(WARNING);
      said = true;
    });
  };
}
