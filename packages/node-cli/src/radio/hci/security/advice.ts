import { type PairingFailure, Reason } from '@gattkit/core/smp/failure.ts';
import type { Agent } from '../../agent.ts';

const GIVE_PASSKEY = 'Give its passkey with --passkey, or run "gattkit pair" on a terminal to be asked.';

/** What to do about a failed pairing, or nothing. */
export function adviceOn({ reason }: PairingFailure, { capability }: Agent): string {
  const alone = capability === 'NoInputNoOutput';
  switch (reason) {
    case Reason.passkeyEntryFailed:
      return capability === 'KeyboardOnly' ? 'Check the passkey.' : 'Give its passkey with --passkey.';
    case Reason.confirmValueFailed:
      return alone ? '' : 'Check the passkey.';
    case Reason.authenticationRequirements:
      return `${alone ? GIVE_PASSKEY : ''} If it demands a bond, make one with "gattkit pair".`.trim();
    case Reason.pairingNotSupported:
      return 'If it has a pairing mode, turn that on.';
    case Reason.repeatedAttempts:
      return 'Wait a minute, and try again.';
    case Reason.numericComparisonFailed:
      return 'Confirm the number on both sides. If they differ, another device has answered.';
    default:
      return '';
  }
}

/** For Insufficient Authentication on a link that Just Works has encrypted. */
export function wantOfAuthentication(offered: boolean): string {
  return offered
    ? 'It paired by Just Works, as it claims no way to use a passkey, and yet it wants more than that.'
    : `Pairing without a passkey was not enough. ${GIVE_PASSKEY}`;
}
