import { shortUuid } from '@gattkit/core/att/uuid.ts';
import type { Exchange } from '@gattkit/core/client/info.ts';
import type { Codec } from '@gattkit/core/codec/codec.ts';
import type { GattkitError } from '@gattkit/core/errors.ts';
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
  /** Selects the characteristic by UUID. There is none for a descriptor. */
  readonly id: string | undefined;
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

/** Why it failed, or else why the value that came does not decode. */
export function faultOf(entry: Entry): GattkitError | undefined {
  const { exchange } = entry;
  return exchange.error ?? (directionOf(exchange) === 'in' ? readingOf(entry)?.problem : undefined);
}

/** `ok`, `sent` where nothing acknowledges, or the fault's code. */
export function outcomeOf(entry: Entry): string {
  return faultOf(entry)?.code ?? (entry.exchange.kind === 'writeWithoutResponse' ? 'sent' : 'ok');
}

/** Bytes that were dropped from a stream are no value, whatever they look like. */
export function readingOf({ exchange: { kind, bytes, error }, type }: Entry): Reading | undefined {
  return bytes && readAs(error && kind === 'notification' ? undefined : type, bytes);
}

/** In the characteristic's type, or else as the write was put. Empty where that would only repeat the hex. */
export function valueOf(entry: Entry): string {
  const reading = readingOf(entry);
  if (reading?.type) return reading.text;
  const values = entry.write?.values ?? [];
  return values.every((value) => value.startsWith('hex:')) ? '' : values.join(' ');
}
