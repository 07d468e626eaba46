import { toHex } from '@gattkit/test/support/hex.ts';
import { randomTypes } from '@gattkit/test/support/random-types.ts';
import { u8, union } from '@gattkit/core/index.ts';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { draftsOf, layOut, segmentsOf } from './layout.ts';

function bytesInForm(codec, value) {
  const form = layOut(codec, 'value', 'value', draftsOf(codec, 'value', value));
  return toHex(Buffer.concat(segmentsOf(form).map(({ bytes }) => bytes)));
}

it('shows any value of any type in a form that makes the same bytes', () => {
  fc.assert(
    fc.property(randomTypes(), ({ codec, samples }) => {
      expect(() => segmentsOf(layOut(codec, 'value', 'value', {}))).not.toThrow();
      for (const { value, bytes } of samples) expect(bytesInForm(codec, value)).toBe(toHex(bytes));
    }),
  );
});

it('shows a tag that has no case', () => {
  expect(bytesInForm(union(u8, { stop: { tag: 1 } }), { type: 9, value: Uint8Array.of(7) })).toBe('09 07');
});
