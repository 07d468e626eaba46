import type { Codec } from '../codec/codec.ts';
import { valueShape } from '../codec/shape.ts';
import { unitOf } from '../codec/traits.ts';
import { ValueError } from '../errors.ts';
import { isBase64 } from './base64.ts';
import { splitCase, splitLabel } from './case.ts';
import { findName, type TextTree } from './syntax.ts';
import { splitTyped } from './typed.ts';
import { parseType } from './types.ts';

/** A shell splits `op=1 argument=7` and `hex:de ad` into words, which are still one value. */
export function joinWords(words: readonly TextTree[], known: Codec | undefined): TextTree[] {
  const values: TextTree[] = [];
  for (const word of words) {
    const last = values.at(-1);
    const joined = typeof last === 'string' && typeof word === 'string' ? join(last, word, known) : undefined;
    if (joined !== undefined) values.pop();
    values.push(joined ?? word);
  }
  return values;
}

/** `undefined` if `word` starts a value of its own. */
function join(start: string, word: string, known: Codec | undefined): string | undefined {
  if (splitTyped(word)) return undefined;
  const typed = splitTyped(start, known);
  const codec = typed ? parseType(typed.type) : known;
  if (codec === undefined) return undefined;
  const { kind } = valueShape(codec);
  return isBase64(word) && (kind === 'bytes' || (typed && kind !== 'string')) ? undefined : joinAs(codec, start, word);
}

function joinAs(codec: Codec, start: string, word: string): string | undefined {
  const shape = valueShape(codec);
  if (unitOf(codec) === word) return `${start} ${word}`;
  switch (shape.kind) {
    case 'choice': {
      if (/^\s*\{/.test(start)) return undefined;
      const [label, rest] = splitLabel(start);
      const payload = shape.union ? splitCase(shape.union, start).codec : continued(shape.choices, label, word);
      const joined = payload && (rest ? joinAs(payload, rest, word) : word);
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

/** The type of a one-of's choice, unless `word` is the next choice, as in `short:1 long:2` or `short:1 {long: 2}`. */
function continued(choices: ReadonlyMap<string, Codec>, label: string, word: string): Codec | undefined {
  const find = (name = ''): Codec | undefined => choices.get(findName(name, [...choices.keys()]) ?? '');
  const [, inBraces, beforeColon] = /^\s*(?:\{[\s"'.]*([^\s"':=]+)|([^\s:]+)\s*:)/.exec(word) ?? [];
  return find(inBraces ?? beforeColon) ? undefined : find(label);
}
