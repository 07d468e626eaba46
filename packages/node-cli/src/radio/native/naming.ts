import type { Uuid } from '@gattkit/core/att/uuid.ts';
import { uuidFromNoble } from '../advertisement.ts';
import { type System, WINDOWS } from './system.ts';

/** A service, characteristic or descriptor of noble's. The addons know it by its UUID alone. */
interface Named {
  readonly uuid: string;
}

export function uuidOf({ uuid }: Named): Uuid {
  return uuidFromNoble(uuid) ?? uuid;
}

export function hasTwin(attribute: Named, all: readonly Named[]): boolean {
  return all.some((other) => other !== attribute && other.uuid === attribute.uuid);
}

/** Windows' addon parses a 32-bit UUID as a signed number, and one that overflows ends the process. */
export function isFatal({ uuid }: Named, system: System): boolean {
  return system === WINDOWS && /^[89a-f][\da-f]{7}$/.test(uuid);
}
