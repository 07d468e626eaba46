import type { Codec } from '@gattkit/core/codec/codec.ts';
import { type Direction, travels } from '@gattkit/core/codec/direction.ts';
import { NotFoundError, UsageError } from '@gattkit/core/errors.ts';
import { catalogOf } from '@gattkit/core/profile/catalog.ts';
import { declaredType } from '@gattkit/core/profile/declared-type.ts';
import { namedType } from '@gattkit/core/profile/named-type.ts';
import type { CharacteristicProfile, Profile } from '@gattkit/core/profile/profile.ts';
import { select } from '@gattkit/core/profile/select.ts';
import { labelOf, standardCharacteristics } from '@gattkit/core/standard/names.ts';
import { isTypeName } from '@gattkit/core/text/types.ts';

/** What a name on the command line stands for, with no device to ask. */
interface OfflineType {
  readonly type: Codec;
  /** Set where the name is that of a characteristic in the profile. */
  readonly described?: CharacteristicProfile | undefined;
  readonly label: string;
}

/**
 * `name` is a characteristic of the profile, or else a type, or else a standard characteristic. Of `directions`, the
 * first that has a type counts, and those that the profile's properties allow come before the others.
 */
export function offlineType(name: string, profile: Profile | undefined, directions: readonly Direction[]): OfflineType {
  const uuid = standardCharacteristics.uuidOf(name);
  const entry =
    profile &&
    unless(isTypeName(name) || uuid !== undefined, () => select(catalogOf(profile.services), name, profile.name));
  const characteristic = entry?.attribute ?? (uuid === undefined || isTypeName(name) ? undefined : { uuid });
  if (characteristic === undefined) return { type: namedType(name), label: name };

  const label =
    entry?.label ?? labelOf({ ...characteristic, name: standardCharacteristics.nameOf(characteristic.uuid) });
  const unused = (direction: Direction): number => Number(entry !== undefined && !travels(entry.attribute, direction));
  for (const direction of directions.toSorted((a, b) => unused(a) - unused(b))) {
    const type = declaredType(characteristic, { direction, suggested: true });
    if (type) return { type, described: entry?.attribute, label };
  }
  const what = directions.includes('write') ? 'takes' : 'sends';
  throw new UsageError(
    `No type is known for what ${label} ${what}. Name a type such as u16, or give it one in a profile.`,
  );
}

/** A profile may describe only part of a device, so a name that `meansMore` need not be in it. */
function unless<Found>(meansMore: boolean, find: () => Found): Found | undefined {
  try {
    return find();
  } catch (error) {
    if (meansMore && error instanceof NotFoundError) return undefined;
    throw error;
  }
}
