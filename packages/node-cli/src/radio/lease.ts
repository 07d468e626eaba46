import { AbortError, AdapterError, messageOf } from '@gattkit/core/errors.ts';
import { formatDuration } from '@gattkit/core/text/duration.ts';
import type { Adapter } from './adapter.ts';
import type { PacketListener, Radio } from './radio.ts';

/** A working controller is ready in milliseconds. */
const START_TIMEOUT = 5000;

/** One user's hold on a radio. The radio closes with the last, so that nothing keeps the process alive. */
export interface Lease {
  readonly radio: Radio;
  /** May be called more than once. */
  readonly release: () => void;
}

interface Holder {
  readonly onPacket: PacketListener | undefined;
}

interface Shared {
  readonly radio: Radio;
  readonly holders: Set<Holder>;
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
export async function lease(
  adapter: Adapter,
  { onPacket, timeout = START_TIMEOUT, signal }: LeaseOptions,
): Promise<Lease> {
  const holder = { onPacket };
  let release = (): void => undefined;
  try {
    while (closing.has(adapter.key)) await closing.get(adapter.key);
    const shared = join(adapter, holder);
    release = () => {
      if (!shared.holders.delete(holder) || shared.holders.size > 0) return;
      if (open.get(adapter.key) === shared) open.delete(adapter.key);
      shared.radio.close();
      const closed = shared.radio.closed?.then(() => closing.delete(adapter.key));
      if (closed) closing.set(adapter.key, closed);
    };
    await started(shared.radio.started, adapter.name, Math.min(timeout, START_TIMEOUT), signal);
    return { radio: shared.radio, release };
  } catch (error) {
    release();
    throw error instanceof AdapterError && adapter.advice
      ? new AdapterError(`${error.message} ${adapter.advice}`)
      : error;
  }
}

function join(adapter: Adapter, holder: Holder): Shared {
  const existing = open.get(adapter.key);
  if (existing?.radio.alive) {
    existing.holders.add(holder);
    return existing;
  }
  const holders = new Set([holder]);
  const radio = adapter.open((packet, direction) => {
    // A listener that holds several leases hears each packet once.
    let heard: Set<PacketListener> | undefined;
    for (const { onPacket } of holders) {
      if (onPacket === undefined || heard?.has(onPacket)) continue;
      (heard ??= new Set()).add(onPacket);
      tell(onPacket, packet, direction);
    }
  });
  const shared = { radio, holders };
  open.set(adapter.key, shared);
  return shared;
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

function started(ready: Promise<void>, name: string, timeout: number, signal: AbortSignal | undefined): Promise<void> {
  let timer: NodeJS.Timeout;
  let abort = (): void => undefined;
  return new Promise<void>((resolve, reject) => {
    ready.then(resolve, reject);
    timer = setTimeout(
      () => reject(new AdapterError(`Cannot use ${name}: it did not answer within ${formatDuration(timeout)}.`)),
      timeout,
    );
    abort = () => reject(new AbortError(`Aborted while opening ${name}.`));
    if (signal?.aborted) abort();
    signal?.addEventListener('abort', abort);
  }).finally(() => {
    clearTimeout(timer);
    signal?.removeEventListener('abort', abort);
  });
}
