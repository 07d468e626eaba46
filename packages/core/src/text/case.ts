import { bytes } from '../codec/bytes.ts';
import type { Codec } from '../codec/codec.ts';
import { unknownName } from '../codec/enum.ts';
import { unknownField } from '../codec/record.ts';
import { type UnionShape } from '../codec/shape.ts';
import { isText } from '../codec/traits.ts';
import { ValueError } from '../errors.ts';
import { clean, parseWholeNumber } from './number.ts';
import { findName, formatString, isList, splitRecord, type TextTree, unquote } from './syntax.ts';

/** A union's value, with its case found and its payload still as text. */
interface GivenCase {
  readonly type: string | number;
  readonly codec: Codec;
  /** `undefined` if only the case was named. */
  readonly payload: TextTree | undefined;
}

/** `stop`, `power:{watts: 200}`, `power watts=200`, `0x09:01 02`, `{power: …}` or `{type: power, value: …}`. */
export function splitCase(union: UnionShape, given: TextTree): GivenCase {
  const isLine = typeof given === 'string' && !/^\s*\{/.test(given);
  const [label, payload] = isLine ? splitLabel(given) : fromMap(union, given);
  const type = typeOf(union, clean(unquote(label)), payload !== undefined);
  const codec = union.choices.get(String(type)) ?? bytes;
  if (typeof given !== 'string' || typeof payload !== 'string') return { type, codec, payload };
  // Inside a line of text, a payload may be in quotes, and a string in quotes is final.
  if (isText(codec)) return { type, codec, payload: formatString(unquote(payload)) };
  return { type, codec, payload: unquote(payload.trim()) };
}

/** The first word, and what follows its colon or its space. */
export function splitLabel(text: string): [label: string, rest: string | undefined] {
  const [, label = '', afterColon, afterSpace] = /^\s*([^\s:]*)(?:\s*:(.*)|\s+(\S.*))?/s.exec(text) ?? [];
  return [label, afterColon ?? afterSpace];
}

function fromMap({ choices }: UnionShape, given: TextTree): [string, TextTree | undefined] {
  const members = typeof given === 'string' ? [...splitRecord(given)] : isList(given) ? [] : Object.entries(given);
  const { type, value, ...others }: Readonly<Record<string, TextTree | undefined>> = Object.fromEntries(members);
  if (typeof type === 'string') {
    const [stray] = Object.keys(others);
    if (stray !== undefined) throw unknownField(stray, ['type', 'value']);
    return [type, value];
  }
  const [only, another] = members;
  if (only && !another) return only;
  throw new ValueError(`This names no single case. Give one of ${[...choices.keys()].join(', ')}.`);
}

/** A bare number is more likely a payload that lacks its case than a tag, so a tag needs its bytes, even if none. */
function typeOf({ tag, choices }: UnionShape, label: string, hasPayload: boolean): string | number {
  const names = [...choices.keys()];
  const name = findName(label, names);
  if (name !== undefined) return name;
  if (hasPayload && /^\d/.test(label)) return parseWholeNumber(label, 'A tag', 0, 256 ** (tag.size ?? 0) - 1);
  throw unknownName(label, names);
}
