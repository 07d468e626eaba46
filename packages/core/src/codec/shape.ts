import type { Codec } from './codec.ts';
import type { Decimal } from './decimal.ts';

/** A codec's bytes, described as data. Only code about layout reads it; all else asks for the `ValueShape`. */
export type Shape = SimpleShape | LayoutShape;

/** One value with no parts. */
export type SimpleShape =
  | IntegerShape
  | { readonly kind: 'float'; readonly bits: 32 | 64 }
  | { readonly kind: 'medfloat'; readonly bits: 16 | 32 }
  | ScaledShape
  | { readonly kind: 'bool' }
  | EnumShape
  | FlagsShape
  /** A string of variable length takes `least` bytes or more, in steps of `step`. */
  | { readonly kind: 'string'; readonly least: number; readonly step: number }
  | { readonly kind: 'bytes' }
  | { readonly kind: 'uuid' }
  | { readonly kind: 'datetime' };

/** A way to arrange other types, or bytes that hold no value. Each kind is also its key in a profile. */
export type LayoutShape =
  | { readonly kind: 'struct'; readonly fields: readonly Field[] }
  | { readonly kind: 'bitFields'; readonly fields: readonly Field[]; readonly base: Codec }
  | { readonly kind: 'array'; readonly element: Codec; readonly count: number | undefined }
  | { readonly kind: 'oneOf'; readonly choices: ReadonlyMap<string, Codec> }
  | { readonly kind: 'padding' };

/** What a value looks like, however its bytes are arranged. Text, JSON, matchers and forms know only these. */
export type ValueShape =
  | SimpleShape
  /** An object. The fields of a `packed` one share their bytes. */
  | { readonly kind: 'record'; readonly fields: readonly Field[]; readonly packed: boolean }
  | { readonly kind: 'list'; readonly element: Codec; readonly count: number | undefined }
  /** A `Choice`. */
  | { readonly kind: 'choice'; readonly choices: ReadonlyMap<string, Codec> }
  /** Nobody gives it, and a record leaves it out. */
  | { readonly kind: 'none' };

export function valueShape({ shape }: Codec): ValueShape {
  switch (shape.kind) {
    case 'struct':
      return { kind: 'record', fields: shape.fields, packed: false };
    case 'bitFields':
      return { kind: 'record', fields: shape.fields, packed: true };
    case 'array':
      return { kind: 'list', element: shape.element, count: shape.count };
    case 'oneOf':
      return { kind: 'choice', choices: shape.choices };
    case 'padding':
      return { kind: 'none' };
    default:
      return shape;
  }
}

export interface IntegerShape {
  readonly kind: 'integer';
  readonly bits: number;
  readonly min: bigint;
  readonly max: bigint;
}

export interface ScaledShape {
  readonly kind: 'scaled';
  readonly step: Decimal;
  readonly min: Decimal;
  readonly max: Decimal;
  readonly unit: string | undefined;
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

/** A member of a struct or of bit fields. */
export interface Field {
  readonly name: string;
  /** The field's type; with a `condition`, its type while that holds. */
  readonly codec: Codec;
  readonly condition?: Condition;
  /** Its type while the condition does not hold. Without one, the field is then absent. */
  readonly otherwise?: Codec | undefined;
}

export interface Condition {
  /** `flags.wide`, or the name of a bool field. */
  readonly path: string;
  holds(siblings: Readonly<Record<string, unknown>>): boolean;
}
