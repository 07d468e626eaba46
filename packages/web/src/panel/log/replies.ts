import type { Entry } from './entry.ts';

/** How soon a notification that nobody waited for has to follow a write, to count as its reply. In milliseconds. */
const PROMPT = 1000;

/**
 * The notification that answered each write. That is the first from the characteristic that it waited for. If it waited
 * for none, it is the first from one that has only ever notified once and promptly after a write, which no sensor does.
 */
export function repliesOf(entries: readonly Entry[]): Map<Entry, Entry> {
  const following = new Map<Entry, Entry[]>();
  const unprompted = new Set<string | undefined>();
  let cause: Entry | undefined;
  for (const entry of entries) {
    const { exchange, id } = entry;
    if (entry.write) following.set((cause = entry), []);
    if (exchange.kind !== 'notification' || exchange.error) continue;
    const earlier = (cause && following.get(cause)) ?? [];
    const isFirst = !earlier.some((other) => other.id === id);
    if (!cause || !isFirst || exchange.time - cause.exchange.time > PROMPT) unprompted.add(id);
    if (isFirst) earlier.push(entry);
  }
  const pairs = [...following].flatMap(([entry, notifications]) => {
    const wait = entry.write?.wait;
    const reply = notifications.find(({ id }) => (wait === undefined ? !unprompted.has(id) : id === wait));
    return reply ? [[entry, reply] as const] : [];
  });
  return new Map(pairs);
}
