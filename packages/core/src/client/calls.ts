import { shortUuid } from '../att/uuid.ts';
import { byteCount } from '../bytes/bytes.ts';
import { GattkitError, RefusedError } from '../errors.ts';
import type { Owner } from './connection.ts';
import type { CharacteristicInfo } from './info.ts';
import type { Operation } from './operation.ts';
import type { Call, Place } from './place.ts';
import type { RemoteAttribute } from './transport.ts';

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

/** Makes one call of the transport, reports it once, and puts a refusal into context. */
export async function exchange<Result>(
  callee: Callee,
  operation: Operation,
  traffic: Traffic,
  call: Call<Result>,
): Promise<Result> {
  const { kind, sent } = traffic;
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
  operation.onInterrupt = (error) => report(sent, error);
  try {
    const result = await place.reach(operation, CALL_KINDS[kind], (remote, caller) => {
      traffic.check?.();
      if (sent) {
        place.vouchForCommands();
        operation.outcome = 'unknown';
      }
      made = true;
      return call(remote, caller);
    });
    if (sent) operation.outcome = 'sent';
    if (!operation.abandoned) report(result instanceof Uint8Array ? result : sent);
    return result;
  } catch (thrown) {
    const error = thrown instanceof RefusedError ? explain(thrown, callee, traffic) : thrown;
    if (sent && error instanceof RefusedError) operation.outcome = 'not-sent';
    if (!operation.abandoned) report(sent, error);
    throw error;
  }
}

function explain(refusal: RefusedError, { owner, info }: Callee, traffic: Traffic): RefusedError {
  const { kind, descriptor, sent } = traffic;
  const target = descriptor ? `descriptor ${shortUuid(descriptor.uuid)} of ${info.label}` : info.label;
  const what = sent ? `${byteCount(sent.length)} on` : kind === 'read' ? 'a read of' : `to ${kind} on`;
  return refusal.about(`${owner.label} refused ${what} ${target}`, traffic.advice?.(refusal));
}
