import {
  COLLECTION_STYLE,
  type Event,
  EVENT_ID,
  getScalarValue,
  parseEvents,
  SCALAR_STYLE,
  type ScalarEvent,
  YAMLException,
} from 'js-yaml';
import { MAX_DEPTH, MAX_VALUES } from './limits.ts';
import type { Node, Pair, Scalar } from './node.ts';

/** js-yaml's offset for what is not there. */
const NONE = -1;

/** Forms on which the two parsers differ, in what they take or in what they make of it. */
const READ_DIFFERENTLY = [
  /\\[U\n]/, // two rare escapes
  /^%/m, // a directive
  /\ufeff/, // a byte-order mark further in
  /[|>][+-]?\d[+-]?[ \t]*(#|$)/m, // a block of text that states its indentation
  /^[ \t]+(---|\.\.\.)/m, // what would end the document, were it not indented
  /^[ \t]*#.*\n\s*[\]},]/m, // a line of comment that ends an item in brackets
];

/** They differ on tabs in indentation too, unless all is in braces, as in JSON. */
const TAB_INDENT = /^ *\t/m;

/** And on a plain value that a line of comment comes just before. */
const COMMENT_BEFORE = /(?<=\n *#[^\n]*\n\s*)/y;

/** YAML allows 1024 characters from a key to its colon, which js-yaml does not check. */
const LONGEST_KEY = 512;

/** What follows a key that has no value on its line. */
const BARE_COLON = /['"]? *:(?: +(?=#)| *(?=\n|$))/y;

class Unusual extends Error {}

/**
 * Gives what `parseFully` would, in a fraction of its time and memory. It gives nothing for a fault, or for a form on
 * which the two parsers might differ.
 */
export function parseQuickly(text: string): Node | undefined {
  if (READ_DIFFERENTLY.some((form) => form.test(text)) || mayHoldTooMany(text)) return undefined;
  if (!text.startsWith('{') && TAB_INDENT.test(text)) return undefined;
  try {
    return toNodes(parseEvents(text, { maxDepth: MAX_DEPTH }), text);
  } catch (error) {
    if (error instanceof YAMLException || error instanceof Unusual) return undefined;
    throw error;
  }
}

/** js-yaml cannot be stopped on the way, so the marks that bring a value with them are counted first. */
function mayHoldTooMany(text: string): boolean {
  if (text.length <= MAX_VALUES) return false;
  const mark = /[,:?[{]|-\s/g;
  let count = 0;
  while (mark.test(text)) count++;
  return count > MAX_VALUES;
}

/** Lets go of each event as it is used, and copies each array to drop its spare room. */
function toNodes(events: (Event | undefined)[], text: string): Node {
  let next = 1;
  let values = 0;

  /** Whether the list or the map at hand has more. If not, this goes past its end. */
  function hasMore(): boolean {
    if (events[next]?.type !== EVENT_ID.POP) return true;
    events[next++] = undefined;
    return false;
  }

  /** `keyEnd` is where the key ends, if this is its value. */
  function take(keyEnd?: number): Node {
    const event = events[next];
    events[next++] = undefined;
    if (event === undefined || !('anchorStart' in event) || ++values > MAX_VALUES) throw new Unusual();
    const anchor = event.anchorStart === NONE ? undefined : text.slice(event.anchorStart, event.anchorEnd);
    if (event.type === EVENT_ID.ALIAS) return { kind: 'alias', start: event.anchorStart, name: anchor ?? '' };
    if (event.tagStart !== NONE || (anchor !== undefined && !/\s/.test(text.charAt(event.anchorEnd))))
      throw new Unusual();
    if (event.type === EVENT_ID.SCALAR) {
      if (event.valueStart !== NONE) return scalar(text, event, anchor);
      if (anchor !== undefined || keyEnd === undefined) throw new Unusual();
      return blank(text, keyEnd);
    }
    if (event.type === EVENT_ID.SEQUENCE) {
      const items: Node[] = [];
      while (hasMore()) items.push(takeValue());
      return { kind: 'list', start: event.start, anchor, items: items.slice() };
    }
    const pairs: Pair[] = [];
    while (hasMore()) {
      const key = events[next];
      if (key?.type !== EVENT_ID.SCALAR || key.valueEnd - key.valueStart > LONGEST_KEY) throw new Unusual();
      if (event.style === COLLECTION_STYLE.BLOCK && !leadsItsLine(text, key)) throw new Unusual();
      pairs.push({ key: take(), value: takeValue(key.valueEnd) });
    }
    return { kind: 'map', start: event.start, anchor, pairs: pairs.slice() };
  }

  function takeValue(keyEnd?: number): Node {
    const value = take(keyEnd);
    const isPlain = value.kind === 'scalar' && value.plainEnd !== undefined;
    if (isPlain && matchesAt(COMMENT_BEFORE, text, value.start)) throw new Unusual();
    return value;
  }

  const root = take();
  if (root.kind !== 'map' || next + 1 !== events.length) throw new Unusual();
  return root;
}

function scalar(text: string, event: ScalarEvent, anchor: string | undefined): Scalar {
  const plainEnd = event.style === SCALAR_STYLE.PLAIN ? event.valueEnd : undefined;
  return { kind: 'scalar', start: startOf(event), anchor, text: getScalarValue(text, event), plainEnd, tag: undefined };
}

/** js-yaml does not tell where an empty value is. */
function blank(text: string, keyEnd: number): Scalar {
  if (!matchesAt(BARE_COLON, text, keyEnd)) throw new Unusual();
  const start = BARE_COLON.lastIndex;
  return { kind: 'scalar', start, anchor: undefined, text: '', plainEnd: start, tag: undefined };
}

/** Before a value that is not plain stands its quote, or the end of a block's first line. */
function startOf({ style, valueStart }: ScalarEvent): number {
  return style === SCALAR_STYLE.PLAIN ? valueStart : valueStart - 1;
}

/** js-yaml lets a key follow a list's item or another key on their line. */
function leadsItsLine(text: string, key: ScalarEvent): boolean {
  let before = startOf(key) - 1;
  while (text[before] === ' ' || text[before] === '-') before--;
  return before < 0 || text[before] === '\n';
}

function matchesAt(sticky: RegExp, text: string, offset: number): boolean {
  sticky.lastIndex = offset;
  return sticky.test(text);
}
