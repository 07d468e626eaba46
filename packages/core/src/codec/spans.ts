import type { FieldPath } from '../errors.ts';
import type { Codec } from './codec.ts';
import { chosen, type Part, presentFields } from './parts.ts';
import type { SimpleShape } from './shape.ts';

/** A run of a value's bytes, and the field that it belongs to. */
export interface Span extends Part {
  readonly path: FieldPath;
  readonly offset: number;
  readonly size: number;
}

/** Where each field lies in the bytes of a value. The spans follow each other and cover all of them. */
export function spansOf(codec: Codec, value: unknown): Span[] {
  const spans: Span[] = [];
  let offset = 0;
  function visit(part: Part, path: FieldPath): void {
    const pieces = piecesOf(part);
    if (pieces) return pieces.forEach(({ name, ...piece }) => visit(piece, name ? [...path, name] : path));
    const size = part.codec.size ?? part.codec.encode(part.value).length;
    spans.push({ ...part, path, offset, size });
    offset += size;
  }
  visit({ codec, value }, []);
  return spans;
}

/** What lies end to end in a part's bytes, or `undefined` if they are one run. A piece with no name has its path. */
function piecesOf({ codec: { shape }, value }: Part): (Part & { readonly name?: string })[] | undefined {
  switch (shape.kind) {
    case 'struct':
      return presentFields(shape.fields, value);
    case 'oneOf':
      return [{ ...chosen(shape.choices, value), name: undefined }];
    case 'bitFields':
    case 'array':
    case 'padding':
      return undefined;
    default:
      shape satisfies SimpleShape;
      return undefined;
  }
}
