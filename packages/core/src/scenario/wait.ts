import type { OperationOptions } from '../client/operation.ts';
import { Mismatch } from '../errors.ts';
import { formatDuration } from '../text/duration.ts';
import type { Deadline } from './deadline.ts';
import type { Arrival, Inbox } from './inbox.ts';
import type { Remark } from './journal.ts';
import type { Judge } from './judge.ts';

/** One that came this shortly before its step is as good as new, unless `within` is shorter still. In milliseconds. */
const FRESH = 100;

/** Takes and judges the notification of a `wait`. The remark gives its age, if it came before the step began. */
export async function awaitNotification(
  inbox: Inbox,
  { expectation, until }: Judge,
  deadline: Deadline,
): Promise<{ bytes: Uint8Array; remark: Remark | undefined }> {
  const { label } = inbox;
  const passedOver: { count: number; last?: Mismatch } = { count: 0 };
  function isWanted({ bytes }: Arrival): boolean {
    try {
      until?.(bytes, label);
      return true;
    } catch (error) {
      if (!(error instanceof Mismatch)) throw error;
      Object.assign(passedOver, { count: passedOver.count + 1, last: error });
      return false;
    }
  }

  const take = (limits: OperationOptions): Promise<Arrival> => inbox.take(limits, isWanted);
  const missed = `No notification ${until ? 'that matches ' : ''}came on ${label}`;
  const { bytes, time } = await deadline.expect(missed, take).catch((error: unknown) => {
    const { count, last } = passedOver;
    if (!(error instanceof Mismatch) || last === undefined) throw error;
    throw new Mismatch(`${error.message} This is the last of ${count} that did not.`, last.sides);
  });

  const age = Math.round(deadline.start - time);
  const isOld = age > Math.min(FRESH, deadline.within ?? FRESH);
  const waited = `had waited ${formatDuration(age < 1000 ? age : Math.round(age / 100) * 100)}`;
  expectation(bytes, isOld ? `${label}, which ${waited},` : label);
  const text = `it ${waited}${deadline.within === undefined ? '' : ', so "within" timed nothing'}`;
  return { bytes, remark: age > 0 ? { text: isOld ? text : undefined, figures: { age } } : undefined };
}
