import { ValueError } from '../errors.ts';

const MILLISECONDS_IN: Readonly<Record<string, number>> = { ms: 1, s: 1000, m: 60_000, min: 60_000, h: 3_600_000 };

/** A timer set for longer than this fires at once. */
export const MAX_DURATION = 2 ** 31 - 1;

/** `500ms`, `2s`, `1.5 min` or `1h`, in milliseconds. A bare number is refused, as its unit would be a guess. */
export function parseDuration(text: string): number {
  const [, amount, unit = ''] = /^(\d+(?:\.\d+)?|\.\d+) *(ms|s|min|m|h)$/.exec(text.trim().toLowerCase()) ?? [];
  const scale = MILLISECONDS_IN[unit];
  if (scale === undefined) {
    throw new ValueError(`"${text}" is not a duration. Give a number and its unit, such as 500ms, 2s or 5min.`);
  }
  const milliseconds = Math.round(Number(amount) * scale * 1000) / 1000;
  if (milliseconds > MAX_DURATION) throw new ValueError(`${text} is too long. The longest duration is 596h.`);
  return milliseconds;
}

export function formatDuration(milliseconds: number): string {
  return milliseconds >= 1000 && milliseconds % 100 === 0 ? `${milliseconds / 1000}s` : `${milliseconds}ms`;
}
