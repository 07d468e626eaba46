import { ValueError } from '../errors.ts';
import { didYouMean } from '../suggest.ts';
import { wrongType } from './codec.ts';

/** Names of fields and flags stand unquoted in text, and as keys whose order JavaScript must keep. */
export function checkName(name: string): void {
  if (!/^[\p{L}_][\p{L}\p{N}_-]*$/u.test(name) || name in Object.prototype) {
    throw new ValueError(`"${name}" cannot be a name. Use letters, digits, _ and -, and start with a letter.`);
  }
}

/** Refuses anything but an object that has no key besides `names`. A misspelt field must not be dropped in silence. */
export function checkRecord(
  type: string,
  names: readonly string[],
  value: unknown,
): asserts value is Readonly<Record<string, unknown>> {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw wrongType(type, `an object with ${names.join(', ')}`, value);
  }
  for (const key in value) if (!names.includes(key)) throw unknownField(key, names);
}

/** A quick way to know that `checkRecord` would pass, for the usual value that is written like its type. */
export function hasKeysInOrder(value: unknown, names: readonly string[]): value is Readonly<Record<string, unknown>> {
  let index = 0;
  for (const key in value as object) if (key !== names[index++]) return false;
  return index > 0;
}

export function unknownField(key: string, names: readonly string[]): ValueError {
  return new ValueError(`There is no field "${key}". The fields are ${names.join(', ')}.${didYouMean(key, names)}`);
}

export function missingField(name: string, why = ''): ValueError {
  return new ValueError(`This field is missing${why}.`, [name]);
}
