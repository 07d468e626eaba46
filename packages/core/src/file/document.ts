import { FileError, type FileLocation } from '../errors.ts';
import type { TextTree } from '../text/syntax.ts';
import { type Doubt, doubtAbout } from './doubts.ts';
import { decodeTelling, refuseBinary } from './encoding.ts';
import { parseFully } from './full-parser.ts';
import { MAX_FILE_BYTES } from './limits.ts';
import type { Fail, Node } from './node.ts';
import { lineFinder, offsetFinder } from './position.ts';
import { parseQuickly } from './quick-parser.ts';
import { toTree } from './tree.ts';

/** Keys and indexes from the top of a file. */
export type DocumentPath = readonly PropertyKey[];

/** A YAML or JSON file with every scalar as text, so that its type can decide what `2e10` or `off` means. */
export interface TextDocument {
  readonly tree: TextTree;
  readonly doubts: readonly Doubt[];
  /** The line of what `path` leads to, or of the nearest thing on the way to it. */
  locate(path: DocumentPath): FileLocation;
}

/** The one reader of profiles and scenarios. It holds their limits. */
export function readDocument(content: Uint8Array | string, file: string): TextDocument {
  if (typeof content !== 'string') refuseBinary(content, file);
  if (content.length > MAX_FILE_BYTES) throw new FileError('The file is larger than the limit of 4 MiB.', { file });
  const decoded = decodeTelling(content, file);
  const { text } = decoded;
  const lineOf = lineFinder(text);
  const locationOf = (offset: number): FileLocation => ({ file, line: lineOf(offset) });
  const fail: Fail = (reason, offset) => {
    const line = text
      .slice(text.lastIndexOf('\n', offset - 1) + 1)
      .split('\n', 1)
      .join('');
    throw new FileError(reason + pasteHint(line), locationOf(offset));
  };

  // Nodes take more memory than all else, and most profiles need no line. So quick ones are made again if one does.
  let kept: Node | undefined;
  const parse = (): Node => {
    const root = kept ?? parseQuickly(text) ?? (kept = parseFully(text, fail));
    if (!root) throw new FileError('The file is empty.', { file });
    return root;
  };
  const doubts: Doubt[] = [];
  const tree = toTree(parse(), fail, (node, path, offset) => {
    const doubt = doubtAbout(node, path, decoded);
    if (doubt) doubts.push({ ...doubt, path: [...path], location: locationOf(offset) });
  });
  const offsetOf = offsetFinder(parse);
  return { tree, doubts, locate: (path) => locationOf(offsetOf(path)) };
}

/** What a copy from a web page, a chat or a shell brings along, and the parser's own words do not name. */
function pasteHint(line: string): string {
  if (line.startsWith('```')) return ' Remove the ``` lines around the text.';
  if (/[{[].*(?<!['"])\$\{/.test(line.slice(0, 200))) return ' Inside { } or [ ], a value with ${…} needs quotes.';
  return /(^|[:-]) *\u00a0/.test(line.slice(0, 200)) ? ' The line has a no-break space. Use an ordinary one.' : '';
}
