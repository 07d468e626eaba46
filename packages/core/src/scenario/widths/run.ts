import { sameBytes } from '../../bytes/bytes.ts';
import { formatHex } from '../../bytes/hex.ts';
import type { Device } from '../../client/device.ts';
import type { OperationOptions } from '../../client/operation.ts';
import { Mismatch } from '../../errors.ts';
import { sideOf } from '../expectation.ts';
import { type Failure, isVerdict } from '../failure.ts';
import { Journal, type RunOptions, type Turn } from '../journal.ts';
import { needRefusals } from '../refusal.ts';
import { type Check, Probe } from './probe.ts';
import type { Subject } from './subjects.ts';

/**
 * Probes one characteristic, and resolves with every failure. A wrong answer does not end it, and a missing one does.
 * Either way it then puts back what it first read, even after `signal` has fired. `file` is the profile's.
 */
export async function runWidths(
  subject: Subject,
  device: Device,
  options: RunOptions & { readonly file: string },
): Promise<Failure[]> {
  const { timeout, signal, file } = options;
  const limits = { timeout, signal };
  const journal = new Journal(options);
  journal.follow(device);
  const turn = (title: string): Turn => ({ title, location: { file }, times: 1, round: 1 });
  const failures: Failure[] = [];
  const keep = (failure: Failure | undefined): void => {
    if (failure) failures.push(failure);
  };
  const found: { original?: Uint8Array; checks?: Check[] } = {};

  async function prepare(): Promise<void> {
    const characteristic = device.characteristic(subject.selector);
    const info = await characteristic.info(limits);
    if (info.properties.includes('write')) needRefusals(device, `The widths of ${subject.label}`);
    if (info.properties.includes('read') && subject.symmetric) found.original = await characteristic.read(limits);
    found.checks = new Probe(
      subject,
      { characteristic, info },
      subject.readsBack ? found.original : undefined,
      limits,
    ).checks();
  }

  try {
    keep(await journal.attempt({ file }, prepare));
    for (const { title, work } of found.checks ?? []) {
      if (!failures.every(isVerdict)) break;
      if (typeof work === 'string') journal.skip(turn(title), work);
      else keep(await journal.step(turn(title), work));
    }
    const { original } = found;
    if (original) {
      // An unanswered request holds the link, and only a new one is free of it.
      if (!failures.every(isVerdict)) await device.disconnect();
      const title = `takes back its value [${formatHex(original)}]`;
      keep(await journal.step(turn(title), () => restore(subject, device, original, { timeout })));
    }
    return failures;
  } finally {
    journal.close();
  }
}

async function restore(
  subject: Subject,
  device: Device,
  original: Uint8Array,
  limits: OperationOptions,
): Promise<undefined> {
  const characteristic = device.characteristic(subject.selector);
  await device.reconnect(limits);
  if (sameBytes(await characteristic.read(limits), original)) return;
  await characteristic.write(original, { ...limits, force: true });
  const held = await characteristic.read(limits);
  if (sameBytes(held, original)) return;
  const sides = { expected: sideOf(original, subject.type), actual: sideOf(held, subject.type) };
  throw new Mismatch(`${subject.label} does not hold the value that it had before.`, sides);
}
