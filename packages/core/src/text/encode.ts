import { MAX_VALUE_LENGTH } from '../att/limits.ts';
import { concatBytes } from '../bytes/bytes.ts';
import type { Codec } from '../codec/codec.ts';
import { compareDecimals, tryParseDecimal } from '../codec/decimal.ts';
import { valueShape } from '../codec/shape.ts';
import { isNumeric, isText, unitOf } from '../codec/traits.ts';
import { ValueError } from '../errors.ts';
import { withoutUnit } from './amount.ts';
import { splitCase, splitLabel } from './case.ts';
import { formatAmount } from './format.ts';
import { parseReal } from './number.ts';
import { parseValue } from './parse.ts';
import { splitOutsideBrackets, type TextTree } from './syntax.ts';
import { isTypeName, parseType } from './types.ts';

/** Far more than a byte takes in any spelling. */
const MAX_TEXT_PER_BYTE = 128;

/** The bytes of one write, and where each part of them came from. */
export interface EncodedText {
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly parts: readonly EncodedPart[];
}

export interface EncodedPart {
  readonly codec: Codec;
  readonly bytes: Uint8Array;
  /** Says so where the type could only hold the nearest value. */
  readonly note: string | undefined;
}

/** Splits `TYPE:TEXT` at its first colon, if what stands before that is a type, and no case of a `known` union. */
function splitTyped(given: TextTree, known?: Codec): { type: string; text: string } | undefined {
  const [, type, text = ''] = (typeof given === 'string' && /^([^:]{1,100}):(.*)$/s.exec(given)) || [];
  if (type === undefined || !isTypeName(type)) return undefined;
  const shape = known && valueShape(known);
  return shape?.kind === 'choice' && shape.union?.choices.has(type) ? undefined : { type, text };
}

/** Whether a value brings its own type, and so can be encoded before anything is known of the device. */
export function hasType(given: TextTree): boolean {
  return splitTyped(given) !== undefined;
}

/**
 * Encodes values as people type them, joined into one write. Each is `TYPE:TEXT`, or bare text of the `known` type.
 * The result must fit an attribute, unless `longest` allows more bytes, as for a message in a stream.
 */
export function encodeText(
  values: readonly TextTree[],
  known?: Codec,
  { longest = MAX_VALUE_LENGTH }: { readonly longest?: number | undefined } = {},
): EncodedText {
  const parts = gather(values, known).map((given) => encodePart(given, known, longest));
  const bytes = concatBytes(parts.map((part) => part.bytes));
  checkValueLength(bytes, longest);
  return { bytes, parts };
}

export function checkValueLength({ length }: Uint8Array, longest = MAX_VALUE_LENGTH): void {
  if (length > longest) {
    const holder = longest === MAX_VALUE_LENGTH ? 'an attribute' : 'a message';
    throw new ValueError(`The value is ${length} bytes, and the limit of ${holder} is ${longest}.`);
  }
}

/** A shell splits `op=1 argument=7` and `hex:de ad` into words, which are still one value. */
function gather(values: readonly TextTree[], known: Codec | undefined): TextTree[] {
  const gathered: TextTree[] = [];
  for (const given of values) {
    const last = gathered.at(-1);
    const follows = typeof last === 'string' && typeof given === 'string' && !hasType(given);
    const joined = follows ? joinWords(last, given, known) : undefined;
    if (joined !== undefined) gathered.pop();
    gathered.push(joined ?? given);
  }
  return gathered;
}

/** `undefined` if the type of `start` takes one word only. */
function joinWords(start: string, word: string, known: Codec | undefined): string | undefined {
  const typed = splitTyped(start, known);
  const codec = typed ? parseType(typed.type) : known;
  return codec && joinAs(codec, start, word);
}

function joinAs(codec: Codec, start: string, word: string): string | undefined {
  const shape = valueShape(codec);
  if (unitOf(codec) === word) return `${start} ${word}`;
  switch (shape.kind) {
    case 'choice': {
      if (shape.union === undefined || /^\s*\{/.test(start)) return undefined;
      const [label, rest] = splitLabel(start);
      const payload = splitCase(shape.union, start).codec;
      const joined = rest ? joinAs(payload, rest, word) : word;
      return joined === undefined ? undefined : `${label}:${joined}`;
    }
    case 'record':
    case 'list':
    case 'flags':
      return `${start.replace(/,$/, '')},${word}`;
    case 'bytes':
    case 'scaled':
    case 'datetime':
      return `${start} ${word}`;
    case 'string':
      throw new ValueError(`The space before "${word}" would be lost. Put the text in quotes.`);
    default:
      return undefined;
  }
}

function encodePart(given: TextTree, known: Codec | undefined, longest: number): EncodedPart {
  if (typeof given === 'string' && given.length > longest * MAX_TEXT_PER_BYTE) {
    throw new ValueError(`The text is ${given.length} characters, too long for a value of at most ${longest} bytes.`);
  }
  const typed = splitTyped(given, known);
  if (typed) return encodeAs(parseType(typed.type), typed.text);
  const prefix = typeof given === 'string' ? /^\s*([a-z][\w[\]-]*):/i.exec(given)?.[1] : undefined;
  if (known === undefined) {
    if (prefix !== undefined) parseType(prefix);
    throw noWidth(given);
  }
  try {
    return encodeAs(known, given);
  } catch (error) {
    // Before a plain number, a word and a colon can only be a misspelt type.
    if (prefix !== undefined && isNumeric(known)) parseType(prefix);
    throw error;
  }
}

export function encodeAs(codec: Codec, given: TextTree): EncodedPart {
  const bytes = codec.encode(parseValue(codec, given));
  return { codec, bytes, note: typeof given === 'string' ? roundingNote(codec, given, bytes) : undefined };
}

/** Says so if `bytes`, which were encoded from `text`, hold only the nearest value. */
export function roundingNote(codec: Codec, text: string, bytes: Uint8Array): string | undefined {
  const shape = valueShape(codec);
  if (shape.kind !== 'float' && shape.kind !== 'medfloat') return undefined;
  const held = formatAmount(codec, codec.decode(bytes));
  const heldExactly = tryParseDecimal(held);
  const wanted = heldExactly && parseReal(withoutUnit(shape, text));
  if (!heldExactly || typeof wanted !== 'object' || compareDecimals(wanted, heldExactly) === 0) return undefined;
  return `${codec.name} holds ${text.trim()} as ${held}, its nearest value.`;
}

function noWidth(given: TextTree): ValueError {
  if (typeof given !== 'string') return new ValueError('A list or a map needs a type from a profile.');
  const text = given.trim();
  const types = /^[+\-−]?(\d|\$)[\dxa-f_]*$/i.test(text)
    ? [8, 16, 32, 64].map((bits) => `${/^[-−]/.test(text) ? 'i' : 'u'}${bits}`)
    : /^[+\-−]?\d*\.\d/.test(text)
      ? ['f32', 'f64', 'sfloat']
      : ['utf8', 'hex'];
  const examples = types.map((type) => `${type}:${text}`).join(', ');
  return new ValueError(
    `"${text}" has no type, and a width is never guessed. Write one of ${examples}, or give a profile.`,
  );
}

/**
 * The values on one line of a script or a prompt. Each `TYPE:` starts a new value and ` #` a comment, except after a
 * string type, whose text runs to the end of the line.
 */
export function splitLine(line: string, known?: Codec): string[] {
  const values: string[] = [];
  let start = 0;
  let valueStart = 0;
  for (const word of splitOutsideBrackets(line, /\s/)) {
    if (/^#(?!\$)/.test(word)) break;
    const typed = splitTyped(word);
    if (typed || (values.length === 0 && word !== '')) {
      const codec = typed ? parseType(typed.type) : known;
      if (codec && isText(codec)) return [...values, line.slice(start)];
      values.push(word);
      valueStart = start;
    } else if (word !== '') {
      values[values.length - 1] = line.slice(valueStart, start + word.length);
    }
    start += word.length + 1;
  }
  return values;
}
