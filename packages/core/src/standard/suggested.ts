import { shortUuid, type Uuid } from '../att/uuid.ts';
import type { DirectedTypes } from '../codec/direction.ts';
import { enumeration } from '../codec/enum.ts';
import { u8 } from '../codec/integers.ts';

/** By UUID. Each is built when it is asked for, which keeps start-up short. */
const DEFINITIONS: Readonly<Record<string, () => DirectedTypes>> = {
  '2a39': () => ({ writeType: enumeration(u8, { resetEnergyExpended: 1 }) }),
};

/**
 * The specification's types for characteristics that scripts, profiles and scenarios have come to know as hex. They
 * only help people, and forbid nothing: see `TypeQuery.suggested`. Every further standard type belongs here.
 */
export function suggestedTypes(uuid: Uuid): DirectedTypes | undefined {
  return DEFINITIONS[shortUuid(uuid)]?.();
}
