/** A file as a parser gives it. `start` is an offset into the text, on the line where the node begins. */
export type Node = Scalar | List | Mapping | Alias;

interface Anchored {
  readonly start: number;
  readonly anchor: string | undefined;
}

export interface Scalar extends Anchored {
  readonly kind: 'scalar';
  readonly text: string;
  /** Where it ends, if it is neither in quotes nor a block. */
  readonly plainEnd: number | undefined;
  readonly tag: string | undefined;
}

export interface List extends Anchored {
  readonly kind: 'list';
  readonly items: readonly Node[];
}

export interface Mapping extends Anchored {
  readonly kind: 'map';
  readonly pairs: readonly Pair[];
}

export interface Pair {
  readonly key: Node;
  /** There is none in `{ key }`. */
  readonly value: Node | undefined;
}

export interface Alias {
  readonly kind: 'alias';
  readonly start: number;
  readonly name: string;
}

/** Refuses the file, for what stands at this offset. */
export type Fail = (reason: string, offset: number) => never;
