// Phase 1 of pairing: the two sides tell what they can do (2.3).

import type { Conversation } from './conversation.ts';
import { PairingFailure, Reason } from './failure.ts';
import { decodeFeatures, encodeFeatures, MAX_KEY_SIZE } from './features.ts';
import type { Paired, Party } from './party.ts';
import { Auth, Distribute, Smp } from './pdus.ts';
import type { Opening } from './procedure.ts';

/** Pairs as the central. Rejects with `PairingFailure`, or with whatever the party throws. */
export function initiate(talk: Conversation, party: Party): Promise<Paired> {
  return talk.run(async () => {
    const request = encodeFeatures({
      capability: party.user.capability,
      auth: party.auth,
      keySize: MAX_KEY_SIZE,
      initiatorKeys: party.auth & Auth.bonding && party.identity ? Distribute.identity : 0,
      responderKeys: party.auth & Auth.bonding ? Distribute.encryption | Distribute.identity : 0,
    });
    talk.send(Smp.pairingRequest, request);
    const response = await talk.receive(Smp.pairingResponse);
    return proceed({ role: 'initiator', talk, party, request, response });
  });
}

/** Pairs as the peripheral, from a Pairing Request on. It insists on the bits of `Auth` that are `required`. */
export function respond(talk: Conversation, party: Party, required = 0): Promise<Paired> {
  return talk.run(async () => {
    const request = await talk.receive(Smp.pairingRequest);
    const asked = decodeFeatures(request);
    if ((asked.auth & required) !== required)
      throw new PairingFailure('it offers too little security', Reason.authenticationRequirements);
    const bonding = asked.auth & party.auth & Auth.bonding;
    const ourKeys = Distribute.encryption | (party.identity ? Distribute.identity : 0);
    const response = encodeFeatures({
      capability: party.user.capability,
      auth: (party.auth & ~Auth.bonding) | bonding,
      keySize: MAX_KEY_SIZE,
      initiatorKeys: bonding ? asked.initiatorKeys & Distribute.identity : 0,
      responderKeys: bonding ? asked.responderKeys & ourKeys : 0,
    });
    talk.send(Smp.pairingResponse, response);
    return proceed({ role: 'responder', talk, party, request, response });
  });
}

/** Few links pair, so the cryptography is loaded only here. */
async function proceed(opening: Opening): Promise<Paired> {
  const { makeKeys } = await opening.talk.wait(import('./keys.ts'));
  return makeKeys(opening);
}
