import type { Codec } from './codec.ts';
import type { Decimal } from './decimal.ts';
import type { NumberCodec } from './integer.ts';
import type { Field, StructPlan } from './plan.ts';

export type { Field };

/** A codec's bytes, described as data. Only code about layout reads it; all else asks for the `ValueShape`. */
export type Shape = SimpleShape | LayoutShape;

/** One value with no parts. */
export type SimpleShape =
  | NumberShape
  | { readonly kind: 'bool' }
  | EnumShape
  | FlagsShape
  /** A string of variable length takes `least` bytes or more, in steps of `step`. */
  | { readonly kind: 'string'; readonly least: number; readonly step: number }
  | { readonly kind: 'bytes' }
  | { readonly kind: 'uuid' }
  | { readonly kind: 'datetime' };

/** A way to arrange other types, or bytes that hold no value. */
export type LayoutShape =
  | ({ readonly kind: 'struct' } & StructPlan)
  | { readonly kind: 'bitFields'; readonly fields: readonly BitField[]; readonly base: Codec }
  | { readonly kind: 'array'; readonly element: Codec; readonly count: number | undefined }
  | { readonly kind: 'oneOf'; readonly choices: ReadonlyMap<string, Codec> }
  | UnionShape
  | { readonly kind: 'paddedTo'; readonly type: Codec }
  | TerminatedShape
  | { readonly kind: 'padding' }
  | { readonly kind: 'const'; readonly bytes: Uint8Array }
  /** A struct's field that has a `rule`. */
  | { readonly kind: 'computed' };

/** What a value looks like, however its bytes are arranged. Text, JSON, matchers and forms know only these. */
type ValueShape =
  | SimpleShape
  /** An object. The fields of a `packed` one share their bytes. */
  | { readonly kind: 'record'; readonly fields: readonly Field[]; readonly packed: boolean }
  | { readonly kind: 'list'; readonly element: Codec; readonly count: number | undefined }
  /** A `Choice`. That of a `union` may also be a tag that has no name. */
  | { readonly kind: 'choice'; readonly choices: ReadonlyMap<string, Codec>; readonly union?: UnionShape }
  /** Nobody gives it, and a record leaves it out. */
  | { readonly kind: 'none' };

export function valueShape({ shape }: Codec): ValueShape {
  switch (shape.kind) {
    case 'struct':
      return shape.bare ? valueShape(shape.bare.codec) : { kind: 'record', fields: shape.fields, packed: false };
    case 'bitFields':
      return { kind: 'record', fields: shape.fields, packed: true };
    case 'array':
      return { kind: 'list', element: shape.element, count: shape.count };
    case 'oneOf':
      return { kind: 'choice', choices: shape.choices };
    case 'union':
      return { kind: 'choice', choices: shape.choices, union: shape };
    case 'paddedTo':
    case 'terminated':
      return valueShape(shape.type);
    case 'padding':
    case 'const':
    case 'computed':
      return { kind: 'none' };
    default:
      return shape;
  }
}

export type NumberShape =
  | IntegerShape
  | (Measure & { readonly kind: 'float'; readonly bits: 32 | 64 })
  | (Measure & { readonly kind: 'medfloat'; readonly bits: 16 | 32 })
  | ScaledShape;

/** What any number may have. */
export interface Measure {
  readonly unit?: string | undefined;
  /** What may be encoded, with both ends included. Decoding pays them no heed. */
  readonly limits?: { readonly min: Decimal | undefined; readonly max: Decimal | undefined } | undefined;
}

export interface IntegerShape extends Measure {
  readonly kind: 'integer';
  readonly bits: number;
  readonly min: bigint;
  readonly max: bigint;
}

/** A count of `base` stands for count × `step` ÷ `divisor` + `offset`. */
export interface Line {
  readonly step: Decimal;
  /** 1, unless the step is a fraction that no decimal can state. */
  readonly divisor: bigint;
  readonly offset: Decimal;
}

export interface ScaledShape extends Measure, Line {
  readonly kind: 'scaled';
  /** Counts that stand for a name instead. */
  readonly special: ReadonlyMap<string, bigint>;
  /** Counts that have a name in text, and are numbers to a program. */
  readonly labels?: ReadonlyMap<string, { readonly count: bigint; readonly value: number }>;
  readonly min: Decimal;
  readonly max: Decimal;
  readonly base: Codec;
}

export interface EnumShape {
  readonly kind: 'enum';
  readonly values: ReadonlyMap<string, bigint>;
  readonly default: string | undefined;
  readonly base: Codec;
}

export interface FlagsShape {
  readonly kind: 'flags';
  /** A name for every bit, lowest first. One that the definition leaves out is called `bit7`. */
  readonly names: readonly string[];
  readonly base: Codec;
}

export interface BitField extends Field {
  /** The position of its lowest bit. */
  readonly shift: number;
  readonly width: number;
  readonly signed: boolean;
}

export interface UnionShape {
  readonly kind: 'union';
  readonly tag: NumberCodec;
  readonly tags: ReadonlyMap<string, number>;
  /** The payload of each case. Where there is none, it is padding of size 0. */
  readonly choices: ReadonlyMap<string, Codec>;
}

export interface TerminatedShape {
  readonly kind: 'terminated';
  readonly type: Codec;
  readonly ending: Uint8Array;
  /** An ending counts only at a multiple of this offset. */
  readonly stride: number;
}
