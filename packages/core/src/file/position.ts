import type { Mapping, Node, Pair } from './node.ts';

// A file may have a warning or a step on every line, so neither of these searches from the start each time.

/** Gives the line of an offset, from 1. */
export function lineFinder(text: string): (offset: number) => number {
  let ends: number[] | undefined;
  return (offset) => {
    ends ??= Array.from(text.matchAll(/\n/g), ({ index }) => index);
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((ends[middle] as number) < offset) low = middle + 1;
      else high = middle;
    }
    return low + 1;
  };
}

/** Gives the offset of what a path leads to, or of the nearest thing on the way to it. */
export function offsetFinder(parse: () => Node): (path: readonly PropertyKey[]) => number {
  let root: Node | undefined;
  const indexes = new Map<Mapping, Map<unknown, Pair>>();

  function pairOf(map: Mapping, name: PropertyKey): Pair | undefined {
    const isIt = ({ key }: Pair): boolean => key.kind === 'scalar' && key.text === name;
    if (map.pairs.length < 32) return map.pairs.find(isIt);
    if (!indexes.has(map))
      indexes.set(map, new Map(map.pairs.map((pair) => [pair.key.kind === 'scalar' && pair.key.text, pair])));
    return indexes.get(map)?.get(name);
  }

  return (path) => {
    root ??= parse();
    let node: Node | undefined = root;
    let offset = root.start;
    for (const step of path) {
      const pair: Pair | undefined = node?.kind === 'map' ? pairOf(node, step) : undefined;
      node = node?.kind === 'list' ? node.items[Number(step)] : pair?.value;
      offset = (pair?.key ?? node)?.start ?? offset;
    }
    return offset;
  };
}
