import type { Finding } from '@gattkit/core/audit/auditor.ts';
import type { Gapped, Gaps } from '@gattkit/core/audit/gaps.ts';
import { hexNumber } from '@gattkit/core/bytes/hex.ts';

const MAX_DOUBTS_NAMED = 5;

/** Holds back the findings that a gap in a sniffer's capture may have caused, and words what the capture lacks. */
export class Sniffed {
  readonly #named: string[] = [];
  #doubts = 0;

  constructor(private readonly gaps: Gaps) {}

  holdsBack(finding: Finding): boolean {
    if (!this.gaps.mayExplain(finding)) return false;
    const { frame, attribute, handle } = finding.access;
    if (++this.#doubts <= MAX_DOUBTS_NAMED)
      this.#named.push(`${finding.kind} on ${attribute?.label ?? hexNumber(handle, 4)} at frame ${frame}`);
    return true;
  }

  *caveats(): Generator<string> {
    const [missed, filtered] = [this.gaps.byKind.get('missed'), this.gaps.byKind.get('filtered')];
    if (missed) yield `The sniffer missed packets of ${describe(missed)}, so some writes may not be in the capture.`;
    if (filtered) yield `The capture has only some packets of ${describe(filtered)}, as after a display filter.`;
  }

  /** Why the absence of findings would mean nothing. */
  get blindness(): string | undefined {
    const encrypted = this.gaps.byKind.get('encrypted');
    const reasons = [
      encrypted && `The sniffer could not decrypt ${describe(encrypted)}, so what was sent there was not audited.`,
      this.#doubts > 0 &&
        `Missing packets may be the cause of what would otherwise be reported: ${listOf(this.#named, this.#doubts)}. ` +
          'Judge that with --list.',
    ].filter((reason) => typeof reason === 'string');
    if (reasons.length === 0) return undefined;
    return `${reasons.join(' ')} A log from the phone itself has every packet, unencrypted.`;
  }
}

/** `connection 1 with Pump (from frame 40)` */
function describe({ count, first }: Gapped): string {
  const named = first.map(({ connection: { number, address, name = address }, frame }) => {
    return `connection ${number}${name === undefined ? '' : ` with ${name}`} (from frame ${frame})`;
  });
  return listOf(named, count);
}

function listOf(named: readonly string[], count: number): string {
  return named.join(', ') + (count > named.length ? ` and ${count - named.length} more` : '');
}
