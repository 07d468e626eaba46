import { concatBytes } from '@gattkit/core/bytes/bytes.ts';
import { bytes as rawBytes } from '@gattkit/core/codec/bytes.ts';
import { amend } from '@gattkit/core/codec/amend.ts';
import type { Codec } from '@gattkit/core/codec/codec.ts';
import { ValueError } from '@gattkit/core/errors.ts';
import { typedText } from '../device/write.ts';
import { type Drafts, draftsOf, type FormNode, layOut } from './layout.ts';

/** One value of a packet that is built by hand. */
export interface Part {
  readonly id: number;
  readonly codec: Codec;
}

/** All that a write form holds. */
export interface Draft {
  /** Whether it builds a packet from `parts`, in place of a value of the known type. */
  readonly building: boolean;
  readonly parts: readonly Part[];
  /** Only what the user has typed or picked. */
  readonly texts: Drafts;
  /** Whether the user has asked for the device's value, which a form with fields starts from anyway. */
  readonly filled: boolean;
  readonly response: boolean;
  readonly wait: string | undefined;
}

/** The key of the node for the known type. */
export const ROOT = 'value';

/** Hex is the only type that guesses no width. */
export function firstDraft(response: boolean): Draft {
  return { building: false, parts: [{ id: 1, codec: rawBytes }], texts: {}, filled: false, response, wait: undefined };
}

/** The form's nodes, and once they are all valid, their bytes and the same as typed text. */
export function compose(
  { parts, texts }: Draft,
  type: Codec | undefined,
  start: Uint8Array | undefined,
): { nodes: FormNode[]; packet: { bytes: Uint8Array; values: string[] } | undefined } {
  const nodes = type
    ? [start ? layOver(type, start, texts) : layOut(type, ROOT, 'value', texts)]
    : parts.map(({ id, codec }, index) => layOut(codec, `part${id}`, `field ${index + 1}`, texts));
  const encoded = nodes.flatMap(({ bytes, codec }) => (bytes ? [{ bytes, codec }] : []));
  if (encoded.length < nodes.length) return { nodes, packet: undefined };
  const values = encoded.map(({ bytes, codec }) => typedText(bytes, codec));
  return { nodes, packet: { bytes: concatBytes(encoded.map(({ bytes }) => bytes)), values } };
}

/** What has not been typed is as in `start`, down to the bytes that no control stands for. */
function layOver(type: Codec, start: Uint8Array, texts: Drafts): FormNode {
  const node = layOut(type, ROOT, 'value', { ...draftsOf(type, ROOT, type.decode(start)), ...texts });
  try {
    return node.bytes ? { ...node, bytes: amend(type, start, node.value) } : node;
  } catch (error) {
    if (!(error instanceof ValueError)) throw error;
    return { ...node, bytes: undefined, problem: error.message };
  }
}
