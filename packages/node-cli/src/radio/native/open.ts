import { AdapterError } from '@gattkit/core/errors.ts';
import type * as Fork from '@stoprocent/noble';
import { loadNative } from '../optional.ts';
import type { Radio } from '../radio.ts';
import { NativeRadio } from './radio.ts';
import { SYSTEMS } from './system.ts';

/** Each radio has an instance of noble to itself, since one that has been stopped cannot start again. */
export function openNative(platform = process.platform): Radio {
  const system = SYSTEMS[platform];
  if (system === undefined) {
    throw new AdapterError(`gattkit cannot use the Bluetooth of ${platform}. Use a dongle (serial:) or tcp://.`);
  }
  const { withBindings } = loadNative('@stoprocent/noble') as typeof Fork;
  return new NativeRadio(withBindings(system.binding), system);
}
