import type { Words } from './names.ts';

// A profile as a small program in no language. `lower/` works it out, and a translator only prints it. Its names are
// already spelled, and what it calls is in each language's runtime.

export interface Program {
  readonly services: readonly {
    readonly label: string;
    readonly uuid: UuidConstant;
    readonly characteristics: readonly CharacteristicCode[];
  }[];
}

export function valuesIn({ services }: Program): ValueCode[] {
  return services.flatMap(({ characteristics }) => characteristics.flatMap(({ values }) => values));
}

export interface UuidConstant {
  readonly name: string;
  readonly value: string;
}

interface CharacteristicCode {
  readonly comment: string;
  readonly uuid: UuidConstant;
  readonly values: readonly ValueCode[];
}

/** One type of a characteristic, with all that it needs declared before it is used. */
export interface ValueCode {
  readonly label: string;
  readonly declarations: readonly Declaration[];
  /** The last of the declarations. */
  readonly type: TypeDeclaration;
  /** No value has more bytes. */
  readonly longest: number;
  readonly decode: Routine;
  readonly encode: Routine;
}

export interface Routine {
  readonly name: string;
  readonly steps: readonly Step[];
}

/** How a language spells each kind of name. All but a member and a local start with the profile's name. */
export type Spelling = Readonly<
  Record<'type' | 'constant' | 'decoder' | 'encoder' | 'member' | 'local', (words: Words) => string>
> & { readonly reserved: readonly string[] };

export interface IntegerType {
  readonly kind: 'integer';
  readonly bits: number;
  readonly signed: boolean;
}

/** `raw` holds any 64 bits, and `size` an offset or a count. */
export type Builtin =
  | ('bool' | 'f32' | 'f64' | 'medfloat' | 'u128' | 'i128' | 'bytes' | 'utf8' | 'utf16' | 'uuid' | 'datetime')
  | ('raw' | 'size' | 'reader');

export type Type =
  | IntegerType
  | { readonly kind: 'builtin'; readonly name: Builtin }
  /** Text of at most `size` bytes. */
  | { readonly kind: 'shortText'; readonly size: number }
  | { readonly kind: 'array'; readonly element: Type; readonly count: number }
  | TypeDeclaration;

export type TypeDeclaration = { readonly name: string; readonly note?: string } & (
  | { readonly kind: 'alias'; readonly type: Type }
  /** Only one of its `cases` is in use at a time. */
  | { readonly kind: 'record'; readonly members: readonly Member[]; readonly cases: readonly Member[] }
  | { readonly kind: 'list'; readonly element: Type; readonly capacity: Constant }
);

export type Declaration = TypeDeclaration | { readonly kind: 'constants'; readonly constants: readonly Constant[] };

export interface Member {
  readonly name: string;
  readonly type: Type;
  readonly note: string;
}

export interface Constant {
  readonly name: string;
  readonly value: Expression;
}

export type Operator = 'or' | 'and' | '=' | '<>' | '<' | '<=' | '>' | '>=' | '|' | '&' | '+' | '-';

export type Expression =
  /** What is being decoded or encoded. */
  | { readonly kind: 'value' }
  | { readonly kind: 'name'; readonly name: string }
  /** A reader or a writer, for a helper to move on. */
  | { readonly kind: 'cursor'; readonly name: string }
  | { readonly kind: 'member' | 'case'; readonly of: Expression; readonly name: string }
  | { readonly kind: 'element' | 'item'; readonly of: Expression; readonly index: Expression }
  | { readonly kind: 'count' | 'not'; readonly of: Expression }
  | { readonly kind: 'integer'; readonly value: bigint; readonly hexDigits?: number | undefined }
  | { readonly kind: 'bool'; readonly value: boolean }
  | { readonly kind: 'float'; readonly value: number; readonly bits: 32 | 64 }
  | { readonly kind: 'bytes'; readonly value: Uint8Array }
  /** An argument for an error's message, which a language that has none leaves out. */
  | { readonly kind: 'words'; readonly text: string }
  /** From `raw` to an integer type, and back. */
  | { readonly kind: 'narrow' | 'widen'; readonly of: Expression; readonly type: IntegerType }
  | { readonly kind: 'operation'; readonly operator: Operator; readonly operands: readonly Expression[] }
  /** `helper` is in snake case. */
  | { readonly kind: 'call'; readonly helper: string; readonly args: readonly Expression[] };

export interface Arm {
  readonly test: Expression;
  readonly steps: readonly Step[];
}

export type Step =
  | { readonly kind: 'do'; readonly call: Expression; readonly note?: string }
  | { readonly kind: 'let'; readonly name: string; readonly type: Builtin; readonly value: Expression }
  | { readonly kind: 'set' | 'resize'; readonly target: Expression; readonly value: Expression }
  | { readonly kind: 'if'; readonly arms: readonly Arm[]; readonly otherwise: readonly Step[] }
  /** Each arm's test is a constant. */
  | {
      readonly kind: 'switch';
      readonly on: Expression;
      readonly arms: readonly Arm[];
      readonly otherwise: readonly Step[];
    }
  /** Counts `index` up from 0: `for` up to a limit, and `while` as long as a test holds. */
  | {
      readonly kind: 'for' | 'while';
      readonly index: string;
      readonly bound: Expression;
      readonly steps: readonly Step[];
    };
