import { Auditor, type Finding } from '@gattkit/core/audit/auditor.ts';
import { Decoder, type DecoderOptions } from '@gattkit/core/audit/decoder.ts';
import type { Coverage } from '@gattkit/core/audit/link.ts';
import type { TrafficListener } from '@gattkit/core/audit/traffic.ts';
import { FileError, NotFoundError } from '@gattkit/core/errors.ts';
import { printableJson } from '@gattkit/core/text/printable.ts';
import { inputName } from '../../capture/input.ts';
import type { Ending } from '../../capture/parser.ts';
import { readCapture } from '../../capture/reader.ts';
import type { Context } from '../../terminal/context.ts';
import { paint, print, warn } from '../../terminal/output.ts';
import { adviceFor, describeFinding, findingRecord } from './findings.ts';
import { jsonList, textList } from './list.ts';
import { PacedOutput } from './paced-output.ts';
import { Sniffed } from './sniffed.ts';

/** Of each kind, so that a flood of refusals hides no stale tail. `--json` has no limit. */
const MAX_SHOWN = 100;

export interface AuditOptions extends DecoderOptions {
  readonly list?: boolean | undefined;
  readonly json?: boolean | undefined;
}

/** Prints what a capture shows. One that has no finding, but could not be seen in full, rejects with `FileError`. */
export async function audit(source: string, options: AuditOptions, context: Context): Promise<void> {
  const { json, list, device } = options;
  const file = inputName(source);
  const advice = new Set<string>();
  const counts = new Map<Finding['kind'], number>();
  let findings = 0;
  using output = new PacedOutput(context.signal);
  const auditor = new Auditor((finding) => {
    if (sniffed.holdsBack(finding)) return;
    findings++;
    context.fail();
    advice.add(adviceFor(finding));
    const before = counts.get(finding.kind) ?? 0;
    counts.set(finding.kind, before + 1);
    if (json) output.print(printableJson(findingRecord(finding)));
    else if (before < MAX_SHOWN) output.print(`${describeFinding(finding)}\n`);
  });
  const decoder = new Decoder(list ? both((json ? jsonList : textList)(output.print), auditor) : auditor, options);
  const sniffed: Sniffed = new Sniffed(decoder.gaps);

  const ending = await readCapture(source, {
    signal: context.signal,
    onWarning: warn,
    onPacket: (packet) => decoder.add(packet),
    async onProgress(read, size) {
      await output.flush();
      output.progress(read, size);
    },
  });
  decoder.finish();
  await output.flush();
  output.clearProgress();

  if (device !== undefined && ending.damage === undefined && decoder.connections === 0)
    throw new NotFoundError(`${file} shows no connection being made with "${device}". Use --list to see those it has.`);
  const gap = gapIn(ending, decoder.coverage) ?? sniffed.blindness;
  for (const caveat of sniffed.caveats()) warn(caveat);
  for (const caveat of caveats(ending, decoder.coverage, auditor, options)) warn(caveat);
  if (gap !== undefined && findings === 0) throw new FileError(gap, { file });
  if (gap !== undefined) warn(gap);
  if (json) return;

  for (const [kind, total] of counts) {
    if (total > MAX_SHOWN)
      print(`Those are the first ${MAX_SHOWN} of ${total} "${kind}" findings. --json prints all.\n`);
  }
  for (const text of advice) print(`${paint.bold('What to change:')} ${text}\n`);
  const seen = `${count(auditor.writes, 'write')} and ${count(auditor.reads, 'read')}`;
  const extent = `${count(decoder.connections, 'connection')}, ${count(ending.frames, 'frame')}`;
  print(`${findings === 0 ? 'No findings' : count(findings, 'finding')} in ${seen} (${extent}).`);
}

/** Why the absence of findings would mean nothing. */
function gapIn({ damage, frames }: Ending, { cut, packets }: Coverage): string | undefined {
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

function* caveats(ending: Ending, coverage: Coverage, auditor: Auditor, { profile }: AuditOptions): Generator<string> {
  if (ending.cutOff) yield `The capture is cut off in mid-record. It was audited up to frame ${ending.frames}.`;
  if (coverage.enhanced > 0)
    yield `${count(coverage.enhanced, 'packet')} went over Enhanced ATT channels, which are not audited.`;
  if (auditor.overflowed)
    yield 'Too many attributes were in use at once to follow them all, so a stale tail may have been missed.';
  if (coverage.packets === 0) yield 'There is no GATT traffic to audit. Was the log on while the app was connected?';
  if (profile && auditor.unnamed > 0) {
    yield (
      `${count(auditor.unnamed, 'write')} could not be checked against the profile, because the capture has no ` +
      'discovery of their handles. Find them with --list, and name them as in --handle 0x0012=command.'
    );
  }
}

function both(first: TrafficListener, second: Auditor): TrafficListener {
  return {
    ...first,
    ended(...event) {
      first.ended?.(...event);
      second.ended(event[0]);
    },
    access(access) {
      first.access?.(access);
      second.access(access);
    },
    accepted: (request) => second.accepted(request),
    refused(...event) {
      first.refused?.(...event);
      second.refused(...event);
    },
  };
}

function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}
