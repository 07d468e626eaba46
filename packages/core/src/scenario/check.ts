import type { Codec } from '../codec/codec.ts';
import type { Direction } from '../codec/direction.ts';
import { FileError, NotFoundError } from '../errors.ts';
import { type Catalog, type CatalogEntry, catalogOf } from '../profile/catalog.ts';
import { declaredType } from '../profile/declared-type.ts';
import { checkWritten } from '../profile/framing.ts';
import type { CharacteristicProfile, Profile } from '../profile/profile.ts';
import { select } from '../profile/select.ts';
import { standardCharacteristics } from '../standard/names.ts';
import type { TextTree } from '../text/syntax.ts';
import { encodeValue, isTyped } from './expectation.ts';
import { judgeOf } from './judge.ts';
import { commandOf } from './program.ts';
import type { Scenario, Step } from './scenario.ts';
import { SELECTOR_KEYS } from './schema.ts';
import { referencesIn } from './variables/reference.ts';
import { Variables } from './variables/variables.ts';

interface Known {
  typeIn(direction: Direction): Codec | undefined;
  readonly entry?: CatalogEntry<CharacteristicProfile>;
}

/** Finds every fault that can be found without the device, by encoding all that has a known type. Throws `FileError`. */
export function checkScenario({ steps, vars, file }: Scenario, profile: Profile | undefined): void {
  const [missing] = [...vars].find(([, variable]) => variable === undefined) ?? [];
  if (missing) {
    throw new FileError(`The variable ${missing} has no value. Give it one, as with --var ${missing}=VALUE.`, { file });
  }
  const variables = new Variables(vars);
  const described = profile && { name: profile.name, catalog: catalogOf(profile.services) };
  const known = new Map<string, Known>();
  for (const step of steps) {
    for (const key of SELECTOR_KEYS) {
      const selector = step.keys[key];
      if (selector === undefined || known.has(selector)) continue;
      known.set(
        selector,
        step.at([key], () => lookUp(selector, described)),
      );
    }
    checkValues(step, known, variables);
  }
}

/** For a caller that runs no program, and says `why`. Throws `FileError`. */
export function checkPrograms({ steps }: Scenario, why: string): void {
  const step = steps.find(({ keys }) => keys.run);
  if (step) throw new FileError(`This step runs the program ${step.keys.run?.[0]}. ${why}`, step.location);
}

function checkValues(step: Step, known: ReadonlyMap<string | undefined, Known>, variables: Variables): void {
  const { keys, at, needs } = step;
  /** Nothing, for what rests on a value that is yet to be saved. */
  const settled = (tree: TextTree | undefined): TextTree | undefined =>
    referencesIn(tree).some(({ name }) => needs.includes(name)) ? undefined : tree;
  if (needs.length === 0) commandOf(step, variables);

  const target = known.get(keys.write);
  const template = settled(keys.value);
  const value = template && at(['value'], () => variables.inValue(template, target?.typeIn('write'), 'write'));
  if (target && value !== undefined && (target.typeIn('write') ?? isTyped(value))) {
    at(['value'], () => {
      const { bytes } = encodeValue(value, target.typeIn('write'), target.entry?.attribute);
      if (keys.force || keys.expectError !== undefined || target.entry === undefined) return;
      const advice = ' To send it anyway, add "expectError" or "force: true".';
      checkWritten(bytes, target.entry.attribute, target.entry.label, advice);
    });
  }
  const type =
    keys.as ?? known.get(keys.read ?? keys.wait ?? keys.stream)?.typeIn(keys.read === undefined ? 'notify' : 'read');
  const [expect, until] = [keys.expect, keys.until].map((tree) =>
    (type ?? isTyped(tree ?? '')) ? settled(tree) : undefined,
  );
  at([], () => judgeOf({ ...keys, expect, until, expectBytes: settled(keys.expectBytes) }, type, variables));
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
