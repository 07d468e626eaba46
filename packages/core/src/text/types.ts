import { array } from '../codec/array.ts';
import { bool } from '../codec/bool.ts';
import { bytes, fixedBytes } from '../codec/bytes.ts';
import { checkCodec, type Codec, wrongType } from '../codec/codec.ts';
import { datetime } from '../codec/datetime.ts';
import { f32, f32be, f64, f64be } from '../codec/float.ts';
import { bigIntCodec, INTEGER_WIDTHS, numberCodec } from '../codec/integer.ts';
import { medfloat16, medfloat16be, medfloat32, medfloat32be } from '../codec/medfloat.ts';
import { fixedUtf8, utf16, utf16be, utf8, utf8z } from '../codec/string.ts';
import { uuid, uuidbe } from '../codec/uuid.ts';
import { ValueError } from '../errors.ts';
import { nearest } from '../suggest.ts';

/** A type that has a name. */
interface NamedType {
  readonly codec: Codec;
  /** What the name means with `be` after it. */
  readonly bigEndian?: Codec;
  /** What the name means with `[N]` after it, where that is not an array. */
  readonly sized?: (size: number) => Codec;
  readonly aliases: readonly string[];
  readonly summary: string;
}

function integerTypes(sign: 'u' | 'i'): NamedType[] {
  return INTEGER_WIDTHS.map((bits) => {
    const make = bits > 48 ? bigIntCodec : numberCodec;
    const stems = sign === 'u' ? ['uint'] : ['int', 'sint', 's'];
    return {
      codec: make(sign, bits, ''),
      bigEndian: make(sign, bits, bits === 8 ? '' : 'be'),
      aliases: stems.map((stem) => `${stem}${bits}`),
      summary: `${sign === 'u' ? 'unsigned' : 'signed'} ${bits}-bit integer`,
    };
  });
}

/** The one table of types, behind the parser, the help, the completions and the panel's picker. */
export const namedTypes: readonly NamedType[] = [
  ...integerTypes('u'),
  ...integerTypes('i'),
  { codec: f32, bigEndian: f32be, aliases: ['float32', 'single'], summary: 'IEEE 754 single' },
  { codec: f64, bigEndian: f64be, aliases: ['float64', 'double'], summary: 'IEEE 754 double' },
  { codec: medfloat16, bigEndian: medfloat16be, aliases: ['sfloat'], summary: 'IEEE 11073 SFLOAT' },
  { codec: medfloat32, bigEndian: medfloat32be, aliases: [], summary: 'IEEE 11073 FLOAT' },
  { codec: bool, aliases: ['boolean'], summary: 'one byte, 0 or 1' },
  { codec: utf8, sized: fixedUtf8, aliases: ['utf8s'], summary: 'text with no terminator' },
  { codec: utf8z, aliases: [], summary: 'text and one NUL' },
  { codec: utf16, bigEndian: utf16be, aliases: ['utf16s'], summary: 'UTF-16 text' },
  { codec: bytes, sized: fixedBytes, aliases: ['hex'], summary: 'bytes in hex, as they are' },
  { codec: uuid, bigEndian: uuidbe, aliases: [], summary: '128-bit UUID' },
  { codec: datetime, aliases: [], summary: 'the 7-byte Date Time' },
];

/** Names that mean different things in different languages, with what each might mean. */
const AMBIGUOUS = new Map([
  ['float', 'f32 (IEEE 754) or medfloat32 (IEEE 11073)'],
  ['int', 'i8, i16, i32 or i64'],
  ['integer', 'i8, i16, i32 or i64'],
  ['uint', 'u8, u16, u32 or u64'],
  ['byte', 'u8 or i8'],
  ['short', 'i16 or u16'],
  ['long', 'i32 or i64'],
  ['word', 'u16 or u32'],
  ['string', 'utf8, utf8z or utf16'],
]);

const bySpelling = new Map(
  namedTypes.flatMap((type) => [type.codec.name, ...type.aliases].map((name) => [name, type])),
);

/** `UINT32_T` and Android's `FORMAT_UINT32` come out as `uint32`, and `UTF-8` as `utf8`. */
function takeApart(text: string): { stem: string; order: string; counts: string[] } {
  const name = text.toLowerCase().replace(/\s+/g, '');
  const brackets = /(\[\d*\]){0,8}$/.exec(name.slice(-80))?.[0] ?? '';
  const spelling = name.slice(0, name.length - brackets.length).replace(/^format_|_t$|(?<=^utf)-/g, '');
  const [, stem = spelling, order = ''] = bySpelling.has(spelling) ? [] : (/^(.+?)[_-]?([bl]e)$/.exec(spelling) ?? []);
  return { stem, order, counts: Array.from(brackets.matchAll(/\[(\d*)\]/g), ([, count = '']) => count) };
}

/** Whether `text` is spelled as a type, even if `parseType` would refuse its count. */
export function isTypeName(text: string): boolean {
  return bySpelling.has(takeApart(text).stem);
}

/** `u32`, `UInt32`, `uint32_t`, `u16be[3]`, `utf8[8]` */
export function parseType(text: string): Codec {
  if (typeof text !== 'string') throw wrongType('parseType', 'the name of a type', text);
  const { stem, order, counts } = takeApart(text);
  const type = bySpelling.get(stem);
  if (type === undefined) throw unknownType(text.trim(), stem, order + counts.map((count) => `[${count}]`).join(''));
  let codec = order === 'be' ? type.bigEndian : type.codec;
  if (codec === undefined) throw new ValueError(`${type.codec.name} has no byte order. Leave out "be".`);
  if (type.sized && counts[0]) codec = type.sized(Number(counts.shift()));
  for (const count of counts) codec = array(codec, { count: count === '' ? undefined : Number(count) });
  return codec;
}

/** A type as plain JavaScript may give it: a codec, or its name. */
export function codecOf<C extends Codec<unknown, never>>(role: string, given: C): C {
  if (typeof given === 'string') return parseType(given) as C;
  checkCodec(role, given);
  return given;
}

/** `suffix` is its byte order and counts, which a suggestion must keep. */
function unknownType(given: string, stem: string, suffix: string): ValueError {
  const choices = AMBIGUOUS.get(given.toLowerCase()) ?? AMBIGUOUS.get(stem);
  if (choices !== undefined) return new ValueError(`The type "${given}" is ambiguous. Use ${choices}.`);
  const [, letters, bits] = /^(u|uint|i|int|s|sint)(\d+)$/.exec(stem) ?? [];
  const gap = (width: number): number => Math.abs(width - Number(bits));
  const width = INTEGER_WIDTHS.reduce((best, next) => (gap(next) <= gap(best) ? next : best));
  const meant = letters ? `${letters.startsWith('u') ? 'u' : 'i'}${width}` : nearest(stem, bySpelling.keys());
  const hint = meant ? `Did you mean ${meant}${suffix}?` : 'Types look like u8, i16, u32be, f32, utf8 and hex.';
  return new ValueError(`There is no type "${given}". ${hint}`);
}
