import { AbortError, AdapterError, messageOf } from '@gattkit/core/errors.ts';
import { formatDuration } from '@gattkit/core/text/duration.ts';
import type { Adapter, Opening } from './adapter.ts';
import type { PacketListener, Radio, Tap } from './radio.ts';

/** A working controller is ready in milliseconds. */
const START_TIMEOUT = 5000;

/** One user's hold on a radio. The radio closes with the last, so that nothing keeps the process alive. */
export interface Lease {
  readonly radio: Radio;
  /** The same adapter, by the same way. */
  readonly adapter: Adapter;
  /** Set where `onPacket` hears only what this is told to pass on. */
  readonly tap: Tap | undefined;
  /** May be called more than once. */
  readonly release: () => void;
}

interface Holder {
  readonly onPacket: PacketListener | undefined;
}

interface Shared {
  readonly radio: Radio;
  readonly holders: Set<Holder>;
  readonly broadcast: PacketListener;
  tap?: Tap | undefined;
}

const open = new Map<unknown, Shared>();

/** A port, an adapter or a bridge may have room for one host only, so the next waits until the last has gone. */
const closing = new Map<unknown, Promise<unknown>>();

const warnedOf = new WeakSet<PacketListener>();

interface LeaseOptions extends Holder {
  readonly timeout?: number | undefined;
  readonly signal?: AbortSignal | undefined;
}

/** Opens the adapter, or joins those who have it open. Rejects with `AdapterError` or `AbortError`. */
export async function lease(adapter: Adapter, { onPacket, timeout = Infinity, signal }: LeaseOptions): Promise<Lease> {
  const { name, settleTime, advice } = adapter;
  const inTime = <Result>(step: (signal: AbortSignal) => Promise<Result>): Promise<Result> =>
    within(step, name, Math.min(timeout, START_TIMEOUT), signal);
  const holder = { onPacket };
  let release = (): void => undefined;
  try {
    const opening = 'route' in adapter ? await inTime((giveUp) => adapter.route(giveUp)) : adapter;
    while (closing.has(opening.key)) await closing.get(opening.key);
    const shared = join(opening, holder);
    release = () => leave(opening.key, shared, holder);
    await inTime(() => shared.radio.started);
    if (onPacket) shared.tap ??= shared.radio.tap?.(shared.broadcast);
    const tap = onPacket && shared.tap;
    return { radio: shared.radio, adapter: { name, settleTime, advice, ...opening }, tap, release };
  } catch (error) {
    release();
    throw error instanceof AdapterError && advice ? new AdapterError(`${error.message} ${advice}`) : error;
  }
}

function join(opening: Opening, holder: Holder): Shared {
  const existing = open.get(opening.key);
  if (existing?.radio.alive) {
    opening.discard?.();
    existing.holders.add(holder);
    return existing;
  }
  const holders = new Set([holder]);
  const broadcast: PacketListener = (packet, direction) => {
    // A listener that holds several leases hears each packet once.
    let heard: Set<PacketListener> | undefined;
    for (const { onPacket } of holders) {
      if (onPacket === undefined || heard?.has(onPacket)) continue;
      (heard ??= new Set()).add(onPacket);
      tell(onPacket, packet, direction);
    }
  };
  const shared = { radio: opening.open(broadcast), holders, broadcast };
  open.set(opening.key, shared);
  return shared;
}

function leave(key: unknown, shared: Shared, holder: Holder): void {
  const { radio, holders } = shared;
  if (!holders.has(holder)) return;
  // First, so that the last holder hears the last packets.
  if (holders.size === 1) shared.tap?.close();
  holders.delete(holder);
  if (holders.size > 0) return;
  if (open.get(key) === shared) open.delete(key);
  radio.close();
  const closed = radio.closed?.then(() => closing.delete(key));
  if (closed) closing.set(key, closed);
}

/** A listener only watches, so its fault must not cost the link a packet. */
function tell(listener: PacketListener, ...heard: Parameters<PacketListener>): void {
  try {
    listener(...heard);
  } catch (error) {
    if (!warnedOf.has(listener))
      process.emitWarning(`onPacket threw, and may have missed packets: ${messageOf(error)}`);
    warnedOf.add(listener);
  }
}

/** One step of opening an adapter. It is given a signal that fires once nobody waits for it. */
async function within<Result>(
  step: (signal: AbortSignal) => Promise<Result>,
  name: string,
  timeout: number,
  signal: AbortSignal | undefined,
): Promise<Result> {
  const over = new AbortController();
  return new Promise<Result>((resolve, reject) => {
    step(over.signal).then(resolve, reject);
    const timer = setTimeout(
      () => reject(new AdapterError(`Cannot use ${name}: it did not answer within ${formatDuration(timeout)}.`)),
      timeout,
    );
    over.signal.addEventListener('abort', () => clearTimeout(timer));
    const abort = (): void => reject(new AbortError(`Aborted while opening ${name}.`));
    if (signal?.aborted) abort();
    signal?.addEventListener('abort', abort, { signal: over.signal });
  }).finally(() => over.abort());
}
