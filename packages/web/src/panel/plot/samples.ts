import { quantitiesOf, type Quantity } from '@gattkit/core/codec/parts.ts';
import { formatPath } from '@gattkit/core/errors.ts';
import type { Reading } from '../device/reading.ts';

export const SAMPLES_KEPT = 5000;
const MAX_TRACES = 6;

/** One number of a value, followed over time. */
export interface Trace {
  readonly name: string;
  readonly unit: string | undefined;
}

/** The numbers in one notification, by the names of their traces. They are for drawing, so they need not be exact. */
export interface Sample {
  readonly time: number;
  readonly points: Readonly<Record<string, Quantity>>;
}

export function sampleOf(time: number, { type, value }: Reading): Sample {
  const quantities = type ? quantitiesOf(type, value).slice(0, MAX_TRACES) : [];
  return { time, points: Object.fromEntries(quantities.map((quantity) => [traceName(quantity), quantity])) };
}

function traceName({ path, unit }: Quantity): string {
  return (formatPath(path) || 'value') + (unit ? ` (${unit})` : '');
}

/** In the order that they first appear. */
export function tracesOf(samples: readonly Sample[]): Trace[] {
  const units = new Map<string, string | undefined>();
  for (const { points } of samples) for (const name in points) units.set(name, points[name]?.unit);
  return Array.from(units, ([name, unit]) => ({ name, unit })).slice(0, MAX_TRACES);
}

/** Notifications a second, over the two seconds up to the last one. */
export function rateOf(samples: readonly Sample[]): number | undefined {
  const end = samples.at(-1)?.time ?? 0;
  const first = samples.findIndex(({ time }) => end - time <= 2000);
  const span = end - (samples[first]?.time ?? end);
  return span >= 500 ? ((samples.length - 1 - first) / span) * 1000 : undefined;
}
