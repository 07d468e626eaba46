import type { Codec } from '../codec/codec.ts';
import { ValueError } from '../errors.ts';
import { standardCharacteristics } from '../standard/names.ts';
import { didYouMean } from '../suggest.ts';
import { isTypeName, parseType } from '../text/types.ts';
import { declaredType } from './declared-type.ts';

/** A profile names the same few types over and over. */
const known = /* @__PURE__ */ new Map<string, Codec>();
const MOST_KNOWN = 256;

/**
 * A type where one is asked for by name: `u32`, or a standard characteristic such as `indoor-bike-data`. The second
 * kind is no `TYPE:` of a value, as text such as `temperature:5` has meanings of its own.
 */
export function namedType(name: string): Codec {
  const type = known.get(name) ?? findType(name);
  if (known.size < MOST_KNOWN) known.set(name, type);
  return type;
}

function findType(name: string): Codec {
  const uuid = isTypeName(name) ? undefined : standardCharacteristics.uuidOf(name);
  const title = uuid && standardCharacteristics.titleOf(uuid);
  if (uuid && title) {
    const type = declaredType({ uuid }, { suggested: true });
    if (type) return type;
    throw new ValueError(`No type is known for ${title}. Name a type such as u16, or describe it in a profile.`);
  }
  try {
    return parseType(name);
  } catch (error) {
    const names = standardCharacteristics.uuids().flatMap((each) => standardCharacteristics.nameOf(each) ?? []);
    const hint = isTypeName(name) ? '' : didYouMean(name, names);
    throw hint ? new ValueError(`There is no type or standard characteristic "${name}".${hint}`) : error;
  }
}
