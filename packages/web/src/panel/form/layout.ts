import type { Codec } from '@gattkit/core/codec/codec.ts';
import { isPadding } from '@gattkit/core/codec/field.ts';
import { codecOfField, type Field } from '@gattkit/core/codec/shape.ts';
import { ValueError } from '@gattkit/core/errors.ts';
import { encodeText } from '@gattkit/core/text/encode.ts';
import { formatValue } from '@gattkit/core/text/format.ts';
import { parseValue } from '@gattkit/core/text/parse.ts';
import type { TextTree } from '@gattkit/core/text/syntax.ts';

/** What has been typed or picked, by the `key` of its node. It is all text, so a 64-bit number stays exact. */
export type Drafts = Readonly<Record<string, string>>;

/** One control of a form, or a group of them, with what its text comes to. */
export interface FormNode {
  readonly key: string;
  readonly label: string;
  readonly codec: Codec;
  /** For a one-of, the name of the choice. */
  readonly text: string;
  readonly children: readonly FormNode[];
  readonly tree: TextTree;
  /** `undefined` while the text is missing or wrong. */
  readonly bytes?: Uint8Array;
  readonly value?: unknown;
  readonly problem?: string | undefined;
  readonly note?: string | undefined;
}

type Unencoded = Pick<FormNode, 'key' | 'label' | 'codec' | 'text' | 'children' | 'tree'>;

/** The form for a type. Fields come and go with the flags that they depend on. */
export function layOut(codec: Codec, key: string, label: string, drafts: Drafts): FormNode {
  const { shape } = codec;
  const text = drafts[key] ?? firstText(codec);
  const own = { key, label, codec, text };
  if (shape.kind === 'struct' || shape.kind === 'bitFields') {
    const children = layOutFields(shape.fields, key, drafts);
    const given = children.filter((child) => !isPadding(child.codec));
    return encode({ ...own, children, tree: Object.fromEntries(given.map((child) => [child.label, child.tree])) });
  }
  if (shape.kind === 'oneOf') {
    const choice = shape.choices.get(text) as Codec;
    const child = layOut(choice, choiceKey(key, text, choice), label, drafts);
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

function firstText({ shape }: Codec): string {
  if (shape.kind === 'oneOf') return [...shape.choices.keys()][0] ?? '';
  if (shape.kind === 'enum') return shape.default ?? '';
  return shape.kind === 'bool' ? 'false' : '';
}

function encode(node: Unencoded): FormNode {
  const { codec, tree, text, children } = node;
  if (children.some((child) => child.bytes === undefined)) return node;
  try {
    const bytes = codec.encode(parseValue(codec, tree));
    const rounds = codec.shape.kind === 'float' || codec.shape.kind === 'medfloat';
    const note = rounds ? encodeText([text], codec).parts[0]?.note : undefined;
    return { ...node, bytes, value: codec.decode(bytes), note };
  } catch (error) {
    if (!(error instanceof ValueError)) throw error;
    return { ...node, problem: text === '' && children.length === 0 ? undefined : error.message };
  }
}

/** The nodes that each have bytes of their own, in the order of those bytes. */
export function segmentsOf(node: FormNode): FormNode[] {
  return node.children.length === 0 || node.codec.shape.kind === 'bitFields'
    ? [node]
    : node.children.flatMap(segmentsOf);
}

/** The drafts that make a form show `value`. */
export function draftsOf(codec: Codec, key: string, value: unknown): Drafts {
  const { shape } = codec;
  if (shape.kind === 'struct' || shape.kind === 'bitFields') {
    const values = value as Record<string, unknown>;
    const drafts = shape.fields.flatMap((field) => {
      const own = codecOfField(field, values);
      return own && !isPadding(own) ? Object.entries(draftsOf(own, fieldKey(key, field, own), values[field.name])) : [];
    });
    return Object.fromEntries(drafts);
  }
  if (shape.kind === 'oneOf') {
    const { type, value: chosen } = value as { type: string; value: unknown };
    const choice = shape.choices.get(type) as Codec;
    return { [key]: type, ...draftsOf(choice, choiceKey(key, type, choice), chosen) };
  }
  const text = formatValue(codec, value);
  return { [key]: shape.kind === 'scaled' && shape.unit ? text.slice(0, -shape.unit.length - 1) : text };
}

/** A field whose type depends on a flag has a text for each of the two. */
function fieldKey(key: string, field: Field, codec: Codec): string {
  return `${key}.${field.name}${codec === field.codec ? '' : '!'}`;
}

/** A number stays in its box when another width is picked. */
function choiceKey(key: string, name: string, choice: Codec): string {
  return `${key}/${choice.shape.kind === 'integer' ? '' : name}`;
}
