import { shortUuid } from '../att/uuid.ts';
import { byteCount } from '../bytes/bytes.ts';
import { GattkitError, RefusedError } from '../errors.ts';
import type { Owner } from './connection.ts';
import type { CharacteristicInfo } from './info.ts';
import type { Operation } from './operation.ts';
import type { Place } from './place.ts';
import type { Caller, RemoteAttribute, RemoteCharacteristic } from './transport.ts';

/** An unsubscription is a write too, of two bytes to the 0x2902 descriptor. */
const CALL_KINDS = {
  read: 'query',
  write: 'write',
  writeWithoutResponse: 'command',
  subscribe: 'write',
  unsubscribe: 'write',
} as const;

export interface Traffic {
  readonly kind: keyof typeof CALL_KINDS;
  readonly descriptor?: RemoteAttribute | undefined;
  readonly sent?: Uint8Array;
  /** `sent`, where it goes in several calls. */
  readonly packets?: readonly Uint8Array[] | undefined;
  /** Throws if it must not be made after all. It is asked again wherever the characteristic has moved to. */
  readonly check?: () => void;
  /** What to add to a refusal. */
  readonly advice?: (refusal: RefusedError) => string | undefined;
}

/** Whom a call is for. */
export interface Callee {
  readonly owner: Pick<Owner, 'label' | 'exchanges'>;
  readonly info: CharacteristicInfo;
  readonly place: Place;
}

/** Makes one call of the transport, or one for each packet, reports it once, and puts a refusal into context. */
export async function exchange<Result>(
  callee: Callee,
  operation: Operation,
  traffic: Traffic,
  call: (remote: RemoteCharacteristic, caller: Caller, packet: Uint8Array) => Promise<Result>,
): Promise<Result> {
  const { kind, sent, packets = [sent ?? new Uint8Array(0)] } = traffic;
  const { owner, place } = callee;
  operation.proceed();
  const time = Date.now();
  let made = false;
  const report = (bytes: Uint8Array | undefined, error?: unknown): void => {
    operation.onInterrupt = undefined;
    if (!made || !owner.exchanges.observed) return;
    owner.exchanges.next({
      time,
      kind,
      characteristic: callee.info,
      descriptor: traffic.descriptor?.uuid,
      bytes,
      error: error instanceof GattkitError ? error : undefined,
    });
  };
  let taken = 0;
  let moves = place.moves;
  const send = (packet: Uint8Array): Promise<Result> =>
    place.reach(operation, CALL_KINDS[kind], (remote, caller) => {
      traffic.check?.();
      // Whatever the characteristic has become does not hold the start of this message.
      if (taken > 0 && place.moves !== moves) throw place.outdated(operation);
      moves = place.moves;
      if (sent) {
        place.vouchForCommands();
        operation.outcome = packet === packets.at(-1) ? 'unknown' : 'partial';
      }
      made = true;
      return call(remote, caller, packet);
    });

  operation.onInterrupt = (error) => report(sent, error);
  try {
    let result!: Result;
    for (const packet of packets) {
      result = await send(packet);
      taken += packet.length;
    }
    if (sent) operation.outcome = 'sent';
    if (!operation.abandoned) report(result instanceof Uint8Array ? result : sent);
    return result;
  } catch (thrown) {
    const error = thrown instanceof RefusedError ? explain(thrown, callee, traffic, taken) : thrown;
    if (sent && error instanceof RefusedError) operation.outcome = taken > 0 ? 'partial' : 'not-sent';
    if (!operation.abandoned) report(sent, error);
    throw error;
  }
}

function explain(refusal: RefusedError, { owner, info }: Callee, traffic: Traffic, taken: number): RefusedError {
  const { kind, descriptor, sent } = traffic;
  const target = descriptor ? `descriptor ${shortUuid(descriptor.uuid)} of ${info.label}` : info.label;
  const what = sent ? `${byteCount(sent.length)} on` : kind === 'read' ? 'a read of' : `to ${kind} on`;
  const advice = taken > 0 ? `It had taken the first ${taken} of them.` : traffic.advice?.(refusal);
  return refusal.about(`${owner.label} refused ${what} ${target}`, advice);
}
