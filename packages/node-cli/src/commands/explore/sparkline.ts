import type { Codec } from '@gattkit/core/codec/codec.ts';
import { quantitiesOf } from '@gattkit/core/codec/parts.ts';
import { formatPath } from '@gattkit/core/errors.ts';

const LEVELS = '▁▂▃▄▅▆▇█';

/** One bar for each number, from the lowest of them to the highest. */
export function sparkline(numbers: readonly number[]): string {
  const [low, high] = [Math.min(...numbers), Math.max(...numbers)];
  // Halves, because the span of two doubles may overflow.
  const level = (number: number): number => (high === low ? 0.5 : (number / 2 - low / 2) / (high / 2 - low / 2));
  return numbers.map((number) => LEVELS.charAt(Math.round(level(number) * (LEVELS.length - 1)))).join('');
}

/** What can be plotted of a value: its first number that is no bit field, with the name of that field. */
export function quantityOf(type: Codec, value: unknown): { amount: number; field: string } | undefined {
  const first = quantitiesOf(type, value).find(({ packed }) => !packed);
  return first && { amount: first.amount, field: formatPath(first.path).replace(/.*\./, '') };
}
