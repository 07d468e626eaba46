import type { Uuid } from '@gattkit/core/att/uuid.ts';
import type { Direction } from '@gattkit/core/codec/direction.ts';
import { declaredType } from '@gattkit/core/profile/declared-type.ts';
import { printable } from '@gattkit/core/text/printable.ts';
import { isTerminal, paint } from './output.ts';
import { tryDecode } from './value-record.ts';

/**
 * Bytes of no known type. A script gets hex, as it always has. A person gets what the standard makes of them, or else
 * hex and the reason, which is no failure: many devices put bytes of their own under a standard UUID.
 */
export function untypedText({ uuid }: { readonly uuid: Uuid }, direction: Direction, bytes: Uint8Array): string {
  const type = isTerminal(process.stdout) ? declaredType({ uuid }, { direction, suggested: true }) : undefined;
  const { text, error } = tryDecode(type, bytes);
  return error ? `${text}  ${paint.dim(`(not the standard's layout: ${printable(error.message)})`)}` : text;
}
