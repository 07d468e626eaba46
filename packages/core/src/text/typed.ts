import type { Codec } from '../codec/codec.ts';
import { valueShape } from '../codec/shape.ts';
import type { TextTree } from './syntax.ts';
import { isTypeName, parseType } from './types.ts';

export interface Typed {
  readonly type: string;
  readonly text: string;
}

/** Splits `TYPE:TEXT` at its first colon, if what stands before that is a type, and no case of a `known` union. */
export function splitTyped(given: TextTree, known?: Codec): Typed | undefined {
  const [, type, text = ''] = (typeof given === 'string' && /^([^:]{1,100}):(.*)$/s.exec(given)) || [];
  if (type === undefined || !isTypeName(type)) return undefined;
  const shape = known && valueShape(known);
  return shape?.kind === 'choice' && shape.union?.choices.has(type) ? undefined : { type, text };
}

/** Whether its type goes by another name than gattkit's own, as in `S8:1`, which may well be text. */
export function usesAlias(given: TextTree): boolean {
  const typed = splitTyped(given);
  return typed !== undefined && typed.type !== 'hex' && typed.type !== parseType(typed.type).name;
}

/** A spelling of `text` that the text type `known` sends as it stands, though it starts like a type or a comment. */
export function asText(text: string, known: Codec): string {
  if (isTypeName(known.name)) return `${known.name}:${text}`;
  return JSON.stringify(text).replace(/[#:]/, (mark) => (mark === '#' ? '\\u0023' : '\\u003a'));
}
