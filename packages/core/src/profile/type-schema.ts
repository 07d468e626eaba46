import * as z from 'zod';
import { bits, signedBits } from '../codec/bit-fields.ts';
import { bool } from '../codec/bool.ts';
import { SUMS } from '../codec/checksum.ts';
import type { Codec } from '../codec/codec.ts';
import type { Branch } from '../codec/condition.ts';
import { crcNames } from '../codec/crc-catalogue.ts';
import { formatDecimal } from '../codec/decimal.ts';
import type { IntegerCodec, NumberCodec } from '../codec/integer.ts';
import type { Member } from '../codec/planner.ts';
import { holdsValue } from '../codec/traits.ts';
import { ValueError } from '../errors.ts';
import { boolean, checked, parsed, scalar, section, wholeNumber } from '../file/schema.ts';
import { encodeText, withNotes } from '../text/encode.ts';
import { clean, parseDecimal, parseInteger, parseWholeNumber } from '../text/number.ts';
import { namedTypes } from '../text/types.ts';
import { namedType } from './named-type.ts';
import { fromList, fromMap } from './type-builder.ts';

export { checkLabel } from './type-builder.ts';

const named = parsed(namedType).meta({ examples: namedTypes.map(({ codec }) => codec.name) });
const integer = named as z.ZodType<IntegerCodec, string>;
const counter = named as z.ZodType<NumberCodec, string>;
const decimal = parsed((text) => formatDecimal(parseDecimal(text)));
/** These bytes are in every message, so they may not be in doubt. */
const literal = parsed((text) => {
  if (!text.includes(':')) {
    throw new ValueError(
      "These bytes need a type. Give them in the order that they are sent: 'hex:aa 55', 'hex:0d 0a' for CR LF, or 'utf8:OK'.",
    );
  }
  return withNotes(encodeText([text]), (note) => {
    throw new ValueError(note);
  });
});
const flagPaths = z.union([scalar(), z.array(scalar())]);

/** Inside a struct, a type may also hold no value, be computed, or depend on flags. */
const member: z.ZodType<Member> = z.lazy(() =>
  z.union([named, z.array(typeSchema).transform(checked(fromList)), composite.transform(checked(fromMap))]),
);

/** A member that `fits`, or else an error that says `why` not. */
function only<Narrow extends Member>(fits: (given: Member) => boolean, why: string): z.ZodType<Narrow> {
  return member.transform(
    checked((given) => {
      if (!fits(given)) throw new ValueError(why);
      return given as Narrow;
    }),
  );
}

const IN_A_STRUCT = 'Conditions, padding, constants and computed fields belong in a field of a struct.';

/** A type as a file gives it: a name, a list of alternatives, or a composite. */
export const typeSchema: z.ZodType<Codec> = only((given) => 'shape' in given && holdsValue(given), IN_A_STRUCT);
const payload = only<Codec>((given) => 'shape' in given, IN_A_STRUCT);
const branch = only<Branch>((given) => !('of' in given), 'A computed field cannot depend on a flag.');

/** The keys that go with an enum or a number, in bit fields as anywhere else. */
const numberKeys = {
  values: z.record(z.string(), parsed(parseInteger)).describe('The number for each name of an enum.'),
  default: scalar().describe('The name that an enum takes when a struct leaves it out.'),
  exponent: wholeNumber('An exponent', -128, 127).describe('One count is ten to this power.'),
  step: scalar().describe('One count is this much: a decimal, or a fraction such as 1/1024.'),
  offset: decimal.describe('What a count of 0 stands for.'),
  special: z.record(z.string(), parsed(parseInteger)).describe('Counts that go by a name, such as unknown: 0x8000.'),
  unit: scalar(),
  min: decimal.describe('The least that may be written.'),
  max: decimal.describe('The most that may be written.'),
};

/** `3` and `u3` are three bits, and `i3` has a sign. */
function parseBits(text: string): NumberCodec {
  const [, sign = 'u', width = text] = /^([ui])(\d+)$/.exec(clean(text).toLowerCase()) ?? [];
  return (sign === 'i' ? signedBits : bits)(parseWholeNumber(width, 'A width', 1, 48));
}

const someBits = parsed(parseBits);
const bitField: z.ZodType<Codec> = z.union([
  parsed((text): Codec => (clean(text).toLowerCase() === 'bool' ? bool : parseBits(text))),
  section({
    enum: someBits.describe('Named values of this many bits.'),
    scaled: someBits.describe('A decimal quantity held in this many bits.'),
    ...numberKeys,
    type: someBits.describe('A number of this many bits, with a unit, min or max.'),
  })
    .partial()
    .transform(checked((map) => fromMap(map) as Codec)),
]);

const crcNumber = wholeNumber('A parameter of a CRC', 0, 2 ** 32 - 1);
const checksum = z.union([
  scalar().meta({ examples: [...SUMS, ...crcNames()] }),
  section({
    width: wholeNumber('The width of a CRC', 1, 32),
    poly: crcNumber.describe('Not reflected, and without its highest bit.'),
    init: crcNumber.optional(),
    refin: boolean.optional(),
    refout: boolean.optional().describe('Without it, as refin.'),
    xorout: crcNumber.optional(),
  }),
]);

const unionCase = section({
  tag: wholeNumber('A tag', 0, 2 ** 48 - 1),
  type: payload.optional().describe('What follows the tag. Without it, nothing does.'),
});

const composite = section({
  enum: integer.describe('Named values of this integer type.'),
  scaled: integer.describe('A decimal quantity held in this integer type.'),
  ...numberKeys,
  type: typeSchema.describe('A number that has a unit, min or max; or with paddedTo, what is padded.'),
  flags: integer.describe('Named bits of this integer type.'),
  bits: z.record(z.string(), wholeNumber('A bit', 0, 127)).describe('The position of each flag, from 0.'),
  bitFields: integer.describe('Values packed into this integer type.'),
  widths: z
    .record(z.string(), bitField)
    .describe('Each field, lowest first: 3, i5, bool, or an enum or scaled of those.'),
  struct: z.record(z.string(), member).describe('Fields, in the order of their bytes.'),
  array: typeSchema.describe('Elements of this type, which has a fixed size or shows its end.'),
  count: wholeNumber('A count', 1, 512).describe('How many elements. Without it, any number.'),
  oneOf: z.record(z.string(), typeSchema).describe('Named types that differ in length.'),
  union: counter.describe('A tag of this integer type, and then the payload of its case.'),
  cases: z.record(z.string(), unionCase).describe('The tag and the payload for each name.'),
  paddedTo: wholeNumber('A padded size', 1, 512).describe('The type, and then zeros up to this many bytes.'),
  terminated: typeSchema.describe('A value of this type, and then an ending.'),
  by: literal.describe("The ending, such as 'hex:0d 0a'."),
  padding: wholeNumber('Padding', 1, 512).describe('This many bytes that hold no value.'),
  const: literal.describe("Always these bytes, such as 'hex:51 78' or 'u8:1'."),
  lengthOf: scalar().describe('The length in bytes of a field, or of first..last.'),
  plus: wholeNumber('What is added', -65_535, 65_535).describe('Added to the length or the count.'),
  countOf: scalar().describe('How many elements this array field has.'),
  checksumOf: scalar().describe('A checksum over a field, or over first..last.'),
  with: checksum.describe("A checksum's name, or a CRC's parameters."),
  as: counter.describe('The integer type of a length, a count or a checksum.'),
  tagOf: scalar().describe('The tag of this later union field.'),
  when: flagPaths.describe('A flag in an earlier field, such as flags.wide, or several, which must be set.'),
  unless: flagPaths.describe('A flag in an earlier field, or several, which must be clear.'),
  then: branch.describe('The type while the condition holds.'),
  else: branch.describe('The type while it does not. Without it, the field is then absent.'),
}).partial();

export type Composite = z.output<typeof composite>;
