import { toHex } from '@gattkit/test/support/hex.ts';
import { randomTypes } from '@gattkit/test/support/random-types.ts';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { DecodeError } from '../errors.ts';
import { typeTree } from '../inspect/type-tree.ts';
import { typeSchema } from '../profile/type-schema.ts';
import { matcherOf } from '../scenario/matcher.ts';
import { formatValue, valueToJson } from '../text/format.ts';
import { parseValue } from '../text/parse.ts';
import { allowsLength } from './lengths.ts';
import { firstMessage } from './message.ts';
import { spansOf } from './spans.ts';
import { showsEnd } from './traits.ts';

const types = fc.sample(randomTypes(), Number(process.env.TYPES ?? 300));

function forEachSample(check) {
  for (const type of types)
    for (const sample of type.samples) check({ ...type, ...sample, about: `${type.text} with ${toHex(sample.bytes)}` });
}

it('encodes each value to its bytes, and decodes them to the value', () => {
  forEachSample(({ codec, value, bytes, about }) => {
    expect(toHex(codec.encode(value)), about).toBe(toHex(bytes));
    expect(codec.decode(bytes), about).toStrictEqual(value);
  });
});

it('allows the length of each value, and gives each of its bytes to one span', () => {
  forEachSample(({ codec, value, bytes, about }) => {
    expect(allowsLength(codec, bytes.length), about).toBe(true);
    const spans = spansOf(codec, value);
    expect(
      spans.reduce((total, { size }) => total + size, 0),
      about,
    ).toBe(bytes.length);
    for (const span of spans.filter(({ computed }) => !computed)) {
      expect(toHex(span.codec.encode(span.value)), about).toBe(
        toHex(bytes.subarray(span.offset, span.offset + span.size)),
      );
    }
  });
});

it('reads back what it prints, as text and as JSON, and matches it', () => {
  const asTree = (json) =>
    JSON.parse(JSON.stringify(json), (_, each) => (typeof each === 'object' ? each : String(each)));
  forEachSample(({ codec, value, bytes, about }) => {
    const text = formatValue(codec, value);
    expect(toHex(codec.encode(parseValue(codec, text))), `${about}: ${text}`).toBe(toHex(bytes));
    expect(toHex(codec.encode(parseValue(codec, asTree(valueToJson(codec, value))))), about).toBe(toHex(bytes));
    expect(matcherOf(codec, asTree(valueToJson(codec, value))).holds(value), about).toBe(true);
  });
});

it('writes each type to a profile that reads back as the same type', () => {
  for (const { codec, text, samples } of types) {
    const again = typeSchema.parse(typeTree(codec));
    expect(typeTree(again), text).toEqual(typeTree(codec));
    for (const { value, bytes } of samples) expect(toHex(again.encode(value)), text).toBe(toHex(bytes));
  }
});

it('waits for more at every place inside a message, and stops at its end whatever follows', () => {
  for (const type of types) expect(showsEnd(type.codec), type.text).toBe(type.showsEnd);
  forEachSample(({ codec, showsEnd, value, bytes, about }) => {
    if (!showsEnd) return;
    const states = new Set(Array.from(bytes, (_, length) => firstMessage(codec, bytes.subarray(0, length)).state));
    expect([...states], about).toEqual(['incomplete']);
    for (const stream of [bytes, Uint8Array.of(...bytes, ...bytes)]) {
      expect(firstMessage(codec, stream), about).toEqual({ state: 'complete', length: bytes.length, value });
    }
  });
});

it('gives a value that can be shown, or a DecodeError, for any damage to a message', () => {
  const damages = fc.sample(fc.record({ at: fc.nat(), cut: fc.nat(3), put: fc.uint8Array({ maxLength: 3 }) }), 1000);
  const outcomes = { value: 0, error: 0 };
  let next = 0;
  forEachSample(({ codec, bytes, about }) => {
    for (let round = 0; round < 10; round++) {
      const { at, cut, put } = damages[next++ % damages.length];
      const damaged = Uint8Array.from([...bytes].toSpliced(at % (bytes.length + 1), cut, ...put));
      if (showsEnd(codec)) firstMessage(codec, damaged);
      try {
        const value = codec.decode(damaged);
        formatValue(codec, value);
        valueToJson(codec, value);
        expect(spansOf(codec, value).reduce((total, { size }) => total + size, 0)).toBe(damaged.length);
        outcomes.value++;
      } catch (error) {
        if (!(error instanceof DecodeError))
          throw new Error(`${about}, damaged to ${toHex(damaged)}`, { cause: error });
        outcomes.error++;
      }
    }
  });
  expect(Math.min(outcomes.value, outcomes.error)).toBeGreaterThan(types.length);
});
