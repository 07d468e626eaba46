import { CLIENT_CONFIGURATION } from '../att/opcodes.ts';
import type { Characteristic } from '../client/characteristic.ts';
import type { DescriptorInfo } from '../client/descriptor.ts';
import type { OperationOptions } from '../client/operation.ts';
import { RefusedError, UsageError } from '../errors.ts';

export interface ShownDescriptor extends DescriptorInfo {
  readonly bytes?: Uint8Array;
  /** Why the device or the browser would not give its value. */
  readonly refusal?: string;
}

/**
 * A characteristic's descriptors for a screen that stays open. 0x2902 is not read, as it only says whether we have
 * subscribed, and would soon be wrong.
 */
export async function readDescriptors(
  characteristic: Characteristic,
  limits: OperationOptions = {},
): Promise<ShownDescriptor[]> {
  const shown: ShownDescriptor[] = [];
  for (const info of await characteristic.descriptors(limits)) {
    try {
      const isOurs = info.uuid === CLIENT_CONFIGURATION;
      shown.push(isOurs ? info : { ...info, bytes: await characteristic.descriptor(info.selector).read(limits) });
    } catch (error) {
      if (!(error instanceof RefusedError || error instanceof UsageError)) throw error;
      shown.push({ ...info, refusal: error.message });
    }
  }
  return shown;
}
