// The cryptographic toolbox (2.2), under the specification's names.

import { cmac, ecb } from '@noble/ciphers/aes.js';
import { hexToBytes } from '@noble/ciphers/utils.js';
import { concatBytes, sameBytes } from '../bytes/bytes.ts';
import { addressToBytes, type TypedAddress as Address } from '../hci/address.ts';
import { isResolvable } from './address.ts';

type Bytes = Uint8Array;

/** The specification's `a || b`, in which `a` is the more significant. */
const join = (...parts: ArrayLike<number>[]): Bytes => concatBytes(parts.reverse());
const constant = (hex: string): Bytes => hexToBytes(hex).reverse();
const xor = (a: Bytes, b: Bytes): Bytes => a.map((byte, index) => byte ^ (b[index] ?? 0));
const typeOf = ({ addressType }: Address): number[] => [addressType === 'random' ? 1 : 0];
const bytesOf = ({ address }: Address): number[] => addressToBytes(address);
const typed = (address: Address): Bytes => join(typeOf(address), bytesOf(address));

function e(key: Bytes, block: Bytes): Bytes {
  return ecb(key.toReversed(), { disablePadding: true }).encrypt(block.toReversed()).reverse();
}

export function aesCmac(key: Bytes, message: Bytes): Bytes {
  return cmac(message.toReversed(), key.toReversed()).reverse();
}

/** The hash in a resolvable private address. */
export function ah(k: Bytes, r: Bytes): Bytes {
  return e(k, join(new Uint8Array(13), r)).subarray(0, 3);
}

/** Whether this is a private address of whoever has `irk` (Vol 6 Part B 1.3.2.3). */
export function resolves(irk: Bytes, address: Address): boolean {
  const bytes = Uint8Array.from(bytesOf(address));
  return isResolvable(address) && sameBytes(ah(irk, bytes.subarray(3)), bytes.subarray(0, 3));
}

/** Legacy pairing's confirm value. */
export function c1(k: Bytes, r: Bytes, preq: Bytes, pres: Bytes, initiator: Address, responder: Address): Bytes {
  const p1 = join(pres, preq, typeOf(responder), typeOf(initiator));
  const p2 = join(new Uint8Array(4), bytesOf(initiator), bytesOf(responder));
  return e(k, xor(e(k, xor(r, p1)), p2));
}

/** Legacy pairing's short-term key. */
export function s1(k: Bytes, r1: Bytes, r2: Bytes): Bytes {
  return e(k, join(r1.subarray(0, 8), r2.subarray(0, 8)));
}

/** The confirm value of Secure Connections. */
export function f4(u: Bytes, v: Bytes, x: Bytes, z: number): Bytes {
  return aesCmac(x, join(u, v, [z]));
}

/** The keys of Secure Connections. */
export function f5(w: Bytes, n1: Bytes, n2: Bytes, a1: Address, a2: Address): { macKey: Bytes; ltk: Bytes } {
  const t = aesCmac(constant('6c888391aaf5a53860370bdb5a6083be'), w);
  const [keyId, length] = [constant('62746c65'), constant('0100')];
  const key = (counter: number): Bytes => aesCmac(t, join([counter], keyId, n1, n2, typed(a1), typed(a2), length));
  return { macKey: key(0), ltk: key(1) };
}

/** The check value of Secure Connections. */
export function f6(w: Bytes, n1: Bytes, n2: Bytes, r: Bytes, ioCap: Bytes, a1: Address, a2: Address): Bytes {
  return aesCmac(w, join(n1, n2, r, ioCap, typed(a1), typed(a2)));
}

/** The number whose last six digits are compared. */
export function g2(u: Bytes, v: Bytes, x: Bytes, y: Bytes): number {
  const { buffer, byteOffset } = aesCmac(x, join(u, v, y));
  return new DataView(buffer, byteOffset).getUint32(0, true);
}
