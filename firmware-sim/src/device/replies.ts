import { chosen } from '@gattkit/core/codec/parts.ts';
import { valueShape } from '@gattkit/core/codec/shape.ts';
import { DecodeError } from '@gattkit/core/errors.ts';
import { declaredType } from '@gattkit/core/profile/declared-type.ts';
import type { CharacteristicProfile } from '@gattkit/core/profile/profile.ts';
import type { SimulatedReply } from '@gattkit/core/profile/simulation.ts';

/** What a profile's `reply` answers to a value that was written, if anything. */
export function answerTo(
  written: Uint8Array,
  { with: content }: SimulatedReply,
  profile: CharacteristicProfile,
): Uint8Array | undefined {
  if (content === 'length') return Uint8Array.of(Math.min(written.length, 255));
  if (content === 'echo') return written;
  return 'get' in content ? content.get(caseOf(written, profile) ?? '') : content;
}

function caseOf(written: Uint8Array, profile: CharacteristicProfile): string | undefined {
  const type = declaredType(profile, { direction: 'write' });
  const shape = type && valueShape(type);
  try {
    return shape?.kind === 'choice' ? chosen(shape.choices, type?.decode(written)).name : undefined;
  } catch (error) {
    if (error instanceof DecodeError) return undefined;
    throw error;
  }
}
