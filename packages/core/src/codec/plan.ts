import type { Checksum } from './checksum.ts';
import type { Codec } from './codec.ts';
import type { NumberCodec } from './integer.ts';

// A struct as plain data. `planner.ts` works it out once, and whatever reads or writes a struct only follows it.
// A number that stands for a field is its index in `fields`.

export interface StructPlan {
  /** In the order of their bytes. */
  readonly fields: readonly PlannedField[];
  /** The fields that have a `rule`, each after all those whose bytes it reads. */
  readonly fillOrder: readonly number[];
  /** The union that is the only field with a value. The struct then has that value, and not an object around it. */
  readonly bare: PlannedField | undefined;
}

/** A member of a struct or of bit fields. */
export interface Field {
  readonly name: string;
  /** The field's type; with a `condition`, the first that it can have. */
  readonly codec: Codec;
  readonly condition?: Condition | undefined;
}

export interface PlannedField extends Field {
  /** In bytes, if that is the same in every value. */
  readonly size: number | undefined;
  readonly end: End;
  /** How many bytes follow it in the struct, if that is the same in every value. */
  readonly tail: number | undefined;
  /** What fills it in, if it is computed from other fields. */
  readonly rule?: Rule | undefined;
  /** For a union, the earlier field that holds its tag. This field is then the payload alone. */
  readonly tagField?: number | undefined;
}

/** How a reader finds where a field ends. One that varies in size takes the first of these that it can. */
export type End =
  /** An earlier length covers it, and `after` more bytes. */
  | { readonly by: 'length'; readonly field: number; readonly after: number }
  /** An earlier field counts its elements. */
  | { readonly by: 'count'; readonly field: number }
  /** Its type has one size, or shows its own end. */
  | { readonly by: 'itself' }
  /** It takes all but its `tail`. */
  | { readonly by: 'rest' };

/** What a computed field tells of the fields that it covers. */
export type Computation =
  | { readonly kind: 'lengthOf'; readonly as: NumberCodec; readonly plus: number }
  | { readonly kind: 'countOf'; readonly as: NumberCodec; readonly plus: number }
  | { readonly kind: 'checksumOf'; readonly as: NumberCodec; readonly with: Checksum }
  | { readonly kind: 'tagOf'; readonly as: NumberCodec };

/** A computation over the fields from `first` to `last`, both included, which its author called `of`. */
export type Rule = Computation & { readonly of: string; readonly first: number; readonly last: number };

/** Chooses a field's type by earlier flags. Without an `otherwise`, the field is absent while it does not hold. */
export interface Condition {
  readonly flags: readonly Flag[];
  /** Whether it holds while all of them are set, or while all are clear. */
  readonly set: boolean;
  readonly then: Codec | Condition;
  readonly otherwise: Codec | Condition | undefined;
}

export interface Flag {
  /** `flags.wide`, or the name of a bool field. */
  readonly path: string;
  readonly field: string;
  /** The flag or the bit field in it, unless it is a bool. A bit field is set unless it is 0. */
  readonly member: string | undefined;
}
