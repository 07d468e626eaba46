import { equalBytes, randomBytes } from '@noble/ciphers/utils.js';
import { PairingFailure, Reason } from './failure.ts';
import { KeyPair } from './key-pair.ts';
import { Smp } from './pdus.ts';
import {
  agreePasskey,
  type Both,
  checkConfirm,
  commitAndReveal,
  passkeyBytes,
  PASSKEYS,
  type Procedure,
  trade,
} from './procedure.ts';
import { f4, f5, f6, g2 } from './toolbox.ts';

const PASSKEY_BITS = 20;

/** What authentication stage 1 hands to stage 2. */
interface Authentication {
  readonly nonces: Both;
  /** The passkey, or zero. */
  readonly r: Uint8Array;
}

/** Phase 2 of LE Secure Connections (2.3.5.6). Resolves with the long-term key. */
export async function secureKey(procedure: Procedure): Promise<Uint8Array> {
  const { role, method, request, response } = procedure;
  const { central: a, peripheral: b } = procedure.party.addresses;

  const keys = new KeyPair();
  const [pka, pkb] = await trade(procedure, Smp.publicKey, keys.publicKey, (theirs) => keys.check(theirs));
  const dhKey = keys.sharedWith(role === 'initiator' ? pkb : pka);

  const authenticate = method === 'just-works' || method === 'comparison' ? compareNumbers : enterPasskey;
  const { nonces, r } = await authenticate(procedure, [pka.subarray(0, 32), pkb.subarray(0, 32)]);

  const [na, nb] = nonces;
  const { macKey, ltk } = f5(dhKey, na, nb, a, b);
  const ea = f6(macKey, na, nb, r, request.subarray(0, 3), a, b);
  const eb = f6(macKey, nb, na, r, response.subarray(0, 3), b, a);
  const [ours, expected] = role === 'initiator' ? [ea, eb] : [eb, ea];
  await trade(procedure, Smp.dhKeyCheck, ours, (theirs) => {
    if (!equalBytes(theirs, expected)) throw new PairingFailure('it has another key', Reason.dhKeyCheckFailed);
  });
  return ltk;
}

/** Numeric Comparison, and Just Works, which is the same with nobody looking (2.3.5.6.2). */
async function compareNumbers(procedure: Procedure, [pkax, pkbx]: Both): Promise<Authentication> {
  const { role, talk, party, method } = procedure;
  const nonce = randomBytes(16);
  if (role === 'responder') talk.send(Smp.confirm, f4(pkbx, pkax, nonce, 0));
  const cb = role === 'initiator' ? await talk.receive(Smp.confirm) : undefined;
  const [na, nb] = await trade(procedure, Smp.random, nonce);
  if (cb) checkConfirm(cb, f4(pkbx, pkax, nb, 0));

  if (method === 'comparison') {
    const same = await talk.wait(party.user.compare(g2(pkax, pkbx, na, nb) % PASSKEYS, talk.signal));
    if (!same) throw new PairingFailure('the number was not confirmed', Reason.numericComparisonFailed);
  }
  return { nonces: [na, nb], r: passkeyBytes(0) };
}

/** Passkey Entry: one round for each bit, so that an impostor learns next to nothing before it fails (2.3.5.6.3). */
async function enterPasskey(procedure: Procedure, [pkax, pkbx]: Both): Promise<Authentication> {
  const passkey = await agreePasskey(procedure);
  const round = (bit: number): Promise<Both> => {
    const z = 0x80 | ((passkey >> bit) & 1);
    return commitAndReveal(procedure, (by, n) => (by === 'initiator' ? f4(pkax, pkbx, n, z) : f4(pkbx, pkax, n, z)));
  };
  let nonces = await round(0);
  for (let bit = 1; bit < PASSKEY_BITS; bit++) nonces = await round(bit);
  return { nonces, r: passkeyBytes(passkey) };
}
