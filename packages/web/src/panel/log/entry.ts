import { shortUuid } from '@gattkit/core/att/uuid.ts';
import type { Exchange } from '@gattkit/core/client/info.ts';
import type { Codec } from '@gattkit/core/codec/codec.ts';
import { readAs, type Reading } from '../device/reading.ts';
import type { Write } from '../device/write.ts';
import type { ProfileFile } from '../saved/state.ts';

/** The device that an exchange was with. */
export interface Origin {
  readonly name: string | undefined;
  readonly simulated: boolean;
  readonly profile: ProfileFile | undefined;
}

/** One line of the log. It is decoded only when it is shown or exported. */
export interface Entry {
  readonly serial: number;
  readonly exchange: Exchange;
  readonly origin: Origin;
  readonly type: Codec | undefined;
  /** Set for a write to a characteristic. */
  readonly write: Write | undefined;
}

/** `out` is to the device. */
export function directionOf({ kind }: Exchange): 'in' | 'out' {
  return kind === 'read' || kind === 'notification' ? 'in' : 'out';
}

export function targetOf({ characteristic, descriptor }: Exchange): string {
  return characteristic.selector + (descriptor ? ` descriptor ${shortUuid(descriptor)}` : '');
}

/** `ok`, `sent` where nothing acknowledges, or the error's code. */
export function outcomeOf({ kind, error }: Exchange): string {
  return error?.code ?? (kind === 'writeWithoutResponse' ? 'sent' : 'ok');
}

export function readingOf({ exchange: { kind, bytes, error }, type }: Entry): Reading | undefined {
  if (bytes && error && kind === 'notification') return { ...readAs(undefined, bytes), problem: error.message };
  return bytes && readAs(type, bytes);
}

/** In the characteristic's type, or else as the write was put. Empty where that would only repeat the hex. */
export function valueOf(entry: Entry): string {
  const reading = readingOf(entry);
  if (reading?.type) return reading.text;
  const { write } = entry;
  if (write === undefined) return reading?.problem ?? '';
  return write.values.every((value) => value.startsWith('hex:')) ? '' : write.values.join(' ');
}
