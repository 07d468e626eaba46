import type { Codec } from '../codec/codec.ts';
import type { Direction } from '../codec/direction.ts';
import { NotFoundError } from '../errors.ts';
import { type Catalog, type CatalogEntry, catalogOf } from '../profile/catalog.ts';
import { declaredType } from '../profile/declared-type.ts';
import { checkWritten } from '../profile/framing.ts';
import type { CharacteristicProfile, Profile } from '../profile/profile.ts';
import { select } from '../profile/select.ts';
import { standardCharacteristics } from '../standard/names.ts';
import { encodeValue, expectationOf, isTyped } from './expectation.ts';
import type { Scenario, Step } from './scenario.ts';

/** The keys whose value is a characteristic. */
const SELECTORS = ['write', 'read', 'wait', 'silence', 'discard'] as const;

interface Known {
  typeIn(direction: Direction): Codec | undefined;
  readonly entry?: CatalogEntry<CharacteristicProfile>;
}

/** Finds every fault that can be found without the device, by encoding all that has a known type. Throws `FileError`. */
export function checkScenario({ steps }: Scenario, profile: Profile | undefined): void {
  const described = profile && { name: profile.name, catalog: catalogOf(profile.services) };
  const known = new Map<string, Known>();
  for (const step of steps) {
    for (const key of SELECTORS) {
      const selector = step.keys[key];
      if (selector === undefined || known.has(selector)) continue;
      known.set(
        selector,
        step.at([key], () => lookUp(selector, described)),
      );
    }
    checkValues(step, known);
  }
}

function checkValues({ keys, at }: Step, known: ReadonlyMap<string | undefined, Known>): void {
  const { value, expect } = keys;
  const target = known.get(keys.write);
  if (target && value !== undefined && (target.typeIn('write') ?? isTyped(value))) {
    at(['value'], () => {
      const { bytes } = encodeValue(value, target.typeIn('write'), target.entry?.attribute);
      if (keys.force || keys.expectError !== undefined || target.entry === undefined) return;
      const advice = ' To send it anyway, add "expectError" or "force: true".';
      checkWritten(bytes, target.entry.attribute, target.entry.label, advice);
    });
  }
  const type = keys.as ?? known.get(keys.read ?? keys.wait)?.typeIn(keys.read === undefined ? 'notify' : 'read');
  const needsDevice = type === undefined && expect !== undefined && !isTyped(expect);
  at([], () => expectationOf(needsDevice ? { ...keys, expect: undefined } : keys, type));
}

/** A profile may describe only part of a device. What it lacks can still be there by UUID, but by no other name. */
function lookUp(
  selector: string,
  profile: { readonly name: string; readonly catalog: Catalog<CharacteristicProfile> } | undefined,
): Known {
  const uuid = standardCharacteristics.uuidOf(selector.replace(/^[^/]*\/|#\d+\s*$/g, ''));
  try {
    const entry = profile && select(profile.catalog, selector, profile.name);
    if (entry) return { entry, typeIn: (direction) => declaredType(entry.attribute, { direction }) };
  } catch (error) {
    if (!(error instanceof NotFoundError) || uuid === undefined) throw error;
  }
  return { typeIn: (direction) => (uuid === undefined ? undefined : declaredType({ uuid }, { direction })) };
}
