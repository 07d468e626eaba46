import { Observable, type Subscriber } from 'rxjs';
import { AbortError } from '../errors.ts';
import type { Connection } from './connection.ts';
import type { Endpoint } from './endpoint.ts';
import type { OperationOptions } from './operation.ts';
import type { Listener } from './subscription.ts';

export interface NotificationOptions extends OperationOptions {
  /** Outlives a lost link instead of ending with its error, and subscribes again when the device reconnects. */
  readonly restore?: boolean | undefined;
  /** Called once on each connection, when the device has turned notifications on. */
  readonly onReady?: (() => void) | undefined;
}

/** A device's connection, each time that it begins or ends. `lost` is false where the end was asked for. */
export interface ConnectionChange {
  readonly connection: Connection;
  readonly lost: boolean;
}

/** `changes` gives the latest change at once. `timeout` is for subscribing, and `signal` ends the stream. */
export function notifications(
  changes: Observable<ConnectionChange>,
  selector: string,
  options: NotificationOptions,
): Observable<Uint8Array> {
  return new Observable((subscriber) => {
    const { signal, restore } = options;
    const abort = (): void => subscriber.error(new AbortError(`Aborted while watching ${selector}.`));
    signal?.addEventListener('abort', abort);
    subscriber.add(() => signal?.removeEventListener('abort', abort));

    let stop: (() => void) | undefined;
    subscriber.add(() => stop?.());
    return changes.subscribe(({ connection, lost }) => {
      if (connection.open) stop = listen(connection, selector, subscriber, options);
      else if (!lost && stop) subscriber.complete();
      else if (!lost || !restore) subscriber.error(connection.notConnected());
    });
  });
}

function listen(
  connection: Connection,
  selector: string,
  subscriber: Subscriber<Uint8Array>,
  options: NotificationOptions,
): () => void {
  const listener: Listener = { next: (bytes) => subscriber.next(bytes), error: (error) => subscriber.error(error) };
  let endpoint: Endpoint | undefined;
  connection
    .exclusively(`subscribing to ${selector}`, options, async (operation) => {
      const found = await connection.tree.find(selector);
      if (subscriber.closed) return;
      endpoint = found;
      await endpoint.subscription.add(operation, listener);
    })
    .then(() => {
      if (!subscriber.closed) options.onReady?.();
    })
    .catch((error: unknown) => {
      // The end of the connection reaches the subscriber by itself.
      if (connection.open) subscriber.error(error);
    });
  return () => endpoint && stopListening(connection, endpoint, listener);
}

/** Removes a listener, and after the last one turns notifications off. Nobody is left to hear if that fails. */
export function stopListening(connection: Connection, endpoint: Endpoint, listener: Listener): void {
  endpoint.subscription.remove(listener);
  connection
    .exclusively(`unsubscribing from ${endpoint.info.label}`, {}, (operation) =>
      endpoint.subscription.quieten(operation),
    )
    .catch(() => undefined);
}
