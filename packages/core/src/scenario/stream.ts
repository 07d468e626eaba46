import type { OperationOptions } from '../client/operation.ts';
import { Mismatch } from '../errors.ts';
import { formatDuration } from '../text/duration.ts';
import type { Expectation } from './expectation.ts';
import type { Inbox } from './inbox.ts';
import type { Remark } from './journal.ts';
import type { StepKeys } from './schema.ts';

/** Judges what arrives in the time `for` after `start`. The time before the first and after the last are gaps too. */
export async function judgeStream(
  inbox: Inbox,
  expectation: Expectation,
  { for: duration = 0, rate: wanted, maxGap = Infinity }: StepKeys,
  start: number,
  limits: OperationOptions,
): Promise<Remark> {
  const { label } = inbox;
  const end = start + duration;
  let [count, last] = [0, start];
  let longest = { gap: 0, after: 0 };
  const reach = (time: number): void => {
    if (time - last > longest.gap) longest = { gap: time - last, after: count };
    last = time;
  };

  for (;;) {
    const arrival = await inbox.takeBefore(end, limits);
    if (arrival === undefined) break;
    reach(arrival.time);
    expectation(arrival.bytes, `${label} in notification ${++count}`);
  }
  reach(end);

  const [rate, gap] = [(count * 1000) / duration, Math.ceil(longest.gap)];
  const perSecond = `${Number(rate.toFixed(2))} a second`;
  const counted = `${count} in ${formatDuration(duration)}`;
  if (count === 0) throw new Mismatch(`No notification came on ${label} in ${formatDuration(duration)}.`);
  if (wanted && !wanted.holds(rate)) {
    throw new Mismatch(`The rate of ${label} is not as expected.`, {
      expected: { text: `${wanted.text} a second` },
      actual: { text: `${perSecond} (${counted})` },
    });
  }
  if (longest.gap > maxGap) {
    const where = longest.after === 0 ? 'before the first' : `after number ${longest.after}`;
    throw new Mismatch(`${label} left a gap between notifications.`, {
      expected: { text: `at most ${formatDuration(maxGap)}` },
      actual: { text: `${formatDuration(gap)}, ${where} of ${counted}` },
    });
  }
  return {
    text: `${counted}, ${perSecond}, longest gap ${formatDuration(gap)}`,
    figures: { count, rate, maxGap: gap },
  };
}
