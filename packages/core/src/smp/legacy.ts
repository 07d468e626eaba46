import { concatBytes } from '../bytes/bytes.ts';
import { Smp } from './pdus.ts';
import { agreePasskey, commitAndReveal, passkeyBytes, type Procedure } from './procedure.ts';
import { c1, s1 } from './toolbox.ts';

/** Phase 2 of LE legacy pairing (2.3.5.5). Resolves with the short-term key. */
export async function legacyKey(procedure: Procedure): Promise<Uint8Array> {
  const { central, peripheral } = procedure.party.addresses;
  const preq = concatBytes([[Smp.pairingRequest], procedure.request]);
  const pres = concatBytes([[Smp.pairingResponse], procedure.response]);

  const tk = passkeyBytes(procedure.method === 'just-works' ? 0 : await agreePasskey(procedure));
  const [randI, randR] = await commitAndReveal(procedure, (_, rand) => c1(tk, rand, preq, pres, central, peripheral));
  return s1(tk, randR, randI);
}
