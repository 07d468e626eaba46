import { readU16 } from '@gattkit/core/bytes/bytes.ts';
import { type TypedAddress, typedAddressFromBytes } from '@gattkit/core/hci/address.ts';
import { HciStatus } from '@gattkit/core/hci/constants.ts';
import { PhyBit } from '@gattkit/core/hci/link-layer.ts';
import { areLinkParameters } from '@gattkit/core/hci/link-parameters.ts';
import { soon } from '../scheduler.ts';
import { type Context, isScanTiming, listen } from './air.ts';
import type { Links } from './links.ts';
import { connectionComplete } from './packets.ts';
import { addressOf, type Peripheral } from './peripheral.ts';

/** Where the fields of LE Create Connection and LE Extended Create Connection are. Vol 4 Part E 7.8.12 and 7.8.66. */
const LEGACY = { policy: 4, ownType: 12, peer: 5, timing: 0, link: 13, length: 25 };
const EXTENDED = { policy: 0, ownType: 1, peer: 2, timing: 10, link: 14, length: 26 };
const PHYS_AT = 9;
/** The fields that a second PHY adds. */
const PHY_LENGTH = 16;

interface Attempt {
  readonly peer: TypedAddress;
  /** Whether it is for whoever is on the filter accept list, in place of `peer`. */
  readonly filtered: boolean;
  readonly stop: () => void;
}

/** The one connection that has been asked for and not yet made. It waits for as long as its device is away. */
export class Initiator {
  #attempt: Attempt | undefined;

  constructor(
    private readonly context: Context,
    private readonly links: Links,
  ) {}

  get pending(): boolean {
    return this.#attempt !== undefined;
  }

  get usesAcceptList(): boolean {
    return this.#attempt?.filtered ?? false;
  }

  create(bytes: Uint8Array, extended: boolean): number {
    const { context, links } = this;
    const at = extended ? EXTENDED : LEGACY;
    const peer = typedAddressFromBytes(bytes.subarray(at.peer));
    const own = context.settings.ownAddress(bytes[at.ownType] ?? 0);
    const filtered = bytes[at.policy] === 1;
    if (this.pending) return HciStatus.commandDisallowed;
    // Linux names 2M as well, for a device that advertises on it. None here does.
    const phys = extended ? (bytes[PHYS_AT] ?? 0) : PhyBit.le1M;
    if (phys > (PhyBit.le1M | PhyBit.le2M)) return HciStatus.unsupportedValue;
    const whole = (phys & PhyBit.le1M) !== 0 && bytes.length === at.length + (phys & PhyBit.le2M ? PHY_LENGTH : 0);
    const parameters = bytes.subarray(at.link);
    const timed = isScanTiming(readU16(bytes, at.timing), readU16(bytes, at.timing + 2), extended);
    if (!whole || !own || !timed || !areLinkParameters(parameters)) return HciStatus.invalidParameters;
    if (!filtered && links.reaches(peer.address)) return HciStatus.connectionExists;

    const isWanted = (heard: TypedAddress): boolean =>
      filtered
        ? context.settings.accepts(heard) && !links.reaches(heard.address)
        : heard.address === peer.address && heard.addressType === peer.addressType;
    const stop = listen(context, extended, (peripheral) => {
      if (peripheral.connectable !== false && isWanted(addressOf(peripheral)))
        this.#request(peripheral, own, parameters);
    });
    this.#attempt = { peer, filtered, stop };
    return HciStatus.success;
  }

  cancel(): number {
    if (this.#attempt === undefined) return HciStatus.commandDisallowed;
    const { peer } = this.#attempt;
    this.stop();
    soon(() => this.#complete({ status: HciStatus.unknownConnection, peer }));
    return HciStatus.success;
  }

  stop(): void {
    this.#attempt?.stop();
    this.#attempt = undefined;
  }

  #request(peripheral: Peripheral, own: TypedAddress, parameters: Uint8Array): void {
    const outcome = peripheral.requested?.() ?? 'accepted';
    if (outcome === 'unheard') return;
    this.stop();
    const peer = addressOf(peripheral);
    if (outcome === 'failed') return this.#complete({ status: HciStatus.failedToEstablish, peer });
    const link = outcome === 'faded' ? this.links.addFading(peripheral, own) : this.links.add(peripheral, own);
    link.setParameters(parameters);
    this.#complete({ status: HciStatus.success, handle: link.handle, peer, interval: peripheral.interval });
  }

  #complete(connection: Parameters<typeof connectionComplete>[1]): void {
    this.context.emit(connectionComplete(this.context.settings.enhancedConnectionEvents, connection));
  }
}
