import { AttributeType } from '@gattkit/core/att/opcodes.ts';
import { ALL_HANDLES, type HandleRange } from '@gattkit/core/att/service-changed.ts';
import { type Uuid, uuidFromBytes } from '@gattkit/core/att/uuid.ts';
import { ProtocolError } from '@gattkit/core/errors.ts';
import type { Bearer } from '../bearer.ts';
import {
  type CharacteristicDeclaration,
  findCharacteristics,
  findIncludes,
  findServicesByUuid,
  type Include,
  type ServiceDeclaration,
} from './declarations.ts';

/** Its descriptors lie after `handle`, that of its value, up to `end`. */
export interface FoundCharacteristic extends CharacteristicDeclaration, HandleRange {
  /** Set where it was found by an earlier run. */
  readonly remembered?: boolean;
}

/** Plain data, which holds for as long as the device's services stay as they are. */
export interface FoundService extends ServiceDeclaration {
  readonly secondary: boolean;
  readonly characteristics: readonly FoundCharacteristic[];
}

/**
 * What `primaries` hold, with the services that they include, in the device's order. There is one sweep for all their
 * characteristics, where noble makes one for each service, since round trips are what a user waits for.
 */
export async function discoverWithin(
  bearer: Bearer,
  primaries: readonly ServiceDeclaration[],
): Promise<FoundService[]> {
  const [first, last] = [primaries[0], primaries.at(-1)];
  if (first === undefined || last === undefined) return [];
  const swept = [{ start: first.start, end: last.end }];
  const declarations = await findCharacteristics(bearer, { start: first.start, end: last.end });

  // The loop also visits what it adds. A service is added once, so services that include each other end it too.
  const services = new Map(primaries.map((service) => [service.start, service]));
  for (const service of services.values()) {
    for (const include of await includesOf(bearer, service, declarations)) {
      const included = services.has(include.start) ? undefined : await identify(bearer, include);
      if (included === undefined) continue;
      services.set(included.start, included);
      if (swept.some(({ start, end }) => start <= included.start && included.start <= end)) continue;
      swept.push(included);
      declarations.push(...(await findCharacteristics(bearer, included, { optional: true }).catch(unlessMalformed)));
    }
  }
  return assemble([...services.values()], declarations).map((service) => ({
    ...service,
    secondary: !primaries.some(({ start }) => start === service.start),
  }));
}

/**
 * The primary services with one UUID, without those that they include. `undefined` where the last one claims all
 * handles and a secondary service lies among them, as only a full discovery tells whose characteristics are whose.
 */
export async function discoverByUuid(bearer: Bearer, uuid: Uuid): Promise<FoundService[] | undefined> {
  const services = await findServicesByUuid(bearer, uuid);
  const declarations: CharacteristicDeclaration[] = [];
  for (const { start, end } of services) {
    const secondaries = bearer.requests.readByTypeRequest(start, end, AttributeType.secondaryService);
    if (end === ALL_HANDLES.end && (await bearer.tryRequest(secondaries))) return undefined;
    declarations.push(...(await findCharacteristics(bearer, { start, end })));
  }
  return assemble(services, declarations).map((service) => ({ ...service, secondary: false }));
}

/** They stand between a service's declaration and its first characteristic. Mostly there is no room, and no request. */
function includesOf(
  bearer: Bearer,
  { start, end }: HandleRange,
  declarations: readonly CharacteristicDeclaration[],
): Promise<Include[]> {
  const next = declarations.reduce(
    (least, each) => (each.start > start ? Math.min(least, each.start) : least),
    end + 1,
  );
  return findIncludes(bearer, { start: start + 1, end: next - 1 }, { optional: true }).catch(unlessMalformed);
}

async function identify(bearer: Bearer, { start, end, uuid }: Include): Promise<ServiceDeclaration | undefined> {
  if (start === 0 || start > end) return undefined;
  if (uuid) return { start, end, uuid };
  const value = (await bearer.tryRequest(bearer.requests.readRequest(start)))?.subarray(1);
  return value?.length === 16 || value?.length === 2 ? { start, end, uuid: uuidFromBytes(value) } : undefined;
}

/** A service ends where the next begins at the latest, since the last primary one often claims all that follows. */
function assemble(
  services: ServiceDeclaration[],
  declarations: CharacteristicDeclaration[],
): Omit<FoundService, 'secondary'>[] {
  const inOrder = [...new Map(declarations.map((each) => [each.start, each])).values()].sort(byStart);
  return services.sort(byStart).map(({ uuid, start, end: claimed }, index) => {
    const end = Math.min(claimed, (services[index + 1]?.start ?? Infinity) - 1);
    const own = inOrder.filter((each) => each.start > start && each.start <= end);
    const characteristics = own.map((each, at) => ({ ...each, end: (own[at + 1]?.start ?? end + 1) - 1 }));
    return { uuid, start, end, characteristics };
  });
}

function byStart(a: { readonly start: number }, b: { readonly start: number }): number {
  return a.start - b.start;
}

/** A fault in what the user did not ask for must not keep them from the rest of the device. */
export function unlessMalformed(error: unknown): never[] {
  if (error instanceof ProtocolError) return [];
  throw error;
}
