import type { Codec } from '../codec/codec.ts';
import { utf8 } from '../codec/string.ts';
import { isText } from '../codec/traits.ts';
import { isBase64 } from './base64.ts';
import { splitOutsideBrackets } from './syntax.ts';
import { asText, splitTyped } from './typed.ts';
import { parseType } from './types.ts';

/** A number or a colour. */
const LIKE_DATA = /^#(\d|[\da-f]{6}\b)/i;

/**
 * The values on one line of a script or a prompt. Each `TYPE:` starts a new value and ` #` a comment, except after a
 * string type, whose text runs to the end of the line.
 */
export function splitLine(line: string, known?: Codec): string[] {
  return readLine(line, known).values;
}

/** Says so if the line's comment may have been meant to be sent. */
export function commentNote(line: string, known?: Codec): string | undefined {
  const { values, comment } = readLine(line, known);
  const text = values.length === 0 && known && isText(known) ? known : undefined;
  if (!LIKE_DATA.test(comment) && !(text && /^#[^\s#]/.test(comment))) return undefined;
  const advice = values.length === 0 ? `write ${asText(comment, text ?? utf8)}` : 'put the text in double quotes';
  return `${comment} is taken for a comment. To send it, ${advice}. For a comment, put a space after the #.`;
}

function readLine(line: string, known: Codec | undefined): { values: string[]; comment: string } {
  const values: string[] = [];
  let start = 0;
  let valueStart = 0;
  for (const word of splitOutsideBrackets(line, /\s/)) {
    if (/^#(?!\$)/.test(word)) return { values, comment: line.slice(start) };
    const typed = splitTyped(word);
    const followsTyped = isBase64(word) && splitTyped(values.at(-1) ?? '') !== undefined;
    if (typed || followsTyped || (values.length === 0 && word !== '')) {
      const codec = typed ? parseType(typed.type) : known;
      if (codec && isText(codec)) return { values: [...values, line.slice(start)], comment: '' };
      values.push(word);
      valueStart = start;
    } else if (word !== '') {
      values[values.length - 1] = line.slice(valueStart, start + word.length);
    }
    start += word.length + 1;
  }
  return { values, comment: '' };
}
