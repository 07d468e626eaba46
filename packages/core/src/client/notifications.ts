import { map, mergeMap, Observable, type OperatorFunction, type Subscriber } from 'rxjs';
import type { Codec } from '../codec/codec.ts';
import type { Piece } from '../codec/reassembler.ts';
import { AbortError, DecodeError } from '../errors.ts';
import type { Connection } from './connection.ts';
import type { Endpoint } from './endpoint.ts';
import type { OperationOptions } from './operation.ts';
import type { Listener } from './subscription.ts';

export interface NotificationOptions extends OperationOptions {
  /** Outlives a lost link instead of ending with its error, and subscribes again when the device reconnects. */
  readonly restore?: boolean | undefined;
  /** Called once on each connection, when the device has turned notifications on. */
  readonly onReady?: (() => void) | undefined;
  /** Hears of bytes that are no value or no whole message, and the stream goes on. Without it, they end the stream. */
  readonly onDamaged?: ((error: DecodeError, bytes: Uint8Array) => void) | undefined;
}

interface Listening extends NotificationOptions {
  /** The type that cuts them into messages, in place of the profile's. */
  readonly framing: Codec | undefined;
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
  options: Listening,
): Observable<Piece> {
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
  subscriber: Subscriber<Piece>,
  options: Listening,
): () => void {
  const next = (piece: Piece): void => {
    // The end of a link is the better error for the message that it cuts off.
    if (connection.open || !piece.error || options.onDamaged) subscriber.next(piece);
  };
  let stop: (() => void) | undefined;
  connection
    .exclusively(`subscribing to ${selector}`, options, async (operation) => {
      const endpoint = await connection.tree.find(selector);
      if (subscriber.closed) return;
      const framing = options.framing ?? endpoint.framing;
      const listener: Listener = { framing, next, error: (error) => subscriber.error(error) };
      stop = () => stopListening(connection, endpoint, listener);
      await endpoint.subscription.add(operation, listener);
    })
    .then(() => {
      if (!subscriber.closed) options.onReady?.();
    })
    .catch((error: unknown) => {
      // The end of the connection reaches the subscriber by itself.
      if (connection.open) subscriber.error(error);
    });
  return () => stop?.();
}

/** Turns pieces into values. Those that are none go to `onDamaged`, or else end the stream. */
export function decoded<Value>(
  codec: Codec<Value, never>,
  { onDamaged }: NotificationOptions,
): OperatorFunction<Piece, Value> {
  const decode = ({ bytes, error }: Piece): Value => {
    if (error) throw error;
    return codec.decode(bytes);
  };
  if (onDamaged === undefined) return map(decode);
  return mergeMap((piece) => {
    try {
      return [decode(piece)];
    } catch (error) {
      if (!(error instanceof DecodeError)) throw error;
      onDamaged(error, piece.bytes);
      return [];
    }
  });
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
