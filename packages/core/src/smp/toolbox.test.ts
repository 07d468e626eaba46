// The sample data of the Core specification, Vol 3 Part H 2.2 and Appendix D, most significant byte first as it is there.

import { expect, it } from 'vitest';
import { hex } from '@gattkit/test/support/hex.ts';
import { KeyPair } from './key-pair.ts';
import { ah, c1, f4, f5, f6, g2, resolves, s1 } from './toolbox.ts';

const n = (text) => hex(text).reverse();

const PRIVATE_A = '3f49f6d4 a3c55f38 74c9b3e3 d2103f50 4aff607b eb40b799 5899b8a6 cd3c1abd';
const PRIVATE_B = '55188b3d 32f6bb9a 900afcfb eed4e72a 59cb9ac2 f19d7cfb 6b4fdd49 f47fc5fd';
const AX = n('20b003d2 f297be2c 5e2c83a7 e9f9a5b9 eff49111 acf4fddb cc030148 0e359de6');
const AY = n('dc809c49 652aeb6d 63329abf 5a52155c 766345c2 8fed3024 741c8ed0 1589d28b');
const BX = n('1ea1f0f0 1faf1d96 09592284 f19e4c00 47b58afd 8615a69f 559077b2 2faaa190');
const BY = n('4c55f33e 429dad37 7356703a 9ab85160 472d1130 e28e3676 5f89aff9 15b1214a');
const DH_KEY = n('ec0234a3 57c8ad05 341010a6 0a397d9b 99796b13 b4f866f1 868d34f3 73bfa698');
const N1 = n('d5cb8454 d177733e ffffb2ec 712baeab');
const N2 = n('a6e8e7cc 25a75f6e 216583f7 ff3dc4cf');
const MAC_KEY = n('2965f176 a1084a02 fd3f6a20 ce636e20');
const IRK = n('ec0234a3 57c8ad05 341010a6 0a397d9b');
const A1 = { addressType: 'public', address: '56:12:37:37:bf:ce' };
const A2 = { addressType: 'public', address: 'a7:13:70:2d:cf:c1' };
const ZERO = new Uint8Array(16);

it('computes the values of legacy pairing', () => {
  const initiator = { addressType: 'random', address: 'a1:a2:a3:a4:a5:a6' };
  const responder = { addressType: 'public', address: 'b1:b2:b3:b4:b5:b6' };
  const r = n('5783d52156ad6f0e6388274ec6702ee0');
  expect(c1(ZERO, r, n('07071000000101'), n('05000800000302'), initiator, responder)).toEqual(
    n('1e1e3fef878988ead2a74dc5bef13b86'),
  );
  expect(s1(ZERO, n('000f0e0d0c0b0a091122334455667788'), n('010203040506070899aabbccddeeff00'))).toEqual(
    n('9a1fe1f0e8b0f49b5b4216ae796da062'),
  );
});

it('computes the values of Secure Connections', () => {
  expect(f4(AX, n(PRIVATE_B), N1, 0)).toEqual(n('f2c916f1 07a9bd1c f1eda1be a974872d'));
  expect(f5(DH_KEY, N1, N2, A1, A2)).toEqual({ macKey: MAC_KEY, ltk: n('69867911 69d7cd23 980522b5 94750a38') });
  expect(f6(MAC_KEY, N1, N2, n('12a3343b b453bb54 08da42d2 0c2d0fc8'), n('010102'), A1, A2)).toEqual(
    n('e3c47398 9cd0e8c5 d26c0b09 da958f61'),
  );
  expect(g2(AX, n(PRIVATE_B), N1, N2)).toBe(0x2f9ed5ba);
});

it('agrees on the Diffie-Hellman key', () => {
  const [a, b] = [PRIVATE_A, PRIVATE_B].map((secret) => new KeyPair(hex(secret)));
  expect([a.publicKey, b.publicKey]).toEqual([Uint8Array.of(...AX, ...AY), Uint8Array.of(...BX, ...BY)]);
  expect([a.sharedWith(b.publicKey), b.sharedWith(a.publicKey)]).toEqual([DH_KEY, DH_KEY]);
});

it('resolves a private address', () => {
  expect(ah(IRK, n('708194'))).toEqual(n('0dfbaa'));
  expect(resolves(IRK, { addressType: 'random', address: '70:81:94:0d:fb:aa' })).toBe(true);
  expect(resolves(IRK, { addressType: 'random', address: '70:81:94:0d:fb:ab' })).toBe(false);
  expect(resolves(IRK, { addressType: 'public', address: '70:81:94:0d:fb:aa' })).toBe(false);
});
