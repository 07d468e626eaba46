import { attributeOf } from '@gattkit/core/audit/attribute-table.ts';
import type { Attribute } from '@gattkit/core/audit/traffic.ts';
import { hexNumber } from '@gattkit/core/bytes/hex.ts';
import { messageOf, UsageError } from '@gattkit/core/errors.ts';
import { catalogOf, entriesOf } from '@gattkit/core/profile/catalog.ts';
import type { Profile } from '@gattkit/core/profile/profile.ts';
import { select } from '@gattkit/core/profile/select.ts';
import { standardCharacteristics } from '@gattkit/core/standard/names.ts';
import { parseWholeNumber } from '@gattkit/core/text/number.ts';

/** Reads each `--handle 0x0012=command`. Throws `UsageError`. */
export function parseHandles(given: readonly string[], profile: Profile | undefined): Map<number, Attribute> {
  const handles = new Map<number, Attribute>();
  for (const text of given) {
    try {
      const [, number, name] = /^([^=]+)=\s*(\S.*)$/s.exec(text) ?? [];
      if (number === undefined || name === undefined) throw new UsageError('Give HANDLE=CHAR, such as 0x0012=command.');
      // Wireshark shows handles in hex, so 0012 is more likely 18 than 12.
      if (/^\s*0\d/.test(number)) throw new UsageError('Write the handle with 0x if it is hex, or else without zeros.');
      const handle = parseWholeNumber(number, 'A handle', 1, 0xffff);
      if (handles.has(handle)) throw new UsageError(`${hexNumber(handle, 4)} has been named already.`);
      handles.set(handle, attributeNamed(name.trim(), profile));
    } catch (error) {
      throw new UsageError(`--handle ${text}: ${messageOf(error)}`);
    }
  }
  return handles;
}

/** With no profile to look it up in, a name that is neither standard nor a UUID is just a label. */
function attributeNamed(name: string, profile: Profile | undefined): Attribute {
  if (profile) return attributeOf(select(catalogOf(profile.services, profile), name, profile.name));
  const uuid = standardCharacteristics.uuidOf(name);
  const [entry] = uuid ? entriesOf(catalogOf([{ uuid: '', characteristics: [{ uuid }] }])) : [];
  return entry ? attributeOf(entry) : { selector: name, label: name };
}
