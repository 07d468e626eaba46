import { randomBytes } from '@noble/ciphers/utils.js';
import { readU16, u16Bytes } from '../bytes/bytes.ts';
import { type TypedAddress, typedAddressFromBytes, typedAddressToBytes } from '../hci/address.ts';
import { isIdentity, sameAddress } from './address.ts';
import type { Conversation } from './conversation.ts';
import { chooseMethod, decodeFeatures } from './features.ts';
import { legacyKey } from './legacy.ts';
import type { Identity, LinkKey, Paired } from './party.ts';
import { Auth, Distribute, Smp } from './pdus.ts';
import type { Opening } from './procedure.ts';
import { secureKey } from './secure-connections.ts';
import { resolves } from './toolbox.ts';

/** Phases 2 and 3 of pairing: agrees on a key, encrypts the link with it, and trades the keys that are to be kept. */
export async function makeKeys(opening: Opening): Promise<Paired> {
  const { role, talk, party } = opening;
  const [request, response] = [decodeFeatures(opening.request), decodeFeatures(opening.response)];
  const agreed = (bit: number): boolean => (request.auth & response.auth & bit) !== 0;
  const secure = agreed(Auth.secureConnections);
  const method = chooseMethod(request, response);
  const keyOf = (value: Uint8Array, identification: Uint8Array = new Uint8Array(10)): LinkKey => ({
    value: value.fill(0, Math.min(request.keySize, response.keySize)),
    ediv: readU16(identification, 0),
    rand: identification.slice(2),
    authenticated: method !== 'just-works',
  });

  const procedure = { ...opening, method, keypresses: secure && agreed(Auth.keypress) };
  const key = keyOf(await (secure ? secureKey(procedure) : legacyKey(procedure)));
  // Keys that came before this would have crossed in the clear.
  talk.expectSilence();
  await talk.wait(party.encrypt(key));

  // The responder's keys go first (3.6.1). Secure Connections has its long-term key already.
  let longTermKey = secure ? key : undefined;
  if (!secure && request.responderKeys & response.responderKeys & Distribute.encryption) {
    if (role === 'responder') {
      longTermKey = keyOf(randomBytes(16), randomBytes(10));
      talk.send(Smp.encryptionInformation, longTermKey.value);
      talk.send(Smp.centralIdentification, [...u16Bytes(longTermKey.ediv), ...longTermKey.rand]);
    } else {
      longTermKey = keyOf(await talk.receive(Smp.encryptionInformation), await talk.receive(Smp.centralIdentification));
    }
  }
  let identity: Identity | undefined;
  for (const sender of ['responder', 'initiator'] as const) {
    if (!(request[`${sender}Keys`] & response[`${sender}Keys`] & Distribute.identity)) continue;
    if (sender !== role) identity = await receiveIdentity(talk);
    else if (party.identity) sendIdentity(talk, party.identity);
  }

  const peer = identity ?? party.addresses[role === 'initiator' ? 'peripheral' : 'central'];
  const isPeer = (address: TypedAddress): boolean =>
    sameAddress(address, peer) || (identity !== undefined && resolves(identity.irk, address));
  return { longTermKey: agreed(Auth.bonding) ? longTermKey : undefined, identity, isPeer };
}

function sendIdentity(talk: Conversation, identity: Identity): void {
  talk.send(Smp.identityInformation, identity.irk);
  talk.send(Smp.identityAddress, typedAddressToBytes(identity));
}

/** Some devices give zeros or a private address for their identity. They are then known by the link's address. */
async function receiveIdentity(talk: Conversation): Promise<Identity | undefined> {
  const irk = await talk.receive(Smp.identityInformation);
  const address = typedAddressFromBytes(await talk.receive(Smp.identityAddress));
  return isIdentity(address) ? { ...address, irk } : undefined;
}
