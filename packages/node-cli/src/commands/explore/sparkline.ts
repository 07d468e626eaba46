import type { Codec } from '@gattkit/core/codec/codec.ts';
import { presentFields } from '@gattkit/core/text/format.ts';

const LEVELS = '▁▂▃▄▅▆▇█';

/** One bar for each number, from the lowest of them to the highest. */
export function sparkline(numbers: readonly number[]): string {
  const [low, high] = [Math.min(...numbers), Math.max(...numbers)];
  // Halves, because the span of two doubles may overflow.
  const level = (number: number): number => (high === low ? 0.5 : (number / 2 - low / 2) / (high / 2 - low / 2));
  return numbers.map((number) => LEVELS.charAt(Math.round(level(number) * (LEVELS.length - 1)))).join('');
}

/** What can be plotted of a value: itself, or the first quantity in it, with the name of that field. */
export function quantityOf(
  { shape }: Codec,
  value: unknown,
  field = '',
): { amount: number; field: string } | undefined {
  switch (shape.kind) {
    case 'integer':
    case 'float':
    case 'medfloat':
    case 'scaled':
    case 'bool':
      return Number.isFinite(Number(value)) ? { amount: Number(value), field } : undefined;
    case 'array':
      return (value as unknown[]).length > 0
        ? quantityOf(shape.element, (value as unknown[])[0], `${field}[0]`)
        : undefined;
    case 'struct':
      return presentFields(shape.fields, value)
        .map((part) => quantityOf(part.codec, part.value, part.name))
        .find(Boolean);
    case 'oneOf': {
      const choice = value as { type: string; value: unknown };
      return quantityOf(shape.choices.get(choice.type) as Codec, choice.value, field);
    }
    default:
      return undefined;
  }
}
