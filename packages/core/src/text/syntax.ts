import { ValueError } from '../errors.ts';
import { printable, printableJson } from './printable.ts';

/** A value before its type has read it: text, or the lists and maps of a file or a form, with text at the leaves. */
export type TextTree = string | readonly TextTree[] | { readonly [key: string]: TextTree };

/** Splits where `separator`, one character that is no part of a word, matches outside quotes and brackets. */
export function splitOutsideBrackets(text: string, separator: RegExp): string[] {
  const parts = [''];
  let depth = 0;
  for (const token of text.match(/"(?:[^"\\]|\\.)*"|(?<!\w)'[^']*'(?!\w)|\w+|./gs) ?? []) {
    if ('{[('.includes(token)) depth++;
    else if ('}])'.includes(token)) depth--;
    if (depth === 0 && token.length === 1 && separator.test(token)) parts.push('');
    else parts.push(`${parts.pop() ?? ''}${token}`);
  }
  return parts;
}

/** The comma-separated items of `1, 2` or `[1, 2]`. A last comma is allowed, as in C. */
export function splitList(text: string): string[] {
  const given = text.trim().replace(/;$/, '');
  const outer = splitOutsideBrackets(given, /,/);
  const inner = /^(?:\[(.*)\]|\{(.*)\}|\((.*)\))$/s.exec(given)?.slice(1).find(Boolean);
  const wrapped = outer.length === 1 && /^[[{(].*[\]})]$/s.test(given);
  const items = (wrapped ? splitOutsideBrackets(inner ?? '', /,/) : outer).map((item) => item.trim());
  return items.at(-1) === '' ? items.slice(0, -1) : items;
}

/** The members of `{op: 1, argument: 7}`, also as JSON, a Python dict or a C initialiser, or with `=` and no braces. */
export function splitRecord(text: string, { atSpaces = false } = {}): Map<string, string> {
  const members = new Map<string, string>();
  for (const item of atSpaces ? splitList(text).flatMap(splitAtNames) : splitList(text)) {
    const [, , key, value = ''] = /^\.?(["']?)([^\s"':=]+)\1\s*[:=](.*)$/s.exec(item) ?? [];
    if (key === undefined) throw new ValueError(`"${item}" names no field. Write each as name=value.`);
    if (members.has(key)) throw new ValueError('This field is given twice.', [key]);
    members.set(key, value.trim());
  }
  return members;
}

/** `watts=200 ramp=3`, as a shell would have split it. */
function splitAtNames(text: string): string[] {
  const items: string[] = [];
  for (const word of splitOutsideBrackets(text, /\s/)) {
    const starts = items.length === 0 || /^[\p{L}_][\p{L}\p{N}_-]*=/u.test(word);
    items.push(starts ? word : `${items.pop() ?? ''} ${word}`);
  }
  return items;
}

/** Takes the quotes off an item of a list or a record. */
export function unquote(item: string): string {
  if (/^'[^']*'$/.test(item)) return item.slice(1, -1);
  if (!/^".*"$/s.test(item)) return item;
  try {
    return JSON.parse(item) as string;
  } catch {
    throw new ValueError(`${item} is not a valid quoted text. The escapes are \\", \\\\, \\n, \\r, \\t and \\u0000.`);
  }
}

/** A string on its own is taken as it stands, quotes and all, unless it is in double quotes and has an escape. */
export function isEscaped(text: string): boolean {
  return /^".*"$/s.test(text) && text.includes('\\');
}

/** A string on its own, in the form that reads back the same. */
export function formatString(text: string): string {
  return printable(text) === text && !isEscaped(text) ? text : printableJson(text);
}

export function isList(tree: TextTree): tree is readonly TextTree[] {
  return Array.isArray(tree);
}

/** The name as given, or else the only one that differs from it in letter case alone. */
export function findName(given: string, names: readonly string[]): string | undefined {
  if (names.includes(given)) return given;
  const alike = names.filter((name) => name.toLowerCase() === given.toLowerCase());
  return alike.length === 1 ? alike[0] : undefined;
}
