import { shortUuid, tryParseUuid, type Uuid, uuid16 } from '../att/uuid.ts';
import { CHARACTERISTIC_NAMES, DESCRIPTOR_NAMES, SELECTED_BY_UUID, SERVICE_NAMES } from './assigned-numbers.ts';

/** The standard names of one kind of attribute. */
export interface StandardNames {
  /** As people type it: `battery-level`. */
  nameOf(uuid: Uuid): string | undefined;
  /** As the specification writes it: `Battery Level`. */
  titleOf(uuid: Uuid): string | undefined;
  /** From a UUID or a standard name, in any usual spelling. */
  uuidOf(text: string): Uuid | undefined;
  uuids(): Uuid[];
}

/** `Battery Level`, `battery_level` and `batteryLevel` are one name. */
export function nameKey(name: string): string {
  return name
    .normalize()
    .toLowerCase()
    .replace(/[\s_-]/g, '');
}

/** `battery (180f)` */
export function labelOf({ name, uuid }: { readonly name: string | undefined; readonly uuid: Uuid }): string {
  return name === undefined ? shortUuid(uuid) : `${name} (${shortUuid(uuid)})`;
}

/** Whether output for programs names a characteristic by its UUID, though it answers to a standard name too. */
export function isSelectedByUuid(uuid: Uuid): boolean {
  return SELECTED_BY_UUID.some((assigned) => uuid16(assigned) === uuid);
}

/** `Model Number String` is `model-number`, and `Battery Service` is `battery`. */
function slug(title: string): string {
  return title
    .toLowerCase()
    .replace(/[^a-z\d]+/g, '-')
    .replace(/-?(string|service)$/, '');
}

function standardNames(table: Readonly<Record<number, string>>): StandardNames {
  const uuids = (): Uuid[] => Object.keys(table).map((assigned) => uuid16(Number(assigned)));
  const titleOf = (uuid: Uuid): string | undefined => {
    const assigned = parseInt(uuid.slice(0, 8), 16);
    return uuid === uuid16(assigned) ? table[assigned] : undefined;
  };
  const nameOf = (uuid: Uuid): string | undefined => {
    const title = titleOf(uuid);
    return title && slug(title);
  };
  let byKey: Map<string, Uuid> | undefined;
  const uuidOf = (text: string): Uuid | undefined =>
    tryParseUuid(text) ??
    (byKey ??= new Map(uuids().map((uuid) => [nameKey(nameOf(uuid) ?? ''), uuid]))).get(nameKey(slug(text)));
  return { nameOf, titleOf, uuidOf, uuids };
}

export const standardServices: StandardNames = /* @__PURE__ */ standardNames(SERVICE_NAMES);
export const standardCharacteristics: StandardNames = /* @__PURE__ */ standardNames(CHARACTERISTIC_NAMES);
export const standardDescriptors: StandardNames = /* @__PURE__ */ standardNames(DESCRIPTOR_NAMES);
