import { PairingFailure, Reason } from './failure.ts';
import { Auth } from './pdus.ts';

/** In the order of their codes. */
const CAPABILITIES = ['DisplayOnly', 'DisplayYesNo', 'KeyboardOnly', 'NoInputNoOutput', 'KeyboardDisplay'] as const;

export type Capability = (typeof CAPABILITIES)[number];

const MIN_KEY_SIZE = 7;
export const MAX_KEY_SIZE = 16;

/** What a Pairing Request or a Pairing Response says (3.5.1). We never have out-of-band data. */
interface Features {
  readonly capability: Capability;
  /** Bits of `Auth`. */
  readonly auth: number;
  readonly keySize: number;
  /** Bits of `Distribute`: the keys that each side is to send. */
  readonly initiatorKeys: number;
  readonly responderKeys: number;
}

export function encodeFeatures({ capability, auth, keySize, initiatorKeys, responderKeys }: Features): Uint8Array {
  return Uint8Array.of(CAPABILITIES.indexOf(capability), 0, auth, keySize, initiatorKeys, responderKeys);
}

export function decodeFeatures(bytes: Uint8Array): Features {
  const [io = 0, , auth = 0, keySize = 0, initiatorKeys = 0, responderKeys = 0] = bytes;
  const capability = CAPABILITIES[io];
  if (capability === undefined)
    throw new PairingFailure(`it claims the IO capability ${io}, which is reserved`, Reason.invalidParameters);
  if (keySize < MIN_KEY_SIZE || keySize > MAX_KEY_SIZE) {
    throw new PairingFailure(
      `it offers a key size of ${keySize}, and a key has ${MIN_KEY_SIZE} to ${MAX_KEY_SIZE} bytes`,
      keySize < MIN_KEY_SIZE ? Reason.encryptionKeySize : Reason.invalidParameters,
    );
  }
  return { capability, auth, keySize, initiatorKeys, responderKeys };
}

/** How the two sides make sure of each other. The last three are Passkey Entry, named for who types. */
export type Method = 'just-works' | 'comparison' | 'initiator-enters' | 'responder-enters' | 'both-enter';

/** Tables 2.6 to 2.8. */
export function chooseMethod(request: Features, response: Features): Method {
  const [initiator, responder] = [request.capability, response.capability];
  if (!((request.auth | response.auth) & Auth.mitm)) return 'just-works';
  if (initiator === 'NoInputNoOutput' || responder === 'NoInputNoOutput') return 'just-works';
  if (request.auth & response.auth & Auth.secureConnections && confirms(initiator) && confirms(responder))
    return 'comparison';
  if (types(responder) && initiator !== 'KeyboardOnly') return 'responder-enters';
  if (responder === 'KeyboardOnly') return 'both-enter';
  return types(initiator) ? 'initiator-enters' : 'just-works';
}

const types = (capability: Capability): boolean => capability === 'KeyboardOnly' || capability === 'KeyboardDisplay';
const confirms = (capability: Capability): boolean => capability === 'DisplayYesNo' || capability === 'KeyboardDisplay';
