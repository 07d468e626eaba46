import { quantitiesOf, type Quantity } from '@gattkit/core/codec/parts.ts';
import { formatPath } from '@gattkit/core/errors.ts';
import type { Reading } from '../device/reading.ts';

export const SAMPLES_KEPT = 5000;
const MAX_TRACES = 6;

/** The numbers in one notification, each under its field's name. They are for drawing, so they need not be exact. */
export interface Sample {
  readonly time: number;
  readonly numbers: Readonly<Record<string, number>>;
}

export function sampleOf(time: number, { type, value }: Reading): Sample {
  const quantities = type ? quantitiesOf(type, value).slice(0, MAX_TRACES) : [];
  return { time, numbers: Object.fromEntries(quantities.map((quantity) => [traceName(quantity), quantity.amount])) };
}

function traceName({ path, unit }: Quantity): string {
  return (formatPath(path) || 'value') + (unit ? ` (${unit})` : '');
}

/** The names of the traces, in the order that they first appear. */
export function tracesOf(samples: readonly Sample[]): string[] {
  const names = new Set<string>();
  for (const { numbers } of samples) for (const name in numbers) names.add(name);
  return [...names].slice(0, MAX_TRACES);
}

/** Notifications a second, over the two seconds up to the last one. */
export function rateOf(samples: readonly Sample[]): number | undefined {
  const end = samples.at(-1)?.time ?? 0;
  const first = samples.findIndex(({ time }) => end - time <= 2000);
  const span = end - (samples[first]?.time ?? end);
  return span >= 500 ? ((samples.length - 1 - first) / span) * 1000 : undefined;
}
