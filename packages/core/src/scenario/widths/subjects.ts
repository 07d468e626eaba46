import type { Codec } from '../../codec/codec.ts';
import { catalogOf, entriesOf } from '../../profile/catalog.ts';
import { declaredType } from '../../profile/declared-type.ts';
import type { Profile } from '../../profile/profile.ts';

/** A characteristic whose widths can be probed. */
export interface Subject {
  readonly selector: string;
  readonly label: string;
  readonly type: Codec;
  /** The profile's value, which the firmware is known to take. */
  readonly value: Uint8Array | undefined;
  /** Whether what it gives can be written to it. With a `writeType`, it cannot. */
  readonly symmetric: boolean;
  /** Whether the profile says that a read gives what was written. */
  readonly readsBack: boolean;
}

interface LeftOut {
  readonly label: string;
  readonly reason: string;
}

/** Every characteristic that is writable or marked, as a subject or with the reason why it is not probed. */
export function subjectsOf(profile: Profile): (Subject | LeftOut)[] {
  return entriesOf(catalogOf(profile.services)).flatMap(({ selector, label, attribute }): (Subject | LeftOut)[] => {
    const { probe, properties, value } = attribute;
    const type = declaredType(attribute, { direction: 'write' });
    const writable = properties.includes('write') || properties.includes('writeWithoutResponse');
    const leftOut = (reason: string): LeftOut[] => [{ label, reason }];
    if (!writable) return probe ? leftOut('it is not writable') : [];
    if (!probe) return leftOut('it is not marked "probe: true"');
    if (attribute.framing) return leftOut('it is a stream, in which a packet may have any length');
    if (type === undefined) return leftOut('it has no type');
    const symmetric = attribute.writeType === undefined;
    const readsBack = symmetric && properties.includes('read');
    if (!properties.includes('write') && !readsBack) return leftOut('it neither answers a write nor can be read');
    return [{ selector, label, type, value: symmetric ? value : undefined, symmetric, readsBack }];
  });
}
