import type { Codec } from '../codec/codec.ts';
import { decimalToNumber } from '../codec/decimal.ts';
import { unknownName } from '../codec/enum.ts';
import { flagsIn, isNamedFlag } from '../codec/flags.ts';
import { outOfRange } from '../codec/integer.ts';
import type { Medfloat } from '../codec/medfloat.ts';
import { type Choice, codecOfField } from '../codec/parts.ts';
import { unknownField } from '../codec/record.ts';
import {
  type EnumShape,
  type Field,
  type FlagsShape,
  type Measure,
  type UnionShape,
  valueShape,
} from '../codec/shape.ts';
import { codecsOf, fieldNames, holdsValue, isText } from '../codec/traits.ts';
import { inField, ValueError } from '../errors.ts';
import { parseCount, parseScaled, withoutUnit } from './amount.ts';
import { splitCase, splitLabel } from './case.ts';
import { parseHex } from './hex.ts';
import { clean, parseFloatingPoint, parseReal } from './number.ts';
import { findName, isEscaped, isList, splitList, splitRecord, type TextTree, unquote } from './syntax.ts';
import { isTypeName, parseType } from './types.ts';

const BOOLEANS = new Map([
  ...['true', '1', 'on', 'yes'].map((word) => [word, true] as const),
  ...['false', '0', 'off', 'no'].map((word) => [word, false] as const),
]);

/**
 * Reads text as a value of `codec`: the inverse of `formatValue`. What only the codec can check, such as a missing
 * field or a value between two steps, is left to its `encode`.
 */
export function parseValue(codec: Codec, given: TextTree): unknown {
  const shape = valueShape(codec);
  switch (shape.kind) {
    case 'list':
      return itemsOf(codec, given).map((item, index) => inField(index, () => item(shape.element)));
    case 'record':
      return parseFields(codec, shape.fields, given);
    case 'flags':
      return parseFlags(
        shape,
        isList(given) ? given.map((flag) => textOf(codec, flag)).join('|') : textOf(codec, given),
      );
    case 'choice':
      return shape.union ? parseCase(shape.union, given) : parseChoice(codec, shape.choices, given);
    case 'integer': {
      const value = parseCount(shape, textOf(codec, given));
      if (value < shape.min || value > shape.max) throw outOfRange(codec.name, shape, value);
      return shape.bits > 48 ? value : Number(value);
    }
    case 'float':
      return parseFloatingPoint(withoutUnit(shape, textOf(codec, given)), codec.name, shape.bits);
    case 'medfloat':
      return parseMedfloat(codec, shape, textOf(codec, given));
    case 'scaled':
      return parseScaled(shape, textOf(codec, given));
    case 'enum':
      return parseEnum(shape, clean(textOf(codec, given)));
    case 'bool':
      return parseBoolean(textOf(codec, given));
    case 'bytes':
      return parseHex(isList(given) ? given.map((byte) => `${textOf(codec, byte)},`).join('') : textOf(codec, given));
    case 'string': {
      const text = textOf(codec, given);
      return isEscaped(text) ? unquote(text) : text;
    }
    case 'uuid':
    case 'datetime':
      return clean(textOf(codec, given));
    case 'none':
      return undefined;
  }
}

/** Whether `given` is a value of `codec`. */
export function reads(codec: Codec, given: TextTree): boolean {
  return succeeds(() => codec.encode(parseValue(codec, given)));
}

function succeeds(work: () => unknown): boolean {
  try {
    work();
    return true;
  } catch (error) {
    if (error instanceof ValueError) return false;
    throw error;
  }
}

/** A record's members. Spaces part them too, unless it is complete with `a=1 b=2` as one text for `a`. */
export function splitFields(fields: readonly Field[], text: string): Map<string, string> {
  const members = splitRecord(text);
  const stands = (field: Field): boolean => {
    const item = members.get(field.name);
    if (item === undefined) return field.condition !== undefined || succeeds(() => field.codec.encode(undefined));
    return codecsOf(field).some((codec) => succeeds(() => codec.encode(partOfText(item)(codec))));
  };
  const mayPart = [...members.values()].some((item) => /\s[^\s=]+=/.test(item));
  const valued = fields.filter(({ codec }) => holdsValue(codec));
  return mayPart && !valued.every(stands) ? splitRecord(text, { atSpaces: true }) : members;
}

export function parseBoolean(text: string): boolean {
  const value = BOOLEANS.get(clean(text).toLowerCase());
  if (value === undefined) throw new ValueError(`"${clean(text)}" is neither true nor false.`);
  return value;
}

/** A part of a composite, waiting for its type. */
type Part = (codec: Codec) => unknown;

function partOfTree(tree: TextTree): Part {
  return (codec) => parseValue(codec, tree);
}

/** Inside a line of text, a part may be in quotes, and a string in quotes is final. */
function partOfText(item: string): Part {
  return (codec) => (isText(codec) ? unquote(item) : parseValue(codec, unquote(item)));
}

function textOf(codec: Codec, given: TextTree): string {
  if (typeof given === 'string') return given;
  throw new ValueError(`${codec.name} takes a single value, not ${isList(given) ? 'a list' : 'a map'}.`);
}

function itemsOf(codec: Codec, given: TextTree): Part[] {
  if (typeof given === 'string') return splitList(given).map(partOfText);
  if (isList(given)) return given.map(partOfTree);
  throw new ValueError(`${codec.name} takes a list, not a map.`);
}

function membersOf(codec: Codec, given: TextTree, fields: readonly Field[] = []): Map<string, Part> {
  if (isList(given)) throw new ValueError(`${codec.name} takes named fields, not a list.`);
  return typeof given === 'string'
    ? new Map(Array.from(splitFields(fields, given), ([key, item]) => [key, partOfText(item)]))
    : new Map(Object.entries(given).map(([key, tree]) => [key, partOfTree(tree)]));
}

function parseFields(codec: Codec, fields: readonly Field[], given: TextTree): Record<string, unknown> {
  const members = membersOf(codec, given, fields);
  const names = fieldNames(fields);
  for (const key of members.keys()) if (!names.includes(key)) throw unknownField(key, names);
  const values: Record<string, unknown> = {};
  for (const field of fields) {
    const part = members.get(field.name);
    if (part) values[field.name] = inField(field.name, () => part(codecOfField(field, values) ?? field.codec));
  }
  return values;
}

function parseCase(union: UnionShape, given: TextTree): Choice {
  const { type, codec, payload } = splitCase(union, given);
  if (payload === undefined) return { type };
  if (holdsValue(codec)) return { type, value: inField(String(type), () => parseValue(codec, payload)) };
  if (payload !== '') throw new ValueError('This case takes no value.', [type]);
  return { type };
}

/** `u32:7`, or a map with the choice as its one key. */
function parseChoice(codec: Codec, choices: ReadonlyMap<string, Codec>, given: TextTree): Choice {
  const labels = [...choices.keys()];
  const [[label, part] = [], another] = labelledParts(codec, labels, given);
  if (label === undefined || part === undefined || another) {
    const able = typeof given === 'string' ? [...choices].filter(([, choice]) => reads(choice, given)) : [];
    const examples =
      able.length > 0 ? able.map(([type]) => `${type}:${(given as string).trim()}`) : labels.map((type) => `${type}:…`);
    throw new ValueError(`This value has no width, as several are allowed. Write ${examples.join(' or ')}.`);
  }
  const type = findName(clean(label), labels) ?? (isTypeName(label) ? parseType(label).name : label);
  const chosen = choices.get(type);
  if (chosen === undefined) throw unknownName(label, labels);
  return { type, value: part(chosen) };
}

function labelledParts(codec: Codec, labels: readonly string[], given: TextTree): [string, Part][] {
  if (typeof given !== 'string' || /^\s*\{/.test(given)) return isList(given) ? [] : [...membersOf(codec, given)];
  const [word, rest] = splitLabel(given);
  if (rest !== undefined && findName(word, labels)) return [[word, partOfTree(rest)]];
  const [, label, text = ''] = /^([^:]*):(.*)$/s.exec(given) ?? [];
  return label === undefined ? [] : [[label, partOfTree(text)]];
}

function looksNumeric(text: string): boolean {
  return /^[+\-−]?[\d$%&]/.test(text);
}

function parseEnum({ values, base }: EnumShape, text: string): unknown {
  const names = [...values.keys()];
  const name = findName(text, names);
  if (name !== undefined) return name;
  if (looksNumeric(text)) return parseValue(base, text);
  throw unknownName(text, names);
}

/** `ready|error`, `[ready, error]`, `none`, or a mask such as `0x03`. */
function parseFlags({ names, base }: FlagsShape, text: string): string[] {
  const words = splitList(clean(text)).flatMap((item) =>
    item
      .split(/[\s|+]+/)
      .filter(Boolean)
      .map(unquote),
  );
  return words.flatMap((word) => {
    if (looksNumeric(word)) return flagsIn(names, BigInt(parseValue(base, word) as number | bigint));
    const name = findName(word, names) ?? names[Number(/^bit(\d+)$/i.exec(word)?.[1])];
    if (name !== undefined) return [name];
    if (word.toLowerCase() === 'none') return [];
    throw unknownName(word, [...names.filter(isNamedFlag), 'none']);
  });
}

function parseMedfloat(codec: Codec, measure: Measure, text: string): Medfloat {
  const word = findName(clean(text), ['NRes', 'reserved']);
  if (word !== undefined) return word as Medfloat;
  const real = parseReal(withoutUnit(measure, text));
  if (typeof real === 'number') return real;
  const value = decimalToNumber(real);
  if (!Number.isFinite(value)) throw new ValueError(`${clean(text)} overflows ${codec.name}.`);
  return value;
}
