import type { Codec } from '../codec/codec.ts';
import { type Choice, chosen, codecOfField } from '../codec/parts.ts';
import { unknownField } from '../codec/record.ts';
import { type Field, type UnionShape, valueShape } from '../codec/shape.ts';
import { codecsOf, fieldNames, holdsValue, isNumeric, isText } from '../codec/traits.ts';
import { inField, messageOf, ValueError } from '../errors.ts';
import { splitCase } from '../text/case.ts';
import { formatValue } from '../text/format.ts';
import { parseValue, splitFields } from '../text/parse.ts';
import { type TextTree, unquote } from '../text/syntax.ts';
import { rangeOf } from './range.ts';

/** What `expect` asks of a decoded value. */
interface Matcher {
  readonly text: string;
  holds(value: unknown): boolean;
  /** `value` as it should have been, for its bytes to be shown. It may not encode: a range has no one right value. */
  corrected(value: unknown): unknown;
}

type Members = Readonly<Record<string, unknown>>;

/** Throws `ValueError` for what no value of the type could match. */
export function matcherOf(codec: Codec, given: TextTree): Matcher {
  const shape = valueShape(codec);
  const isField = shape.kind === 'record' && fieldNames(shape.fields).includes('matches');
  if (shape.kind !== 'choice' && !isField && isMap(given) && 'matches' in given) return patternOf(codec, given);
  if (shape.kind === 'choice') return shape.union ? oneCase(shape.union, given) : anyChoice(shape.choices, given);
  if (shape.kind === 'record' && !Array.isArray(given)) {
    return someFields(shape.fields, typeof given === 'string' ? membersIn(shape.fields, given) : Object.entries(given));
  }
  if (shape.kind === 'list' && Array.isArray(given) && given.length === (shape.count ?? given.length)) {
    return everyItem(given.map((item: TextTree, index) => inField(index, () => matcherOf(shape.element, item))));
  }
  if (isNumeric(codec) && isMap(given)) {
    const range = rangeOf(codec, given);
    return { ...range, corrected: (value) => (range.holds(value) ? value : undefined) };
  }
  // Through its bytes and back, so that 0.1 is the f32 nearest to it, and an enum's number is its name.
  const expected = codec.decode(codec.encode(parseValue(codec, given)));
  const text = formatValue(codec, expected);
  return { text, holds: (value) => formatValue(codec, value) === text, corrected: () => expected };
}

/** A regular expression, to be found in a string's own text, or in any other value as it is printed. */
function patternOf(codec: Codec, { matches, ...others }: Readonly<Record<string, TextTree>>): Matcher {
  if (typeof matches !== 'string' || matches === '' || Object.keys(others).length > 0) {
    throw new ValueError('"matches" takes one pattern, and no other key beside it.');
  }
  let pattern: RegExp;
  try {
    pattern = new RegExp(matches);
  } catch (error) {
    throw new ValueError(`${messageOf(error)}.`, ['matches']);
  }
  const holds = (value: unknown): boolean => pattern.test(isText(codec) ? String(value) : formatValue(codec, value));
  return { text: `a match of ${String(pattern)}`, holds, corrected: () => undefined };
}

function isMap(tree: TextTree): tree is Readonly<Record<string, TextTree>> {
  return typeof tree !== 'string' && !Array.isArray(tree);
}

function membersIn(fields: readonly Field[], text: string): [string, TextTree][] {
  return Array.from(splitFields(fields, text), ([name, item]) => [name, unquote(item)]);
}

function everyItem(matchers: readonly Matcher[]): Matcher {
  return {
    text: `[${matchers.map(({ text }) => text).join(', ')}]`,
    holds(value) {
      const items = value as unknown[];
      return items.length === matchers.length && matchers.every((matcher, index) => matcher.holds(items[index]));
    },
    corrected: (value) =>
      matchers.map((matcher, index) => matcher.corrected((value as unknown[] | undefined)?.[index])),
  };
}

/** Fields that are not named may hold anything. */
function someFields(fields: readonly Field[], given: readonly [string, TextTree][]): Matcher {
  const names = fieldNames(fields);
  if (given.length === 0) throw new ValueError(`This names no field. The fields are ${names.join(', ')}.`);
  const parts = given.map(([name, tree]) => {
    const field = fields.find((candidate) => candidate.name === name && holdsValue(candidate.codec));
    if (field === undefined) throw unknownField(name, names);
    const { first, all } = inField(name, () => alternatives(codecsOf(field), tree));
    return { name, first, among: (members: Members) => all.get(codecOfField(field, members)) };
  });
  return {
    text: `{${parts.map(({ name, first }) => `${name}: ${first.text}`).join(', ')}}`,
    holds(value) {
      const members = value as Members;
      return parts.every(({ name, among }) => among(members)?.holds(members[name]));
    },
    corrected(value = {}) {
      const members = value as Members;
      const changes = parts.map(({ name, among }) => [name, among(members)?.corrected(members[name])] as const);
      return { ...members, ...Object.fromEntries(changes) };
    },
  };
}

/** A case's name alone matches whatever its payload is. */
function oneCase(union: UnionShape, given: TextTree): Matcher {
  const { type, codec, payload } = splitCase(union, given);
  const { name } = chosen(union.choices, { type });
  if (payload && !holdsValue(codec)) throw new ValueError('This case takes no value.', [name]);
  const inner =
    payload === undefined || !holdsValue(codec) ? undefined : inField(name, () => matcherOf(codec, payload));
  return {
    text: inner ? `${name}:${inner.text}` : name,
    holds: (choice) => (choice as Choice).type === type && (inner?.holds((choice as Choice).value) ?? true),
    corrected(choice) {
      const value = (choice as Choice | undefined)?.type === type ? (choice as Choice).value : undefined;
      return { type, value: inner ? inner.corrected(value) : value };
    },
  };
}

/** `7` matches at any width. `short:7` and `{ short: 7 }` match that choice alone. */
function anyChoice(choices: ReadonlyMap<string, Codec>, given: TextTree): Matcher {
  const entries = typeof given === 'string' ? [given.split(/:(.*)/s)] : Object.entries(given);
  const [label, tree]: readonly (TextTree | undefined)[] = (entries.length === 1 && entries[0]) || [];
  const only = typeof label === 'string' && tree !== undefined && choices.get(label);
  const { first, all } = only ? alternatives([only], tree) : alternatives([...choices.values()], given);
  return {
    text: only ? `${label}:${first.text}` : first.text,
    holds(choice) {
      const { type, value } = choice as Members;
      return all.get(choices.get(String(type)))?.holds(value) ?? false;
    },
    corrected(choice = {}) {
      const { type, value } = choice as Members;
      const matcher = all.get(choices.get(String(type)));
      return matcher ? { type, value: matcher.corrected(value) } : { type: label, value: first.corrected(undefined) };
    },
  };
}

/** A matcher for each type that `given` suits. If it suits none, the fault is that of the first. */
function alternatives(
  codecs: readonly Codec[],
  given: TextTree,
): { first: Matcher; all: ReadonlyMap<Codec | undefined, Matcher> } {
  const all = new Map<Codec, Matcher>();
  const faults: ValueError[] = [];
  for (const codec of codecs) {
    try {
      all.set(codec, matcherOf(codec, given));
    } catch (error) {
      if (!(error instanceof ValueError)) throw error;
      faults.push(error);
    }
  }
  const [first] = all.values();
  if (first === undefined) throw faults[0] as ValueError;
  return { first, all };
}
