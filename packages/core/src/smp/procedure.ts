// The steps that legacy pairing and Secure Connections share.

import { equalBytes, randomBytes } from '@noble/ciphers/utils.js';
import type { Conversation } from './conversation.ts';
import { PairingFailure, Reason } from './failure.ts';
import type { Method } from './features.ts';
import type { Party } from './party.ts';
import { Keypress, Smp, type SmpCode } from './pdus.ts';

export type Role = 'initiator' | 'responder';

/** A pairing after its first phase. */
export interface Opening {
  readonly role: Role;
  readonly talk: Conversation;
  readonly party: Party;
  /** The Pairing Request and the Pairing Response exactly as they travelled, but for their codes. */
  readonly request: Uint8Array;
  readonly response: Uint8Array;
}

export interface Procedure extends Opening {
  readonly method: Method;
  /** Whether both sides have asked to hear of keypresses. */
  readonly keypresses: boolean;
}

/** The initiator's value and then the responder's, which the specification marks a and b. */
export type Both = readonly [a: Uint8Array, b: Uint8Array];

/** Six digits. */
export const PASSKEYS = 1_000_000;

/** Each side sends one PDU of a kind. The responder sends its own only once the initiator's has passed `check`. */
export async function trade(
  { role, talk }: Opening,
  code: SmpCode,
  ours: Uint8Array,
  check?: (theirs: Uint8Array) => void,
): Promise<Both> {
  if (role === 'initiator') talk.send(code, ours);
  const theirs = await talk.receive(code);
  check?.(theirs);
  if (role === 'initiator') return [ours, theirs];
  talk.send(code, ours);
  return [theirs, ours];
}

/** Both sides commit to a nonce, and only then show it. Resolves with the nonces. */
export async function commitAndReveal(
  procedure: Procedure,
  commitment: (by: Role, nonce: Uint8Array) => Uint8Array,
): Promise<Both> {
  const { role } = procedure;
  const nonce = randomBytes(16);
  const ours = commitment(role, nonce);
  const [a, b] = await trade(procedure, Smp.confirm, ours, (theirs) => {
    // It could go on to echo our nonce, and so pass without knowing the passkey.
    if (equalBytes(theirs, ours)) throw new PairingFailure('it echoed our confirm value', Reason.confirmValueFailed);
  });
  return trade(procedure, Smp.random, nonce, (theirs) => {
    if (role === 'initiator') checkConfirm(b, commitment('responder', theirs));
    else checkConfirm(a, commitment('initiator', theirs));
  });
}

export function checkConfirm(received: Uint8Array, computed: Uint8Array): void {
  if (!equalBytes(received, computed))
    throw new PairingFailure('its confirm value does not match', Reason.confirmValueFailed);
}

/** Shows the passkey or asks for it, as the method has it. */
export async function agreePasskey({ role, talk, party, method, keypresses }: Procedure): Promise<number> {
  if (method !== 'both-enter' && method !== `${role}-enters`) {
    const shown = party.fixedPasskey ?? randomPasskey();
    party.user.display(shown, talk.signal);
    return shown;
  }
  if (keypresses) talk.send(Smp.keypress, [Keypress.started]);
  const entered = await talk.wait(party.user.passkey(talk.signal));
  if (entered === undefined) throw new PairingFailure('no passkey was given', Reason.passkeyEntryFailed);
  if (keypresses) talk.send(Smp.keypress, [Keypress.completed]);
  return entered;
}

/** From so many bits that the remainder has no bias to speak of. */
function randomPasskey(): number {
  return Number(new DataView(randomBytes(8).buffer).getBigUint64(0) % BigInt(PASSKEYS));
}

/** A passkey as the 128-bit number that the toolbox takes. */
export function passkeyBytes(passkey: number): Uint8Array {
  const bytes = new Uint8Array(16);
  new DataView(bytes.buffer).setUint32(0, passkey, true);
  return bytes;
}
