import { formatHex } from '../../bytes/hex.ts';
import type { Codec } from '../../codec/codec.ts';
import { valueShape } from '../../codec/shape.ts';
import { fieldNames, isText } from '../../codec/traits.ts';
import { ValueError } from '../../errors.ts';
import { encodeText, hasType } from '../../text/encode.ts';
import { isEscaped, splitList, splitRecord, type TextTree, unquote } from '../../text/syntax.ts';
import { parseType } from '../../text/types.ts';
import { type Reference, referencesIn, replaceReferences, soleReference } from './reference.ts';
import { bytesOf, holdsBytes, literal, partOf, plainText, textFor, type Variable } from './variable.ts';

/**
 * The variables of one run. They are put in by the type of the place where each stands, after a template has been
 * taken apart, so that no comma, quote or colon in one is ever read as syntax.
 */
export class Variables {
  readonly #values: Map<string, Variable>;

  constructor(declared: ReadonlyMap<string, Variable | undefined>) {
    this.#values = new Map([...declared].filter((entry): entry is [string, Variable] => entry[1] !== undefined));
  }

  has(name: string): boolean {
    return this.#values.has(name);
  }

  save(name: string, variable: Variable): void {
    this.#values.set(name, variable);
  }

  /** For what has no type, such as a program's argument. */
  inText(template: string, convert: (variable: Variable) => string = plainText): string {
    return replaceReferences(template, (reference) => {
      const variable = this.#find(reference);
      return variable && convert(variable);
    });
  }

  /** For a whole `value` or `expect`, which may state its own type. */
  inValue(template: TextTree, known: Codec | undefined, use: 'write' | 'compare'): TextTree {
    if (!this.#occurIn(template)) return template;
    if (Array.isArray(template) && this.#isJoined(template, known)) {
      return template.map((part: TextTree) => this.inValue(part, undefined, use));
    }
    if (typeof template === 'string' && hasType(template)) {
      const [type = '', text = ''] = template.split(/:(.*)/s);
      const codec = parseType(type);
      const filled = this.inPart(text, codec);
      return typeof filled === 'string' ? `${type}:${filled}` : this.#asBytes(codec, filled);
    }
    const variable = this.#sole(template);
    if (variable && 'tree' in variable && (variable.typed || known === undefined)) return variable.tree;
    if (variable && 'codec' in variable) {
      const same = use === 'write' && known === variable.codec && !holdsBytes(known);
      if (same || known === undefined || (holdsBytes(variable.codec) && !holdsBytes(known)))
        return `hex:${formatHex(bytesOf(variable))}`;
    }
    if (known) return this.inPart(template, known);
    if (typeof template !== 'string') return template;
    return this.inText(template, (each) => {
      if ('tree' in each) return plainText(each);
      throw new ValueError(`No type is known. Start the value with one, such as "utf8:" or "hex:".`);
    });
  }

  /** For text of this type and no other. */
  inPart(template: TextTree, codec: Codec): TextTree {
    if (!this.#occurIn(template)) return template;
    const variable = this.#sole(template);
    if (variable) return textFor(codec, variable);
    if (typeof template !== 'string') return this.#inMembers(template, codec);

    if (isText(codec)) return literal(this.inText(isEscaped(template) ? unquote(template) : template));
    if (holdsBytes(codec))
      return this.inText(template, (each) => ('tree' in each ? plainText(each) : ` ${formatHex(bytesOf(each))} `));
    const parts = takeApart(template, codec);
    if (parts) return this.#inMembers(parts, codec);
    // Its decimal digits would be read in that other base.
    const misread = referencesIn(template).find((each) => followsBase(template, each) && isAmount(this.#find(each)));
    if (misread) throw new ValueError(`${misread.text} is a number already, so take away the prefix before it.`);
    return this.inText(template);
  }

  #inMembers(template: Exclude<TextTree, string>, codec: Codec): TextTree {
    const shape = valueShape(codec);
    if (Array.isArray(template)) {
      return template.map((item: TextTree) => this.inPart(item, shape.kind === 'list' ? shape.element : codec));
    }
    const members = Object.entries(template).map(([key, member]): [string, TextTree] => {
      const field = shape.kind === 'record' ? shape.fields.find(({ name }) => name === key)?.codec : undefined;
      const own = field ?? (shape.kind === 'choice' ? shape.choices.get(key) : undefined);
      if (own ?? typeof member !== 'string') return [key, this.inPart(member, own ?? codec)];
      // What is left is a bound or a pattern.
      return [key, this.inText(member, key === 'matches' ? patternOf : plainText)];
    });
    return Object.fromEntries(members);
  }

  #asBytes(codec: Codec, filled: TextTree): string {
    return `hex:${formatHex(encodeText([filled], codec).bytes)}`;
  }

  /** Whether a list is of values to join into one, as against the items of the known type. */
  #isJoined(items: readonly TextTree[], known: Codec | undefined): boolean {
    const isList = known !== undefined && ['list', 'flags'].includes(valueShape(known).kind);
    return items.every((item) => hasType(item) || this.#sole(item)) && (!isList || items.some(hasType));
  }

  #occurIn(template: TextTree): boolean {
    return this.#values.size > 0 && referencesIn(template).some(({ name }) => this.has(name));
  }

  #sole(template: TextTree): Variable | undefined {
    const reference = soleReference(template);
    return reference && this.#find(reference);
  }

  #find(reference: Reference): Variable | undefined {
    const variable = this.#values.get(reference.name);
    return variable && partOf(variable, reference);
  }
}

function followsBase(template: string, { text }: Reference): boolean {
  return /(0[xbo]|[$%]|&h)$/i.test(template.slice(0, template.indexOf(text)));
}

function isAmount(variable: Variable | undefined): boolean {
  return variable !== undefined && 'codec' in variable && !holdsBytes(variable.codec) && !isText(variable.codec);
}

/** What finds the variable in a value as it is printed, or in a text that it has been put into. */
function patternOf(variable: Variable): string {
  if ('codec' in variable && holdsBytes(variable.codec)) return formatHex(bytesOf(variable)).replaceAll(' ', ' ?');
  return plainText(variable).replace(/[\\^$.*+?()[\]{}|-]/g, '\\$&');
}

/** The parts of a composite that is written on one line. */
function takeApart(text: string, codec: Codec): Exclude<TextTree, string> | undefined {
  const shape = valueShape(codec);
  if (shape.kind === 'list') return splitList(text).map(unquote);
  if (shape.kind === 'record' || (shape.kind === 'choice' && /^\s*\{/.test(text))) {
    // As with no variable, spaces part the fields unless commas have named them all.
    const named = splitRecord(text);
    const atSpaces = shape.kind === 'record' && fieldNames(shape.fields).some((name) => !named.has(name));
    return Object.fromEntries(Array.from(splitRecord(text, { atSpaces }), ([key, item]) => [key, unquote(item)]));
  }
  const [label = '', rest] = text.trimStart().split(/[:\s](.*)/s);
  if (shape.kind !== 'choice' || rest === undefined || !shape.choices.has(label)) return undefined;
  return { [label]: shape.union ? unquote(rest.trim()) : rest };
}
