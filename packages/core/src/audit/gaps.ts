import { MIN_MTU } from '../att/limits.ts';
import { CURABLE, type Finding } from './auditor.ts';
import type { Connection, Gap } from './traffic.ts';

/** How many connections are named for each kind of gap. */
const MAX_NAMED = 5;

/** The connections that have one kind of gap. */
export interface Gapped {
  count: number;
  readonly first: { readonly connection: Connection; readonly frame: number }[];
}

/** What a sniffer's capture lacks, and which findings that puts in doubt. */
export class Gaps {
  readonly byKind = new Map<Gap, Gapped>();
  readonly #kinds = new WeakMap<Connection, Set<Gap>>();

  note(connection: Connection, gap: Gap, frame: number): void {
    const kinds = this.#kinds.get(connection) ?? new Set();
    if (kinds.has(gap)) return;
    this.#kinds.set(connection, kinds.add(gap));
    const gapped = this.byKind.get(gap) ?? { count: 0, first: [] };
    this.byKind.set(gap, gapped);
    if (++gapped.count <= MAX_NAMED) gapped.first.push({ connection, frame });
  }

  /** Whether a sound app could have this finding, for the lack of some packets. What one packet shows is never in doubt. */
  mayExplain(finding: Finding): boolean {
    const { access } = finding;
    const kinds = this.#kinds.get(access.connection);
    if (kinds === undefined) return false;
    // The pairing and the second try may be missing, or the MTU exchange.
    if (finding.kind === 'refused') return CURABLE.includes(finding.attCode);
    if (finding.kind === 'over-mtu') return access.mtu === MIN_MTU;
    // A part may be missing.
    if (access.kind === 'long-write' || access.attribute?.framing) return true;
    // The write that would clear the suspicion may be missing. A filter is taken to have kept the writes.
    const suspected = finding.kind === 'stale-tail' && finding.sign !== 'type';
    return suspected && (kinds.has('missed') || kinds.has('encrypted'));
  }
}
