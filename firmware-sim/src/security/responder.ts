import { sameBytes } from '@gattkit/core/bytes/bytes.ts';
import { Conversation } from '@gattkit/core/smp/conversation.ts';
import { PairingFailure, Reason } from '@gattkit/core/smp/failure.ts';
import { respond } from '@gattkit/core/smp/pairing.ts';
import type { LinkAddresses, LinkKey } from '@gattkit/core/smp/party.ts';
import { Smp } from '@gattkit/core/smp/pdus.ts';
import type { KeyId } from '../controller/peripheral.ts';
import type { Cell } from '../device/cell.ts';
import type { SecurityPolicy } from './policy.ts';

/** A simulated device's security manager on one link. */
export class Responder {
  #talk: Conversation | undefined;
  /** The key that the pairing at hand has agreed on. */
  #agreed: { readonly key: LinkKey; readonly used: () => void } | undefined;
  /** What the link is encrypted with. */
  #key: LinkKey | undefined;

  constructor(
    private readonly policy: SecurityPolicy,
    private readonly addresses: LinkAddresses,
    private readonly send: (pdu: Uint8Array) => void,
  ) {}

  receive(pdu: Uint8Array): void {
    if (pdu[0] === Smp.pairingRequest && !this.#pairing && !this.#talk?.timedOut) this.#pair();
    this.#talk?.deliver(pdu);
  }

  /** The keys that a central may mean by this id, the link's own first. */
  keysFor({ ediv, rand }: KeyId): LinkKey[] {
    const known = this.#pairing ? [this.#agreed?.key] : [this.#key, this.policy.keyFor(this.addresses.central)];
    return known.filter((key): key is LinkKey => key?.ediv === ediv && sameBytes(key.rand, rand));
  }

  /** The central starts encryption. Returns whether the device has that key. */
  encrypt({ value, ...id }: Omit<LinkKey, 'authenticated'>): boolean {
    this.#key = this.keysFor(id).find((key) => sameBytes(key.value, value));
    if (this.#key) this.#agreed?.used();
    return this.#key !== undefined;
  }

  admit(cell: Cell): void {
    this.policy.admit(cell, this.#key);
  }

  close(): void {
    this.#talk?.end(new PairingFailure('the link has ended'));
  }

  get #pairing(): boolean {
    return this.#talk?.signal.aborted === false;
  }

  #pair(): void {
    const { policy, addresses } = this;
    const party = policy.party();
    if (party === undefined) {
      this.send(Uint8Array.of(Smp.failed, Reason.pairingNotSupported));
      return;
    }
    this.#talk = new Conversation(this.send);
    this.#agreed = undefined;
    const encrypt = (key: LinkKey): Promise<void> => new Promise((used) => (this.#agreed = { key, used }));
    respond(this.#talk, { ...party, addresses, encrypt }, policy.required).then(
      (paired) => policy.paired(addresses.central, paired),
      (error: unknown) => {
        if (!(error instanceof PairingFailure)) throw error;
      },
    );
  }
}
