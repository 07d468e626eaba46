import { optionsOf } from '@gattkit/core/codec/options.ts';
import { UsageError } from '@gattkit/core/errors.ts';
import type { HciChannel, HciController, HciHost } from '@gattkit/core/hci/controller.ts';
import type { SimulatedDevice } from '../device/device.ts';
import { Attachment } from './attachment.ts';

export interface VirtualControllerOptions {
  /** With 5, it also has extended scanning and connecting, and will not mix them with legacy ones. The default is 4. */
  readonly bluetooth?: 4 | 5 | undefined;
}

/**
 * An LE controller with simulated devices in range. It speaks HCI, so a real host stack such as noble or Linux runs
 * on it unchanged. Each host that opens it gets a radio of its own, and all of them reach the same devices.
 */
export class VirtualController implements HciController {
  readonly simulated = true;
  readonly #generation: 4 | 5;

  constructor(
    /** A device that is added to this array later comes into range then. */
    readonly devices: readonly SimulatedDevice[],
    options: VirtualControllerOptions = {},
  ) {
    if (!Array.isArray(devices)) throw new UsageError('A VirtualController takes a list of devices: [device].');
    const { bluetooth = 4 } = optionsOf(options, { bluetooth: 'any' });
    if (![4, 5].includes(bluetooth)) throw new UsageError(`"bluetooth" is 4 or 5, not ${bluetooth}.`);
    this.#generation = bluetooth;
  }

  open(host: HciHost): HciChannel {
    return new Attachment(this.#generation, () => this.devices.map(({ peripheral }) => peripheral), host);
  }
}
