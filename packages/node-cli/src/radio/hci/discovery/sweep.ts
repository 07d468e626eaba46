import type { HandleRange } from '@gattkit/core/att/service-changed.ts';
import { AttError } from '@gattkit/core/att-errors.ts';
import { RefusedError } from '@gattkit/core/errors.ts';
import { type Bearer, malformed } from '../bearer.ts';

export interface Search {
  request(start: number, end: number): Buffer;
  /** The size of a record, or one for each value that a response's second byte may have. */
  readonly sizes: number | Readonly<Record<number, number>>;
  /** Where a record holds the last handle that it accounts for. Its first is at 0. */
  readonly lastHandleAt: number;
  /** How many handles an item takes at least. Fewer than that are not asked about. The default is 1. */
  readonly span?: number;
}

export interface SweepOptions<Item> {
  /** Asks no further after a response that holds such an item. */
  readonly until?: ((item: Item) => boolean) | undefined;
  /** For what the user did not ask for: any refusal ends the sweep, and none starts pairing. */
  readonly optional?: boolean | undefined;
}

/** Collects the records of a range. Handles must rise, so that no device can keep it going for ever. */
export async function sweep<Item>(
  bearer: Bearer,
  { start, end }: HandleRange,
  search: Search & SweepOptions<Item> & { parse(record: Buffer): Item },
): Promise<Item[]> {
  const items: Item[] = [];
  const { sizes, span = 1 } = search;
  for (let next = start, done = false; next + span - 1 <= end && !done;) {
    const request = search.request(next, end);
    const response = await (search.optional ? bearer.tryRequest(request) : bearer.request(request).catch(unlessNone));
    if (response === undefined) break;
    const [head, size] = typeof sizes === 'number' ? [1, sizes] : [2, sizes[response[1] ?? 0]];
    if (size === undefined || response.length === head || (response.length - head) % size !== 0)
      throw malformed('list of attributes');
    for (let offset = head; offset < response.length; offset += size) {
      const record = response.subarray(offset, offset + size);
      const [first, last] = [record.readUInt16LE(0), record.readUInt16LE(search.lastHandleAt)];
      if (first < next || first > end || last < first)
        throw malformed('list of attributes, whose handles are out of order');
      const item = search.parse(record);
      items.push(item);
      done ||= search.until?.(item) ?? false;
      next = last + 1;
    }
  }
  return items;
}

function unlessNone(error: unknown): undefined {
  if (error instanceof RefusedError && error.attCode === AttError.attributeNotFound) return undefined;
  throw error;
}
