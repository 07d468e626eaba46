import { ValueError } from '../errors.ts';
import { formatString, splitOutsideBrackets, unquote } from '../text/syntax.ts';

/** New text for one part of a value. */
export interface Change {
  /** Names of fields, flags and cases, and indexes in lists. */
  readonly path: readonly string[];
  readonly text: string;
}

const ASSIGNMENT = /^\s*((?:[\p{L}\p{N}_-]+|\[\d+\])(?:\.[\p{L}\p{N}_-]+|\[\d+\])*)\s*=(.*)$/su;

/** `mode=boost` or `limits[1].low=5`. The text is all that follows the first `=`. */
export function parseChange(given: string): Change {
  const [, path, text = ''] = ASSIGNMENT.exec(given) ?? [];
  if (path === undefined) throw new ValueError(`"${given}" names no field. Write it as FIELD=VALUE.`);
  return { path: path.split(/[.[\]]/).filter(Boolean), text };
}

/** The changes on one line, with spaces or commas between them. Text that looks like another change needs quotes. */
export function parseChanges(line: string): Change[] {
  const items: string[] = [];
  let start = 0;
  for (const word of splitOutsideBrackets(line, /[\s,]/)) {
    const separator = line.charAt(start - 1);
    items.push(ASSIGNMENT.test(word) ? word : `${items.pop() ?? ''}${separator}${word}`);
    start += word.length + 1;
  }
  return items
    .map((item) => item.replace(/[ ,]+$/, ''))
    .filter(Boolean)
    .map(parseChange)
    .map(({ path, text }) => ({ path, text: formatString(unquote(text)) }));
}
