// What an audit could not see.

import type { Auditor } from '@gattkit/core/audit/auditor.ts';
import type { DecoderOptions } from '@gattkit/core/audit/decoder.ts';
import type { Coverage } from '@gattkit/core/audit/link.ts';
import type { Ending } from '../../capture/parser.ts';
import { count, describeAttribute } from './subject.ts';

const MAX_NAMED = 3;

/** Why the absence of findings would mean nothing. */
export function gapIn({ damage, frames }: Ending, { cut, packets }: Coverage): string | undefined {
  if (damage !== undefined)
    return `The capture is damaged after frame ${frames}: ${damage}. The rest was not audited. Copy the file again.`;
  if (cut === 0) return undefined;
  return (
    `The payloads of ${cut} of its ${count(packets, 'ATT packet')} were filtered out or cut short, so their values ` +
    'could not be checked. For a full log on Android, set "Enable Bluetooth HCI snoop log" in the developer options ' +
    'to Enabled (not Filtered), switch Bluetooth off and on, repeat the test, and take btsnoop_hci.log (not ' +
    'btsnooz_hci.log) from a new bug report. With other tools, set no snapshot length.'
  );
}

export function* caveats(
  ending: Ending,
  coverage: Coverage,
  auditor: Auditor,
  { profile }: DecoderOptions,
): Generator<string> {
  if (ending.cutOff) yield `The capture is cut off in mid-record. It was audited up to frame ${ending.frames}.`;
  if (coverage.enhanced > 0)
    yield `${count(coverage.enhanced, 'packet')} went over Enhanced ATT channels, which are not audited.`;
  if (coverage.classic > 0)
    yield `The capture opens ${count(coverage.classic, 'channel')} for ATT over Bluetooth Classic, which is not audited.`;
  if (coverage.unasked > 0) {
    yield (
      `The capture has ${count(coverage.unasked, 'write response')} with no request, so writes are missing from it and ` +
      'were not audited. It may have started late, lost packets or kept only one direction.'
    );
  }
  if (auditor.overflowed)
    yield 'Too many attributes were in use at once to follow them all, so a stale tail may have been missed.';
  if (coverage.packets + coverage.classic === 0)
    yield 'There is no GATT traffic to audit. Was the log on while the app was connected?';
  if (profile && auditor.unnamed > 0) {
    yield (
      `${count(auditor.unnamed, 'write')} could not be checked against the profile, because the capture has no ` +
      'discovery of their handles. Find them with --list, and name them as in --handle 0x0012=command.'
    );
  } else if (profile && auditor.writes > 0 && auditor.typed === 0) {
    yield 'No write was checked against the profile, which has no type for what was written to. Compare it with --summary.';
  }
}

/** What "no stale tail" does not cover. */
export function blindSpot({ undecided }: Auditor): string | undefined {
  if (undecided.size === 0) return undefined;
  const named = [...undecided.values()].slice(0, MAX_NAMED).map(describeAttribute).join(', ');
  const others = undecided.size > MAX_NAMED ? ' and others' : '';
  return (
    `the writes to ${named}${others} never became shorter. A stale tail could not have been seen there if it is ` +
    'zeros, or if nothing marks where a message ends. To settle it, have a short value sent after a long one.'
  );
}
