import { once } from 'node:events';
import { addAbortSignal } from 'node:stream';
import type { Device } from '@gattkit/core/client/device.ts';
import { AbortError, GattkitError, UsageError, ValueError } from '@gattkit/core/errors.ts';
import { hasType } from '@gattkit/core/text/encode.ts';
import { commentNote, splitLine } from '@gattkit/core/text/line.ts';
import { delay, filter, type Subscription, switchMap } from 'rxjs';
import { linesOf } from '../../terminal/lines.ts';
import { isTerminal, note, OUTPUT_CLOSED, paintError, warn } from '../../terminal/output.ts';
import type { Writer } from './writer.ts';

/** A device may reset on the last command. The end of the input has this long to show that it was the last. */
const END_GRACE = 250;

/** Makes one write of each line, and stops at the first that fails. Blank lines and comments are passed over. */
export async function writeLines(writer: Writer, signal: AbortSignal): Promise<void> {
  const { dryRun } = writer.flags;
  const watch = dryRun ? undefined : failInputOnLoss(await writer.prepare());
  if (process.stdin.isTTY && isTerminal(process.stderr)) note(paintError.dim('Type one write a line. Ctrl-D ends.'));
  let number = 1;
  let ended = false;
  let hadWrite = false;
  try {
    for await (const line of linesOf(addAbortSignal(signal, process.stdin))) {
      if (process.stdout.writableNeedDrain) await once(process.stdout, 'drain', { signal });
      if (await writeLine(writer, line, number)) hadWrite = true;
      number++;
    }
    ended = true;
    if (!hadWrite) warn('The input had no write in it, so nothing was sent.');
    await writer.finish();
  } catch (thrown) {
    let error = signal.aborted && !(thrown instanceof GattkitError) ? new AbortError('Interrupted.') : thrown;
    // `| head` ends other commands quietly, but here it leaves lines unwritten.
    if (error instanceof AbortError && signal.reason === OUTPUT_CLOSED && !dryRun)
      error = new UsageError(`Standard output was closed. ${error.message}`);
    if (error instanceof GattkitError)
      error.message = `${ended ? '' : `line ${number}: `}${error.message} ${await tally(writer)}`;
    throw error;
  } finally {
    watch?.unsubscribe();
    process.stdin.destroy();
  }
}

/** Returns whether the line had a write. */
async function writeLine(writer: Writer, line: string, number: number): Promise<boolean> {
  const isComment = /^\s*(#(?!\$)|$)/.test(line);
  // A dry run does not connect for the sake of a comment.
  const needsType = isComment ? /^\s*#[^\s#]/.test(line) && !writer.flags.dryRun : !hasType(line);
  const known = needsType ? await writer.knownType() : writer.offlineType;
  const doubt = commentNote(line, known);
  if (doubt) warn(`line ${number}: ${doubt}`);
  if (isComment) return false;
  const values = splitLine(line, known);
  if (values.some((value) => value.includes('\ufffd')))
    throw new ValueError('This is not UTF-8 or UTF-16. Save it as UTF-8.');
  await writer.write(values);
  return true;
}

/** Ends the wait for the next line when the link is lost. Any call on a lost link rejects with the reason. */
function failInputOnLoss(device: Device): Subscription {
  return device.state$
    .pipe(
      filter((state) => state === 'lost'),
      delay(END_GRACE),
      switchMap(() => device.services()),
    )
    .subscribe({ error: (error: Error) => process.stdin.destroy(error) });
}

async function tally(writer: Writer): Promise<string> {
  const count = `${writer.written} ${writer.written === 1 ? 'write' : 'writes'} went out before it stopped`;
  return writer.finish().then(
    () => `${count}.`,
    () => `${count}, but the last of those without response may not have reached the device.`,
  );
}
