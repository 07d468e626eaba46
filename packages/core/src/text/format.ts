import { formatHex } from '../bytes/hex.ts';
import type { Codec } from '../codec/codec.ts';
import { decimalOf, formatDecimal } from '../codec/decimal.ts';
import { specialName } from '../codec/label.ts';
import { type Choice, chosen, membersOf } from '../codec/parts.ts';
import { valueShape } from '../codec/shape.ts';
import { holdsValue, isUnion, unitOf } from '../codec/traits.ts';
import { formatFloatingPoint } from './number.ts';
import { printableJson } from './printable.ts';
import { formatString } from './syntax.ts';
import { codecOf } from './types.ts';

export type Json = string | number | boolean | null | readonly Json[] | { readonly [key: string]: Json };

/** A decoded value on one line, in the form that `parseValue` reads back. */
export function formatValue(codec: Codec, value: unknown): string {
  codec = codecOf('formatValue', codec);
  const [text, unit] = [formatAmount(codec, value), unitOf(codec)];
  // NaN and special values are no amount of anything.
  return unit && /^-?\d/.test(text) ? `${text} ${unit}` : text;
}

/** `formatValue` without the unit. */
export function formatAmount(codec: Codec, value: unknown): string {
  const shape = valueShape(codec);
  switch (shape.kind) {
    case 'float':
      return formatFloatingPoint(value as number, shape.bits);
    case 'string':
      return formatString(value as string);
    case 'bytes':
      return formatHex(value as Uint8Array);
    case 'enum':
      // A number with no name must not read back as a name that happens to be made of its digits.
      return typeof value !== 'string' && shape.values.has(String(value)) ? `${String(value)}e0` : String(value);
    case 'flags':
      return (value as string[]).join('|') || 'none';
    case 'scaled':
      return specialName(codec, value) ?? (typeof value === 'number' ? formatDecimal(decimalOf(value)) : String(value));
    case 'list': {
      const items = (value as unknown[]).map((item) => formatPart(shape.element, item)).join(', ');
      // Without them, the brackets of a lone composite element would be taken for the list's own.
      return /^[[{(]/.test(items) ? `[${items}]` : items;
    }
    case 'record': {
      const members = membersOf(shape.fields, value).map(
        (part) => `${part.name}: ${formatPart(part.codec, part.value)}`,
      );
      return `{${members.join(', ')}}`;
    }
    case 'choice': {
      const part = chosen(shape.choices, value);
      if (!holdsValue(part.codec)) return part.name;
      return `${part.name}:${(shape.union ? formatPart : formatValue)(part.codec, part.value)}`;
    }
    default:
      return String(value);
  }
}

/** Inside a composite, a list has brackets, and text that could be mistaken for syntax has quotes. */
function formatPart(codec: Codec, value: unknown): string {
  const { kind } = valueShape(codec);
  if (kind === 'string') return printableJson(value);
  const text = formatValue(codec, value);
  if (kind === 'list') return text.startsWith('[') ? text : `[${text}]`;
  if (kind === 'record' || isUnion(codec)) return text;
  return /^$|^\s|\s$|[,"'{}[\]();]/.test(text) ? printableJson(text) : text;
}

/** A decoded value for `--json`. What JSON cannot hold exactly is text: wide integers, NaN, infinities and bytes. */
export function valueToJson(codec: Codec, value: unknown): Json {
  const shape = valueShape(codec);
  switch (shape.kind) {
    case 'float':
    case 'medfloat':
      return Number.isFinite(value) && !Object.is(value, -0)
        ? Number(formatAmount(codec, value))
        : formatAmount(codec, value);
    case 'bytes':
      return formatHex(value as Uint8Array);
    case 'enum':
      return typeof value === 'number' && !shape.values.has(String(value)) ? value : formatValue(codec, value);
    case 'scaled':
      return (shape.base.size ?? 0) > 6 ? String(value) : (value as Json);
    case 'list':
      return (value as unknown[]).map((item) => valueToJson(shape.element, item));
    case 'record':
      return Object.fromEntries(
        membersOf(shape.fields, value).map((part) => [part.name, valueToJson(part.codec, part.value)]),
      );
    case 'choice': {
      const part = chosen(shape.choices, value);
      if (!shape.union) return { [part.name]: valueToJson(part.codec, part.value) };
      const { type } = value as Choice;
      return holdsValue(part.codec) ? { type, value: valueToJson(part.codec, part.value) } : { type };
    }
    default:
      return typeof value === 'bigint' ? String(value) : (value as Json);
  }
}

/** A record's fields, each with its text, for showing them apart. There are none for any other value. */
export function formatFields(codec: Codec, value: unknown): { name: string; text: string }[] {
  const shape = valueShape(codec);
  const members = shape.kind === 'record' ? membersOf(shape.fields, value) : [];
  return members.map((member) => ({ name: member.name, text: formatValue(member.codec, member.value) }));
}
