import { checkProfile, DEVICE_OPTIONS } from '@gattkit/core/client/arguments.ts';
import { describeGiven } from '@gattkit/core/codec/codec.ts';
import { type OptionKinds, optionsOf, warnOnce } from '@gattkit/core/codec/options.ts';
import { UsageError } from '@gattkit/core/errors.ts';
import type { Profile } from '@gattkit/core/profile/profile.ts';
import { loadProfile } from './files/profile.ts';
import type { Advertisement } from './radio/advertisement.ts';
import type { ConnectOptions } from './radio/connect.ts';
import { checkController } from './radio/hci/serve.ts';

// The arguments of `gattkit/node`, as plain JavaScript may give them.

const KINDS: OptionKinds<ConnectOptions> = {
  ...DEVICE_OPTIONS,
  adapter: 'text',
  controller: 'any',
  onPacket: 'function',
  passkey: 'any',
};

export function connectOptions(given: ConnectOptions): ConnectOptions {
  const options = optionsOf(given, KINDS);
  if (options.controller) checkController(options.controller);
  return options;
}

/** A profile may be given as its file, or as the promise of `loadProfile`. */
export async function withProfile(options: ConnectOptions): Promise<ConnectOptions> {
  const given = await (options.profile as Promise<Profile> | Profile | string | URL | undefined);
  const profile = typeof given === 'string' || given instanceof URL ? await loadProfile(given as string) : given;
  checkProfile(profile);
  // Whoever loads a profile can read its warnings, and here that is nobody else.
  if (profile !== given) profile?.warnings?.forEach(warnOnce);
  return { ...options, profile };
}

/** What `scan` gives stands for its device. */
export function deviceName(given: unknown): string {
  const name = typeof given === 'string' ? given : (given as Partial<Advertisement> | null | undefined)?.id;
  if (typeof name === 'string') return name;
  throw new UsageError(`connect takes the name or address of a device first, not ${describeGiven(given)}.`);
}
