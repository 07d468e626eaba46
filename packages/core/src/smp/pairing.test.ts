import { p256 } from '@noble/curves/nist.js';
import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { hex, pattern, toHex } from '@gattkit/test/support/hex.ts';
import { Conversation } from './conversation.ts';
import { PairingFailure } from './failure.ts';
import { chooseMethod } from './features.ts';
import './keys.ts';
import { initiate, respond } from './pairing.ts';

const [BOND, MITM, SC, KEYPRESS] = [0x01, 0x04, 0x08, 0x10];
const addresses = {
  central: { addressType: 'public', address: '00:00:5e:00:53:01' },
  peripheral: { addressType: 'random', address: 'c0:11:22:33:44:55' },
};

afterEach(() => void vi.useRealTimers());

/** Pairs two sides. Each types what the other shows, and its `tamper(pdu)` gives the PDUs that go in place of one. */
function pair(...sides) {
  const [a, b] = sides.map((given) => ({ ...given, sent: [], compared: [] }));
  let show;
  const shown = new Promise((resolve) => (show = resolve));
  let encrypt;
  const encrypted = new Promise((resolve) => (encrypt = resolve));
  for (const [side, other] of [
    [a, b],
    [b, a],
  ]) {
    side.talk = new Conversation((pdu) => {
      side.sent.push(pdu);
      for (const each of side.tamper?.(pdu, other) ?? [pdu]) queueMicrotask(() => other.talk.deliver(each));
    });
    side.party = {
      addresses,
      auth: side.auth ?? 0,
      identity: side.identity,
      encrypt(key) {
        side.key = key;
        if (a.key && b.key) encrypt();
        return encrypted;
      },
      user: {
        capability: side.capability ?? 'NoInputNoOutput',
        display: (passkey) => show((side.shown = passkey)),
        passkey: side.passkey ?? (() => shown),
        compare: async (number) => side.compared.push(number) && (side.agrees ?? true),
      },
    };
  }
  const outcomes = [initiate(a.talk, a.party), respond(b.talk, b.party, b.required)];
  return Promise.all(outcomes.map((outcome) => outcome.catch((error) => error))).then(([first, second]) => [
    Object.assign(a, { outcome: first }),
    Object.assign(b, { outcome: second }),
  ]);
}

const changing = (code, change) => (pdu, other) => (pdu[0] === code ? change(pdu, other) : [pdu]);
const lastOf = ({ sent }, code) => sent.findLast((pdu) => pdu[0] === code);
const never = () => new Promise(() => undefined);

it('chooses the method as Table 2.8 does', () => {
  const capabilities = ['DisplayOnly', 'DisplayYesNo', 'KeyboardOnly', 'NoInputNoOutput', 'KeyboardDisplay'];
  // A row for each responder, a column for each initiator, and the first letter of the method.
  const table = (request, response) =>
    capabilities.map((row) =>
      capabilities
        .map((column) => chooseMethod({ capability: column, auth: request }, { capability: row, auth: response })[0])
        .join(''),
    );
  expect(table(MITM | SC, 0)).toEqual(['jjiji', 'jjiji', 'rrbjr', 'jjjjj', 'rrijr']);
  expect(table(SC, MITM | SC)).toEqual(['jjiji', 'jcijc', 'rrbjr', 'jjjjj', 'rcijc']);
  expect(table(SC, SC)).toEqual(capabilities.map(() => 'jjjjj'));
});

describe.each([
  ['Secure Connections', SC],
  ['legacy pairing', 0],
])('%s', (_, kind) => {
  const auth = kind | MITM;

  it.each([
    ['Just Works', 'NoInputNoOutput', 'DisplayOnly', false],
    ['a passkey that the responder shows', 'KeyboardOnly', 'DisplayOnly', true],
    ['a passkey that the initiator shows', 'KeyboardDisplay', 'KeyboardOnly', true],
  ])('agrees on a key by %s, and keeps none', async (_, first, second, authenticated) => {
    const [a, b] = await pair({ auth, capability: first }, { auth: auth | BOND, capability: second });
    expect(a.key).toEqual({ value: b.key.value, ediv: 0, rand: new Uint8Array(8), authenticated });
    for (const { outcome } of [a, b]) expect(outcome).toHaveProperty('longTermKey', undefined);
  });

  it('fails on a passkey that is wrong in its last bit', async () => {
    const typing = (passkey) => ({ auth, capability: 'KeyboardOnly', passkey: async () => passkey });
    const [a, b] = await pair(typing(5), typing(5 + 2 ** 19));
    expect([a.key, b.key, a.outcome.reason]).toEqual([undefined, undefined, 0x04]);
  });

  it('gives both sides of a bond the long-term key and the identity of the other', async () => {
    const identities = [addresses.central, addresses.peripheral].map((at, salt) => ({ ...at, irk: pattern(16, salt) }));
    const [a, b] = await pair(...identities.map((identity) => ({ auth: kind | BOND, identity })));
    expect(a.outcome.longTermKey.value).toHaveLength(16);
    expect(a.outcome).toMatchObject({ longTermKey: b.outcome.longTermKey, identity: identities[1] });
    expect(b.outcome.identity).toEqual(identities[0]);
    expect(b.sent.map(([code]) => code).filter((code) => code > 5 && code < 11)).toEqual(kind ? [8, 9] : [6, 7, 8, 9]);
  });

  it('takes no key that was sent before the link was encrypted', async () => {
    const tamper = changing(kind ? 0x0d : 0x04, (pdu) => [pdu, Uint8Array.of(0x08, ...pattern(16))]);
    const [a] = await pair({ auth: kind | BOND }, { auth: kind | BOND, tamper });
    expect([a.key, a.outcome.message]).toEqual([undefined, expect.stringContaining('Identity Information too early')]);
  });

  it('ends on any damage, and never with two keys that differ', async () => {
    vi.useFakeTimers();
    const damage = fc.oneof(
      fc.nat(70).map((length) => (pdu) => [pdu.slice(0, length % pdu.length)]),
      fc.tuple(fc.nat(70), fc.nat(255)).map(([at, byte]) => (pdu) => [pdu.with(at % pdu.length, byte)]),
      fc.nat(15).map((code) => (pdu) => [pdu.with(0, code), pdu]),
      fc.uint8Array({ maxLength: 20 }).map((stray) => (pdu) => [stray, pdu]),
      fc.nat(8).map((count) => (pdu) => Array.from({ length: count }, () => pdu)),
    );
    const property = fc.asyncProperty(fc.noBias(fc.nat(11)), damage, async (nth, damaged) => {
      let count = 0;
      const identity = { ...addresses.peripheral, irk: pattern(16) };
      const side = { auth: kind | BOND, identity, tamper: (pdu) => (count++ === nth ? damaged(pdu) : [pdu]) };
      const pairing = pair(side, side);
      await vi.dynamicImportSettled();
      await vi.advanceTimersByTimeAsync(31_000);
      const [a, b] = await pairing;
      for (const { outcome } of [a, b]) if (outcome instanceof Error) expect(outcome).toBeInstanceOf(PairingFailure);
      // Secure Connections does not cover the key size. The link's encryption is what fails then.
      if (a.key && b.key) expect(a.key.value.subarray(0, 7)).toEqual(b.key.value.subarray(0, 7));
      expect(vi.getTimerCount()).toBe(0);
    });
    await fc.assert(property, { numRuns: Number(process.env.FUZZ_RUNS ?? (kind ? 40 : 150)) });
  });
});

describe('Numeric Comparison', () => {
  const side = { auth: SC | MITM, capability: 'KeyboardDisplay' };

  it('shows both sides the same six digits', async () => {
    const [a, b] = await pair(side, side);
    expect(a.compared).toEqual([b.compared[0] % 1e6]);
    expect(a.key).toEqual({ ...b.key, authenticated: true });
  });

  it.each([0, 1])('fails if side %i says no', async (index) => {
    const sides = await pair(...[side, side].with(index, { ...side, agrees: false }));
    expect(sides.map(({ key, outcome }) => key ?? outcome.reason)).toEqual([0x0c, 0x0c]);
  });
});

describe('a responder that cheats', () => {
  const negated = (pdu) => {
    const y = p256.Point.Fp.neg(BigInt(`0x${Buffer.from(pdu.slice(33).reverse()).toString('hex')}`));
    return Uint8Array.of(...pdu.subarray(0, 33), ...hex(y.toString(16).padStart(64, '0')).reverse());
  };

  it.each([
    ['a point off the curve', SC, 0x0c, (pdu) => [pdu.slice().fill(0, 33)], 'not on the P-256 curve', '05 0b'],
    ['our own public key', SC, 0x0c, (_, us) => [lastOf(us, 0x0c)], 'echoed our public key', '05 0b'],
    ['our own public key, negated', SC, 0x0c, (_, us) => [negated(lastOf(us, 0x0c))], 'echoed our public', '05 0b'],
    ['a nonce that it did not commit to', SC, 0x04, (pdu) => [pdu.with(1, ~pdu[1])], 'does not match', '05 04'],
    ['a wrong check value', SC, 0x0d, (pdu) => [pdu.with(1, ~pdu[1])], 'it has another key', '05 0b'],
    ['our own confirm value', 0, 0x03, (_, us) => [lastOf(us, 0x03)], 'echoed our confirm value', '05 04'],
    ['a key size of 6', SC, 0x02, (pdu) => [pdu.with(4, 6)], 'a key size of 6', '05 06'],
    ['a key size of 17', SC, 0x02, (pdu) => [pdu.with(4, 17)], 'a key size of 17', '05 0a'],
    ['a short PDU', SC, 0x0c, (pdu) => [pdu.subarray(0, 64)], 'malformed Pairing Public Key', '05 0a'],
    ['a PDU out of order', 0, 0x03, (pdu) => [pdu.with(0, 4)], 'Random in place of Pairing Confirm', '05 08'],
  ])('with %s is turned down', async (_, auth, code, change, message, answer) => {
    const [a] = await pair({ auth }, { auth, tamper: changing(code, change) });
    expect(a.outcome.message).toContain(message);
    expect([a.key, toHex(a.sent.at(-1))]).toEqual([undefined, answer]);
  });
});

it('shortens the key to the smaller of the two sizes', async () => {
  const [a] = await pair({ auth: SC }, { auth: SC, tamper: changing(0x02, (pdu) => [pdu.with(4, 7)]) });
  expect(a.key.value.findLastIndex(Boolean)).toBeLessThan(7);
  expect(a.key.value.some(Boolean)).toBe(true);
});

it('is declined by a responder that insists on Secure Connections', async () => {
  const [a] = await pair({ auth: 0 }, { auth: SC, required: SC });
  expect(a.outcome.message).toBe('it declined (Authentication Requirements, SMP 0x03)');
});

describe('a person at the keyboard', () => {
  const auth = SC | MITM | KEYPRESS;
  const typing = (passkey) => pair({ auth, capability: 'DisplayOnly' }, { auth, capability: 'KeyboardOnly', passkey });

  it('has 30 seconds, after which nothing more is sent', async () => {
    vi.useFakeTimers();
    let asked;
    const pairing = typing((signal) => ((asked = signal), never()));
    await vi.dynamicImportSettled();
    await vi.advanceTimersByTimeAsync(29_999);
    expect(asked.aborted).toBe(false);
    await vi.advanceTimersByTimeAsync(1);
    const [a, b] = await pairing;
    expect([asked.aborted, a.talk.timedOut, a.outcome.message]).toEqual([true, true, expect.stringContaining('30s')]);
    expect([toHex(b.sent.at(-1)), lastOf(a, 0x05)]).toEqual(['0e 00', undefined]);
  });

  it('gains time with each keypress, but not for ever', async () => {
    vi.useFakeTimers();
    const talk = new Conversation(() => undefined);
    talk.run(() => talk.wait(never())).catch(() => undefined);
    let presses = 0;
    for (; !talk.timedOut && presses < 1000; presses++) {
      await vi.advanceTimersByTimeAsync(20_000);
      talk.deliver(hex('0e 01'));
    }
    expect(presses).toBe(42);
  });
});
