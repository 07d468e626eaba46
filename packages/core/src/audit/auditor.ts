import { MAX_VALUE_LENGTH } from '../att/limits.ts';
import { AttError } from '../att-errors.ts';
import type { Codec } from '../codec/codec.ts';
import { flawIn, isMessage } from '../codec/flaws.ts';
import { allowsLength } from '../codec/lengths.ts';
import type { DecodeError } from '../errors.ts';
import { Messages } from './messages.ts';
import { type StaleTail, StaleTailDetector } from './stale-tail.ts';
import { type Access, type Connection, isWrite, type Place, type TrafficListener, typeOf } from './traffic.ts';

/** How many attributes and findings may wait for their connections to end. Past it, all are reported early. */
const MAX_OPEN = 1024;

/** A stack answers these by pairing or by discovering again, and then repeats the request. */
export const CURABLE: readonly number[] = [
  AttError.insufficientAuthentication,
  AttError.insufficientAuthorization,
  AttError.insufficientEncryption,
  AttError.encryptionKeyTooShort,
  AttError.databaseOutOfSync,
];

export type WholeWrite = Access & { readonly bytes: Uint8Array };

type Fault =
  | ({ readonly kind: 'stale-tail' } & StaleTail<WholeWrite>)
  /** No guess: the first `meant` bytes are a whole message. */
  | { readonly kind: 'stale-tail'; readonly sign: 'type'; readonly stale: WholeWrite; readonly meant: number }
  | { readonly kind: 'bad-message'; readonly error: DecodeError }
  | { readonly kind: 'forbidden-length'; readonly type: Codec }
  | { readonly kind: 'over-mtu' }
  | { readonly kind: 'refused'; readonly attCode: number; readonly answerFrame: number };

export const FINDING_KINDS = [
  'stale-tail',
  'forbidden-length',
  'bad-message',
  'refused',
  'over-mtu',
] as const satisfies readonly Fault['kind'][];

/** One fault of one attribute on one connection: the first access that had it, and how many did. */
export type Finding = Fault & { readonly access: Access; count: number };

interface Watch {
  readonly tails: StaleTailDetector<WholeWrite>;
  readonly findings: Map<string, Finding>;
}

/** Judges traffic. A connection's findings come when it ends, because later traffic can clear a suspicion. */
export class Auditor implements TrafficListener {
  writes = 0;
  reads = 0;
  /** Writes to handles that have no name. */
  unnamed = 0;
  /** Writes that the profile has a type for. */
  typed = 0;
  /** Whether it had to forget what it knew of attributes that were still in use. */
  overflowed = false;
  /** A write to each handle on which a stale tail was neither found nor ruled out. */
  readonly undecided = new Map<number, Access>();
  readonly #watches = new Map<Connection, Map<number, Watch>>();
  readonly #messages = new Messages();
  #open = 0;

  constructor(private readonly report: (finding: Finding) => void) {}

  access(access: Access): void {
    const { kind, length, room, attribute } = access;
    if (kind === 'read') this.reads++;
    if (!isWrite(kind) && kind !== 'prepare') return;
    if (room !== undefined && length > room) this.#note('mtu', access, { kind: 'over-mtu' });
    if (kind === 'prepare') return;
    this.writes++;
    if (attribute === undefined) this.unnamed++;
    // A write from an offset on does not show the length of the value.
    if (access.offset === 0) this.#judge(access);
  }

  accepted(request: Access): void {
    const findings = this.#watches.get(request.connection)?.get(keyOf(request))?.findings;
    if (!findings?.size) return;
    for (const attCode of CURABLE) if (findings.delete(refusalKey(request, attCode))) this.#open--;
  }

  refused(request: Access, { frame }: Place, attCode: number): void {
    if (request.kind === 'read') this.reads++;
    this.#note(refusalKey(request, attCode), request, { kind: 'refused', attCode, answerFrame: frame });
  }

  ended(connection: Connection): void {
    const found: Finding[] = [];
    for (const { tails, findings } of this.#watches.get(connection)?.values() ?? []) {
      const { suspicion, undecided } = tails;
      // A type of one size has no shorter value to send.
      if (undecided && typeOf(undecided)?.size === undefined && this.undecided.size < MAX_OPEN)
        this.undecided.set(keyOf(undecided), undecided);
      if (suspicion) found.push({ kind: 'stale-tail', access: suspicion.stale, ...suspicion });
      found.push(...findings.values());
      this.#open -= 1 + findings.size;
    }
    this.#watches.delete(connection);
    for (const finding of found.sort((a, b) => a.access.frame - b.access.frame)) this.report(finding);
  }

  #judge(access: Access): void {
    const { attribute, length, bytes } = access;
    const type = attribute?.binding ? typeOf(access) : undefined;
    if (type) this.typed++;
    const pieces = this.#messages.add(access);
    if (pieces) {
      for (const { error } of pieces) if (error) this.#noteBad(access, error);
      return;
    }
    if (type && bytes && isMessage(type)) {
      const flaw = flawIn(type, bytes);
      if (flaw?.length !== undefined)
        this.#note('tail', access, {
          kind: 'stale-tail',
          sign: 'type',
          stale: { ...access, bytes },
          meant: flaw.length,
        });
      else if (flaw) this.#noteBad(access, flaw.error);
      return;
    }
    if (type && !allowsLength(type, length)) this.#note(`length ${length}`, access, { kind: 'forbidden-length', type });
    if (bytes && length <= MAX_VALUE_LENGTH) this.#watch(access).tails.add(access as WholeWrite);
  }

  #noteBad(access: Access, error: DecodeError): void {
    this.#note(`message ${String(error.path[0])}`, access, { kind: 'bad-message', error });
  }

  #note(key: string, access: Access, fault: Fault): void {
    const { findings } = this.#watch(access);
    const known = findings.get(key);
    if (known) {
      known.count++;
    } else {
      findings.set(key, Object.assign(fault, { access, count: 1 }));
      this.#open++;
    }
  }

  #watch(access: Access): Watch {
    if (this.#open >= MAX_OPEN) {
      this.overflowed = true;
      for (const connection of this.#watches.keys()) this.ended(connection);
    }
    let watches = this.#watches.get(access.connection);
    if (watches === undefined) this.#watches.set(access.connection, (watches = new Map<number, Watch>()));
    let watch = watches.get(keyOf(access));
    if (watch === undefined) {
      watches.set(keyOf(access), (watch = { tails: new StaleTailDetector(), findings: new Map() }));
      this.#open++;
    }
    return watch;
  }
}

/** The two ends of a connection each have handles of their own. */
function keyOf({ handle, local }: Access): number {
  return handle * 2 + Number(local);
}

function refusalKey({ kind }: Access, attCode: number): string {
  return `${kind === 'read' ? 'read' : 'write'} ${attCode}`;
}
