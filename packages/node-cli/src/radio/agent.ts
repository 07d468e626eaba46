import { UsageError } from '@gattkit/core/errors.ts';

/**
 * Our side of pairing: whoever knows the passkey, or can look at the device. Each `signal` fires when the pairing has
 * ended, and the question with it.
 */
export interface Agent {
  /** What we tell the device that we have, which decides the method (Core specification Vol 3 Part H 2.3.5.1). */
  readonly capability: 'NoInputNoOutput' | 'KeyboardOnly' | 'KeyboardDisplay';
  /** The passkey that the device shows or has on its label, or `undefined` if nobody gives one. */
  passkey(signal: AbortSignal): Promise<number | undefined>;
  /** Whether the device shows this number too. */
  compare(number: number, signal: AbortSignal): Promise<boolean>;
  /** Shows a passkey that is to be typed on the device. */
  display(passkey: number, signal: AbortSignal): void;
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
