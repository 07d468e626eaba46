import type { TextTree } from '../text/syntax.ts';
import { MAX_ALIASED_VALUES, MAX_DEPTH, MAX_FILE_BYTES, TOO_DEEP } from './limits.ts';
import type { Alias, Fail, Mapping, Node, Scalar } from './node.ts';

type Visit = (node: Scalar | undefined, path: readonly PropertyKey[], offset: number) => void;
type Members = Record<string, TextTree>;

/** Follows aliases and merges. `visit` is shown each scalar value, wherever an alias puts it too. */
export function toTree(root: Node, fail: Fail, visit: Visit): TextTree {
  const path: PropertyKey[] = [];
  const anchors = new Map<string, Node>();
  const targets = new Map<Alias, Node | undefined>();
  let aliased = 0;
  let aliasedText = 0;

  function member(key: PropertyKey, node: Node | undefined, at: number, depth: number, alias?: number): TextTree {
    path.push(key);
    const tree = node ? convert(node, depth, alias) : '';
    const target = node?.kind === 'alias' ? targets.get(node) : node;
    if (target === undefined || target.kind === 'scalar') visit(target, path, target?.start ?? at);
    path.pop();
    return tree;
  }

  /** `alias` is where the outermost alias on the way here stands, if there is one. */
  function convert(node: Node, depth: number, alias?: number): TextTree {
    const offset = alias ?? node.start;
    if (alias !== undefined && node.kind === 'scalar') aliasedText += node.text.length;
    if (alias !== undefined && (++aliased > MAX_ALIASED_VALUES || aliasedText > MAX_FILE_BYTES)) {
      fail(`Aliases expand past the limit of ${MAX_ALIASED_VALUES} values or 4 MiB.`, offset);
    }
    if (node.kind === 'alias') {
      if (!targets.has(node)) targets.set(node, anchors.get(node.name));
      const target = targets.get(node) ?? fail(`No anchor &${node.name} comes before this alias.`, offset);
      return convert(target, depth, offset);
    }
    if (node.anchor !== undefined && alias === undefined) anchors.set(node.anchor, node);
    if (node.kind === 'scalar') return node.text;
    if (depth >= MAX_DEPTH) fail(TOO_DEEP, offset);
    if (node.kind === 'list') return node.items.map((item, index) => member(index, item, offset, depth + 1, alias));
    const members = membersOf(node, depth + 1, alias);
    return '<<' in members ? merge(members, offset) : members;
  }

  function membersOf({ pairs }: Mapping, depth: number, alias?: number): Members {
    const members: Members = {};
    pairs.forEach((pair) => {
      const key = convert(pair.key, depth, alias);
      const at = alias ?? pair.key.start;
      if (typeof key !== 'string' || key === '__proto__') fail('A key must be a plain name.', at);
      if (Object.hasOwn(members, key)) fail(`The key "${key}" is given twice.`, at);
      members[key] = member(key, pair.value, at, depth, alias);
    });
    return members;
  }

  function merge({ '<<': bases = [], ...own }: Members, offset: number): Members {
    const merged = [bases].flat().reverse();
    if (merged.some((base) => typeof base === 'string' || Array.isArray(base))) fail('"<<" merges maps only.', offset);
    return Object.fromEntries([...merged, own].flatMap((each) => Object.entries(each)));
  }

  return convert(root, 0);
}
