import { describeGiven } from '../codec/codec.ts';
import { type OptionKinds, optionsOf } from '../codec/options.ts';
import { UsageError } from '../errors.ts';
import type { Profile } from '../profile/profile.ts';
import type { OperationOptions } from './operation.ts';

// The client's arguments, as plain JavaScript may give them.

const OPERATION_OPTIONS: OptionKinds<OperationOptions> = { timeout: 'any', signal: 'signal' };

export const DEVICE_OPTIONS = { ...OPERATION_OPTIONS, profile: 'any' } as const;

/** Any call passes over the options of the others, since programs share one object among them. */
const CALL_OPTIONS = {
  ...DEVICE_OPTIONS,
  offset: 'any',
  force: 'boolean',
  response: 'boolean',
  verify: 'boolean',
  reply: 'any',
  match: 'function',
  restore: 'boolean',
  onReady: 'function',
  onDamaged: 'function',
  direction: 'text',
  suggested: 'boolean',
  framing: 'any',
} as const;

/** It does not compile for options that the table lacks. */
export function callOptions<Options extends object>(
  given: Options & Record<Exclude<keyof Options, keyof typeof CALL_OPTIONS>, never>,
): Options {
  return optionsOf<Options>(given, CALL_OPTIONS as object as OptionKinds<Options>);
}

/** A number is a UUID, as in Web Bluetooth. `0x` keeps 0xfeed from being taken for a name. */
export function selectorOf(given: unknown): string {
  if (typeof given === 'string') return given;
  if (typeof given === 'number' && given === given >>> 0)
    return `0x${given.toString(16).padStart(given > 0xffff ? 8 : 4, '0')}`;
  throw new UsageError(`An attribute is selected by its UUID or name, not ${describeGiven(given)}.`);
}

export function checkProfile(given: unknown): void {
  if (given === undefined || given === null || Array.isArray((given as Partial<Profile>).services)) return;
  const what = given instanceof Promise ? 'a promise' : describeGiven(given);
  throw new UsageError(`A profile comes from parseProfile(content) or await loadProfile(file), and cannot be ${what}.`);
}
