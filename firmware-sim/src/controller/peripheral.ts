import type { TypedAddress } from '@gattkit/core/hci/address.ts';
import type { DeviceSimulation } from '@gattkit/core/profile/simulation.ts';
import type { LinkKey } from '@gattkit/core/smp/party.ts';

/**
 * Anything that the virtual controller can see and connect to. It deals in whole L2CAP frames. Its fields are read
 * anew for each advertisement, so they may change.
 */
export interface Peripheral {
  readonly address: string;
  /** By default, random if the address has its top two bits set, as a static one has. */
  readonly addressType?: TypedAddress['addressType'];
  readonly rssi: number;
  /** The connection interval in milliseconds. Without one, packets cross at once. */
  readonly interval?: number | undefined;
  readonly radio?: DeviceSimulation['radio'];
  readonly advertisingData: Uint8Array;
  readonly scanResponseData: Uint8Array;
  /** While this is false it is not seen, and an attempt to connect waits for it. */
  readonly advertising?: boolean;
  readonly connectable?: boolean;
  /** Whether it advertises with Bluetooth 5's packets alone: up to 1,650 bytes, and no scan response. */
  readonly extended?: boolean;
  /** What becomes of a request to connect. The default is `accepted`. */
  requested?(): RequestOutcome;
  accept(link: PeripheralLink): PeripheralConnection;
}

/**
 * `unheard` leaves the attempt pending. The last two are how controllers tell of Connection Failed to be Established:
 * `failed` in place of the link, and `faded` as the end of a link that they have reported made.
 */
type RequestOutcome = 'accepted' | 'unheard' | 'failed' | 'faded';

export interface PeripheralLink {
  /** The address that the connection was made from. */
  readonly central: TypedAddress;
  send(channel: number, payload: Uint8Array): void;
  /** Ends the link, after what has been sent so far. */
  drop(): void;
}

export type KeyId = Pick<LinkKey, 'rand' | 'ediv'>;

export interface PeripheralConnection {
  receive(channel: number, payload: Uint8Array): void;
  /** Returns whether it has the same key under that `id`, and so whether the link is now encrypted. */
  encrypt?(key: Uint8Array, id: KeyId): boolean;
  /** For a real controller, which compares the keys itself. Once it has, `encrypt` is told. */
  keyFor?(id: KeyId): Uint8Array | undefined;
  closed(): void;
}

export function addressOf({ address, addressType }: Peripheral): TypedAddress {
  return { address, addressType: addressType ?? (parseInt(address, 16) >= 0xc0 ? 'random' : 'public') };
}
