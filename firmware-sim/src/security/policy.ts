import { AttError } from '@gattkit/core/att-errors.ts';
import type { TypedAddress } from '@gattkit/core/hci/address.ts';
import type { DeviceSimulation } from '@gattkit/core/profile/simulation.ts';
import type { Identity, LinkKey, Paired, Party } from '@gattkit/core/smp/party.ts';
import { Auth } from '@gattkit/core/smp/pdus.ts';
import { type Cell, refuse } from '../device/cell.ts';
import type { Firmware } from '../device/firmware.ts';

const DEFAULT_PASSKEY = 123456;

/** How a simulated device pairs, and the bonds that it keeps for as long as it exists. */
export class SecurityPolicy {
  /** It gives this to a central that bonds, though it goes on advertising with the same address. */
  readonly identity: Identity;
  #bonds: Paired[] = [];

  constructor(
    private readonly firmware: Firmware,
    private readonly settings: Pick<DeviceSimulation, 'pairing' | 'passkey'>,
    address: TypedAddress,
  ) {
    this.identity = { ...address, irk: crypto.getRandomValues(new Uint8Array(16)) };
  }

  /** The bits of `Auth` that a central must offer. */
  get required(): number {
    return this.settings.pairing === 'secure' ? Auth.secureConnections : 0;
  }

  /** Its side of a pairing, or `undefined` if it has no reason to pair. Demands may be added at any time. */
  party(): Omit<Party, 'addresses' | 'encrypt'> | undefined {
    const { pairing, passkey } = this.settings;
    const demands = this.firmware.services.flatMap(({ cells }) => cells.flatMap(({ requires }) => requires ?? []));
    const hasPasskey = passkey !== undefined || demands.includes('passkey');
    if (pairing === undefined && !hasPasskey && demands.length === 0) return undefined;
    return {
      auth: Auth.bonding | (hasPasskey ? Auth.mitm : 0) | (pairing === 'legacy' ? 0 : Auth.secureConnections),
      fixedPasskey: passkey ?? DEFAULT_PASSKEY,
      identity: this.identity,
      // The passkey is on its label. It has no keys, so nothing is ever asked of it.
      user: {
        capability: hasPasskey ? 'DisplayOnly' : 'NoInputNoOutput',
        display: () => undefined,
        passkey: () => Promise.resolve(undefined),
        compare: () => Promise.resolve(false),
      },
    };
  }

  /** Refuses a characteristic that requires more than a link with this key has. The firmware never sees the request. */
  admit({ requires, selector }: Cell, key: LinkKey | undefined): void {
    if (requires === undefined || (requires === 'passkey' ? key?.authenticated : key)) return;
    const attCode = requires === 'passkey' ? AttError.insufficientAuthentication : AttError.insufficientEncryption;
    this.firmware.events.next({ type: 'refused', characteristic: selector, attCode });
    refuse(attCode);
  }

  keyFor(central: TypedAddress): LinkKey | undefined {
    return this.#bonds.find(({ isPeer }) => isPeer(central))?.longTermKey;
  }

  /** A new pairing ends the bond that its central had, whether or not it makes another. */
  paired(central: TypedAddress, paired: Paired): void {
    this.#bonds = this.#bonds.filter(({ isPeer }) => !isPeer(paired.identity ?? central));
    if (paired.longTermKey) this.#bonds.push(paired);
  }

  forgetBonds(): void {
    this.#bonds = [];
  }
}
