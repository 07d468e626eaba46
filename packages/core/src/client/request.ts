import { byteCount } from '../bytes/bytes.ts';
import type { Codec } from '../codec/codec.ts';
import { excerpt } from '../codec/take.ts';
import { DecodeError, InterruptedError, ServicesChangedError } from '../errors.ts';
import type { Framed } from '../profile/framing.ts';
import type { WriteChecks } from './checks.ts';
import type { Connection } from './connection.ts';
import { stopListening } from './notifications.ts';
import type { Operation } from './operation.ts';
import { Ticket } from './replies.ts';
import type { Listener } from './subscription.ts';

export interface Request {
  readonly target: string;
  readonly bytes: Uint8Array;
  readonly checks: WriteChecks & Framed;
  readonly reply: string;
  /** Of the reply, in place of the profile's. */
  readonly framing: Codec | undefined;
  readonly accepts: ((bytes: Uint8Array) => boolean) | undefined;
}

/** `match`, for bytes. It never sees what does not decode, and whatever it throws ends the request. */
export function acceptor<Reply>(
  operation: Operation,
  codec: Codec<Reply, never>,
  match: (reply: Reply) => boolean,
): Request['accepts'] {
  return (candidate) => {
    try {
      // In plain JavaScript, a matcher that returns nothing has accepted.
      const verdict: unknown = match(codec.decode(candidate));
      return Boolean(verdict ?? true);
    } catch (error) {
      if (!(error instanceof DecodeError)) operation.interrupt(error as Error);
      return false;
    }
  };
}

/** Subscribes before writing, because firmware may notify before it acknowledges the write. */
export async function request(
  connection: Connection,
  operation: Operation,
  { bytes, checks, ...route }: Request,
): Promise<Uint8Array> {
  let leave: (() => void) | undefined;
  try {
    const { ticket, source, send } = await connection.enqueue(operation, async () => {
      const target = await connection.tree.find(route.target);
      const source = await connection.tree.find(route.reply);
      target.writes.check(bytes, checks);
      const framing = route.framing ?? source.framing;

      // The ticket gets the reply, and the listener only keeps notifications on. They go off a turn of the event loop
      // later, so that requests in a row share one subscription.
      const hold: Listener = {
        framing,
        next: () => undefined,
        error: (error) =>
          operation.interrupt(new ServicesChangedError(`No reply can come: ${error.message}`, operation.outcome)),
      };
      const ticket = new Ticket(framing, route.accepts, () =>
        setTimeout(() => stopListening(connection, source, hold)),
      );
      source.replies.join(ticket);
      leave = () => source.replies.leave(ticket, { replyDue: operation.outcome !== 'not-sent' });
      await source.subscription.add(operation, hold);

      const send = async (): Promise<boolean> => {
        await connection.strays.drain(operation, source.place);
        const inflow = source.subscription.inflow(framing);
        if (framing) await inflow.settle(operation, source.info.label);
        // The reply may have moved meanwhile, and must be subscribed to where it is now.
        await connection.tree.settle();
        ticket.state = 'listening';
        ticket.since = inflow.received;
        return target.writes.send(operation, bytes, checks);
      };
      if (ticket.state !== 'admitted') return { ticket, source, send };
      await send();
      return { ticket, source };
    });

    if (send) {
      // Every request ahead has a deadline of its own, so this one's starts afresh with its turn.
      operation.holdClock('turn', true);
      await operation.until(ticket.admitted);
      operation.holdClock('turn', false);
      await connection.enqueue(operation, send);
    }
    operation.activity = `waiting for a reply on ${source.info.label}`;
    operation.onInterrupt = (error) => {
      const { unfinished } = source.subscription.inflow(ticket.framing);
      if (unfinished.length > 0 && error instanceof InterruptedError)
        error.message += ` ${byteCount(unfinished.length)} of a message had come: [${excerpt(unfinished)}].`;
    };
    const { bytes: reply, error } = await operation.until(ticket.reply);
    if (error) throw error;
    return reply;
  } finally {
    leave?.();
  }
}
