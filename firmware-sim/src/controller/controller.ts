import { optionsOf } from '@gattkit/core/codec/options.ts';
import { UsageError } from '@gattkit/core/errors.ts';
import type { HciChannel, HciController, HciHost } from '@gattkit/core/hci/controller.ts';
import { LONGEST_DATA, SHORTEST_DATA } from '@gattkit/core/hci/link-layer.ts';
import type { SimulatedDevice } from '../device/device.ts';
import { Attachment } from './attachment.ts';
import type { Model } from './identity.ts';

export interface VirtualControllerOptions {
  /**
   * With 5, it also has long packets, the 2M PHY, and extended scanning and connecting, which it will not mix with legacy
   * ones. The default is 4, or 5 if one of the devices has a `radio`.
   */
  readonly bluetooth?: 4 | 5 | undefined;
  /** The bytes in each of its 8 buffers for the host's data. The default is 27, or 251 in Bluetooth 5. */
  readonly bufferLength?: number | undefined;
}

/**
 * An LE controller with simulated devices in range. It speaks HCI, so a real host stack such as noble or Linux runs
 * on it unchanged. Each host that opens it gets a radio of its own, and all of them reach the same devices.
 */
export class VirtualController implements HciController {
  readonly simulated = true;
  readonly #model: Model;

  constructor(
    /** A device that is added to this array later comes into range then. */
    readonly devices: readonly SimulatedDevice[],
    options: VirtualControllerOptions = {},
  ) {
    if (!Array.isArray(devices)) throw new UsageError('A VirtualController takes a list of devices: [device].');
    const given = optionsOf(options, { bluetooth: 'any', bufferLength: 'any' });
    const { bluetooth = this.devices.some(({ peripheral }) => peripheral.radio) ? 5 : 4 } = given;
    const { bufferLength = (bluetooth === 5 ? LONGEST_DATA : SHORTEST_DATA).octets } = given;
    if (![4, 5].includes(bluetooth)) throw new UsageError(`"bluetooth" is 4 or 5, not ${bluetooth}.`);
    if (!Number.isInteger(bufferLength) || bufferLength < SHORTEST_DATA.octets || bufferLength > 0xffff)
      throw new UsageError(`"bufferLength" is ${SHORTEST_DATA.octets} to 65535, not ${bufferLength}.`);
    this.#model = { generation: bluetooth, bufferLength };
  }

  open(host: HciHost): HciChannel {
    return new Attachment(this.#model, () => this.devices.map(({ peripheral }) => peripheral), host);
  }
}
