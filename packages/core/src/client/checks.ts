import { MIN_MTU, VALUE_HEADER_LENGTH } from '../att/limits.ts';
import { NOTIFYING, type Property } from '../att/properties.ts';
import type { Codec } from '../codec/codec.ts';
import { UsageError, ValueError } from '../errors.ts';
import { checkWritten, type Framed, longestValue } from '../profile/framing.ts';
import { checkValueLength } from '../text/encode.ts';
import type { CharacteristicInfo } from './info.ts';

export const FORCE_ADVICE = ' Use --force (in code, force: true) to send it anyway.';

export interface WriteChecks {
  /** Whether the device acknowledges the write. By default it does, unless it only takes writes without response. */
  readonly response?: boolean | undefined;
  /** Reads the value back, and rejects with `VerifyError` if it differs. */
  readonly verify?: boolean | undefined;
  /** Sends it even if the profile forbids its length, the properties forbid writing, or the MTU is not known. */
  readonly force?: boolean | undefined;
}

export function checkProperty(
  { label, properties }: CharacteristicInfo,
  action: string,
  needed: readonly Property[],
): void {
  if (needed.some((property) => properties.includes(property))) return;
  throw new UsageError(`${label} cannot be ${action}. Its properties are: ${properties.join(', ') || 'none'}.`);
}

export function checkNotifies(info: CharacteristicInfo): void {
  checkProperty(info, 'subscribed to', NOTIFYING);
}

/** Refuses all that can be known to be wrong before sending. Returns whether the write will be acknowledged. */
export function checkWrite(
  bytes: Uint8Array,
  { info, type, mtu }: { info: CharacteristicInfo; type: Codec | undefined; mtu: number | undefined },
  { response, verify, force, framing = info.framing }: WriteChecks & Framed,
): boolean {
  const { properties, label } = info;
  const acknowledged = response ?? (properties.includes('write') || !properties.includes('writeWithoutResponse'));
  checkValueLength(bytes, longestValue({ framing }));
  if (verify) checkProperty(info, 'read back to verify it', ['read']);
  if (!force) {
    if (acknowledged) checkProperty(info, response ? 'written with response' : 'written', ['write']);
    else checkProperty(info, 'written without response', ['writeWithoutResponse']);
    checkWritten(bytes, { type, framing: info.framing }, label, FORCE_ADVICE);
  }

  const room = (mtu ?? MIN_MTU) - VALUE_HEADER_LENGTH;
  if (acknowledged || framing || bytes.length <= room || (force && mtu === undefined)) return acknowledged;
  const advice = properties.includes('write')
    ? 'Write with response'
    : `${label} takes no write with response. Send at most ${room} bytes at a time`;
  throw new ValueError(
    mtu === undefined
      ? `This platform does not tell the MTU, so only ${room} bytes are sure to arrive whole without response, not ` +
          `${bytes.length}. ${advice}, or force it if you know that the MTU is large enough.`
      : `${bytes.length} bytes do not fit a write without response, which holds ${room} at this link's MTU of ${mtu}. ` +
          `${advice}.`,
  );
}
