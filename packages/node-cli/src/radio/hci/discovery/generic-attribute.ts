import { Att, AttributeType, CLIENT_CONFIGURATION, isDeclaration } from '@gattkit/core/att/opcodes.ts';
import {
  ALL_HANDLES,
  DATABASE_HASH,
  GENERIC_ATTRIBUTE,
  type HandleRange,
  SERVICE_CHANGED,
} from '@gattkit/core/att/service-changed.ts';
import type { Bearer } from '../bearer.ts';
import { findAttributes, findCharacteristics, type FoundAttribute, type ServiceDeclaration } from './declarations.ts';
import { unlessMalformed } from './services.ts';

// The service in which a device tells of its other services. The user did not ask for it, so nothing here starts
// pairing, and what is refused or malformed counts as absent.

const HASH_LENGTH = 16;

/** Where the Generic Attribute service is, and what it holds. */
export interface GenericAttribute extends HandleRange {
  /** The handles of the value of Service Changed, and of its 0x2902. */
  readonly announcer: number | undefined;
  readonly configuration: number | undefined;
  readonly hasHash: boolean;
}

export function isGenericAttribute({ uuid, start, end }: ServiceDeclaration): boolean {
  return uuid === GENERIC_ATTRIBUTE && end > start;
}

export async function describeGenericAttribute(bearer: Bearer, { start, end }: HandleRange): Promise<GenericAttribute> {
  const held = await findCharacteristics(bearer, { start, end }, { optional: true }).catch(unlessMalformed);
  const announcer = held.find(({ uuid }) => uuid === SERVICE_CHANGED)?.handle;
  const configuration = announcer && (await findConfiguration(bearer, { start: announcer + 1, end }));
  return { start, end, announcer, configuration, hasHash: held.some(({ uuid }) => uuid === DATABASE_HASH) };
}

/**
 * By UUID, since no handle can be trusted before it. One byte over and over is a placeholder, and no hash. Its handle is
 * part of the result: where that has moved, so has the 0x2902 that is written next, whatever the hash says.
 */
export async function readHash(bearer: Bearer): Promise<string | undefined> {
  const { start, end } = ALL_HANDLES;
  const response = await bearer.tryRequest(bearer.requests.readByTypeRequest(start, end, AttributeType.databaseHash));
  if (response?.[0] !== Att.readByTypeResponse || response[1] !== 2 + HASH_LENGTH) return undefined;
  const hash = response.subarray(4);
  return hash.length === HASH_LENGTH && new Set(hash).size > 1 ? response.toString('hex', 2) : undefined;
}

async function findConfiguration(bearer: Bearer, range: HandleRange): Promise<number | undefined> {
  const until = (each: FoundAttribute): boolean => each.uuid === CLIENT_CONFIGURATION || isDeclaration(each);
  const found = (await findAttributes(bearer, range, { until, optional: true }).catch(unlessMalformed)).find(until);
  return found?.uuid === CLIENT_CONFIGURATION ? found.handle : undefined;
}
