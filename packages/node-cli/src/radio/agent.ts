import { UsageError } from '@gattkit/core/errors.ts';
import type { User } from '@gattkit/core/smp/party.ts';

/** Our side of pairing: nobody, a passkey that was given, or a person at a terminal. */
export interface Agent extends User {
  readonly capability: 'NoInputNoOutput' | 'KeyboardOnly' | 'KeyboardDisplay';
}

/** Pairs by Just Works alone. */
export const NOBODY: Agent = {
  capability: 'NoInputNoOutput',
  passkey: () => Promise.resolve(undefined),
  compare: () => Promise.resolve(false),
  display: () => undefined,
};

/** Answers with `given` or `GATTKIT_PASSKEY`. With neither, it is `otherwise`. */
export function chooseAgent(given: string | number | undefined, otherwise = NOBODY): Agent {
  const text = given ?? (process.env.GATTKIT_PASSKEY || undefined);
  if (text === undefined) return otherwise;
  const passkey = parsePasskey(String(text), given === undefined ? 'GATTKIT_PASSKEY' : 'A passkey');
  return { ...NOBODY, capability: 'KeyboardOnly', passkey: () => Promise.resolve(passkey) };
}

/** Devices often show it in two groups of three. The error leaves the text out, since it may be nearly right. */
export function parsePasskey(text: string, what = 'A passkey'): number {
  const digits = text.replace(/\s/g, '');
  if (/^\d{1,6}$/.test(digits)) return Number(digits);
  throw new UsageError(`${what} must be a number of up to six digits, from 000000 to 999999.`);
}
