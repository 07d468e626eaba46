import { byteCount, sameBytes } from '../../bytes/bytes.ts';
import { formatHex } from '../../bytes/hex.ts';
import { RefusedError } from '../../errors.ts';
import { findLoss, mismatchOf, type Trial } from './loss.ts';
import { near, patternAgainst, unlike } from './samples.ts';
import type { Subject } from './subjects.ts';

/** For firmware that applies a write a moment after it has answered. In milliseconds. */
const SETTLE_TIME = 50;

interface Cell {
  read(): Promise<Uint8Array>;
  write(bytes: Uint8Array): Promise<unknown>;
}

interface ReadBack {
  /** What could not be shown. There is none where the first pattern came back whole. */
  readonly remark?: string;
  /** Values of this width that it has held. */
  readonly kept: readonly Uint8Array[];
}

/**
 * Writes a value that is unlike the present one, and reads it back. Sound firmware may refuse, clamp or round that, so
 * more are then tried. It fails on what none of those explain: see `findLoss`, and a value of its own that it changes.
 */
export async function checkReadBack(
  subject: Subject,
  cell: Cell,
  width: number,
  known: readonly (Uint8Array | undefined)[],
): Promise<ReadBack> {
  const { type } = subject;
  const held = await cell.read();
  const trials: Trial[] = [];
  const refusals: RefusedError[] = [];

  async function attempt(written: Uint8Array): Promise<Trial | undefined> {
    const before = trials.at(-1)?.after ?? held;
    try {
      await cell.write(written);
    } catch (error) {
      if (!(error instanceof RefusedError)) throw error;
      refusals.push(error);
      return undefined;
    }
    let after = await cell.read();
    if (!startsWith(after, written)) {
      await new Promise((resolve) => setTimeout(resolve, SETTLE_TIME));
      after = await cell.read();
    }
    trials.push({ before, written, after });
    return trials.at(-1);
  }

  const given = known.filter((bytes): bytes is Uint8Array => bytes?.length === width);
  const first = patternAgainst(type, width, held, given);
  const outcome = first && (await attempt(first));
  if (outcome && startsWith(outcome.after, first)) {
    return sameBytes(first, held) && width > 0
      ? { remark: 'no other value was found to write', kept: [] }
      : { kept: [] };
  }

  const second = first && unlike(type, first, [first, held]);
  const patterns = [outcome, second && (await attempt(second))].filter((trial) => trial !== undefined);
  const gentle = [...given, ...near(type, given[0] ?? first ?? held)].filter(({ length }) => length === width);
  for (const bytes of new Map(gentle.map((each) => [formatHex(each), each])).values()) await attempt(bytes);
  if (trials.length === 0) throw refusals[0] as RefusedError;

  const kept = trials.map(({ after }) => after.subarray(0, width)).filter(({ length }) => length === width);
  if (!sameBytes(await cell.read(), (trials.at(-1) as Trial).after)) {
    return { remark: 'it changes by itself, so what it keeps is not shown', kept: [] };
  }
  const loss = findLoss(subject, patterns, trials);
  if (loss) throw loss;

  const altered = trials.find(({ before, written, after }) => !startsWith(after, written) && !sameBytes(after, before));
  const own = altered?.after.subarray(0, width);
  const again = own?.length === width ? await attempt(own) : undefined;
  if (altered && again && !startsWith(again.after, again.written)) {
    throw mismatchOf(subject, 'does not read back as written', altered);
  }
  const how = altered
    ? `keeps [${formatHex(altered.written)}] as [${formatHex(altered.after)}]`
    : 'takes only some values';
  return { remark: `it ${how}, so it is not shown to keep all of ${byteCount(width)}`, kept };
}

/** What follows a narrow value is another check's business. */
function startsWith(held: Uint8Array, value: Uint8Array): boolean {
  return sameBytes(held.subarray(0, value.length), value);
}
