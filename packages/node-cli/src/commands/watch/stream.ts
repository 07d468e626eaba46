import { checkNotifies } from '@gattkit/core/client/checks.ts';
import type { Device } from '@gattkit/core/client/device.ts';
import type { CharacteristicInfo } from '@gattkit/core/client/info.ts';
import { keepConnected } from '@gattkit/core/client/keep-connected.ts';
import type { OperationOptions } from '@gattkit/core/client/operation.ts';
import type { Codec } from '@gattkit/core/codec/codec.ts';
import { type DecodeError, TimeoutError } from '@gattkit/core/errors.ts';
import { formatDuration } from '@gattkit/core/text/duration.ts';
import * as rx from 'rxjs';

/** A characteristic that is watched. */
export interface Source {
  readonly info: CharacteristicInfo;
  readonly type: Codec | undefined;
}

export interface Notification extends Source {
  /** When it arrived, in milliseconds since 1970. */
  readonly time: number;
  readonly bytes: Uint8Array;
}

interface StreamOptions {
  readonly count?: number;
  /** From when notifications are on. */
  readonly duration?: number;
  /** For subscribing and reconnecting, and with `count` also for each wait for a notification. */
  readonly timeout?: number;
  readonly reconnect?: boolean;
  /** Called each time that all of the characteristics have been subscribed to, with 1 for the first. */
  readonly onReady: (times: number) => void;
  /** Hears of bytes that were dropped from a stream of messages. They do not count. */
  readonly onDamaged: (dropped: Notification, error: DecodeError) => void;
}

/** Checks them all before any is subscribed to. One that is named twice, in any spelling, is watched once. */
export async function findSources(
  device: Device,
  selectors: readonly string[],
  { as, ...limits }: OperationOptions & { readonly as: Codec | undefined },
): Promise<Source[]> {
  const sources = new Map<string, Source>();
  for (const selector of selectors) {
    const characteristic = device.characteristic(selector);
    const info = await characteristic.info(limits);
    checkNotifies(info);
    sources.set(info.selector, {
      info,
      type: as ?? (await characteristic.knownType({ ...limits, direction: 'notify' })),
    });
  }
  return [...sources.values()];
}

/** The notifications of all sources in their order of arrival, to the first limit that is reached. */
export function notificationsOf(
  device: Device,
  sources: readonly Source[],
  { count, duration, timeout, reconnect, onReady, onDamaged }: StreamOptions,
): rx.Observable<Notification> {
  const ready = new rx.Subject<void>();
  const streams = sources.map((source) =>
    device
      .characteristic(source.info.selector)
      .notifications({
        timeout,
        restore: reconnect,
        // Subscriptions are made in order, so the last one speaks for all.
        onReady: () => source === sources.at(-1) && ready.next(),
        onDamaged: (error, bytes) => onDamaged({ ...source, time: Date.now(), bytes }, error),
      })
      .pipe(rx.map((bytes) => ({ ...source, time: Date.now(), bytes }))),
  );
  let times = 0;
  ready.subscribe(() => onReady(++times));
  return rx
    .merge(...streams, reconnect ? keepConnected(device, { timeout }) : rx.EMPTY)
    .pipe(
      count !== undefined && timeout !== undefined ? failOnSilence(timeout, count) : rx.identity,
      rx.take(count ?? Infinity),
      rx.takeUntil(duration === undefined ? rx.NEVER : ready.pipe(rx.delay(duration))),
    );
}

function failOnSilence(limit: number, count: number): rx.MonoTypeOperatorFunction<Notification> {
  return rx.timeout({
    each: limit,
    with: ({ seen }) =>
      rx.throwError(
        () =>
          new TimeoutError(
            `Timed out after ${formatDuration(limit)} while waiting for notification ${seen + 1} of ${count}.`,
          ),
      ),
  });
}
