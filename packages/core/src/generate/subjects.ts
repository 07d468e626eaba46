import { shortUuid } from '../att/uuid.ts';
import type { Codec } from '../codec/codec.ts';
import { type Direction, travels } from '../codec/direction.ts';
import { catalogOf, entriesOf } from '../profile/catalog.ts';
import { declaredTypes } from '../profile/declared-type.ts';
import type { CharacteristicProfile, Profile } from '../profile/profile.ts';
import { type Words, wordsOf } from './names.ts';

// What a profile has to be named and given a type, in any language.

export interface Service {
  readonly words: Words;
  readonly uuid: string;
  readonly label: string;
  readonly subjects: readonly Subject[];
}

export interface Subject {
  readonly words: Words;
  readonly selector: string;
  /** `command (fff1)` */
  readonly label: string;
  readonly profile: CharacteristicProfile;
  /** None, if no type is known. */
  readonly values: readonly Value[];
}

/** One of a characteristic's types. */
export interface Value {
  /** What follows the characteristic's name: nothing, `write` or `notify`. */
  readonly suffix: Words;
  readonly codec: Codec;
  /** Those that have this type. */
  readonly directions: readonly Direction[];
}

const DIRECTIONS = ['read', 'write', 'notify'] as const;

export function servicesOf(profile: Profile): Service[] {
  const catalog = catalogOf(profile.services);
  return catalog.map((service) => {
    const { name, uuid } = service;
    const words = name === undefined ? [] : wordsOf(name);
    const elsewhere = new Set(entriesOf(catalog.filter((other) => other !== service)).map((entry) => entry.name));
    return {
      words,
      uuid,
      label: name === undefined ? shortUuid(uuid) : `${name} (${shortUuid(uuid)})`,
      subjects: service.characteristics.map(({ name: own, selector, label, attribute }) => ({
        words:
          own === undefined
            ? ['char', shortUuid(attribute.uuid).slice(0, 8)]
            : [...(elsewhere.has(own) ? words : []), ...wordsOf(own)],
        selector,
        label,
        profile: attribute,
        values: valuesOf(attribute),
      })),
    };
  });
}

function valuesOf(characteristic: CharacteristicProfile): Value[] {
  const types = declaredTypes(characteristic);
  return [...new Set(DIRECTIONS.flatMap((direction) => types[direction] ?? []))].map((codec, _, all) => {
    const directions = DIRECTIONS.filter((direction) => types[direction] === codec);
    const isOnly = all.length === 1 && !DIRECTIONS.some((other) => travels(characteristic, other) && !types[other]);
    return { suffix: isOnly || codec === types.read ? [] : directions.slice(0, 1), codec, directions };
  });
}
