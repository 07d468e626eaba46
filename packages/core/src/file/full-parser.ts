import { Composer, CST, type Document, isAlias, isMap, isPair, isScalar, Lexer, type ParsedNode, Parser } from 'yaml';
import { MAX_DEPTH, MAX_TOKENS, MAX_VALUES, TOO_DEEP } from './limits.ts';
import type { Fail, Node } from './node.ts';

const notYaml = (cause: string): string => `This is not valid YAML or JSON: ${cause}.`;

/** Decides what is YAML and what it means, and names each fault. Gives nothing for a file with no content. */
export function parseFully(text: string, fail: Fail): Node | undefined {
  const root = compose(tokenize(text, fail), fail)?.contents;
  return root ? toNode(root, fail) : undefined;
}

/** Counts as it goes, so that a file past a limit is refused before it has been parsed. */
function* tokenize(text: string, fail: Fail): Generator<CST.Token> {
  const parser = new Parser();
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
  // It would also collect every error in the file, each with a stack trace. The first is enough. `onError` is private,
  // so the version is pinned.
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

function toNode(node: ParsedNode, fail: Fail): Node {
  const [start, end] = node.range;
  if (isAlias(node)) return { kind: 'alias', start, name: node.source };
  const { anchor, tag } = node;
  if (isScalar(node)) {
    return { kind: 'scalar', start, anchor, text: node.source, plainEnd: node.type === 'PLAIN' ? end : undefined, tag };
  }
  if (!isMap(node)) {
    if (node.items.some(isPair)) fail('The tags !!omap and !!pairs are not supported. Write a map or a list.', start);
    return { kind: 'list', start, anchor, items: node.items.map((item) => toNode(item, fail)) };
  }
  const pairs = node.items.map(({ key, value }) => ({
    key: toNode(key, fail),
    value: value ? toNode(value, fail) : undefined,
  }));
  return { kind: 'map', start, anchor, pairs };
}
