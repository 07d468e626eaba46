import { p256 } from '@noble/curves/nist.js';
import { concatBytes, sameBytes } from '../bytes/bytes.ts';
import { PairingFailure, Reason } from './failure.ts';

const UNCOMPRESSED = 0x04;

/** A P-256 key pair for one pairing (2.3.5.6.1). A public key is X and then Y. */
export class KeyPair {
  readonly publicKey: Uint8Array;
  readonly #secret: Uint8Array;

  /** `secret` has its most significant byte first. */
  constructor(secret: Uint8Array = p256.utils.randomSecretKey()) {
    this.#secret = secret;
    this.publicKey = swapped(p256.getPublicKey(secret, false).subarray(1));
  }

  /** A point off the curve lets its sender guess the shared key, and our own lets it echo its way past a passkey. */
  check(theirs: Uint8Array): void {
    if (sameBytes(theirs.subarray(0, 32), this.publicKey.subarray(0, 32)))
      throw new PairingFailure('it echoed our public key', Reason.dhKeyCheckFailed);
    if (!p256.utils.isValidPublicKey(point(theirs), false))
      throw new PairingFailure('its public key is not on the P-256 curve', Reason.dhKeyCheckFailed);
  }

  /** The Diffie-Hellman key. */
  sharedWith(theirs: Uint8Array): Uint8Array {
    return p256.getSharedSecret(this.#secret, point(theirs), true).subarray(1).toReversed();
  }
}

/** Both coordinates in the other byte order. */
function swapped(key: Uint8Array): Uint8Array {
  return concatBytes([key.subarray(0, 32).toReversed(), key.subarray(32).toReversed()]);
}

function point(key: Uint8Array): Uint8Array {
  return concatBytes([[UNCOMPRESSED], swapped(key)]);
}
