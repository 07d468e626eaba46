import type { HciController } from '@gattkit/core/hci/controller.ts';
import type { Profile } from '@gattkit/core/profile/profile.ts';
import type * as Simulator from '@gattkit/firmware-sim/index.ts';
import type { PacketListener, Radio } from './radio.ts';

/** Entry points pass this down, so that the simulator is loaded only when it is used. */
export type LoadSimulator = () => Promise<typeof Simulator>;

export interface AdapterOptions {
  /** `hciN`, `direct:hciN`, `serial:PATH`, `tcp://HOST:PORT` or `sim`. The default is `GATTKIT_ADAPTER`, and else the system's radio. */
  readonly adapter?: string | undefined;
  /** In place of `adapter`: a `VirtualController` with simulated devices of your own. */
  readonly controller?: HciController | undefined;
  /** With `adapter: 'sim'`, the device to simulate. */
  readonly profile?: Profile | undefined;
  /** Sees the HCI packets of our own links. On Linux's own radio that takes CAP_NET_RAW; macOS and Windows show none. */
  readonly onPacket?: PacketListener | undefined;
}

/** One way to open a radio. */
export interface Opening {
  /** Users with the same key share one radio. */
  readonly key: unknown;
  open(onPacket: PacketListener): Radio;
  /** Called in place of `open` where the radio is open already, to let go of what was held ready for it. */
  discard?(): void;
}

export interface Traits {
  /** For messages. */
  readonly name: string;
  /** How long to go on scanning for a second device of the same name, in milliseconds. */
  readonly settleTime: number;
  /** Where it is known, how long after its first advertisement a scan has seen all that it ever will. */
  readonly horizon?: number;
  /** Set where the system keeps its packets to itself. */
  readonly hidesPackets?: boolean;
  /** For the user, before it is opened. */
  readonly warning?: string | undefined;
  /** What to try if it cannot be opened. */
  readonly advice?: string | undefined;
}

/** An adapter that has been chosen, and not yet opened. On Linux the way to it depends on what runs at the time. */
export type Adapter = Traits & (Opening | { route(signal: AbortSignal): Promise<Opening> });

/** Reads `system`, `hciN` or `direct:hciN`, in any letter case. Any other name is not one of the computer's own. */
export function parseLocal(
  name: string,
): { readonly direct: boolean; readonly digits: string | undefined } | undefined {
  const [local, direct, digits] = /^(?:system|(direct:)?hci(\d{1,4}))$/.exec(name.toLowerCase()) ?? [];
  return local === undefined ? undefined : { direct: direct !== undefined, digits };
}
