import { MAX_VALUE_LENGTH } from '../att/limits.ts';
import { concatBytes } from '../bytes/bytes.ts';
import { bytes as rawBytes } from '../codec/bytes.ts';
import { type Codec, wrongType } from '../codec/codec.ts';
import { isNumeric, isText } from '../codec/traits.ts';
import { ValueError } from '../errors.ts';
import { isBase64 } from './base64.ts';
import { noteOn, prefixNote } from './notes.ts';
import { parseValue, reads } from './parse.ts';
import type { TextTree } from './syntax.ts';
import { asText, splitTyped } from './typed.ts';
import { codecOf, parseType } from './types.ts';
import { joinWords } from './words.ts';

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
  /** Says so where the bytes may not be what was meant, as when the type could only hold the nearest value. */
  readonly note: string | undefined;
}

/**
 * Whether a value brings its own type, and so can be encoded before anything is known of the device. `base64:` does
 * not, since it is text to a characteristic of text.
 */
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
  known &&= codecOf('encodeText', known);
  const words = [values].flat();
  for (const word of words) {
    if (typeof word !== 'string' && Object(word) !== word) throw wrongType('encodeText', "text, such as 'u8:7'", word);
  }
  const parts = joinWords(words, known).map((given, index) => {
    const part = encodePart(given, known, longest);
    // After a text, `u8:0` is a byte that follows it.
    const note = index === 0 || !hasType(given) ? prefixNote(given, known) : undefined;
    return note === undefined ? part : { ...part, note };
  });
  const bytes = concatBytes(parts.map((part) => part.bytes));
  checkValueLength(bytes, longest);
  return { bytes, parts };
}

/** The bytes, once `warn` has been given each note on them. */
export function withNotes({ bytes, parts }: EncodedText, warn: (note: string) => void): Uint8Array<ArrayBuffer> {
  for (const { note } of parts) if (note) warn(note);
  return bytes;
}

export function checkValueLength({ length }: Uint8Array, longest = MAX_VALUE_LENGTH): void {
  if (length > longest) {
    const holder = longest === MAX_VALUE_LENGTH ? 'an attribute' : 'a message';
    throw new ValueError(`The value is ${length} bytes, and the limit of ${holder} is ${longest}.`);
  }
}

function encodePart(given: TextTree, known: Codec | undefined, longest: number): EncodedPart {
  if (typeof given !== 'string') {
    if (known) return encodeAs(known, given);
    throw new ValueError('A list or a map needs a type from a profile.');
  }
  if (given.length > longest * MAX_TEXT_PER_BYTE) {
    throw new ValueError(`The text is ${given.length} characters, too long for a value of at most ${longest} bytes.`);
  }
  const typed = splitTyped(given, known);
  if (typed === undefined) return encodeBare(given, known);
  try {
    return encodeAs(parseType(typed.type), typed.text);
  } catch (error) {
    if (!(error instanceof ValueError) || !known || !isText(known) || /^(utf|hex$)/i.test(typed.type)) throw error;
    throw new ValueError(`${error.message} To send it as text, write ${asText(given, known)}.`);
  }
}

function encodeBare(text: string, known: Codec | undefined): EncodedPart {
  if (isBase64(text) && !(known && (isText(known) || reads(known, text)))) return encodeAs(rawBytes, text);
  const prefix = /^\s*([a-z][\w[\]-]*):/i.exec(text)?.[1];
  if (known === undefined) {
    if (prefix !== undefined) parseType(prefix);
    throw noWidth(text.trim());
  }
  try {
    return encodeAs(known, text);
  } catch (error) {
    // Before a plain number, a word and a colon can only be a misspelt type.
    if (prefix !== undefined && isNumeric(known)) parseType(prefix);
    throw error;
  }
}

export function encodeAs(codec: Codec, given: TextTree): EncodedPart {
  const bytes = codec.encode(parseValue(codec, given));
  return { codec, bytes, note: noteOn(codec, given, bytes) };
}

function noWidth(text: string): ValueError {
  const examples = typesFor(text).map((type) => `${type}:${text}`);
  return new ValueError(
    `"${text}" has no type, and a width is never guessed. Write one of ${examples.join(', ')}. ` +
      'Only a whole value can take its type from a profile.',
  );
}

/** Those that can read it, the likeliest first. */
function typesFor(text: string): string[] {
  const able = (names: readonly string[]): string[] => names.filter((name) => reads(parseType(name), text));
  const integers = able([8, 16, 32, 64].map((bits) => `${/^[-−]/.test(text) ? 'i' : 'u'}${bits}`));
  if (integers.length > 0) return able(/^0\d/.test(text) ? ['hex', ...integers] : [...integers, 'hex']);
  const fractions = /\.\d/.test(text) ? able(['f32', 'f64', 'sfloat']) : [];
  return fractions.length > 0 ? fractions : [...able(['hex', 'bool']), 'utf8'];
}
