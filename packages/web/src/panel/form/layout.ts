import type { Codec } from '@gattkit/core/codec/codec.ts';
import { chosen, codecOfField } from '@gattkit/core/codec/parts.ts';
import { type Field, valueShape } from '@gattkit/core/codec/shape.ts';
import { spansOf } from '@gattkit/core/codec/spans.ts';
import { codecsOf, holdsValue, isUnion } from '@gattkit/core/codec/traits.ts';
import { type FieldPath, ValueError } from '@gattkit/core/errors.ts';
import { formatAmount } from '@gattkit/core/text/format.ts';
import { inputOf } from '@gattkit/core/text/input.ts';
import { noteOn } from '@gattkit/core/text/notes.ts';
import { parseValue } from '@gattkit/core/text/parse.ts';
import type { TextTree } from '@gattkit/core/text/syntax.ts';

/** What has been typed or picked, by the `key` of its node. It is all text, so a 64-bit number stays exact. */
export type Drafts = Readonly<Record<string, string>>;

/** One control of a form, or a group of them, with what its text comes to. */
export interface FormNode {
  readonly key: string;
  readonly label: string;
  readonly codec: Codec;
  /** For a choice, the name of what is chosen. */
  readonly text: string;
  readonly children: readonly FormNode[];
  readonly tree: TextTree;
  /** `undefined` while the text is missing or wrong. */
  readonly bytes?: Uint8Array | undefined;
  readonly value?: unknown;
  readonly problem?: string | undefined;
  readonly note?: string | undefined;
}

type Unencoded = Pick<FormNode, 'key' | 'label' | 'codec' | 'text' | 'children' | 'tree'>;

/** The form for a type. Fields come and go with the flags that they depend on. */
export function layOut(codec: Codec, key: string, label: string, drafts: Drafts): FormNode {
  const shape = valueShape(codec);
  const text = drafts[key] ?? inputOf(codec).initial ?? '';
  const own = { key, label, codec, text };
  if (shape.kind === 'record') {
    const children = layOutFields(shape.fields, key, drafts);
    const given = children.filter((child) => holdsValue(child.codec));
    return encode({ ...own, children, tree: Object.fromEntries(given.map((child) => [child.label, child.tree])) });
  }
  if (shape.kind === 'choice') {
    const choice = chosen(shape.choices, { type: text }).codec;
    const child = layOut(choice, choiceKey(key, codec, text, choice), isUnion(codec) ? text : label, drafts);
    return encode({ ...own, children: [child], tree: { [text]: child.tree } });
  }
  return encode({ ...own, children: [], tree: text });
}

function layOutFields(fields: readonly Field[], key: string, drafts: Drafts): FormNode[] {
  const siblings: Record<string, unknown> = {};
  return fields.flatMap((field) => {
    const codec = codecOfField(field, siblings);
    if (codec === undefined) return [];
    const node = layOut(codec, fieldKey(key, field, codec), field.name, drafts);
    siblings[field.name] = node.value;
    return [node];
  });
}

function encode(node: Unencoded): FormNode {
  const { codec, tree, text, children } = node;
  if (children.some((child) => holdsValue(child.codec) && child.bytes === undefined)) return node;
  try {
    const bytes = codec.encode(parseValue(codec, tree));
    return {
      ...node,
      bytes,
      value: codec.decode(bytes),
      note: children.length === 0 ? noteOn(codec, text, bytes) : undefined,
    };
  } catch (error) {
    if (!(error instanceof ValueError)) throw error;
    return { ...node, problem: text === '' && children.length === 0 ? undefined : error.message };
  }
}

/** A run of the bytes that a form makes. */
export interface Segment {
  readonly label: string;
  /** The control, or the group of them, that fills it. */
  readonly node: FormNode;
  /** `undefined` while that is missing or wrong. */
  readonly bytes: Uint8Array | undefined;
  /** Whether the type fills it in. */
  readonly computed: boolean;
}

/** A node's bytes, field by field. Until they are all there, each child shows what it has so far. */
export function segmentsOf(node: FormNode): Segment[] {
  const { codec, label, children, bytes, value } = node;
  if (bytes === undefined) {
    const shape = valueShape(codec);
    const oneRun = children.length === 0 || (shape.kind === 'record' && shape.packed);
    return oneRun ? [{ label, node, bytes, computed: !holdsValue(codec) }] : children.flatMap(segmentsOf);
  }
  return spansOf(codec, value).map(({ path, offset, size, computed }) => ({
    label: String(path.at(-1) ?? nodeAt(node, path).label),
    node: nodeAt(node, path),
    computed,
    bytes: bytes.subarray(offset, offset + size),
  }));
}

/** The innermost node on a path. A choice has no name there, and gives way to its one child. */
function nodeAt(node: FormNode, path: FieldPath): FormNode {
  const [only] = node.children;
  if (only && valueShape(node.codec).kind === 'choice') return nodeAt(only, path);
  const child = node.children.find(({ label }) => label === path[0]);
  return child ? nodeAt(child, path.slice(1)) : node;
}

/** The drafts that make a form show `value`. */
export function draftsOf(codec: Codec, key: string, value: unknown): Drafts {
  const shape = valueShape(codec);
  if (shape.kind === 'record') {
    const values = value as Record<string, unknown>;
    const drafts = shape.fields.flatMap((field) => {
      const own = codecOfField(field, values);
      return own && holdsValue(own) ? Object.entries(draftsOf(own, fieldKey(key, field, own), values[field.name])) : [];
    });
    return Object.fromEntries(drafts);
  }
  if (shape.kind === 'choice') {
    const part = chosen(shape.choices, value);
    return {
      [key]: part.name,
      ...draftsOf(part.codec, choiceKey(key, codec, part.name, part.codec), part.value),
    };
  }
  return holdsValue(codec) ? { [key]: formatAmount(codec, value) } : {};
}

/** A field whose type depends on a flag has a text for each of its types. */
function fieldKey(key: string, field: Field, codec: Codec): string {
  return `${key}.${field.name}${'!'.repeat(codecsOf(field).indexOf(codec))}`;
}

/** A number stays in its box when another width is picked, but does not pass from one command to another. */
function choiceKey(key: string, whole: Codec, name: string, choice: Codec): string {
  return `${key}/${!isUnion(whole) && valueShape(choice).kind === 'integer' ? '' : name}`;
}
