import type { TypedAddress } from '../hci/address.ts';
import type { Capability } from './features.ts';

/** The addresses that a link was made with. The central is the one that initiates pairing. */
export interface LinkAddresses {
  readonly central: TypedAddress;
  readonly peripheral: TypedAddress;
}

/** A key to encrypt a link with. */
export interface LinkKey {
  readonly value: Uint8Array;
  /** By these two a peripheral finds a legacy long-term key. Any other key has zeros. */
  readonly ediv: number;
  readonly rand: Uint8Array;
  /** Whether a passkey or a comparison has ruled out someone in the middle. */
  readonly authenticated: boolean;
}

/** Who is behind private addresses. */
export interface Identity extends TypedAddress {
  /** The Identity Resolving Key. */
  readonly irk: Uint8Array;
}

/** Whoever knows the passkey, or can look at the other device. Each `signal` fires when the pairing has ended. */
export interface User {
  /** What we tell the other side that we have, which decides the method. */
  readonly capability: Capability;
  /** The passkey that the other side shows or has on its label, or `undefined` if nobody gives one. */
  passkey(signal: AbortSignal): Promise<number | undefined>;
  /** Whether the other side shows this number too. */
  compare(number: number, signal: AbortSignal): Promise<boolean>;
  /** Shows a passkey that is to be typed on the other side. */
  display(passkey: number, signal: AbortSignal): void;
}

/** One side of a pairing. */
export interface Party {
  readonly addresses: LinkAddresses;
  readonly user: User;
  /** The bits of `Auth` that it asks for. */
  readonly auth: number;
  /** What it displays in place of a random passkey, as a device with a label does. */
  readonly fixedPasskey?: number | undefined;
  /** Handed to the other side of a bond. */
  readonly identity?: Identity | undefined;
  /** Resolves when the link is encrypted with this key: a central starts that, and a peripheral awaits it. */
  encrypt(key: LinkKey): Promise<void>;
}

/** What a pairing leaves. */
export interface Paired {
  /** For later links, if both sides have agreed to bond. */
  readonly longTermKey: LinkKey | undefined;
  /** The other side's, if it gave one. */
  readonly identity: Identity | undefined;
  /** Whether this is an address of the other side. */
  readonly isPeer: (address: TypedAddress) => boolean;
}
