import { formatHex } from '../bytes/hex.ts';
import type { Codec } from '../codec/codec.ts';
import { compareDecimals, tryParseDecimal } from '../codec/decimal.ts';
import { chosen, leavesOf } from '../codec/parts.ts';
import { valueShape } from '../codec/shape.ts';
import { fieldNames, isText } from '../codec/traits.ts';
import { withoutUnit } from './amount.ts';
import { tryParseBase64 } from './base64.ts';
import { formatAmount } from './format.ts';
import { parseReal } from './number.ts';
import { parseValue } from './parse.ts';
import { printableJson } from './printable.ts';
import type { TextTree } from './syntax.ts';
import { asText, splitTyped } from './typed.ts';
import { parseType } from './types.ts';

// A note says that the bytes may not be what was meant, and how to spell each meaning so that it draws none.

const ESCAPE = /\\([rnt0]|x[0-7][\da-fA-F]|u[\da-fA-F]{4})/g;
const CONTROLS: Readonly<Record<string, string>> = { r: '\r', n: '\n', t: '\t', 0: '\0' };

/** On `bytes`, which were encoded from `given` as `codec`. */
export function noteOn(codec: Codec, given: TextTree, bytes: Uint8Array): string | undefined {
  const texts = textsIn(given);
  if (!texts.some((text) => /[\\=]/.test(text)))
    return typeof given === 'string' ? roundingNote(codec, given, bytes) : undefined;
  const value = parseValue(codec, given);
  const strings = leavesOf(codec, value).flatMap((leaf) => (isText(leaf.codec) ? [leaf.value as string] : []));
  const notes = strings.map(
    (string) => backslashNote(string, texts) ?? fieldNote(string, given, fieldsOf(codec, value)),
  );
  return notes.find(Boolean);
}

/** On a value whose start could be a type or the start of a text, where the `known` type is text. */
export function prefixNote(given: TextTree, known: Codec | undefined): string | undefined {
  if (typeof given !== 'string' || !known || !isText(known)) return undefined;
  const asItStands = `To send this text, write ${asText(given, known)}.`;
  const typed = splitTyped(given);
  if (typed) {
    const codec = parseType(typed.type);
    if (typed.type === 'hex' || isText(codec)) return undefined;
    return `${given} is sent as ${codec.name}, where text is expected. ${asItStands} For its bytes, write ${hexOf(codec.encode(parseValue(codec, typed.text)))}.`;
  }
  const bytes = tryParseBase64(given);
  return bytes && `${given} is sent as text. For its bytes, write ${hexOf(bytes)}. ${asItStands}`;
}

function hexOf(bytes: Uint8Array): string {
  return `hex:${formatHex(bytes).replaceAll(' ', '')}`;
}

function textsIn(tree: TextTree): string[] {
  return typeof tree === 'string' ? [tree] : Object.values<TextTree>(tree).flatMap(textsIn);
}

function roundingNote(codec: Codec, text: string, bytes: Uint8Array): string | undefined {
  const shape = valueShape(codec);
  if (shape.kind !== 'float' && shape.kind !== 'medfloat') return undefined;
  const held = formatAmount(codec, codec.decode(bytes));
  const heldExactly = tryParseDecimal(held);
  const wanted = heldExactly && parseReal(withoutUnit(shape, text));
  if (!heldExactly || typeof wanted !== 'object' || compareDecimals(wanted, heldExactly) === 0) return undefined;
  return `${codec.name} holds ${text.trim()} as ${held}, its nearest value.`;
}

/** Backslashes that were doubled to get through quotes are meant, and so are those in a JSON document. */
function backslashNote(string: string, texts: readonly string[]): string | undefined {
  const meant = string.replace(
    ESCAPE,
    (_, code: string) => CONTROLS[code] ?? String.fromCharCode(parseInt(code.slice(1), 16)),
  );
  if (meant === string || /^\s*[[{]+\s*".*[\]}]\s*$/s.test(string)) return undefined;
  const doubled = JSON.stringify(string).slice(1, -1);
  if (texts.some((text) => text.includes(doubled))) return undefined;
  const [control, plain] = [meant, string].map((text) => printableJson(text).replaceAll("'", '\\u0027'));
  return `The backslashes are sent as they stand. For control characters, write ${control} (in a shell, '${control}'). To keep them, write ${plain}.`;
}

function fieldsOf(codec: Codec, value: unknown): string[] {
  const shape = valueShape(codec);
  if (shape.kind === 'record') return fieldNames(shape.fields);
  const part = shape.kind === 'choice' && chosen(shape.choices, value);
  return part ? fieldsOf(part.codec, part.value) : [];
}

function fieldNote(string: string, given: TextTree, names: readonly string[]): string | undefined {
  const name = names.find((each) => string.includes(` ${each}=`));
  if (name === undefined || typeof given !== 'string') return undefined;
  if ([JSON.stringify(string), `'${string}'`].some((quoted) => given.includes(quoted))) return undefined;
  return `"${string}" is sent as one text. If ${name} is a field, put a comma before it. If not, put the text in quotes.`;
}
