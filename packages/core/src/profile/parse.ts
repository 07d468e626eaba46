import { type Codec, describeGiven } from '../codec/codec.ts';
import { travels, typeFor } from '../codec/direction.ts';
import { UsageError, ValueError } from '../errors.ts';
import { type DocumentPath, readDocument } from '../file/document.ts';
import { type Doubt, doubtsUnder, warningsOf } from '../file/doubts.ts';
import { type At, locator, type Warn } from '../file/locator.ts';
import { validate } from '../file/schema.ts';
import { nameKey } from '../standard/names.ts';
import { standardType } from '../standard/types.ts';
import { encodeText, withNotes } from '../text/encode.ts';
import type { TextTree } from '../text/syntax.ts';
import { type Catalog, catalogOf } from './catalog.ts';
import { checkLength, declaredType } from './declared-type.ts';
import { checkShowsEnd } from './framing.ts';
import { type Find, readSimulation } from './parse-simulation.ts';
import type { CharacteristicProfile, DescriptorProfile, Profile } from './profile.ts';
import { type CharacteristicEntry, type ProfileFile, profileSchema } from './schema.ts';
import { select } from './select.ts';
import { toggledAmong } from './toggled.ts';

/** Reads a profile in YAML or JSON. Give the file's bytes, so that its encoding can be told. Throws `FileError`. */
export function parseProfile(
  content: Uint8Array | string,
  { file = 'profile' }: { readonly file?: string } = {},
): Profile {
  if (typeof content !== 'string' && !ArrayBuffer.isView(content))
    throw new UsageError(`parseProfile takes a file's text or a Uint8Array of it, not ${describeGiven(content)}.`);
  const document = readDocument(content, file);
  const given = validate(document, profileSchema);
  // A type may have a field called "value", and an enum has "values".
  const sent = document.doubts.filter(({ path }) => !path.some((key) => /^(write|notify)?type$/i.test(String(key))));
  const notes: Pick<Doubt, 'reason' | 'location'>[] = doubtsUnder(sent, ['value', 'values']);
  const at = locator(document, (reason, location) => notes.push({ reason, location }));
  checkNames(given, at);

  const services = given.services.map((service, s) => ({
    ...service,
    characteristics: service.characteristics.map((entry, c) => {
      const here: At = (rest, work) => at(['services', s, 'characteristics', c, ...rest], work);
      return { ...readLayout(entry, here), entry, here };
    }),
  }));

  // Replies and faults may name a characteristic that comes later, so they are read once all are known.
  let catalog: Catalog<CharacteristicProfile> | undefined;
  const find: Find = (selector) => select((catalog ??= catalogOf(services)), selector, given.name).attribute;
  given.sim?.faults?.forEach(({ characteristic }, index) => {
    if (characteristic !== undefined) at(['sim', 'faults', index, 'characteristic'], () => find(characteristic));
  });

  let toggled: ReturnType<typeof toggledAmong> | undefined;
  for (const { entry, here } of services.flatMap(({ characteristics }) => characteristics)) {
    const toggles = entry.sim?.toggles;
    if (toggles !== undefined) here(['sim', 'toggles'], () => (toggled ??= toggledAmong(services))(toggles));
  }

  const profile = {
    name: given.name,
    services: services.map((service) => ({
      ...service,
      characteristics: service.characteristics.map(({ entry, here, ...own }) => ({
        ...own,
        sim: entry.sim && readSimulation(entry.sim, own, find, (rest, work) => here(['sim', ...rest], work)),
      })),
    })),
    sim: given.sim,
  };
  const warnings = warningsOf(notes.toSorted((a, b) => (a.location.line ?? 0) - (b.location.line ?? 0)));
  return warnings.length > 0 ? { ...profile, warnings } : profile;
}

function encode(value: TextTree, type: Codec | undefined, warn: Warn): Uint8Array {
  return withNotes(encodeText([value], type), warn);
}

function readLayout(entry: CharacteristicEntry, at: At): CharacteristicProfile {
  const {
    name,
    uuid,
    description,
    type,
    writeType,
    notifyType,
    framing,
    probe,
    value,
    properties = ['read', 'write'],
  } = entry;
  const descriptors = entry.descriptors?.map(({ value: given, ...descriptor }, index): DescriptorProfile => {
    if (given === undefined) return descriptor;
    const bytes = at(['descriptors', index, 'value'], (warn) => encode(given, standardType(descriptor.uuid), warn));
    return { ...descriptor, value: bytes };
  });
  const characteristic = {
    name,
    uuid,
    description,
    properties,
    type,
    writeType,
    notifyType,
    framing,
    descriptors,
    probe,
  };
  if (framing) at(['framing'], () => checkFraming(characteristic));
  if (value === undefined) return characteristic;
  return at(['value'], (warn) => {
    const bytes = encode(value, declaredType(characteristic), warn);
    checkLength(bytes, type, name ?? 'this characteristic');
    return { ...characteristic, value: bytes };
  });
}

/** Each direction in which a stream flows needs a type that shows its end. */
function checkFraming(characteristic: CharacteristicProfile): void {
  for (const direction of ['write', 'notify'] as const) {
    if (!travels(characteristic, direction)) continue;
    const type = typeFor(characteristic, direction);
    if (type === undefined) throw new UsageError(`A stream needs a "type" or a "${direction}Type".`);
    checkShowsEnd(type);
  }
}

/** Services differ in name, and so do the characteristics of one service. */
function checkNames({ services }: ProfileFile, at: At): void {
  const check = (list: readonly { name?: string | undefined }[], path: DocumentPath): void => {
    const seen = new Set<string>();
    list.forEach(({ name }, index) => {
      if (name === undefined) return;
      at([...path, index, 'name'], () => {
        if (seen.has(nameKey(name))) throw new ValueError(`The name "${name}" is already taken.`);
      });
      seen.add(nameKey(name));
    });
  };
  check(services, ['services']);
  services.forEach(({ characteristics }, index) => check(characteristics, ['services', index, 'characteristics']));
}
