import {
  Composer,
  CST,
  type Document,
  isAlias,
  isMap,
  isScalar,
  Lexer,
  LineCounter,
  type ParsedNode,
  Parser,
  type Scalar,
} from 'yaml';
import { FileError, type FileLocation } from '../errors.ts';
import type { TextTree } from '../text/syntax.ts';
import { type Doubt, doubtAbout } from './doubts.ts';
import { decodeTelling, refuseBinary } from './encoding.ts';
import { MAX_ALIASED_VALUES, MAX_DEPTH, MAX_FILE_BYTES, MAX_TOKENS, MAX_VALUES } from './limits.ts';

/** Keys and indexes from the top of a file. */
export type DocumentPath = readonly PropertyKey[];

/** A YAML or JSON file with every scalar as text, so that its type can decide what `2e10` or `off` means. */
export interface TextDocument {
  readonly tree: TextTree;
  readonly doubts: readonly Doubt[];
  /** The line of what `path` leads to, or of the nearest thing on the way to it. */
  locate(path: DocumentPath): FileLocation;
}

type Fail = (reason: string, offset: number) => never;
type Visit = (node: Scalar.Parsed | null, path: DocumentPath, offset: number) => void;

const TOO_DEEP = `This is nested more than ${MAX_DEPTH} deep, which is the limit.`;

const notYaml = (cause: string): string => `This is not valid YAML or JSON: ${cause}.`;

/** The one reader of profiles and scenarios. It holds their limits. */
export function readDocument(content: Uint8Array | string, file: string): TextDocument {
  if (typeof content !== 'string') refuseBinary(content, file);
  if (content.length > MAX_FILE_BYTES) throw new FileError('The file is larger than the limit of 4 MiB.', { file });
  const lines = new LineCounter();
  const locationOf = (offset: number): FileLocation => ({ file, line: lines.linePos(offset).line });
  const decoded = decodeTelling(content, file);
  const { text } = decoded;
  const fail: Fail = (reason, offset) => {
    const line = text
      .slice(text.lastIndexOf('\n', offset - 1) + 1)
      .split('\n', 1)
      .join('');
    throw new FileError(reason + pasteHint(line), locationOf(offset));
  };

  const root = compose(tokenize(text, lines, fail), fail)?.contents;
  if (!root || (isScalar(root) && root.value === '')) throw new FileError('The file is empty.', { file });
  const doubts: Doubt[] = [];
  const tree = toTree(root, fail, (node, path, offset) => {
    const doubt = doubtAbout(node, path.findLast((key) => typeof key === 'string') ?? '', decoded);
    if (doubt) doubts.push({ ...doubt, path: [...path], location: locationOf(offset) });
  });
  return { tree, doubts, locate: (path) => locationOf(offsetOf(root, path)) };
}

/** What a copy from a web page, a chat or a shell brings along, and the parser's own words do not name. */
function pasteHint(line: string): string {
  if (line.startsWith('```')) return ' Remove the ``` lines around the text.';
  if (/[{[].*(?<!['"])\$\{/.test(line.slice(0, 200))) return ' Inside { } or [ ], a value with ${…} needs quotes.';
  return /(^|[:-]) *\u00a0/.test(line.slice(0, 200)) ? ' The line has a no-break space. Use an ordinary one.' : '';
}

/** Counts as it goes, so that a file past a limit is refused before it has been parsed. */
function* tokenize(text: string, lines: LineCounter, fail: Fail): Generator<CST.Token> {
  const parser = new Parser(lines.addNewLine);
  lines.addNewLine(0);
  let [tokens, values] = [0, 0];
  for (const lexeme of new Lexer().lex(text)) {
    for (const token of parser.next(lexeme)) {
      if (token.type === 'error') fail(notYaml(token.message), token.offset);
      yield token;
    }
    // The stack also holds the document and the scalar at hand.
    if (parser.stack.length > MAX_DEPTH + 2) fail(TOO_DEEP, parser.offset);
    if (lexeme === CST.SCALAR || /^(["'[{*]|[-?]$)/.test(lexeme)) values++;
    if (++tokens > MAX_TOKENS || values > MAX_VALUES) {
      fail(`The file is past the limit of ${MAX_VALUES} values or ${MAX_TOKENS} tokens. Split it.`, parser.offset);
    }
  }
  yield* parser.end();
}

function compose(tokens: Iterable<CST.Token>, fail: Fail): Document.Parsed | undefined {
  // Its own test for duplicate keys takes quadratic time.
  const composer = new Composer({ schema: 'failsafe', uniqueKeys: false, merge: false });
  // It would also collect every error in the file, each with a stack trace. The first is enough.
  let fault: [message: string, offset: number] | undefined;
  Object.assign(composer, {
    onError(source: number | [number] | { offset: number }, _: string, message: string, warning?: boolean) {
      if (warning) return;
      fault ??= [
        notYaml(message),
        typeof source === 'number' ? source : Array.isArray(source) ? source[0] : source.offset,
      ];
      fail(...fault);
    },
  });
  let first: Document.Parsed | undefined;
  for (const document of composer.compose(tokens)) {
    const [error] = document.errors;
    if (error) fail(notYaml(error.message), error.pos[0]);
    const empty = !document.contents || (isScalar(document.contents) && document.contents.value === '');
    if (first && !empty) fail('A second document starts here. Give each its own file.', document.range[0]);
    if (!empty) first = document;
  }
  return first;
}

/** `visit` is shown each scalar value, wherever an alias puts it too. */
function toTree(root: ParsedNode, fail: Fail, visit: Visit): TextTree {
  const path: PropertyKey[] = [];
  const anchors = new Map<string, ParsedNode>();
  const targets = new Map<ParsedNode, ParsedNode | undefined>();
  let aliased = 0;
  let aliasedText = 0;

  function member(key: PropertyKey, node: ParsedNode | null, at: number, depth: number, alias?: number): TextTree {
    path.push(key);
    const tree = convert(node, depth, alias);
    const target = isAlias(node) ? targets.get(node) : node;
    if (target === null || isScalar(target)) visit(target, path, target?.range[0] ?? at);
    path.pop();
    return tree;
  }

  /** `alias` is where the outermost alias on the way here stands, if there is one. */
  function convert(node: ParsedNode | null, depth: number, alias?: number): TextTree {
    if (node === null) return '';
    const offset = alias ?? node.range[0];
    if (alias !== undefined && isScalar(node)) aliasedText += String(node.value).length;
    if (alias !== undefined && (++aliased > MAX_ALIASED_VALUES || aliasedText > MAX_FILE_BYTES)) {
      fail(`Aliases expand past the limit of ${MAX_ALIASED_VALUES} values or 4 MiB.`, offset);
    }
    if (isAlias(node)) {
      if (!targets.has(node)) targets.set(node, anchors.get(node.source));
      return convert(
        targets.get(node) ?? fail(`No anchor &${node.source} comes before this alias.`, offset),
        depth,
        offset,
      );
    }
    if (node.anchor !== undefined && alias === undefined) anchors.set(node.anchor, node);
    if (isScalar(node)) return node.source;
    if (depth >= MAX_DEPTH) fail(TOO_DEEP, offset);
    if (!isMap(node)) return node.items.map((item, index) => member(index, item, offset, depth + 1, alias));

    const members = new Map<string, TextTree>();
    for (const pair of node.items) {
      const key = convert(pair.key, depth + 1, alias);
      const at = alias ?? (pair.key as ParsedNode | null)?.range[0] ?? offset;
      if (typeof key !== 'string' || key === '__proto__') fail('A key must be a plain name.', at);
      if (members.has(key)) fail(`The key "${key}" is given twice.`, at);
      members.set(key, member(key, pair.value, at, depth + 1, alias));
    }
    const merged = [members.get('<<') ?? []].flat().reverse();
    if (merged.some((base) => typeof base === 'string' || Array.isArray(base))) fail('"<<" merges maps only.', offset);
    members.delete('<<');
    return Object.fromEntries([...merged.flatMap((base) => Object.entries(base)), ...members]);
  }
  return convert(root, 0);
}

function offsetOf(node: ParsedNode, [key, ...rest]: DocumentPath, fallback = node.range[0]): number {
  if (key === undefined || isScalar(node) || isAlias(node)) return fallback;
  if (!isMap(node)) {
    const item = node.items[Number(key)];
    return item ? offsetOf(item, rest) : fallback;
  }
  const pair = node.items.find((candidate) => isScalar(candidate.key) && candidate.key.source === key);
  if (!pair) return fallback;
  return pair.value ? offsetOf(pair.value, rest, pair.key.range[0]) : pair.key.range[0];
}
