import { formatHex } from '../../bytes/hex.ts';
import type { Codec } from '../../codec/codec.ts';
import { chosen, membersOf, type Part } from '../../codec/parts.ts';
import { valueShape } from '../../codec/shape.ts';
import { isNumeric, isText, unitOf } from '../../codec/traits.ts';
import { ValueError } from '../../errors.ts';
import { hasType } from '../../text/encode.ts';
import { formatAmount, formatValue } from '../../text/format.ts';
import { isEscaped, type TextTree, unquote } from '../../text/syntax.ts';
import type { Reference } from './reference.ts';

/** What `vars` declares or a program prints. It has no type until it is used. */
export interface Written {
  readonly tree: TextTree;
  /** Whether `u8:1` is a typed value even for a characteristic of text. */
  readonly typed?: boolean;
  /** Whether quotes and backslashes are plain characters. */
  readonly verbatim?: boolean;
}

/** What a device sent, or a part of that. */
export interface Received extends Part {
  /** As they came. A part is encoded when its bytes are wanted. */
  readonly bytes?: Uint8Array;
  readonly packed?: boolean;
}

export type Variable = Written | Received;

/** The field or the item that a reference names. */
export function partOf(variable: Variable, { text, path }: Reference): Variable {
  return path.reduce((whole, key) => {
    const parts = partsOf(whole);
    const part = parts.get(key);
    if (part) return part;
    const others = parts.size === 0 ? 'It has no parts' : `It has ${[...parts.keys()].slice(0, 20).join(', ')}`;
    throw new ValueError(`${text}: the value has no "${key}". ${others}.`);
  }, variable);
}

function partsOf(variable: Variable): Map<string, Variable> {
  if ('tree' in variable) {
    const { tree } = variable;
    return new Map(typeof tree === 'string' ? [] : Object.entries(tree).map(([key, each]) => [key, { tree: each }]));
  }
  const shape = valueShape(variable.codec);
  switch (shape.kind) {
    case 'record':
      return new Map(
        membersOf(shape.fields, variable.value).map((part) => [part.name, { ...part, packed: shape.packed }]),
      );
    case 'list':
      return new Map(
        (variable.value as unknown[]).map((value, index) => [String(index), { codec: shape.element, value }]),
      );
    case 'choice': {
      const part = chosen(shape.choices, variable.value);
      return new Map<string, Variable>([[part.name, part], ...partsOf(part)]);
    }
    default:
      return new Map();
  }
}

export function holdsBytes(codec: Codec): boolean {
  return valueShape(codec).kind === 'bytes';
}

/** As part of a longer text, or as a program's argument: no quotes, no unit and no spaces between bytes. */
export function plainText(variable: Variable): string {
  if ('tree' in variable) {
    const { tree, verbatim } = variable;
    if (typeof tree !== 'string') throw new ValueError('A list or a map cannot be part of a text.');
    return !verbatim && isEscaped(tree) ? unquote(tree) : tree;
  }
  const { codec, value } = unwrapped(variable);
  if (isText(codec)) return value as string;
  return holdsBytes(codec) ? formatHex(value as Uint8Array).replaceAll(' ', '') : formatAmount(codec, value);
}

/** Text that a string type reads back as exactly `text`, and that nothing takes for `TYPE:TEXT`. */
export function literal(text: string): string {
  const quoted = JSON.stringify(text);
  if (isEscaped(quoted)) return quoted;
  // Quotes count only with an escape between them.
  const first = text.charCodeAt(0).toString(16).padStart(4, '0');
  return text && `"\\u${first}${text.slice(1)}"`;
}

/** What `target` reads as the same value. Bytes stay the same bytes, in either direction. */
export function textFor(target: Codec, variable: Variable): TextTree {
  if ('tree' in variable) return isText(target) ? literal(plainText(variable)) : variable.tree;
  if (holdsBytes(target)) return formatHex(bytesOf(variable));
  if (holdsBytes(variable.codec) && !isText(target)) return formatValue(target, target.decode(bytesOf(variable)));
  if (isText(target)) return literal(plainText(variable));

  const wanted = valueShape(target);
  const { codec, value } = unwrapped(variable);
  if (wanted.kind === 'choice') {
    if (valueShape(variable.codec).kind === 'choice') return formatValue(variable.codec, variable.value);
    if (!wanted.union && wanted.choices.has(codec.name)) return { [codec.name]: formatValue(codec, value) };
  }
  const given = valueShape(codec);
  if (isNumeric(target) && (given.kind === 'enum' || given.kind === 'flags')) {
    return String(given.base.decode(codec.encode(value)));
  }
  if (isNumeric(target) && given.kind === 'bool') return value ? '1' : '0';
  // With its unit, so that a type in another unit refuses it.
  const text = unitOf(target) ? formatValue(codec, value) : formatAmount(codec, value);
  if (hasType(text)) throw new ValueError(`The device's "${text}" is text, and no value of ${target.name}.`);
  return text;
}

export function bytesOf({ codec, value, bytes, packed }: Received): Uint8Array {
  if (holdsBytes(codec)) return value as Uint8Array;
  if (!packed) return bytes ?? codec.encode(value);
  throw new ValueError('A bit field has no bytes of its own. Give it a type, such as "u8:${…}".');
}

/** The 7 of `u32:7`. A union stays whole, as its case is part of its meaning. */
function unwrapped(part: Part): Part {
  const shape = valueShape(part.codec);
  return shape.kind === 'choice' && !shape.union ? chosen(shape.choices, part.value) : part;
}
