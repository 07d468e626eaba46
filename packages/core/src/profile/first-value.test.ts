import { toHex } from '@gattkit/test/support/hex.ts';
import { expect, it } from 'vitest';
import { firstValue } from './first-value.ts';
import { namedType } from './named-type.ts';

it('starts with a field that is there while its flag is clear, though the shortest value lacks it', () => {
  expect(toHex(firstValue(namedType('indoor-bike-data')))).toBe('00 00 00 00');
});
