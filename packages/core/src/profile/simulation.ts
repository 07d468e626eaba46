/** How the simulator plays a whole device. Times are in milliseconds. */
export interface DeviceSimulation {
  /** `AA:BB:CC:DD:EE:FF`. By default it follows from the name. */
  readonly address?: string | undefined;
  /** The MTU that the device offers, 23 to 517. The default is 247. */
  readonly mtu?: number | undefined;
  /** The connection interval. Without one, packets cross at once. */
  readonly interval?: number | undefined;
  /**
   * What its radio offers a central that asks. With this, a connection event carries as much as air time allows, and
   * without it 6 packets of 27 bytes each way.
   */
  readonly radio?:
    | {
        /** The longest packet, 27 to 251 bytes. Without it, the device lacks the Data Length Extension. */
        readonly dataLength?: number | undefined;
        /** The fastest PHY. The default is 1M. */
        readonly phy?: '1M' | '2M' | undefined;
      }
    | undefined;
  /** The signal strength in its advertising reports, in dBm. */
  readonly rssi?: number | undefined;
  /** Decides which operations a fault with a `chance` strikes. */
  readonly seed?: number | undefined;
  readonly faults?: readonly Fault[] | undefined;
  /**
   * Pairs with LE Secure Connections alone, by legacy pairing alone, or either way. Without this, a `passkey` or a
   * characteristic that `requires` something, the device declines to pair.
   */
  readonly pairing?: 'secure' | 'legacy' | 'any' | undefined;
  /** The passkey on its label. If a characteristic requires one, the default is 123456. */
  readonly passkey?: number | undefined;
}

/** An encrypted link, or one that has also been paired with the device's passkey. */
export type SecurityDemand = 'encryption' | 'passkey';

/** How the simulator plays one characteristic. Times are in milliseconds. */
export interface CharacteristicSimulation {
  /**
   * What the firmware does with a write's length.
   * - `checked`, the default: refuses with 0x0D a length that the type forbids.
   * - `variable`: stores any length.
   * - `fixed`: keeps the length of its first value. A shorter write leaves the old tail, and a longer one is refused.
   */
  readonly length?: 'checked' | 'variable' | 'fixed' | undefined;
  /** What a link needs before the characteristic can be read, written or subscribed to. */
  readonly requires?: SecurityDemand | undefined;
  /** A notification that follows each accepted write. */
  readonly reply?: SimulatedReply | undefined;
  /** What follows a write of certain bytes. Several answers to the same bytes take turns. */
  readonly answers?: readonly SimulatedAnswer[] | undefined;
  /** What reads return, each in turn, round and round, in place of the stored value. */
  readonly reads?: readonly Uint8Array[] | undefined;
  /** A service that each accepted write takes away, or brings back. */
  readonly toggles?: string | undefined;
  /** Takes each of `values` in turn, round and round, and notifies it, while a client is subscribed. */
  readonly stream?: { readonly every: number; readonly values: readonly Uint8Array[] } | undefined;
}

export interface SimulatedReply {
  /** The characteristic that notifies. */
  readonly on: string;
  /** The received length as a u8 (255 for anything longer), the received bytes, these bytes, or those for its case. */
  readonly with: 'length' | 'echo' | Uint8Array | ReadonlyMap<string, Uint8Array>;
  /** Notifies before it acknowledges the write. */
  readonly early?: boolean | undefined;
  /** Notifies this long after the write. */
  readonly after?: number | undefined;
}

export interface SimulatedAnswer {
  /** The bytes that are written. */
  readonly to: Uint8Array;
  /** An ATT error to answer with. */
  readonly refuse?: number | undefined;
  /** Sent in this order, after the acknowledgement. */
  readonly notify?: readonly { readonly on: string; readonly value: Uint8Array }[] | undefined;
}

/** `prepare` is one part of a long write, and `descriptor` a read or write of any descriptor but 0x2902. */
export type SimulatedOperation = 'read' | 'write' | 'subscribe' | 'descriptor' | 'prepare';

/** Which operations a fault strikes: all that match everything given here. */
export interface FaultTrigger {
  /** By default, all but `prepare`. */
  readonly on?: SimulatedOperation | undefined;
  readonly characteristic?: string | undefined;
  /** Only the Nth operation that matches, counted from 1. */
  readonly nth?: number | undefined;
  /** A probability from 0 to 1. */
  readonly chance?: number | undefined;
}

export type FaultEffect =
  /** Answers with this ATT error. */
  | { readonly do: 'refuse'; readonly code: number }
  /** Never answers. */
  | { readonly do: 'ignore' }
  /** Carries the operation out, this much later. */
  | { readonly do: 'delay'; readonly by: number }
  /** Drops the link instead of answering. */
  | { readonly do: 'drop' }
  /** Changes a byte in a part of a long write, which shows in its echo. Needs `on: 'prepare'`. */
  | { readonly do: 'corrupt' };

export type Fault = FaultTrigger & FaultEffect;
