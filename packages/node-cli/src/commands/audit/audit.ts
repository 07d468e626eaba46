import { Auditor, type Finding } from '@gattkit/core/audit/auditor.ts';
import { Decoder, type DecoderOptions } from '@gattkit/core/audit/decoder.ts';
import { Recorder } from '@gattkit/core/audit/replay/recorder.ts';
import { allOf } from '@gattkit/core/audit/traffic.ts';
import { Usage } from '@gattkit/core/audit/usage.ts';
import { FileError, NotFoundError } from '@gattkit/core/errors.ts';
import { printableJson } from '@gattkit/core/text/printable.ts';
import { inputName } from '../../capture/input.ts';
import { readCapture } from '../../capture/reader.ts';
import type { Context } from '../../terminal/context.ts';
import { paint, print, warn } from '../../terminal/output.ts';
import { adviceFor } from './advice.ts';
import { blindSpot, caveats, gapIn } from './caveats.ts';
import { describeFinding, findingRecord } from './findings.ts';
import { jsonList, textList } from './list.ts';
import { PacedOutput } from './paced-output.ts';
import { type Destinations, save } from './save.ts';
import { Sniffed } from './sniffed.ts';
import { count } from './subject.ts';
import { summaryLines, summaryRecords } from './summary.ts';

/** Of each kind, so that a flood of refusals hides no stale tail. `--json` has no limit. */
const MAX_SHOWN = 100;

interface AuditOptions extends DecoderOptions, Destinations {
  /** The findings that fail the run. */
  readonly failOn: readonly Finding['kind'][];
  readonly summary?: boolean | undefined;
  readonly list?: boolean | undefined;
  readonly json?: boolean | undefined;
}

/** Prints what a capture shows. One that no finding fails, but that could not be seen in full, rejects with `FileError`. */
export async function audit(source: string, options: AuditOptions, context: Context): Promise<void> {
  const { json, list, device, failOn } = options;
  const file = inputName(source);
  const advice = new Set<string>();
  const counts = new Map<Finding['kind'], number>();
  let findings = 0;
  using output = new PacedOutput(context.signal);
  const auditor = new Auditor((finding) => {
    if (sniffed.holdsBack(finding)) return;
    findings++;
    if (failOn.includes(finding.kind)) context.fail();
    advice.add(adviceFor(finding));
    const before = counts.get(finding.kind) ?? 0;
    counts.set(finding.kind, before + 1);
    if (json) output.print(printableJson(findingRecord(finding)));
    else if (before < MAX_SHOWN) output.print(`${describeFinding(finding)}\n`);
  });
  const lister = list ? (json ? jsonList : textList)(output.print) : undefined;
  const usage = options.summary ? new Usage() : undefined;
  const recorder = (options.saveProfile ?? options.saveScenario) ? new Recorder() : undefined;
  const others = [lister, usage, recorder].filter((each) => each !== undefined);
  const decoder = new Decoder(others.length > 0 ? allOf([...others, auditor]) : auditor, {
    ...options,
    onOpen: recorder?.opened.bind(recorder),
  });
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
  if (usage) (json ? summaryRecords : summaryLines)(usage).forEach(output.print);
  await output.flush();
  output.clearProgress();

  if (device !== undefined && ending.damage === undefined && decoder.connections === 0)
    throw new NotFoundError(`${file} shows no connection being made with "${device}". Use --list to see those it has.`);
  const gap = gapIn(ending, decoder.coverage) ?? sniffed.blindness;
  for (const caveat of sniffed.caveats()) warn(caveat);
  for (const caveat of caveats(ending, decoder.coverage, auditor, options)) warn(caveat);
  if (usage?.overflowed) warn('The summary leaves out attributes, since there are too many.');
  if (recorder) await save(recorder.recordings, options, options.profile);
  if (gap !== undefined && !failOn.some((kind) => counts.has(kind))) throw new FileError(gap, { file });
  if (gap !== undefined) warn(gap);
  if (json) return;

  for (const [kind, total] of counts) {
    if (total > MAX_SHOWN)
      print(`Those are the first ${MAX_SHOWN} of ${total} "${kind}" findings. --json prints all.\n`);
  }
  for (const text of advice) print(`${paint.bold('What to change:')} ${text}\n`);
  const unseen = blindSpot(auditor);
  if (unseen !== undefined) print(`${paint.bold('Not ruled out:')} ${unseen}\n`);
  const seen = `${count(auditor.writes, 'write')} and ${count(auditor.reads, 'read')}`;
  const extent = `${count(decoder.connections, 'connection')}, ${count(ending.frames, 'frame')}`;
  print(`${findings === 0 ? 'No findings' : count(findings, 'finding')} in ${seen} (${extent}).`);
}
